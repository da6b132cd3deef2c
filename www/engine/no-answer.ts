// A run can end without an answer: its routes drive a leg that has no road, or break a rule of the
// fleet.

import type { Snapshot, Solver } from "splitabu";

export function endsWithoutAnswer({ done, feasible, missingRoads }: Snapshot): boolean {
  return done && (!feasible || Boolean(missingRoads?.length));
}

/**
 * Why the best solution so far is no answer, or why the run has ended with none, in the solver's
 * words. Null if there is an answer, or if the first solution may still come.
 */
export function whyNoAnswer(solver: Solver): string | null {
  try {
    solver.write("dimacs");
    return null;
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError || !(error instanceof Error)) throw error;
    const { feasible, done } = solver.snapshot();
    return feasible || done ? error.message : null;
  }
}
