// The Moves tab, which shows the last step in detail, in the form that suits its kind.
// During the tabu search, the tabu list stands beneath.

import { html, nothing, type TemplateResult } from "lit";
import { candidatesPanel } from "./candidates";
import { cycleRing } from "./cycle-ring";
import { emptyMessage } from "./elements";
import type { InterventionProps } from "./panel-props";
import { populationPanel } from "./population";
import { routeChangePanel } from "./route-change";
import { ruinRecreatePanel, thermometer } from "./ruin-recreate";
import { tabuListBeneathMoves } from "./tabu-list";
import { tourMovePanel } from "./tour-move";

export function movesPanel(props: InterventionProps): TemplateResult {
  const { setup, snapshot } = props.model;
  const showsTabuList = snapshot.phase === "tabuSearch" && props.view.pairsMovesWithTabuList(setup);
  return html`${thermometer(snapshot)}
    <div class="panel">${moveDetails(props)}</div>
    ${showsTabuList ? tabuListBeneathMoves(props) : nothing}`;
}

function moveDetails(props: InterventionProps): TemplateResult {
  const { model, view } = props;
  const event = model.snapshot.lastEvent;
  if (model.fastForward) return emptyMessage("Pause to see each move in detail.");
  switch (event?.kind) {
    case "geniInsertion":
    case "usChange":
      return tourMovePanel(view, model.setup, event);
    case "savingsMerge":
    case "nodeMove":
    case "nodeSwap":
    case "twoOpt":
    case "kSplit":
    case "routeAddition":
      return routeChangePanel(props, event);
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
      // The solver is asked for the candidates only while they are wanted, so they may come later.
      if (!model.explanation) return emptyMessage("Evaluating the moves…");
      return candidatesPanel(props, model.explanation);
    default:
      return emptyMessage("When a step makes a move, it is shown here in detail.");
  }
}
