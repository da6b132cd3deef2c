// Everything by which the user moves a run: playing, stepping, seeking, searching and intervening.
// Each is one task of the session, so it interrupts whatever was going on.

import type { Action, Breakpoint, Goal, Phase } from "splitabu";
import type { Notices } from "../../kit/notices";
import { Pacer } from "./pacer";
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
  /** Playing waits for this after each step, so that the step can be told at greater length. */
  lingerOnStep = async (_interrupted: AbortSignal): Promise<void> => {};
  #pacer = new Pacer();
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

  toggle(): void {
    if (this.session.activity === "idle") this.play();
    else void this.pause();
  }

  /** Plays on from the present step. At the end, it starts again. */
  play(): void {
    void this.session.perform("playing", async (interrupted) => {
      // The step on the screen may have been paused before it was told in full.
      await this.lingerOnStep(interrupted);
      do {
        if (this.isAtEnd) await this.session.seek(this.range.first, STILL, interrupted);
        if (this.isAtStart) this.#pacer = new Pacer();
        while (!interrupted.aborted && !this.isAtEnd) await this.#playOneFrame(interrupted);
        if (this.loops) await sleep(SECONDS_BEFORE_LOOPING, interrupted);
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

  /** How far to go before the next frame is shown. */
  #nextGoal(): Goal {
    const goal: Goal = this.automatic
      ? this.#pacer.goal()
      : { steps: Math.ceil(this.#stepsPerSecond / FRAMES_PER_SECOND) };
    const stepsLeftInRange = this.range.last - this.session.step;
    return { ...goal, steps: Math.min(goal.steps ?? 1, stepsLeftInRange, Number.MAX_SAFE_INTEGER) };
  }

  /** Advances, shows the step reached, and waits for as long as it should stay on the screen. */
  async #playOneFrame(interrupted: AbortSignal): Promise<void> {
    const startedAt = performance.now();
    let secondsToShow = 0;
    const display: AdvanceDisplay = {
      expectsFastForward: this.session.fastForward,
      choose: ({ snapshot }, { steps }) => {
        secondsToShow = this.automatic
          ? this.#pacer.secondsToShow(snapshot, steps)
          : steps / this.#stepsPerSecond;
        return presentationFor(secondsToShow);
      },
    };
    await this.session.advance(this.#nextGoal(), display, interrupted);

    const secondsSpent = (performance.now() - startedAt) / 1000;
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
