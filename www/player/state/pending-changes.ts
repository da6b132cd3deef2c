// Keeps track of the changes to the workspace that have been asked for, but not yet made or refused.

export class PendingChanges {
  /** How many times the pending changes have run out. Several that overlap count as one. */
  timesSettled = 0;
  #count = 0;
  #waiting: (() => void)[] = [];

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  begin(): void {
    this.#count++;
  }

  /** Call this once for each `begin`, whatever became of the change. */
  end(): void {
    this.#count--;
    if (!this.isEmpty) return;
    this.timesSettled++;
    for (const resume of this.#waiting.splice(0)) resume();
  }

  /** Resolves once no change is pending. */
  async settled(): Promise<void> {
    if (!this.isEmpty) await new Promise<void>((resume) => this.#waiting.push(resume));
  }
}
