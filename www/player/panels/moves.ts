import { html, type TemplateResult } from "lit";
import { candidatesPanel } from "./candidates";
import { cycleRing } from "./cycle-ring";
import { emptyMessage } from "./elements";
import type { InterventionProps } from "./panel-props";
import { populationPanel } from "./population";
import { ruinRecreatePanel, thermometer } from "./ruin-recreate";
import { tourMovePanel } from "./tour-move";

export function movesPanel(props: InterventionProps): TemplateResult {
  return html`${thermometer(props.model.snapshot)}${detail(props)}`;
}

/** The last move, in the form that suits its kind. */
function detail(props: InterventionProps): TemplateResult {
  const { model, view } = props;
  const event = model.snapshot.lastEvent;
  if (model.fastForward) return emptyMessage("Pause to see each move in detail.");
  switch (event?.kind) {
    case "geniInsertion":
      return tourMovePanel(view, model.setup, [["insertion", event.insertion]]);
    case "usChange":
      return tourMovePanel(view, model.setup, [
        ["removal", event.removal],
        ["insertion", event.insertion],
      ]);
    case "cycleFound":
    case "cycleRemoved":
    case "cycleKept":
      return cycleRing(props, event);
    case "ruinRecreate":
      return ruinRecreatePanel(props, event);
    case "roundEnded":
    case "crossover":
      return populationPanel(props, event);
    case "tabuMove":
    case "noMove":
      return model.explanation
        ? candidatesPanel(props, model.explanation)
        : emptyMessage("Weighing the moves…");
    default:
      return emptyMessage(
        "GENIUS moves, the iterations of the search and t-split cycles are taken apart here.",
      );
  }
}
