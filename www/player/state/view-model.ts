import type { Setup } from "splitabu";
import type { Frame } from "../../engine/frame";

/** A loaded run at one step: what most panels need before they can draw. */
export interface Shown extends Frame {
  setup: Setup;
}
