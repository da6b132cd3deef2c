// The verdict at the end of a run.

import type { Player } from "../../../player/player";
import type { ViewModel } from "../../../player/state/view-model";

export class RunResult {
  constructor(
    readonly player: Player,
    readonly changed: () => void,
  ) {}

  /** Null until the run has ended. */
  render(_model: ViewModel): unknown {
    return null;
  }
}
