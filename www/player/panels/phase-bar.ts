// The bar that lists a run's phases in order. Pressing one goes to its first step.

import { html, nothing, type TemplateResult } from "lit";
import type { Options, Phase, Snapshot } from "splitabu";
import { icon } from "../../kit/icons";
import { PHASES } from "../narration/names";
import { withoutIgnoredOptions } from "../state/options";
import type { Playback } from "../state/playback";

export interface PhaseBarProps {
  options: Options;
  snapshot: Snapshot | undefined;
  playback: Playback;
}

function constructionPhases({ algorithm, start }: Options): Phase[] {
  if (start) return ["givenStart"];
  if (algorithm === "dt" || algorithm === "ruin-recreate") return ["directTrips", "savings"];
  return ["directTrips", "giantTour", "cut"];
}

/**
 * The phases in the groups that the paper numbers 1 to 3: construction, search and final
 * improvement. A group that the run leaves out is empty.
 */
function phaseGroups(options: Options): Phase[][] {
  const { algorithm, startPhase } = withoutIgnoredOptions(options);
  const construction = constructionPhases(options);
  const improvement: Phase[] =
    algorithm === "ruin-recreate" ? ["splitCycles"] : ["splitCycles", "polish"];
  if (startPhase === 3) return [construction, [], improvement];
  if (algorithm === "dt") return [construction, ["descent"], []];
  if (algorithm === "ruin-recreate") return [construction, ["annealing"], improvement];
  return [construction, ["tabuSearch"], improvement];
}

export function phaseBar({ options, snapshot, playback }: PhaseBarProps): TemplateResult {
  const currentPhase = snapshot && snapshot.step > 0 ? snapshot.phase : undefined;
  const phaseButton = (phase: Phase, index: number): TemplateResult => {
    const arrow = index > 0 ? icon("next") : nothing;
    return html`${arrow}<button type="button" class="button"
      aria-current=${phase === currentPhase ? "step" : nothing}
      @click=${() => playback.goToPhase(phase)}>${PHASES[phase]}</button>`;
  };
  const groups = phaseGroups(options).map((phases, index) => {
    if (phases.length === 0) return nothing;
    return html`<div><span class="number" aria-hidden="true">${index + 1}</span>${phases.map(phaseButton)}</div>`;
  });
  return html`<div class="phases" role="group" aria-label="Phases">${groups}</div>`;
}
