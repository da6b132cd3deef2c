/** Solving in one call, for programs that want a result and not the steps. */

import type * as wasm from "./wasm/splitabu.js";

/** Told how far a run has got. Returning `false` ends the run with the best solution so far. */
export type ProgressCallback = (progress: wasm.SolveProgress) => unknown;

/** The run pauses this often, to report its progress and to let other tasks have the thread. */
const SLICE_SECONDS = 0.1;

export function letOtherTasksRun(): Promise<void> {
  return new Promise((resume) => setTimeout(resume));
}

/** Takes a run to its end and frees it. */
export async function runToEnd(run: wasm.Run, onProgress?: ProgressCallback): Promise<wasm.Report> {
  try {
    let isStopping = false;
    // The time limit covers reading the instance, the callback and the pauses too.
    let countedUpTo = 0;
    for (;;) {
      run.charge(run.progress().seconds - countedUpTo);
      const { done } = run.runTo({ seconds: SLICE_SECONDS, interruptible: true });
      const progress = run.progress();
      countedUpTo = progress.seconds;
      if (!isStopping && (await onProgress?.(progress)) === false) {
        isStopping = true;
        run.finishEarly();
      }
      if (done) break;
      await letOtherTasksRun();
    }
    return run.requireReport();
  } finally {
    run.free();
  }
}
