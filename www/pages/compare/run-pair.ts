import type { InstanceData, Options } from "splitabu";
import type { Transport } from "../../player/panels/transport";
import { deliveryFor, ONE_STEP, SPEEDS, sleep } from "../../player/state/playback";
import { type Activity, type Delivery, STILL } from "../../player/state/session";
import { freshWork } from "../../player/state/workspace";
import { Ui } from "../../player/player";
import { firstDifference } from "./first-difference";

const BEATS_PER_SECOND = 20;
const MOST_STEPS_PER_BEAT = 20_000;

/** Two runs of one instance that stand at the same step, with their maps linked. */
export class Pair implements Transport {
  readonly runs: [Ui, Ui];
  speedIndex = 3;
  #opening = false;

  constructor(changed: () => void) {
    this.runs = [new Ui(changed), new Ui(changed)];
    const [left, right] = this.runs;
    this.#link(left, right);
    this.#link(right, left);
  }

  #link(own: Ui, other: Ui): void {
    own.map.onZoom = (transform) => other.map.zoomTo(transform);
    own.onOpened = () => this.#opening || other.player.goTo(0);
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
    return Math.max(...this.runs.map(({ session }) => session.step));
  }

  get activity(): Activity {
    return this.runs[0].session.activity;
  }

  get isAtStart(): boolean {
    return this.step === 0;
  }

  get isAtEnd(): boolean {
    return this.runs.every(({ player }) => player.isAtEnd);
  }

  async open(instance: InstanceData, options: [Options, Options]): Promise<void> {
    this.#opening = true;
    await this.pause();
    await Promise.all(
      this.runs.map(({ workspace }, side) =>
        workspace.open(() => freshWork(instance, options[side] ?? {}), { unrecorded: true }),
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
          this.#move(this.step + steps, deliveryFor(steps / speed), interrupted),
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
        this.runs.map(({ session }) => session),
        interrupted,
      );
      if (step !== null) await this.#move(step, ONE_STEP, interrupted);
      else if (!interrupted.aborted)
        this.runs[0].notices.post({
          tone: "info",
          text: "The two runs do the same at every step.",
        });
    });
  }

  #jump(target: () => number, delivery: Delivery): void {
    void this.#drive("idle", (interrupted) => this.#move(target(), delivery, interrupted));
  }

  /** The left run's queue orders the tasks of both. */
  #drive(activity: Activity, task: (interrupted: AbortSignal) => Promise<void>): Promise<void> {
    const [left, right] = this.runs;
    return left.session.perform(activity, async (interrupted) => {
      await task(interrupted);
      if (!interrupted.aborted && right.session.hurried) await right.session.show(STILL);
    });
  }

  async #move(step: number, delivery: Delivery, interrupted: AbortSignal): Promise<void> {
    const move = async ({ session, player }: Ui): Promise<void> => {
      const hasEnded = player.isAtEnd && step > session.step;
      if (await session.travel(step, interrupted)) await session.show(hasEnded ? STILL : delivery);
    };
    await Promise.all(this.runs.map(move));
  }
}
