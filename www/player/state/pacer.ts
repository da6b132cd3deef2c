// The automatic pace. It tells the few steps that storyline.ts chooses, and fast-forwards between
// them, faster and faster. Every sentence stays until it can have been read, and so does the summary
// of a fast-forward. It reads no clock: `now` is the caller's time, in seconds.

import type { Goal, Setup } from "splitabu";
import type { Frame } from "../../engine/frame";
import { narrateFrame } from "../narration/narration";
import type { Narration } from "../narration/narrator";
import { plainText, readingSeconds } from "./reading-time";
import { Storyline } from "./storyline";

/** A fast-forward starts slowly, so that a few steps can be watched, and doubles its pace often. */
const FIRST_STEPS_PER_SECOND = 2;
const DOUBLING_SECONDS = 0.6;
const MAX_DOUBLINGS = 20;
/** At a pace of more than one step in this time, a frame covers several steps. */
const SHORTEST_FRAME_SECONDS = 1 / 25;
/** However brief its summary, a fast-forward lasts long enough for the map not to flicker. */
const SHORTEST_FAST_FORWARD_SECONDS = 2;
/**
 * In a search, a move to tell that is at most this far from the last one follows it directly. A
 * fast-forward between them would send the camera out and back for next to nothing.
 */
const MAX_STEPS_TO_HOP = 6;

/** How to show a step that has been reached. */
export interface Showing {
  /** How much longer the frame before it must stay. */
  secondsToWait: number;
  fastForward: boolean;
  /** How long it then stays itself. */
  seconds: number;
}

/** The summary on the screen during a fast-forward. */
interface Summary {
  wording: string;
  shownAt: number;
  readAt: number;
}

/** What stays the same while a summary's numbers run, and its nouns go in and out of the plural. */
function wordingOf(summary: Narration): string {
  return summary.title + plainText(summary).replace(/[\d,.]|s\b/g, "");
}

/** Paces one viewing of a run. For each frame, call `goal`, advance, and then call `show`. */
export class Pacer {
  readonly #storyline: Storyline;
  /** Null unless fast-forwarding. */
  #summary: Summary | null = null;
  #lastStep = 0;

  constructor(
    private readonly setup: Setup,
    private readonly tellsEveryStep = false,
  ) {
    this.#storyline = new Storyline(setup.places.length);
  }

  /** False for another run, or after going back: what was told is then worth telling again. */
  canResumeAt(setup: Setup, step: number): boolean {
    return setup === this.setup && step >= this.#lastStep;
  }

  /** A pause has taken any summary off the screen. */
  resume(): void {
    this.#summary = null;
  }

  /** How far to go for the next frame: as far as the pace allows, but never past a step to tell. */
  goal(now: number): Goal {
    const breakpoints = this.#storyline.breakpoints(this.#secondsUntold(now));
    return { steps: this.#stepsInNextFrame(now), breakpoints };
  }

  /** Notes that this frame has been reached, and says how to show it. */
  show(frame: Pick<Frame, "snapshot" | "explanation">, now: number): Showing {
    const { snapshot } = frame;
    this.#lastStep = snapshot.step;
    const isTold = this.#storyline.tells(snapshot, this.#secondsUntold(now)) || snapshot.done;
    const fastForward = !isTold && !this.tellsEveryStep;
    const narration = narrateFrame(this.setup, frame, fastForward);
    const secondsToRead = readingSeconds(narration);
    let secondsToWait = Math.max(0, (this.#summary?.readAt ?? now) - now);
    if (!fastForward) {
      this.#summary = null;
      return { secondsToWait, fastForward, seconds: secondsToRead };
    }

    const wording = wordingOf(narration);
    if (wording === this.#summary?.wording) secondsToWait = 0;
    else this.#summary = { wording, shownAt: now + secondsToWait, readAt: 0 };
    this.#summary.readAt =
      this.#summary.shownAt + Math.max(secondsToRead, SHORTEST_FAST_FORWARD_SECONDS);
    const stepsPerSecond = this.#stepsPerSecond(now + secondsToWait);
    const seconds = Math.max(1 / stepsPerSecond, SHORTEST_FRAME_SECONDS);
    return { secondsToWait, fastForward, seconds };
  }

  #stepsInNextFrame(now: number): number {
    if (this.tellsEveryStep || this.#storyline.needsEveryStep) return 1;
    if (!this.#summary) return this.#storyline.isInMainSearch ? MAX_STEPS_TO_HOP : 1;
    return Math.ceil(this.#stepsPerSecond(now) * SHORTEST_FRAME_SECONDS);
  }

  #secondsUntold(now: number): number {
    return now - (this.#summary?.shownAt ?? now);
  }

  #stepsPerSecond(now: number): number {
    const doublings = Math.min(this.#secondsUntold(now) / DOUBLING_SECONDS, MAX_DOUBLINGS);
    return FIRST_STEPS_PER_SECOND * 2 ** doublings;
  }
}
