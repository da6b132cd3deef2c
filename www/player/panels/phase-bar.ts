import { html, nothing, type TemplateResult } from "lit";
import type { Options, Phase, Snapshot } from "splitabu";
import { icon } from "../../kit/icons";
import { PHASES } from "../narration/names";
import type { Playback } from "../state/playback";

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

export interface PhaseBarProps {
  options: Options;
  snapshot: Snapshot | undefined;
  playback: Playback;
}

/** The run's phases in order. Pressing one goes to its first step. */
export function phaseBar({ options, snapshot, playback }: PhaseBarProps): TemplateResult {
  const current = snapshot && snapshot.step > 0 ? snapshot.phase : undefined;
  const button = (phase: Phase, index: number): TemplateResult =>
    html`${index > 0 ? icon("next") : nothing}<button type="button" class="button" aria-current=${phase === current ? "step" : nothing}
      @click=${() => playback.goToPhase(phase)}>${PHASES[phase]}</button>`;
  const group = (phases: Phase[], index: number): unknown =>
    phases.length > 0
      ? html`<div><span class="number" aria-hidden="true">${index + 1}</span>${phases.map(button)}</div>`
      : nothing;
  return html`<div class="phases" role="group" aria-label="Phases">${phaseGroups(options).map(group)}</div>`;
}
