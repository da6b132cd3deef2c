// What the modules that divide a step into stages have in common.
// tests/browser/stages.spec.js checks every stage's sentences and picture against the run.

import type { Setup, Snapshot } from "splitabu";
import type { Replay } from "../../engine/frame";
import type { Scene } from "../map/scene";
import type { Prose } from "../narration/prose";

/** One part of a step: a picture on the map, and what is said about it. */
export interface Stage {
  /** One short word, for its button. */
  name: string;
  /** The half of the step that it belongs to, where a step has two with the same stages. */
  part?: string;
  /** One or two sentences, within four lines of about 50 characters. */
  text: Prose;
  scene: Scene;
  /** A stage that did not happen is passed over, unless the user asks for it. */
  isSkipped?: boolean;
}

/** A step, with all that is known of how it went. */
export interface ReplayedStep extends Replay {
  setup: Setup;
  after: Snapshot;
}
