// Reads a run's costs off its curve. A long run's curve records only some of its steps.

import type { Curve } from "splitabu";

/** A run's costs at one step. They are null until the routes serve everyone. */
export interface Reading {
  /** Says which run, in a chart that has two. */
  runName?: string;
  step: number;
  current: number | null;
  best: number | null;
  /** In the chart of a proof, its lower bound. That is read out in place of the current cost. */
  bound?: number;
}

/** The costs at the last recorded step up to `step`, which are those that the chart draws there. */
export function readingAt(curve: Curve, step: number): Reading {
  const index = curve.steps.findLastIndex((recorded) => recorded <= step);
  return {
    step: curve.steps[index] ?? 0,
    current: curve.cost[index] ?? null,
    best: curve.best[index] ?? null,
  };
}
