import type { InstanceData, Options } from "splitabu";
import { Player } from "../../player/player";
import {
  ONE_STEP,
  presentationFor,
  SPEEDS,
  sleep,
  type TransportControls,
} from "../../player/state/playback";
import { type Activity, type Presentation, STILL } from "../../player/state/session";
import { newRun } from "../../player/state/workspace";
import { firstDifference } from "./first-difference";

const BEATS_PER_SECOND = 20;
const MOST_STEPS_PER_BEAT = 20_000;

/** Two runs of one instance that stand at the same step, with their maps linked. */
export class RunPair implements TransportControls {
  readonly players: [Player, Player];
  speedIndex = 3;
  #opening = false;

  constructor(changed: () => void) {
    this.players = [new Player(changed), new Player(changed)];
    const [left, right] = this.players;
    this.#link(left, right);
    this.#link(right, left);
  }

  #link(own: Player, other: Player): void {
    own.map.onZoom = (transform) => other.map.zoomTo(transform);
    own.workspace.onOpened(() => {
      if (!this.#opening) other.playback.goTo(0);
    });
    const { canvas } = own.map;
    // Route letters mean different things on the two sides, so only customers carry over.
    const mirror = (): void => {
      const customers = own.view.pointed?.customers ?? [];
      other.view.point(customers.length > 0 ? { customers, routes: [] } : null);
    };
    for (const type of ["pointermove", "pointerleave", "click"])
      canvas.addEventListener(type, mirror);
  }

  get step(): number {
    return Math.max(...this.players.map(({ session }) => session.step));
  }

  get activity(): Activity {
    return this.players[0].session.activity;
  }

  get isAtStart(): boolean {
    return this.step === 0;
  }

  get isAtEnd(): boolean {
    return this.players.every(({ playback }) => playback.isAtEnd);
  }

  async open(instance: InstanceData, options: [Options, Options]): Promise<void> {
    this.#opening = true;
    await this.pause();
    await Promise.all(
      this.players.map(({ workspace }, side) =>
        workspace.open(() => newRun(instance, options[side] ?? {}), { unrecorded: true }),
      ),
    );
    this.#opening = false;
  }

  pause(): Promise<void> {
    return this.#drive("idle", async () => {});
  }

  toggle(): void {
    if (this.activity !== "idle") return void this.pause();
    void this.#drive("playing", async (interrupted) => {
      if (this.isAtEnd) await this.#move(0, STILL, interrupted);
      while (!interrupted.aborted && !this.isAtEnd) {
        const speed = SPEEDS[this.speedIndex] ?? 1;
        const steps = Math.min(Math.ceil(speed / BEATS_PER_SECOND), MOST_STEPS_PER_BEAT);
        await Promise.all([
          this.#move(this.step + steps, presentationFor(steps / speed), interrupted),
          sleep(steps / speed, interrupted),
        ]);
      }
    });
  }

  goTo(step: number): void {
    this.#jump(() => step, STILL);
  }

  stepForward(): void {
    this.#jump(() => this.step + 1, ONE_STEP);
  }

  stepBack(): void {
    this.#jump(() => Math.max(this.step - 1, 0), STILL);
  }

  skipToEnd(): void {
    this.goTo(Number.POSITIVE_INFINITY);
  }

  goToFirstDifference(): void {
    void this.#drive("searching", async (interrupted) => {
      const step = await firstDifference(
        this.players.map(({ session }) => session),
        interrupted,
      );
      if (step !== null) await this.#move(step, ONE_STEP, interrupted);
      else if (!interrupted.aborted)
        this.players[0].notices.post({
          tone: "info",
          text: "The two runs do the same at every step.",
        });
    });
  }

  #jump(target: () => number, presentation: Presentation): void {
    void this.#drive("idle", (interrupted) => this.#move(target(), presentation, interrupted));
  }

  /** The left run's queue orders the tasks of both. */
  #drive(activity: Activity, task: (interrupted: AbortSignal) => Promise<void>): Promise<void> {
    const [left, right] = this.players;
    return left.session.perform(activity, async (interrupted) => {
      await task(interrupted);
      await right.session.settle(interrupted);
    });
  }

  async #move(step: number, presentation: Presentation, interrupted: AbortSignal): Promise<void> {
    const move = async ({ session, playback }: Player): Promise<void> => {
      const hasEnded = playback.isAtEnd && step > session.step;
      await session.seek(step, hasEnded ? STILL : presentation, interrupted);
    };
    await Promise.all(this.players.map(move));
  }
}
