// The search behind Solve: ruin and recreate on every core, each from a seed of its own. One worker
// searches without splits, which shows what splitting saves.

import type { Algorithm, InstanceData, Options, Report } from "splitabu";
import { hasRules } from "../../../engine/rules";
import { CORES, type RunProgress, runBatch } from "../../../engine/worker-pool";

/** Solve runs this, whichever algorithm is chosen for the run on the page. */
export const SOLVE_ALGORITHM: Algorithm = "ruin-recreate";

/** On a tie the known report stays, so that the map does not flicker between equal solutions. */
function cheaperOf(known: Report | undefined, report: Report): Report {
  return known && known.cost <= report.cost ? known : report;
}

/** One search, which starts as soon as it is constructed. */
export class ParallelSolve {
  /** The cheapest solution of any worker, with or without splits. */
  best: Report | undefined;
  /** The cheapest solution of the worker that may not split. */
  bestUnsplit: Report | undefined;
  /** Why a worker's best solution was no answer, the last time that one was not. */
  whyNoAnswer: string | null = null;
  /** False if a customer wants more than a vehicle holds, so that every solution has splits. */
  readonly allowsUnsplit: boolean;
  /** Whether the solver has found that the fleet's rules leave no solution without splits. */
  rulesForbidUnsplit = false;
  /** Whether the instance has rules for its fleet. The search keeps to them all. */
  readonly hasRules: boolean;
  readonly workers: number;
  /** Resolves when the time is up or the search is stopped. Rejects if a worker fails. */
  readonly finished: Promise<void>;
  readonly #iterationsByWorker: number[] = [];
  readonly #stop = new AbortController();
  #secondsSpent = 0;
  #isAskedToStop = false;

  /** Of the options, only the seed and pass-through are used. `changed` is told of all progress. */
  constructor(
    instance: InstanceData,
    { passThrough, seed = 1 }: Options,
    private readonly timeLimitSeconds: number,
    changed: () => void,
  ) {
    this.allowsUnsplit = instance.customers.every(({ demand }) => demand <= instance.capacity);
    this.hasRules = hasRules(instance.rules);
    // Even on a single core, the searches with and without splits need a worker each.
    const fewestWorkers = this.allowsUnsplit ? 2 : 1;
    this.workers = Math.max(CORES, fewestWorkers);

    const optionsOfWorker = (worker: number): Options => ({
      algorithm: SOLVE_ALGORITHM,
      seed: (seed + worker) % Number.MAX_SAFE_INTEGER,
      timeLimit: timeLimitSeconds,
      passThrough,
      noSplits: this.#searchesUnsplit(worker),
    });
    this.finished = runBatch({
      instance,
      runs: Array.from({ length: this.workers }, (_, worker) => optionsOfWorker(worker)),
      workers: this.workers,
      stopped: this.#stop.signal,
      onProgress: (worker, progress) => {
        this.#recordProgress(worker, progress);
        changed();
      },
      onRefused: (worker, error) => {
        if (!this.#searchesUnsplit(worker)) throw error;
        this.rulesForbidUnsplit = true;
        changed();
      },
    });
  }

  /** The last worker does, where a solution without splits exists. */
  #searchesUnsplit(worker: number): boolean {
    return this.allowsUnsplit && worker === this.workers - 1;
  }

  #recordProgress(worker: number, { report, whyNoAnswer, seconds }: RunProgress): void {
    this.#secondsSpent = Math.max(this.#secondsSpent, seconds);
    this.whyNoAnswer = whyNoAnswer ?? this.whyNoAnswer;
    if (!report) return;
    this.#iterationsByWorker[worker] = report.iterations;
    this.best = cheaperOf(this.best, report);
    if (this.#searchesUnsplit(worker)) this.bestUnsplit = cheaperOf(this.bestUnsplit, report);
    if (this.#isAskedToStop) this.stopWhenBuilt();
  }

  /** Whether a worker is still merging routes, so that its solution may be far too expensive. */
  get isBuilding(): boolean {
    return this.#iterationsByWorker.includes(0);
  }

  /** The iterations of all workers together. */
  get iterations(): number {
    return this.#iterationsByWorker.reduce((sum, iterations) => sum + iterations, 0);
  }

  /** The share of the time limit that is used, from 0 to 1. */
  get progress(): number {
    return Math.min(1, this.#secondsSpent / this.timeLimitSeconds);
  }

  /** Ends the workers as soon as none of them is in the middle of building its first solution. */
  stopWhenBuilt(): void {
    this.#isAskedToStop = true;
    if (!this.isBuilding) this.stop();
  }

  /** Ends the workers at once. The solutions that they have reported are kept. */
  stop(): void {
    this.#stop.abort();
  }
}
