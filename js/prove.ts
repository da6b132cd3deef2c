/** Proving in one call: a search for a solution, and then a lower bound to judge it by. */

import { letOtherTasksRun, type ProgressCallback } from "./solve.js";
import type * as prover from "./wasm/prover.js";
import type * as wasm from "./wasm/splitabu.js";

/**
 * Told how far a proof has got. The proof waits for a promise that this returns, which pauses it.
 * Returning `false` ends the proof with the bound that it has.
 */
export type ProofCallback = (progress: wasm.ProofProgress) => unknown;

/** The proof pauses this often, to report its progress and to let other tasks have the thread. */
const SLICE_SECONDS = 0.05;

/** What a proof needs of the modules. */
export interface ProofParts {
  /** Runs the search that supplies the solution. */
  search(onProgress: ProgressCallback): Promise<wasm.Report>;
  startProof(report: wasm.Report, secondsSpent: number): prover.ProofRun;
}

export async function proveToEnd(
  parts: ProofParts,
  onProgress?: ProofCallback,
): Promise<wasm.Proof> {
  let isStopping = false;
  const report = async (progress: wasm.ProofProgress): Promise<boolean> => {
    isStopping = (await onProgress?.(progress)) === false;
    return !isStopping;
  };
  // The search's clock runs on while the callback has its turn, and the proof's must not.
  let secondsWaited = 0;
  let secondsWorked = 0;
  const solution = await parts.search(async ({ seconds, bestCost }) => {
    secondsWorked = seconds - secondsWaited;
    const calledAt = performance.now();
    const goesOn = await report({ seconds: secondsWorked, cost: bestCost, bound: 0, steps: [] });
    secondsWaited += (performance.now() - calledAt) / 1000;
    return goesOn;
  });
  const run = parts.startProof(solution, secondsWorked);
  try {
    while (!isStopping && !run.done) {
      await report(run.advance(SLICE_SECONDS));
      await letOtherTasksRun();
    }
    return run.finish();
  } finally {
    run.free();
  }
}
