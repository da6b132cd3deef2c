// Runs the solver, in a worker of its own, for the numbers in the lessons' text.

import type { Options, Recipe, Snapshot } from "splitabu";
import { Connection } from "../../engine/connection";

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
    private readonly reportError: (error: unknown) => void,
  ) {}

  /** The text of a generated instance. */
  generateInstance(recipe: Recipe): string | undefined {
    return this.#cached([recipe], () =>
      this.#connection.call((engine) => engine.library.generate(recipe)),
    );
  }

  /** The snapshot after each of a run's first `steps` steps, or fewer if the run ends sooner. */
  collectSnapshots(instance: string, options: Options, steps: number): Snapshot[] | undefined {
    return this.#cached([instance, options, steps], async () => {
      await this.#connection.call((engine) => engine.load(instance, options));
      return this.#nextSnapshots(steps);
    });
  }

  /** Takes the loaded run's next steps, a slice at a time, and gives the snapshot after each. */
  async #nextSnapshots(steps: number): Promise<Snapshot[]> {
    const snapshots: Snapshot[] = [];
    while (snapshots.length < steps) {
      const stepsLeft = steps - snapshots.length;
      const slice = await this.#connection.call((engine) => engine.collectSnapshots(stepsLeft));
      snapshots.push(...slice.snapshots);
      if (slice.done) break;
    }
    return snapshots;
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
