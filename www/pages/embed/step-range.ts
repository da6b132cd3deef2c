// The element's `from` and `to` attributes, which confine it to a part of the run.

import { newRun, type WorkspaceRun } from "../../player/state/workspace";

/** Both ends are included. `last` is infinite where the run may go on to its end. */
export interface StepRange {
  first: number;
  last: number;
}

/** Unlike `Number.isInteger`, this accepts infinity. */
function isStep(value: number): boolean {
  return value >= 0 && Math.floor(value) === value;
}

/** Throws if the attributes do not make a range. */
export function parseStepRange(from: number | undefined, to: number | undefined): StepRange {
  const first = from ?? 0;
  const last = to ?? Number.POSITIVE_INFINITY;
  if (!isStep(first) || !isStep(last) || first > last) {
    throw new Error("“from” and “to” must be whole numbers of steps, the smaller first");
  }
  return { first, last };
}

/** The same run, to be opened at `step`. */
export function runAtStep(run: WorkspaceRun, step: number): WorkspaceRun {
  if (step === run.step) return run;
  // A saved run has a fingerprint that holds only at its own step, so that is left behind.
  return { ...newRun(run.instance, run.options), interventions: run.interventions, step };
}
