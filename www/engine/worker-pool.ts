// Runs many searches to their end in parallel workers, for Solve and for experiments.

import type { Input, Options, Setup } from "splitabu";
import { Connection, isRefusal } from "./connection";
import { slicesPerFrame } from "./slices";
import type { BestSoFar } from "./worker";

/** How many workers can compute at the same time. */
export const CORES = Math.max(1, navigator.hardwareConcurrency || 2);

/** A report copies the whole solution, so building one after every slice would slow the search. */
const MIN_SLICES_PER_REPORT = 10;
/** On a huge instance, a report comes only as often as every third frame would. */
const FRAMES_PER_REPORT = 3;

/** How far one run of a batch has got. */
export interface RunProgress extends BestSoFar {
  done: boolean;
  /** The time since the run's first step. */
  seconds: number;
}

/** Several runs of one instance. */
export interface Batch {
  instance: Input;
  /** The options of each run. */
  runs: Options[];
  /** The most workers to use. */
  workers: number;
  /** Ends the workers at once. */
  stopped: AbortSignal;
  /** Called up to a few times a second for `runs[index]`, and when that run is done. */
  onProgress(index: number, progress: RunProgress): void;
  /** Called if the solver refuses to start `runs[index]`. Without it, that fails the whole batch. */
  onRefused?(index: number, error: unknown): void;
}

/** Takes the run that the worker has loaded to its end. */
async function runToEnd(
  connection: Connection,
  setup: Setup,
  onProgress: (progress: RunProgress) => void,
): Promise<void> {
  const startedAt = performance.now();
  const length = Math.max(MIN_SLICES_PER_REPORT, FRAMES_PER_REPORT * slicesPerFrame(setup));
  let done = false;
  while (!done) {
    // The calls are sent together, so that the worker never waits for a busy page between slices.
    const slices = Array.from({ length }, () => connection.call((engine) => engine.advance({})));
    const reported = connection.call((engine) => engine.report());
    const [best, ...outcomes] = await Promise.all([reported, ...slices]);
    done = outcomes.some((outcome) => outcome.done);
    onProgress({ ...best, done, seconds: (performance.now() - startedAt) / 1000 });
  }
}

/** Runs a batch in workers of its own. The first failure ends them all, and is thrown. */
export async function runBatch(batch: Batch): Promise<void> {
  const { instance, runs, workers, stopped, onProgress, onRefused } = batch;
  if (stopped.aborted) return;

  const workerCount = Math.min(workers, runs.length);
  const connections = Array.from({ length: workerCount }, () => new Connection());
  const closeAll = (): void => {
    for (const connection of connections) connection.close();
  };
  // The workers share one iterator, so each run goes to the first worker that is free.
  const waitingRuns = runs.entries();
  const takeWaitingRuns = async (connection: Connection): Promise<void> => {
    for (const [index, options] of waitingRuns) {
      let setup: Setup;
      try {
        setup = await connection.call((engine) => engine.load(instance, options));
      } catch (error) {
        if (!onRefused || !isRefusal(error)) throw error;
        onRefused(index, error);
        continue;
      }
      await runToEnd(connection, setup, (progress) => onProgress(index, progress));
    }
  };

  stopped.addEventListener("abort", closeAll);
  try {
    await Promise.all(connections.map(takeWaitingRuns));
  } catch (error) {
    if (!stopped.aborted) throw error;
  } finally {
    stopped.removeEventListener("abort", closeAll);
    closeAll();
  }
}
