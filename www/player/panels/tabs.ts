// The row of tabs beneath the narration, and the table of the panels that they open.

import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ignoreRepeatsOf } from "../../kit/double-click";
import { isFocusedByPointer, originOf } from "../../kit/pointer-focus";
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
  /** The tab's label. */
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

const ARROW_DIRECTIONS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

/** Lift, Force and the rows of the log and the splits all put other rows under the pointer. */
function pressOnlyOnce(click: Event): void {
  if ((click.target as Element).closest("button")) ignoreRepeatsOf(click);
}

/** The row of tabs, and the panel of the one that is open. */
export function tabs(props: TabsProps): TemplateResult {
  const { model, view } = props;
  const offered = view.offeredTabs(model.setup);
  const openTab = view.tab(model.setup, model.snapshot);
  const choose = (tab: Tab): void => view.chooseTab(tab, model.snapshot.step);

  const chooseByArrowKey = (event: KeyboardEvent): void => {
    // After a click the arrows go on stepping the run, which is what a presenter expects.
    if (isFocusedByPointer(originOf(event))) return;
    const direction = ARROW_DIRECTIONS[event.key];
    if (direction === undefined) return;
    event.preventDefault();
    const index = (offered.indexOf(openTab) + direction + offered.length) % offered.length;
    choose(offered[index] ?? openTab);
    const buttons = (event.currentTarget as Element).querySelectorAll("button");
    buttons[index]?.focus();
  };

  const tabButton = (tab: Tab): TemplateResult => {
    const isOpen = tab === openTab;
    return html`<button type="button" role="tab" id="tab-${tab}" aria-controls="panel"
      aria-selected=${isOpen} tabindex=${isOpen ? 0 : -1}
      @click=${() => choose(tab)}>${PANELS[tab].name}</button>`;
  };

  // The key gives each tab its own elements, so that a list does not inherit another's scrolling.
  const content = keyed(openTab, tabContent(openTab, props));
  const size = view.pairsMovesWithTabuList(model.setup) ? "for-two-lists" : "";
  return html`
    <div class="tabs" role="tablist" aria-label="Panels" @keydown=${chooseByArrowKey}>
      ${offered.map(tabButton)}
    </div>
    <div class="panel ${size}" id="panel" role="tabpanel" aria-labelledby="tab-${openTab}"
      @click=${pressOnlyOnce}>${content}</div>`;
}
