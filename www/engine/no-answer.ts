// A solution that drives a leg without a road is no answer, however far the run has got.

import type { Snapshot, Solver } from "splitabu";

/** Whether the run has ended on such a solution. */
export function endsWithoutAnswer({ done, missingRoads }: Snapshot): boolean {
  return done && Boolean(missingRoads?.length);
}

/**
 * Why the best solution so far is no answer, in the solver's words. Null if it is one, or if there
 * is no solution yet.
 */
export function whyNoAnswer(solver: Solver): string | null {
  try {
    solver.write("dimacs");
    return null;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError || !(error instanceof Error)) throw error;
    return solver.snapshot().feasible ? error.message : null;
  }
}
