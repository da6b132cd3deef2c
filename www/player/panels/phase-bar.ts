import { html, nothing, type TemplateResult } from "lit";
import type { Options, Phase } from "splitabu";
import { PHASES } from "../narration/names";
import type { Ui } from "../player";
import { icon } from "../../kit/icons";

function phaseGroups({ algorithm, start, startPhase }: Options): Phase[][] {
  const [isDt, isModern] = [algorithm === "dt", algorithm === "ruin-recreate"];
  const first: Phase[] = start
    ? ["givenStart"]
    : isDt || isModern
      ? ["directTrips", "savings"]
      : ["directTrips", "giantTour", "cut"];
  const last: Phase[] = isModern ? ["splitCycles"] : ["splitCycles", "polish"];
  if (startPhase === 3) return [first, [], last];
  return isDt ? [first, ["descent"]] : [first, [isModern ? "annealing" : "tabuSearch"], last];
}

export function phaseBar({ player, session, workspace }: Ui): TemplateResult {
  const current = session.step > 0 ? session.frame?.snapshot.phase : undefined;
  const button = (phase: Phase, index: number): TemplateResult =>
    html`${index > 0 ? icon("next") : nothing}<button type="button" class="button" aria-current=${phase === current ? "step" : nothing}
      @click=${() => player.goToPhase(phase)}>${PHASES[phase]}</button>`;
  const group = (phases: Phase[], index: number): unknown =>
    phases.length > 0
      ? html`<div><span class="number" aria-hidden="true">${index + 1}</span>${phases.map(button)}</div>`
      : nothing;
  return html`<div class="phases" role="group" aria-label="Phases">${phaseGroups(workspace.options).map(group)}</div>`;
}
