import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Tab } from "../state/view";
import type { Ui } from "../player";
import { empty } from "./virtual-list";
import { logPanel } from "./log";
import { movesPanel } from "./moves";
import { routesPanel } from "./routes";
import type { Shown } from "../state/view-model";
import { splitsPanel } from "./splits";
import { tabuPanel } from "./tabu-list";

const PANELS: Record<Tab, [name: string, render: (ui: Ui, shown: Shown) => TemplateResult]> = {
  tabu: ["Tabu list", tabuPanel],
  moves: ["Moves", movesPanel],
  splits: ["Splits", splitsPanel],
  routes: ["Routes", routesPanel],
  log: ["Log", logPanel],
};

export function tabs(ui: Ui, shown: Shown): TemplateResult {
  const offered = ui.view.tabs;
  const open = ui.view.tab(shown.snapshot);
  const choose = (tab: Tab): void => ui.view.chooseTab(tab, shown.snapshot.step);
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
          tabindex=${tab === open ? 0 : -1} @click=${() => choose(tab)}>${PANELS[tab][0]}</button>`,
      )}
    </div>
    <div class="panel" id="panel" role="tabpanel" aria-labelledby="tab-${open}">${keyed(open, shown.sketch ? empty("Pause to read this panel.") : PANELS[open][1](ui, shown))}</div>`;
}
