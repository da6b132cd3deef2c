// The verdict at the end of a run. Its card is loaded when a run first ends.

import { loadOnDemand } from "../../../kit/on-demand";
import type { Player } from "../../../player/player";
import type { ViewModel } from "../../../player/state/view-model";
import type { ResultCard } from "./result-card";

export class RunResult {
  #card: ResultCard | undefined;
  #hasRequestedCard = false;

  constructor(
    private readonly player: Player,
    private readonly changed: () => void,
  ) {}

  /** Null until the run has ended. */
  render({ setup, snapshot }: ViewModel): unknown {
    if (!snapshot.done) return null;
    if (!this.#hasRequestedCard) void this.#loadCard();
    const { chart } = this.player.session;
    const { instance, options } = this.player.workspace;
    // After fast-forward, the chart arrives a moment later than the last step.
    const isCharted = chart?.run.steps.at(-1) === snapshot.step;
    if (!this.#card || !instance || !isCharted) return null;
    return this.#card.render({ instance, options, setup, snapshot, chart });
  }

  async #loadCard(): Promise<void> {
    this.#hasRequestedCard = true;
    const { ResultCard } = await loadOnDemand(
      "the run's result",
      () => import("./result-card"),
      this.player.notices,
    );
    this.#card = new ResultCard(this.changed);
    this.changed();
  }
}
