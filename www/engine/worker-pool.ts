import type { Input, Options } from "splitabu";
import { Connection } from "./connection";
import type { SliceResult } from "./worker";

const SLICE_SECONDS = 0.25;

export const CORES = Math.max(1, navigator.hardwareConcurrency || 2);

export interface Batch {
  instance: Input;
  runs: Options[];
  workers: number;
  /** Ends the workers at once. */
  stopped: AbortSignal;
  /** Called after every slice of `runs[index]`, with the seconds that it has taken so far. */
  onSlice(index: number, outcome: SliceResult, seconds: number): void;
}

/** Runs each set of options to its end, in workers of its own. The first failure ends them all. */
export async function runBatch({
  instance,
  runs,
  workers,
  stopped,
  onSlice,
}: Batch): Promise<void> {
  if (stopped.aborted) return;
  const connections = Array.from(
    { length: Math.min(workers, runs.length) },
    () => new Connection(),
  );
  const close = (): void => {
    for (const connection of connections) connection.close();
  };
  stopped.addEventListener("abort", close);
  const waiting = runs.entries();
  const drain = async (connection: Connection): Promise<void> => {
    for (const [index, options] of waiting) {
      await connection.call((engine) => engine.load(instance, options));
      const startedAt = performance.now();
      for (let done = false; !done; ) {
        const outcome = await connection.call((engine) => engine.runSlice(SLICE_SECONDS));
        onSlice(index, outcome, (performance.now() - startedAt) / 1000);
        done = outcome.done;
      }
    }
  };
  try {
    await Promise.all(connections.map(drain));
  } catch (error) {
    if (!stopped.aborted) throw error;
  } finally {
    stopped.removeEventListener("abort", close);
    close();
  }
}
