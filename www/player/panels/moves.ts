import { html, type TemplateResult } from "lit";
import type { Ui } from "../player";
import { empty } from "./virtual-list";
import { candidatesPanel } from "./candidates";
import { cycleRing } from "./cycle-ring";
import { poolPanel } from "./population";
import { rebuildPanel, thermometer } from "./ruin-recreate";
import type { Shown } from "../state/view-model";
import { tourMovePanel } from "./tour-move";

export function movesPanel(ui: Ui, shown: Shown): TemplateResult {
  return html`${thermometer(shown.snapshot)}${detail(ui, shown)}`;
}

/** The last move, in the form that suits its kind. */
function detail(ui: Ui, shown: Shown): TemplateResult {
  const event = shown.snapshot.lastEvent;
  if (ui.session.hurried) return empty("Pause to see each move in detail.");
  switch (event?.kind) {
    case "geniInsertion":
      return tourMovePanel(ui, shown, [["insertion", event.insertion]]);
    case "usChange":
      return tourMovePanel(ui, shown, [
        ["removal", event.removal],
        ["insertion", event.insertion],
      ]);
    case "cycleFound":
    case "cycleRemoved":
    case "cycleKept":
      return cycleRing(ui, shown, event);
    case "ruinRecreate":
      return rebuildPanel(ui, shown, event);
    case "roundEnded":
    case "crossover":
      return poolPanel(ui, shown, event);
    case "tabuMove":
    case "noMove":
      return shown.explanation
        ? candidatesPanel(ui, shown, shown.explanation)
        : empty("Weighing the moves…");
    default:
      return empty(
        "GENIUS moves, the iterations of the search and t-split cycles are taken apart here.",
      );
  }
}
