// The read-only picture of a run that the session hands to the panels.

import type { Setup } from "splitabu";
import type { Frame } from "../../engine/frame";

/** A loaded run at one step: what most panels need before they can draw. */
export interface ViewModel extends Frame {
  setup: Setup;
  /** Steps are going by too fast to single one out. */
  fastForward: boolean;
  /** How far the step's animation has got, from 0 to 1. */
  animationProgress: number;
}
