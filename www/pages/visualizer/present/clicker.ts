// A presenter's clicker, which is a keyboard with two to four keys.

import type { KeyBindings } from "../../../kit/keys";
import type { Stages } from "../../../player/stages/stages";
import type { Playback } from "../../../player/state/playback";

/**
 * A press goes to the next stage, if the step is shown in stages, and otherwise to the next step.
 * While the run plays, it stops it where it is, so that the presenter can talk about that.
 */
export class Clicker {
  constructor(
    private readonly playback: Playback,
    private readonly stages: Stages,
  ) {}

  /**
   * Clickers differ in the keys that they send. F5 and the full stop come from the buttons that
   * would start a slide show and blank it, and F5 must not reload the page.
   */
  readonly keys: KeyBindings = {
    PageDown: () => this.forward(),
    ArrowRight: () => this.forward(),
    ArrowDown: () => this.forward(),
    PageUp: () => this.back(),
    ArrowLeft: () => this.back(),
    ArrowUp: () => this.back(),
    F5: () => this.playback.toggle(),
    ".": () => this.playback.toggle(),
  };

  forward(): void {
    const { playback } = this;
    if (playback.activity === "playing") void playback.pause();
    else if (playback.isWaitingAtPhase) playback.play();
    else if (!this.stages.next()) playback.stepForward();
  }

  back(): void {
    const { playback } = this;
    if (playback.activity === "playing") void playback.pause();
    else if (!this.stages.previous()) playback.stepBack();
  }
}
