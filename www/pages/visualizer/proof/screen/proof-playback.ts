// Plays and steps through the steps that a proof has taken. They are counted from 0 here, as a
// run's are.

import type { RemoteProof } from "../../../../engine/remote-proof";
import { clamp } from "../../../../kit/numbers";
import type { SpeedSetting } from "../../../../player/panels/transport";
import { SPEEDS, type TransportControls } from "../../../../player/state/playback";
import type { Activity } from "../../../../player/state/session";

/** At the automatic pace, this many steps of each kind stay long enough to be read. */
const STEPS_READ_OF_EACH_KIND = 2;
/** The next of that kind stays this many seconds, and each later one this share of the one before. */
const FIRST_QUICK_SECONDS = 1.5;
const QUICKENING = 0.88;
/** A screen shows no step for less than a frame, so beyond that speed steps are skipped. */
const FRAME_SECONDS = 1 / 30;
/** The automatic pace takes no longer than this over the steps that fly by. */
const LONGEST_FLIGHT_SECONDS = 20;
const DEFAULT_SPEED_INDEX = 1;

export interface PlaybackProps {
  proof: RemoteProof;
  /** How long the step at this index takes to read. */
  readingSeconds(index: number): number;
  /** Called whenever the step or anything else has changed. */
  changed(): void;
}

export class ProofPlayback implements TransportControls, SpeedSetting {
  index = 0;
  automatic = true;
  speedIndex = DEFAULT_SPEED_INDEX;
  /** How long the present step stays on the screen. It is infinite while nothing plays. */
  secondsShown = Number.POSITIVE_INFINITY;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly props: PlaybackProps) {}

  get activity(): Activity {
    return this.#timer === undefined ? "idle" : "playing";
  }

  get #lastIndex(): number {
    return this.props.proof.steps.length - 1;
  }

  get isAtStart(): boolean {
    return this.index === 0;
  }

  get isAtEnd(): boolean {
    return this.index === this.#lastIndex;
  }

  toggle(): void {
    if (this.activity === "playing") this.goTo(this.index);
    else if (this.isAtEnd && this.props.proof.status === "ended") this.#play(0);
    else this.#play(this.index + 1);
  }

  /** Also stops playing. */
  goTo(index: number): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.secondsShown = Number.POSITIVE_INFINITY;
    this.index = clamp(index, 0, this.#lastIndex);
    this.props.changed();
  }

  stepBack(): void {
    this.goTo(this.index - 1);
  }

  stepForward(): void {
    this.goTo(this.index + 1);
  }

  skipToEnd(): void {
    this.goTo(this.#lastIndex);
  }

  setSpeed(speed: number | "automatic"): void {
    this.automatic = speed === "automatic";
    if (speed !== "automatic") this.speedIndex = speed;
    if (this.activity === "playing") this.#play(this.index);
    else this.props.changed();
  }

  /** Shows a step and plays on from there. At the last step so far, it waits for the prover. */
  #play(index: number): void {
    const { proof, changed } = this.props;
    clearTimeout(this.#timer);
    this.index = Math.min(index, this.#lastIndex);
    if (this.isAtEnd && proof.status === "ended") {
      this.goTo(this.index);
      return;
    }
    const seconds = this.automatic ? this.#automaticSeconds() : 1 / (SPEEDS[this.speedIndex] ?? 1);
    this.secondsShown = Math.max(seconds, FRAME_SECONDS);
    const stride = seconds < FRAME_SECONDS ? Math.round(FRAME_SECONDS / seconds) : 1;
    this.#timer = setTimeout(() => this.#play(this.#next(stride)), 1000 * this.secondsShown);
    changed();
  }

  /** The automatic pace never skips a step that it would have stayed on. */
  #next(stride: number): number {
    const target = Math.min(this.index + stride, this.#lastIndex);
    if (!this.automatic) return target;
    let next = this.index + 1;
    while (next < target && this.#earlierOfItsKind(next) >= STEPS_READ_OF_EACH_KIND) next++;
    return next;
  }

  #earlierOfItsKind(index: number): number {
    const { steps } = this.props.proof;
    const kind = steps[index]?.event.kind;
    return steps.slice(0, index).filter(({ event }) => event.kind === kind).length;
  }

  #automaticSeconds(): number {
    const beyondRead = this.#earlierOfItsKind(this.index) - STEPS_READ_OF_EACH_KIND;
    if (beyondRead < 0) return this.props.readingSeconds(this.index);
    const shortest = Math.min(FRAME_SECONDS, LONGEST_FLIGHT_SECONDS / this.#lastIndex);
    return Math.max(FIRST_QUICK_SECONDS * QUICKENING ** beyondRead, shortest);
  }
}
