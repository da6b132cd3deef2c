// Brings the user's run back after its worker has died, which is most often for lack of memory.

import type { Notices } from "../../kit/notices";
import type { Workspace } from "./workspace";

/** A second death within this time suggests that the run itself is to blame. */
const REPEAT_WINDOW_MILLISECONDS = 30_000;

/**
 * Remembers one player's last recovery, so that a run that kills its worker is not retried for
 * ever.
 */
export class Recovery {
  #lastRecoveryAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly workspace: Workspace,
    private readonly notices: Notices,
  ) {}

  /**
   * Opens the run again in the new worker, at the step where it was. After a second death it opens
   * at the start, and if even that dies it gives up.
   */
  async recover(): Promise<void> {
    const run = this.workspace.present;
    if (!run) return;
    const isRepeat = performance.now() - this.#lastRecoveryAt < REPEAT_WINDOW_MILLISECONDS;
    if (isRepeat && run.step === 0) {
      this.#tell(
        "The solver keeps stopping, perhaps for lack of memory. Your instance is saved; reload the page to try again.",
      );
      return;
    }

    this.#lastRecoveryAt = performance.now();
    const reopened = isRepeat ? { ...run, interventions: [], step: 0 } : run;
    const failure = await this.workspace.open(() => reopened, { unrecorded: true, sameMap: true });
    if (failure) return;
    this.#tell("The solver stopped unexpectedly and has been restarted. Your instance is intact.");
  }

  #tell(text: string): void {
    this.notices.post({ tone: "error", text });
  }
}
