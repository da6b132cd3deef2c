import type { Options, Recipe, Snapshot } from "splitabu";
import { Connection } from "../../engine/connection";

/** Runs the solver for the numbers in a lesson's prose. Each answer is undefined until it is in. */
export class LessonRunner {
  readonly #connection = new Connection();
  readonly #answers = new Map<string, unknown>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly changed: () => void,
    private readonly failed: (error: unknown) => void,
  ) {}

  generated(recipe: Recipe): string | undefined {
    return this.#ask([recipe], () =>
      this.#connection.call((engine) => engine.library.generate(recipe)),
    );
  }

  /** The snapshots after each of a run's first steps. */
  collectSnapshots(instance: string, options: Options, steps: number): Snapshot[] | undefined {
    return this.#ask([instance, options, steps], async () => {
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

  #ask<T>(question: unknown[], work: () => Promise<T>): T | undefined {
    const key = JSON.stringify(question);
    if (!this.#answers.has(key)) {
      this.#answers.set(key, undefined);
      this.#queue = this.#queue
        .then(work)
        .then((answer) => this.#answers.set(key, answer), this.failed)
        .then(this.changed);
    }
    return this.#answers.get(key) as T | undefined;
  }
}
