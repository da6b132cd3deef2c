import type { InstanceData, Options, Report } from "splitabu";
import { CORES, type RunProgress, runBatch } from "../../../engine/worker-pool";

function cheaper(known: Report | undefined, report: Report): Report {
  return known && known.cost <= report.cost ? known : report;
}

/** Ruin and recreate on every core, each from its own seed. One core searches without splits. */
export class ParallelSolve {
  /** The cheapest plan of all, split or not. */
  best: Report | undefined;
  unsplit: Report | undefined;
  /** A customer who wants more than a vehicle holds rules out any plan without splits. */
  readonly allowsUnsplit: boolean;
  readonly workers: number;
  readonly finished: Promise<void>;
  readonly #iterations: number[] = [];
  readonly #stop = new AbortController();
  #spent = 0;

  constructor(
    instance: InstanceData,
    { passThrough, seed = 1 }: Options,
    private readonly seconds: number,
    changed: () => void,
  ) {
    this.allowsUnsplit = instance.customers.every(({ demand }) => demand <= instance.capacity);
    this.workers = Math.max(CORES, this.allowsUnsplit ? 2 : 1);
    const runs = Array.from(
      { length: this.workers },
      (_, index): Options => ({
        algorithm: "ruin-recreate",
        seed: (seed + index) % Number.MAX_SAFE_INTEGER,
        timeLimit: seconds,
        passThrough,
        noSplits: this.allowsUnsplit && index === this.workers - 1,
      }),
    );
    const onProgress = (index: number, { report, seconds: spent }: RunProgress): void => {
      this.#spent = Math.max(this.#spent, spent);
      if (report) {
        this.#iterations[index] = report.iterations;
        this.best = cheaper(this.best, report);
        if (runs[index]?.noSplits) this.unsplit = cheaper(this.unsplit, report);
      }
      changed();
    };
    this.finished = runBatch({
      instance,
      runs,
      workers: this.workers,
      stopped: this.#stop.signal,
      onProgress,
    });
  }

  get iterations(): number {
    return this.#iterations.reduce((sum, own) => sum + own, 0);
  }

  /** From 0 to 1. */
  get progress(): number {
    return Math.min(1, this.#spent / this.seconds);
  }

  stop(): void {
    this.#stop.abort();
  }
}
