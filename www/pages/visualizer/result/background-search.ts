// A search that runs while its answer is wanted, and remembers the answer once it has it.

export type SearchOutcome<Answer> = Answer | "searching" | "failed";

export class BackgroundSearch<Answer> {
  /** What the latest search depends on. Null if there is no search or answer to keep. */
  #inputs: unknown[] | null = null;
  #outcome: SearchOutcome<Answer> = "searching";
  #stop = new AbortController();

  /** `changed` is called when a search has ended. */
  constructor(private readonly changed: () => void) {}

  /** Starts `search`, unless the latest one had the very same `inputs`. */
  outcomeFor(
    inputs: unknown[],
    search: (stopped: AbortSignal) => Promise<Answer>,
  ): SearchOutcome<Answer> {
    const isKnown = inputs.every((input, index) => input === this.#inputs?.[index]);
    if (!isKnown) {
      this.stop();
      this.#inputs = inputs;
      this.#outcome = "searching";
      void this.#run(search);
    }
    return this.#outcome;
  }

  /** Ends a search that is under way. An answer is kept, and a failed search gets another try. */
  stop(): void {
    this.#stop.abort();
    if (this.#outcome === "searching" || this.#outcome === "failed") this.#inputs = null;
  }

  async #run(search: (stopped: AbortSignal) => Promise<Answer>): Promise<void> {
    this.#stop = new AbortController();
    const stopped = this.#stop.signal;
    const outcome = await search(stopped).catch(() => "failed" as const);
    if (stopped.aborted) return;
    this.#outcome = outcome;
    this.changed();
  }
}
