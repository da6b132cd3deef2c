import type { Action, Breakpoint, Phase } from "splitabu";
import type { Notices } from "./notices";
import { Pacer } from "./pacer";
import { type Delivery, HURRIED, type Session, STILL } from "./session";

/** In steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30, 100, 1000, 10000, Number.POSITIVE_INFINITY];

const ONE_STEP: Delivery = { hurried: false, seconds: 0.9 };
const BEATS_PER_SECOND = 30;
/** The page polls at most once a frame. */
const SHORTEST_BEAT_SECONDS = 1 / 60;
/** A step shown for less than this is not singled out. */
const LEGIBLE_SECONDS = 0.2;

function deliveryFor(dwell: number): Delivery {
  return dwell < LEGIBLE_SECONDS ? HURRIED : { hurried: false, seconds: Math.min(dwell * 0.75, 1.5) };
}

function sleep(seconds: number, interrupted: AbortSignal): Promise<void> {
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

/** The transport: everything that moves the run. */
export class Player {
  automatic = true;
  speedIndex = 2;
  #pacer = new Pacer();

  constructor(
    private readonly session: Session,
    private readonly notices: Notices,
  ) {}

  toggle(): void {
    if (this.session.activity === "idle") this.play();
    else void this.pause();
  }

  play(): void {
    const { session } = this;
    void session.perform("playing", async (interrupted) => {
      if (session.frame?.snapshot.done) await session.travel(0, interrupted);
      if (session.step === 0 || session.frame?.snapshot.done) this.#pacer = new Pacer();
      while (!interrupted.aborted && !(await this.#beat(interrupted)));
    });
  }

  /** One stretch of play. True at the end of the run. */
  async #beat(interrupted: AbortSignal): Promise<boolean> {
    const speed = SPEEDS[this.speedIndex] ?? 1;
    const fixedGoal = Number.isFinite(speed) ? { steps: Math.ceil(speed / BEATS_PER_SECOND) } : {};
    const goal = this.automatic ? this.#pacer.goal() : fixedGoal;
    const startedAt = performance.now();
    let dwell = 0;
    const { done } = await this.session.advance(goal, this.session.hurried, ({ snapshot }, { steps }) => {
      dwell = this.automatic ? this.#pacer.dwell(snapshot, steps) : steps / speed;
      return deliveryFor(dwell);
    });
    const left = Math.max(dwell, SHORTEST_BEAT_SECONDS) - (performance.now() - startedAt) / 1000;
    if (!done && left > 0) await sleep(left, interrupted);
    return done;
  }

  pause(): Promise<void> {
    return this.session.perform("idle", async () => {});
  }

  setSpeed(speed: number | "automatic"): void {
    this.automatic = speed === "automatic";
    if (speed !== "automatic") this.speedIndex = speed;
    if (this.session.activity === "playing") this.play();
  }

  stepForward(): void {
    void this.session.perform("idle", async () => {
      await this.session.advance({ steps: 1 }, false, (_, { steps }) => (steps > 0 ? ONE_STEP : STILL));
    });
  }

  stepBack(): void {
    void this.session.perform("idle", async (interrupted) => {
      await this.session.travel(Math.max(this.session.step - 1, 0), interrupted);
      await this.session.show(STILL);
    });
  }

  /** Seeks that pile up, as when scrubbing, collapse into the last. */
  goTo(step: number, delivery = STILL): void {
    void this.session.perform("idle", async (interrupted) => {
      if (!interrupted.aborted && (await this.session.travel(step, interrupted))) await this.session.show(delivery);
    });
  }

  skipToEnd(): void {
    this.goTo(Number.POSITIVE_INFINITY);
  }

  goToPhase(phase: Phase): void {
    const start = this.session.chart?.run.phases.find((reached) => reached.phase === phase);
    if (start) this.goTo(start.step, ONE_STEP);
    else this.#findForward([{ phase }], "This run skips that phase.", this.session.frame?.explored);
  }

  runTo(breakpoint: Breakpoint, direction: "forward" | "back", name: string): void {
    if (direction === "forward") this.#findForward([breakpoint], `No later step matches “${name}”.`);
    else this.#findBack([breakpoint], `No earlier step matches “${name}”.`);
  }

  #findForward(breakpoints: Breakpoint[], failure: string, from?: number): void {
    const { session } = this;
    void session.perform("searching", async (interrupted) => {
      const origin = session.step;
      if (from !== undefined) await session.travel(from, interrupted);
      while (!interrupted.aborted) {
        const { hit, done } = await session.advance({ breakpoints }, true, (_, { hit }) => (hit ? ONE_STEP : HURRIED));
        if (hit) return;
        if (done) {
          await session.travel(origin, interrupted);
          await session.show(STILL);
          return this.notices.post({ tone: "info", text: failure });
        }
      }
    });
  }

  #findBack(breakpoints: Breakpoint[], failure: string): void {
    const { session } = this;
    void session.perform("searching", async (interrupted) => {
      let latest = session.step - 1;
      while (latest > 0) {
        const { found, resumeAt } = await session.call((engine) => engine.findBack(breakpoints, latest));
        if (interrupted.aborted) return;
        if (found !== null) {
          await session.travel(found, interrupted);
          return session.show(ONE_STEP);
        }
        latest = resumeAt ?? 0;
      }
      this.notices.post({ tone: "info", text: failure });
    });
  }

  intervene(step: number, action: Action): void {
    void this.session.perform("idle", async () => {
      await this.session.call((engine) => engine.intervene({ step, action }));
      await this.session.call((engine) => engine.scout());
      await this.session.show(ONE_STEP);
    });
  }

  undoIntervention(): void {
    void this.session.perform("idle", async () => {
      await this.session.call((engine) => engine.undoIntervention());
      await this.session.call((engine) => engine.scout());
      await this.session.show(ONE_STEP);
    });
  }
}
