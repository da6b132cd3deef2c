// One side of the Compare page: a run's settings and costs, its map and its narration.

import { html, nothing, type TemplateResult } from "lit";
import type { Setup } from "splitabu";
import { iconButton, textButton } from "../../kit/controls";
import { cost } from "../../kit/format";
import { mapPanel } from "../../player/panels/map-panel";
import { narrationPanel } from "../../player/panels/narration";
import type { Player } from "../../player/player";
import type { ViewModel } from "../../player/state/view-model";
import { algorithmMenu } from "../algorithm-menu";
import { noAnswerMessage } from "../no-answer-message";

export interface ComparedRunProps {
  /** The accessible name of this side. */
  name: string;
  player: Player;
  showSettings(): void;
  openInVisualizer(): void;
}

/** The current and the best cost. Each is a dash until there is a complete solution. */
function costs(model: ViewModel | undefined): TemplateResult {
  const snapshot = model?.snapshot;
  const current = snapshot?.feasible ? cost(snapshot.cost) : "–";
  const bestCost = model?.whyNoAnswer ? null : (snapshot?.best.cost ?? null);
  const best = bestCost === null ? "–" : cost(bestCost);
  return html`<span class="costs">cost <b>${current}</b> best <b class="best">${best}</b></span>`;
}

/** The narration or, at the end of a run that has no answer, the reason for that. */
function story({ session, workspace, colours }: Player, model: ViewModel): TemplateResult {
  if (!model.whyNoAnswer) return narrationPanel({ model, colours, activity: session.activity });
  return noAnswerMessage(model.whyNoAnswer, () => workspace.setOptions({ passThrough: true }));
}

export function comparedRun(props: ComparedRunProps): TemplateResult {
  const { name, player, showSettings, openInVisualizer } = props;
  const { session, workspace, map, view, colours, notices } = player;
  const model = session.viewModel;
  const setDistance = (distance: Setup["distance"]): void => void workspace.setDistance(distance);
  return html`<section class="compared-run" aria-label=${name}>
    <div class="run-bar">
      <i class="line-sample"></i>
      ${algorithmMenu(workspace, notices)}
      ${textButton(`Seed ${workspace.options.seed}, settings…`, showSettings, "")}
      ${costs(model)}
      ${iconButton("run", "Open in the visualizer", openInVisualizer)}
    </div>
    ${mapPanel({ model, map, view, colours, notices, showsTools: true, setDistance })}
    ${model ? story(player, model) : nothing}
  </section>`;
}
