// Everything by which the user moves a run: playing, stepping, seeking, searching and intervening.
// Each is one task of the session, so it interrupts whatever was going on.

import type { Action, Breakpoint, Goal, Phase, Setup } from "splitabu";
import type { Frame } from "../../engine/frame";
import type { Notices } from "../../kit/notices";
import { narrateFrame } from "../narration/narration";
import { Pacer, type Showing } from "./pacer";
import { readingSeconds } from "./reading-time";
import {
  type Activity,
  type AdvanceDisplay,
  FAST_FORWARD,
  type Presentation,
  type Session,
  STILL,
} from "./session";
import { StepPresses } from "./step-presses";

/** The positions of the speed slider, in steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30, 100, 1000, 10000, Number.POSITIVE_INFINITY];

/** For a step that the user has asked to see. */
export const ONE_STEP: Presentation = { fastForward: false, seconds: 0.9 };

/** At higher speeds than this, one frame covers several steps. */
const FRAMES_PER_SECOND = 30;
/** A screen shows no more than about 60 frames a second, so no more are fetched. */
const SHORTEST_FRAME_SECONDS = 1 / 60;
const SECONDS_BEFORE_LOOPING = 2.5;
/** In a range this short every step was chosen to be seen, so the automatic pace skips none. */
const MAX_STEPS_TOLD_IN_FULL = 12;
/** A step shown for less than this is not singled out. */
const SHORTEST_LEGIBLE_SECONDS = 0.2;
/** The share of a step's time on the screen that its animation takes. */
const ANIMATED_SHARE = 0.75;
const LONGEST_ANIMATION_SECONDS = 1.5;

/**
 * A search shows the steps that it passes in fast-forward, and singles out the one that it finds.
 */
const SEARCH_DISPLAY: AdvanceDisplay = {
  expectsFastForward: true,
  choose: (_frame, { hit }) => (hit ? ONE_STEP : FAST_FORWARD),
};

/** How to show a step that will stay on the screen for this long. */
export function presentationFor(secondsShown: number): Presentation {
  if (secondsShown < SHORTEST_LEGIBLE_SECONDS) return FAST_FORWARD;
  const seconds = Math.min(secondsShown * ANIMATED_SHARE, LONGEST_ANIMATION_SECONDS);
  return { fastForward: false, seconds };
}

function nowInSeconds(): number {
  return performance.now() / 1000;
}

/** Waits for this long, or until interrupted. */
export function sleep(seconds: number, interrupted: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      interrupted.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, interrupted.aborted ? 0 : seconds * 1000);
    interrupted.addEventListener("abort", wake);
  });
}

/** What the transport's buttons and keys drive: one run's playback, or two runs in step. */
export interface TransportControls {
  readonly activity: Activity;
  readonly isAtStart: boolean;
  readonly isAtEnd: boolean;
  /** Plays when idle, and otherwise stops whatever is going on. */
  toggle(): void;
  goTo(step: number): void;
  stepBack(): void;
  stepForward(): void;
  skipToEnd(): void;
}

/** The controls of one run. */
export class Playback implements TransportControls {
  /** Whether the pacer sets the speed, in place of the slider. */
  automatic = true;
  /** The slider's position in `SPEEDS`. */
  speedIndex = 2;
  /** The steps that the transport keeps to. */
  range = { first: 0, last: Number.POSITIVE_INFINITY };
  /** Whether playing starts again after the end. */
  loops = false;
  /** Whether playing stops on the first step of each phase. */
  waitsAtPhases = false;
  /** Playing waits for this after each step, so that the step can be told at greater length. */
  lingerOnStep = async (_interrupted: AbortSignal): Promise<void> => {};
  #pacer: Pacer | undefined;
  /** The session's count of tasks when playing last stopped for a new phase. */
  #taskCountAtPhase: number | undefined;
  readonly #stepPresses: StepPresses;

