// Drives the Compare page's two runs as one: they stand at the same step, with linked maps.

import type { InstanceData, Options } from "splitabu";
import { Player } from "../../player/player";
import { optionsForNewInstance } from "../../player/state/options";
import {
  ONE_STEP,
  presentationFor,
  SPEEDS,
  sleep,
  type TransportControls,
} from "../../player/state/playback";
import { type Activity, type Presentation, STILL } from "../../player/state/session";
import { StepPresses } from "../../player/state/step-presses";
import { newRun } from "../../player/state/workspace";
import { firstDifference } from "./first-difference";

/** While playing, the runs are shown at most this often. At higher speeds, steps are skipped. */
const FRAMES_PER_SECOND = 20;
/** This keeps the runs in step at the top speed, which is unlimited. */
const MAX_STEPS_PER_FRAME = 20_000;
/** Four steps a second. */
const INITIAL_SPEED_INDEX = 3;

/** Makes the map of `follower` zoom and pan with that of `leader`, and light the same customers. */
function linkMaps(leader: Player, follower: Player): void {
  // Each camera would go to its own move, and the maps could then not be compared.
  leader.map.hasCamera = false;
  leader.map.onZoom = (transform) => follower.map.zoomTo(transform);
  // Route letters mean different things on the two sides, so only customers carry over.
  const copyHighlight = (): void => {
    const customers = leader.view.pointed?.customers ?? [];
    follower.view.point(customers.length > 0 ? { customers, routes: [] } : null);
  };
  for (const type of ["pointermove", "pointerleave", "click"]) {
    leader.map.canvas.addEventListener(type, copyHighlight);
  }
}

export class RunPair implements TransportControls {
  readonly left: Player;
  readonly right: Player;
  /** An index into `SPEEDS`. */
  speedIndex = INITIAL_SPEED_INDEX;
  /** How many calls of `open` are restarting both runs. */
  #openingCount = 0;
  readonly #stepPresses: StepPresses;

  constructor(changed: () => void) {
    this.left = new Player(changed);
    this.right = new Player(changed);
    this.#link(this.left, this.right);
    this.#link(this.right, this.left);
    this.#stepPresses = new StepPresses({
      session: this.left.session,
      perform: (task) => this.#perform("idle", task),
      step: () => this.step,
      withinRange: (step) => Math.max(step, 0),
    });
  }

  #link(leader: Player, follower: Player): void {
    linkMaps(leader, follower);
    // When new settings restart one run, the other goes back to the start with it.
    leader.workspace.onOpened(() => {
      if (this.#openingCount === 0) follower.playback.goTo(0);
    });
  }

  get players(): Player[] {
    return [this.left, this.right];
  }

  /** The shorter run stays at its end while the longer one goes on. */
  get step(): number {
    return Math.max(this.left.session.step, this.right.session.step);
  }

  get activity(): Activity {
    return this.left.session.activity;
  }

  get isAtStart(): boolean {
    return this.step === 0;
  }

  get isAtEnd(): boolean {
    return this.left.playback.isAtEnd && this.right.playback.isAtEnd;
  }

  /**
   * Starts both runs afresh on `instance`. The options are for each side's first run. After that, a
   * side keeps the settings that the user has given it.
   */
  async open(instance: InstanceData, leftOptions: Options, rightOptions: Options): Promise<void> {
    const openSide = ({ workspace }: Player, firstOptions: Options): Promise<unknown> =>
      workspace.open(
        (present) => newRun(instance, optionsForNewInstance(present?.options ?? firstOptions)),
        { unrecorded: true },
      );
    this.#openingCount++;
    await this.pause();
    await Promise.all([openSide(this.left, leftOptions), openSide(this.right, rightOptions)]);
    this.#openingCount--;
  }

  /** An empty task is enough, since each task interrupts the one before it. */
  pause(): Promise<void> {
    return this.#perform("idle", async () => {});
  }

  toggle(): void {
    if (this.activity === "idle") {
      void this.#perform("playing", (interrupted) => this.#play(interrupted));
    } else {
      void this.pause();
    }
  }

  async #play(interrupted: AbortSignal): Promise<void> {
    if (this.isAtEnd) await this.#moveBoth(0, STILL, interrupted);
    while (!interrupted.aborted && !this.isAtEnd) {
      const stepsPerSecond = SPEEDS[this.speedIndex] ?? 1;
      const steps = Math.min(Math.ceil(stepsPerSecond / FRAMES_PER_SECOND), MAX_STEPS_PER_FRAME);
      const seconds = steps / stepsPerSecond;
      await Promise.all([
        this.#moveBoth(this.step + steps, presentationFor(seconds), interrupted),
        sleep(seconds, interrupted),
      ]);
    }
  }

  goTo(step: number): void {
    void this.#perform("idle", async (interrupted) => {
      await this.#moveBoth(step, STILL, interrupted);
    });
  }

  stepForward(): void {
    this.#stepPresses.press(1, (step, interrupted) => this.#moveBoth(step, ONE_STEP, interrupted));
  }

  stepBack(): void {
    this.#stepPresses.press(-1, (step, interrupted) => this.#moveBoth(step, STILL, interrupted));
  }

  skipToEnd(): void {
    this.goTo(Number.POSITIVE_INFINITY);
  }

  goToFirstDifference(): void {
    void this.#perform("searching", async (interrupted) => {
      const step = await firstDifference(this.left.session, this.right.session, interrupted);
      if (step !== null) {
        await this.#moveBoth(step, ONE_STEP, interrupted);
      } else if (!interrupted.aborted) {
        this.left.notices.post({ tone: "info", text: "The two runs do the same at every step." });
      }
    });
  }

  /** Runs a task that drives both runs. The left session's queue keeps such tasks in order. */
  #perform(activity: Activity, task: (interrupted: AbortSignal) => Promise<void>): Promise<void> {
    return this.left.session.perform(activity, async (interrupted) => {
      await task(interrupted);
      if (!interrupted.aborted) await this.#bringIntoStep(interrupted);
      // After a task, only the left session is brought to rest by its own queue.
      await this.right.session.settle(interrupted);
    });
  }

  /**
   * An interrupted move can leave the runs at different steps. They then meet at the earlier one,
   * which both have explored, so that getting there is quick.
   */
  async #bringIntoStep(interrupted: AbortSignal): Promise<void> {
    const unfinished = this.players.filter(({ playback }) => !playback.isAtEnd);
    const earliestStep = Math.min(...unfinished.map(({ session }) => session.step));
    if (earliestStep < this.step) await this.#moveBoth(earliestStep, STILL, interrupted);
  }

  /** False if interrupted before both runs had arrived. */
  async #moveBoth(
    step: number,
    presentation: Presentation,
    interrupted: AbortSignal,
  ): Promise<boolean> {
    const move = ({ session, playback, view }: Player): Promise<boolean> => {
      // A highlight copied from the other map would hide this one's moves.
      view.point(null);
      // A run that has ended must not animate its last step again each time that the other moves.
      const hasEnded = playback.isAtEnd && step > session.step;
      return session.seek(step, hasEnded ? STILL : presentation, interrupted);
    };
    const arrivals = await Promise.all(this.players.map(move));
    return arrivals.every((hasArrived) => hasArrived);
  }
}
