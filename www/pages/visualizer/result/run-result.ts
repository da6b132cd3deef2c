// The verdict at the end of a run. Its card is loaded when a run first ends.

import type { Setup } from "splitabu";
import { loadOnDemand } from "../../../kit/on-demand";
import type { Player } from "../../../player/player";
import type { ViewModel } from "../../../player/state/view-model";
import type { ResultCard, RunProof } from "./result-card";

export class RunResult {
  /** Undefined until the card has loaded. */
  proof: RunProof | undefined;
  #card: ResultCard | undefined;
  /** The run at whose end the card was last asked for. After a failure, the next end asks again. */
  #requestedFor: Setup | undefined;

  constructor(
    private readonly player: Player,
    private readonly changed: () => void,
  ) {}

  /** Null until the run has ended. */
  render({ setup, snapshot, whyNoAnswer }: ViewModel): unknown {
    if (!snapshot.done) {
      this.#requestedFor = undefined;
      return null;
    }
    if (!this.#card && this.#requestedFor !== setup) {
      this.#requestedFor = setup;
      void this.#loadCard();
    }
    const { session, workspace } = this.player;
    if (whyNoAnswer) {
      const turnOnPassThrough = (): void => void workspace.setOptions({ passThrough: true });
      return this.#card?.renderNoAnswer(whyNoAnswer, turnOnPassThrough) ?? null;
    }
    const { chart } = session;
    const { instance, options } = workspace;
    // After fast-forward, the chart arrives a moment later than the last step.
    const chartReachesEnd = chart?.run.steps.at(-1) === snapshot.step;
    if (!this.#card || !instance || !chartReachesEnd) return null;
    const run = { instance, options, setup, snapshot, chart };
    return this.#card.render(run, this.proof?.render(run));
  }

  async #loadCard(): Promise<void> {
    const { ResultCard, RunProof } = await loadOnDemand(
      "the run's result",
      () => import("./result-card"),
      this.player.notices,
    );
    this.#card ??= new ResultCard(this.changed);
    this.proof ??= new RunProof(this.player, this.changed);
    this.changed();
  }
}