  constructor(
    private readonly session: Session,
    private readonly notices: Notices,
    private readonly changed: () => void,
  ) {
    this.#stepPresses = new StepPresses({
      session,
      perform: (task) => session.perform("idle", task),
      step: () => session.step,
      withinRange: (step) => this.#withinRange(step),
    });
  }

  get activity(): Activity {
    return this.session.activity;
  }

  get isAtStart(): boolean {
    return this.session.step <= this.range.first;
  }

  get isAtEnd(): boolean {
    const isDone = this.session.frame?.snapshot.done ?? false;
    return isDone || this.session.step >= this.range.last;
  }

  /** Whether playing has stopped for a new phase, and the run has had no command since. */
  get isWaitingAtPhase(): boolean {
    return this.session.taskCount === this.#taskCountAtPhase;
  }

  toggle(): void {
    if (this.session.activity === "idle") this.play();
    else void this.pause();
  }

  /** Plays on from the present step. At the end, it starts again. */
  play(): void {
    void this.session.perform("playing", async (interrupted) => {
      // The step on the screen may have been paused before it was told in full, or even fetched.
      await this.session.settle(interrupted);
      await this.lingerOnStep(interrupted);
      do {
        if (this.isAtEnd) {
          await this.session.seek(this.range.first, STILL, interrupted);
          if (this.automatic) await sleep(this.#secondsToReadStep(), interrupted);
        }
        await this.#playOn(interrupted);
        if (this.loops) {
          const seconds = this.automatic ? this.#secondsToReadStep() : SECONDS_BEFORE_LOOPING;
          await sleep(seconds, interrupted);
        }
      } while (this.loops && !interrupted.aborted);
    });
  }

  /** Stops any task. Resolves once the step where it stopped is shown in full. */
  pause(): Promise<void> {
    return this.session.perform("idle", async () => {});
  }

  /** `speed` is a position in `SPEEDS`. It takes effect at once, even in the middle of a wait. */
  setSpeed(speed: number | "automatic"): void {
    this.automatic = speed === "automatic";
    if (speed !== "automatic") this.speedIndex = speed;
    if (this.session.activity === "playing") this.play();
    this.changed();
  }

  stepForward(): void {
    this.#stepPresses.press(1, async (step, interrupted) => {
      // At the end, a seek would only animate the last step again.
      if (this.isAtEnd && step >= this.session.step) return true;
      return this.session.seek(step, ONE_STEP, interrupted);
    });
  }

  stepBack(): void {
    this.#stepPresses.press(-1, (step, interrupted) => this.session.seek(step, STILL, interrupted));
  }

  /** Seeks that pile up, as when scrubbing, collapse into the last. */
  goTo(step: number, presentation = STILL): void {
    void this.session.perform("idle", async (interrupted) => {
      if (interrupted.aborted) return;
      await this.session.seek(this.#withinRange(step), presentation, interrupted);
    });
  }

  skipToEnd(): void {
    this.goTo(Number.POSITIVE_INFINITY);
  }

  /** Goes to the first step of a phase, and searches for it if the run has not been there yet. */
  goToPhase(phase: Phase): void {
    const { chart, frame } = this.session;
    const start = chart?.run.phases.find((reached) => reached.phase === phase);
    if (start) this.goTo(start.step, ONE_STEP);
    else this.#findForward([{ phase }], "This run skips that phase.", frame?.explored);
  }

  /**
   * Goes to the nearest step that meets a breakpoint. `name` describes it, should there be none.
   */
  runTo(breakpoint: Breakpoint, direction: "forward" | "back", name: string): void {
    if (direction === "forward") {
      this.#findForward([breakpoint], `No later step matches “${name}”.`);
    } else {
      this.#findBack([breakpoint], `No earlier step matches “${name}”.`);
    }
  }

  /** Starts a what-if: the run takes `action` at `step`, and goes on from there. */
  intervene(step: number, action: Action): void {
    void this.session.perform("idle", (interrupted) =>
      this.session.intervene({ step, action }, ONE_STEP, interrupted),
    );
  }

  undoIntervention(): void {
    void this.session.perform("idle", (interrupted) =>
      this.session.undoIntervention(ONE_STEP, interrupted),
    );
  }

  #withinRange(step: number): number {
    return Math.max(this.range.first, Math.min(step, this.range.last));
  }

  get #stepsPerSecond(): number {
    return SPEEDS[this.speedIndex] ?? 1;
  }

  #secondsToReadStep(): number {
    const { setup, frame } = this.session;
    return setup && frame ? readingSeconds(narrateFrame(setup, frame, false)) : 0;
  }

  /** Plays until the end, an interruption, or a phase to wait at. */
  async #playOn(interrupted: AbortSignal): Promise<void> {
    const { setup } = this.session;
    if (!setup) return;
    const pacer = this.#resumePacer(setup);
    while (!interrupted.aborted && !this.isAtEnd && !this.isWaitingAtPhase) {
      await this.#playOneFrame(pacer, interrupted);
    }
  }

  #resumePacer(setup: Setup): Pacer {
    if (this.isAtStart || !this.#pacer?.canResumeAt(setup, this.session.step)) {
      const { first, last } = this.range;
      this.#pacer = new Pacer(setup, last - first <= MAX_STEPS_TOLD_IN_FULL);
    }
    this.#pacer.resume();
    return this.#pacer;
  }

  /** How far to go before the next frame is shown. */
  #nextGoal(pacer: Pacer): Goal {
    const { steps = 1, breakpoints = [] }: Goal = this.automatic
      ? pacer.goal(nowInSeconds())
      : { steps: Math.ceil(this.#stepsPerSecond / FRAMES_PER_SECOND) };
    if (this.waitsAtPhases) breakpoints.push({ mark: "phaseChange" });
    const stepsLeftInRange = this.range.last - this.session.step;
    return { steps: Math.min(steps, stepsLeftInRange, Number.MAX_SAFE_INTEGER), breakpoints };
  }

  #showingAtFixedSpeed(steps: number): Showing {
    const seconds = steps / this.#stepsPerSecond;
    return { secondsToWait: 0, fastForward: presentationFor(seconds).fastForward, seconds };
  }

  #shouldWaitAt({ snapshot }: Frame): boolean {
    return this.waitsAtPhases && snapshot.marks.includes("phaseChange") && !snapshot.done;
  }

  /** Advances, shows the step reached, and waits for as long as it should stay on the screen. */
  async #playOneFrame(pacer: Pacer, interrupted: AbortSignal): Promise<void> {
    const startedAt = nowInSeconds();
    let secondsToShow = 0;
    const display: AdvanceDisplay = {
      expectsFastForward: this.session.fastForward,
      choose: async (frame, { steps }) => {
        const { secondsToWait, fastForward, seconds } = this.automatic
          ? pacer.show(frame, nowInSeconds())
          : this.#showingAtFixedSpeed(steps);
        secondsToShow = seconds;
        if (secondsToWait > 0) await sleep(secondsToWait, interrupted);
        if (!this.#shouldWaitAt(frame))
          return fastForward ? FAST_FORWARD : presentationFor(seconds);
        if (!interrupted.aborted) this.#taskCountAtPhase = this.session.taskCount;
        return ONE_STEP;
      },
    };
    await this.session.advance(this.#nextGoal(pacer), display, interrupted);
    if (this.isWaitingAtPhase) return;

    // A fixed speed includes the time taken to reach a step. Reading cannot start until it is shown.
    const shownAt = Math.max(startedAt, this.session.animation.startedAt / 1000);
    const secondsSpent = nowInSeconds() - (this.automatic ? shownAt : startedAt);
    const secondsLeft = Math.max(secondsToShow, SHORTEST_FRAME_SECONDS) - secondsSpent;
    if (!this.isAtEnd && secondsLeft > 0) await sleep(secondsLeft, interrupted);
    if (!interrupted.aborted) await this.lingerOnStep(interrupted);
  }

  /** Searches on from the present step, or from `from`. If nothing matches, it comes back. */
  #findForward(breakpoints: Breakpoint[], notFoundMessage: string, from?: number): void {
    const { session } = this;
    void session.perform("searching", async (interrupted) => {
      const origin = session.step;
      if (from !== undefined) await session.seek(from, FAST_FORWARD, interrupted);
      while (!interrupted.aborted) {
        const { hit, done } = await session.advance({ breakpoints }, SEARCH_DISPLAY, interrupted);
        if (hit) return;
        if (done) {
          await session.seek(origin, STILL, interrupted);
          this.notices.post({ tone: "info", text: notFoundMessage });
          return;
        }
      }
    });
  }

  #findBack(breakpoints: Breakpoint[], notFoundMessage: string): void {
    const { session } = this;
    void session.perform("searching", async (interrupted) => {
      const found = await session.run.findBack(breakpoints, interrupted);
      if (interrupted.aborted) return;
      if (found === null) this.notices.post({ tone: "info", text: notFoundMessage });
      else await session.seek(found, ONE_STEP, interrupted);
    });
  }
}
