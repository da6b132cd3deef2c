import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Playback } from "../state/playback";
import type { Tab } from "../state/view";
import { emptyMessage } from "./elements";
import { type LogProps, logPanel } from "./log";
import { movesPanel } from "./moves";
import type { InterventionProps, PanelProps } from "./panel-props";
import { routesPanel } from "./routes";
import { splitsPanel } from "./splits";
import { tabuPanel } from "./tabu-list";

interface TabPanel {
  name: string;
  render(props: InterventionProps & LogProps): TemplateResult;
}

const PANELS: Record<Tab, TabPanel> = {
  tabu: { name: "Tabu list", render: tabuPanel },
  moves: { name: "Moves", render: movesPanel },
  splits: { name: "Splits", render: splitsPanel },
  routes: { name: "Routes", render: routesPanel },
  log: { name: "Log", render: logPanel },
};

export interface TabsProps extends PanelProps {
  playback: Playback;
}

function tabContent(tab: Tab, { model, view, colours, playback }: TabsProps): TemplateResult {
  // A frame that the worker has drawn comes without the lists that the panels show.
  if (model.sketch) return emptyMessage("Pause to read this panel.");
  return PANELS[tab].render({
    model,
    view,
    colours,
    goTo: (step) => playback.goTo(step),
    intervene: (step, action) => playback.intervene(step, action),
  });
}

/** The row of tabs, and the panel of the one that is open. */
export function tabs(props: TabsProps): TemplateResult {
  const { model, view } = props;
  const offered = view.tabs;
  const open = view.tab(model.snapshot);
  const choose = (tab: Tab): void => view.chooseTab(tab, model.snapshot.step);
  const chooseByKey = (event: KeyboardEvent): void => {
    // After a click the arrows go on stepping the run, which is what a presenter expects.
    if (!(event.target as Element).matches("[data-by-keyboard]")) return;
    const move = { ArrowRight: 1, ArrowLeft: offered.length - 1 }[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const index = (offered.indexOf(open) + move) % offered.length;
    choose(offered[index] ?? open);
    (event.currentTarget as Element).querySelectorAll("button")[index]?.focus();
  };
  const noteFocus = ({ target }: Event): void => {
    if (target instanceof Element)
      target.toggleAttribute("data-by-keyboard", target.matches(":focus-visible"));
  };
  return html`
    <div class="tabs" role="tablist" aria-label="Panels" @keydown=${chooseByKey} @focusin=${noteFocus}>
      ${offered.map(
        (
          tab,
        ) => html`<button type="button" role="tab" id="tab-${tab}" aria-selected=${tab === open} aria-controls="panel"
          tabindex=${tab === open ? 0 : -1} @click=${() => choose(tab)}>${PANELS[tab].name}</button>`,
      )}
    </div>
    <div class="panel" id="panel" role="tabpanel" aria-labelledby="tab-${open}">${keyed(open, tabContent(open, props))}</div>`;
}
