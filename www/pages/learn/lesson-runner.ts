// Runs the solver, in a worker of its own, for the lessons' still figures and the numbers in their text.

import { proxy } from "comlink";
import type {
  Explanation,
  Options,
  Proof,
  ProofProgress,
  ProofStep,
  Recipe,
  Setup,
  Snapshot,
  StepReplay,
} from "splitabu";
import { Connection } from "../../engine/connection";
import type { MeasuredMove } from "../../engine/detours";
import { NEVER_INTERRUPTED, repeatSlices } from "../../engine/slices";

/** A run from its first step on. */
export interface RecordedRun {
  setup: Setup;
  /** The snapshot after step n has the index n − 1. */
  snapshots: Snapshot[];
}

/** One iteration of the tabu search, with the distances behind every move that it compared. */
export interface ExplainedIteration {
  explanation: Explanation;
  moves: MeasuredMove[];
}

export interface RecordedProof {
  setup: Setup;
  steps: ProofStep[];
  result: Proof;
}

/** More than any lesson's instance has in one iteration. */
const ALL_CANDIDATES = 1000;

/** Starts a run, and takes at most `steps` steps of it, a slice at a time. */
export async function recordRun(
  connection: Connection,
  instance: string,
  options: Options,
  steps: number,
): Promise<RecordedRun> {
  const setup = await connection.call((engine) => engine.load(instance, options));
  const snapshots: Snapshot[] = [];
  while (snapshots.length < steps) {
    const stepsLeft = steps - snapshots.length;
    const slice = await connection.call((engine) => engine.collectSnapshots(stepsLeft));
    snapshots.push(...slice.snapshots);
    if (slice.done) break;
  }
  return { setup, snapshots };
}

/**
 * A lesson asks for what it needs each time that it renders. The first request starts the work and
 * gets undefined. When the result is in, the page renders again, and the same request gets it.
 */
export class LessonRunner {
  readonly #connection = new Connection();
  /** By request, as JSON. The value is undefined while the work goes on, or if it failed. */
  readonly #results = new Map<string, unknown>();
  /** The worker holds one run at a time, so each request waits for the one before it. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly changed: () => void,
    readonly reportError: (error: unknown) => void,
  ) {}

  /** The text of a generated instance. */
  generateInstance(recipe: Recipe): string | undefined {
    return this.#cached(["generate", recipe], () =>
      this.#connection.call((engine) => engine.library.generate(recipe)),
    );
  }

  /** A run's first `steps` steps, or fewer if the run ends sooner. */
  record(instance: string, options: Options, steps: number): RecordedRun | undefined {
    return this.#cached(["record", instance, options, steps], () =>
      recordRun(this.#connection, instance, options, steps),
    );
  }

  /** The candidates of the tabu iteration at `step`. */
  explain(instance: string, options: Options, step: number): ExplainedIteration | undefined {
    return this.#cached(["explain", instance, options, step], async () => {
      await this.#openAt(instance, options, step);
      return this.#connection.call(async (engine) => {
        const explanation = await engine.explain({ limit: ALL_CANDIDATES });
        if (!explanation) throw new Error(`step ${step} is no iteration of the tabu search`);
        const moves = await engine.measureMoves(explanation.routes, explanation.candidates);
        return { explanation, moves };
      });
    });
  }

  /** The stages of the iteration of ruin and recreate at `step`. */
  replay(instance: string, options: Options, step: number): StepReplay | null | undefined {
    return this.#cached(["replay", instance, options, step], async () => {
      await this.#openAt(instance, options, step);
      return this.#connection.call((engine) => engine.replayStep());
    });
  }

  /** A whole proof, of an instance so small that it ends at once. */
  prove(instance: string, options: Options): RecordedProof | undefined {
    return this.#cached(["prove", instance, options], () =>
      this.#connection.call(async (engine) => {
        const steps: ProofStep[] = [];
        const keepSteps = proxy((progress: ProofProgress) => void steps.push(...progress.steps));
        const result = await engine.library.prove(instance, options, keepSteps);
        return { setup: await engine.load(instance, options), steps, result };
      }),
    );
  }

  async #openAt(instance: string, options: Options, step: number): Promise<void> {
    await this.#connection.call((engine) => engine.load(instance, options));
    const seekOneSlice = (): Promise<boolean> =>
      this.#connection.call(async (engine) => (await engine.seekTowards(step)).arrived);
    await repeatSlices(seekOneSlice, NEVER_INTERRUPTED);
  }

  /** The result of `compute`, which is called only the first time that `request` is made. */
  #cached<Result>(request: unknown[], compute: () => Promise<Result>): Result | undefined {
    const key = JSON.stringify(request);
    if (!this.#results.has(key)) {
      this.#results.set(key, undefined);
      this.#queue = this.#queue.then(async () => {
        try {
          this.#results.set(key, await compute());
        } catch (error) {
          this.reportError(error);
        }
        this.changed();
      });
    }
    return this.#results.get(key) as Result | undefined;
  }
}
