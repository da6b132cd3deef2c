// A run that has ended, and what can be read off it without any further search.

import type { Chart, Curve, InstanceData, Options, Phase, Setup, Snapshot } from "splitabu";
import { readingAt } from "../../../player/chart/readings";

export interface FinishedRun {
  instance: InstanceData;
  options: Options;
  setup: Setup;
  /** The last step. */
  snapshot: Snapshot;
  chart: Chart;
}

export interface PhaseCost {
  phase: Phase;
  cost: number;
}

/** The best cost at the end of each phase, from the first that ends with everyone served. */
export function costsAfterPhases(curve: Curve): PhaseCost[] {
  return curve.phases.flatMap(({ phase }, index) => {
    const nextPhase = curve.phases[index + 1];
    // A curve always records the last step of a phase.
    const cost = nextPhase ? readingAt(curve, nextPhase.step - 1).best : null;
    return cost === null ? [] : [{ phase, cost }];
  });
}

/** The cost of a run's result. Null unless the run has been explored to its end. */
export function finalCost(curve: Curve): number | null {
  const hasEnded = curve.phases.at(-1)?.phase === "done";
  return hasEnded ? (curve.best.at(-1) ?? null) : null;
}

/** A phase that a time limit cut short is also recorded as an intervention, but is not the user's. */
export function isWhatIf({ chart }: FinishedRun): boolean {
  return chart.interventions.some(({ action }) => action.kind !== "cutShort");
}

/** Whether any customer gets two deliveries that are both less than a full load. */
export function splitsBeyondFullLoads({ setup, snapshot }: FinishedRun): boolean {
  return snapshot.splitCustomers.some(
    ({ shares }) => shares.filter(({ quantity }) => quantity < setup.capacity).length > 1,
  );
}

/** FAST-SPLITABU caps the time of its search even without a time limit. */
export function mayDependOnClock({ options, setup }: FinishedRun): boolean {
  return options.timeLimit !== undefined || setup.algorithm === "fast-splitabu";
}
