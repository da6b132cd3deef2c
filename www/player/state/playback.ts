import type { Action, Breakpoint, Phase } from "splitabu";
import type { Notices } from "../../kit/notices";
import { Pacer } from "./pacer";
import { type Activity, FAST_FORWARD, type Presentation, type Session, STILL } from "./session";

/** In steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30, 100, 1000, 10000, Number.POSITIVE_INFINITY];

export const ONE_STEP: Presentation = { fastForward: false, seconds: 0.9 };
const BEATS_PER_SECOND = 30;
const SECONDS_BEFORE_LOOPING = 2.5;
/** The page polls at most once a frame. */
const SHORTEST_BEAT_SECONDS = 1 / 60;
/** A step shown for less than this is not singled out. */
const LEGIBLE_SECONDS = 0.2;

export function presentationFor(dwell: number): Presentation {
  return dwell < LEGIBLE_SECONDS
    ? FAST_FORWARD
    : { fastForward: false, seconds: Math.min(dwell * 0.75, 1.5) };
}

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

/** Everything that moves the run: playing, stepping, seeking and intervening. */
export class Playback implements TransportControls {
  automatic = true;
  speedIndex = 2;
  /** The steps that the transport keeps to. */
  range = { first: 0, last: Number.POSITIVE_INFINITY };
  loops = false;
  #pacer = new Pacer();

  constructor(
    private readonly session: Session,
    private readonly notices: Notices,
    private readonly changed: () => void,
  ) {}

  get activity(): Activity {
    return this.session.activity;
  }

  get isAtStart(): boolean {
    return this.session.step <= this.range.first;
  }

  get isAtEnd(): boolean {
    return this.session.step >= this.range.last || (this.session.frame?.snapshot.done ?? false);
  }

  toggle(): void {
    if (this.session.activity === "idle") this.play();
    else void this.pause();
  }

  play(): void {
    const { session } = this;
    void session.perform("playing", async (interrupted) => {
      do {
        if (this.isAtEnd && (await session.travel(this.range.first, interrupted)))
          await session.show(STILL);
        if (this.isAtStart) this.#pacer = new Pacer();
        while (!interrupted.aborted && !this.isAtEnd) await this.#beat(interrupted);
        if (this.loops) await sleep(SECONDS_BEFORE_LOOPING, interrupted);
      } while (this.loops && !interrupted.aborted);
    });
  }

  /** One stretch of play. */
  async #beat(interrupted: AbortSignal): Promise<void> {
    const speed = SPEEDS[this.speedIndex] ?? 1;
    const goal = this.automatic
      ? this.#pacer.goal()
      : { steps: Math.ceil(speed / BEATS_PER_SECOND) };
    goal.steps = Math.min(
      goal.steps ?? 1,
      this.range.last - this.session.step,
      Number.MAX_SAFE_INTEGER,
    );
    const startedAt = performance.now();
    let dwell = 0;
    await this.session.advance(goal, this.session.fastForward, ({ snapshot }, { steps }) => {
      dwell = this.automatic ? this.#pacer.dwell(snapshot, steps) : steps / speed;
      return presentationFor(dwell);
    });
    const left = Math.max(dwell, SHORTEST_BEAT_SECONDS) - (performance.now() - startedAt) / 1000;
    if (!this.isAtEnd && left > 0) await sleep(left, interrupted);
  }

  pause(): Promise<void> {
    return this.session.perform("idle", async () => {});
  }

  setSpeed(speed: number | "automatic"): void {
    this.automatic = speed === "automatic";
    if (speed !== "automatic") this.speedIndex = speed;
    if (this.session.activity === "playing") this.play();
    this.changed();
  }

  stepForward(): void {
    void this.session.perform("idle", async () => {
      if (!this.isAtEnd) await this.session.advance({ steps: 1 }, false, () => ONE_STEP);
    });
  }

  stepBack(): void {
    void this.session.perform("idle", async (interrupted) => {
      await this.session.travel(Math.max(this.session.step - 1, this.range.first), interrupted);
      await this.session.show(STILL);
    });
  }

  /** Seeks that pile up, as when scrubbing, collapse into the last. */
  goTo(step: number, presentation = STILL): void {
    void this.session.perform("idle", async (interrupted) => {
      const target = Math.max(this.range.first, Math.min(step, this.range.last));
      if (!interrupted.aborted && (await this.session.travel(target, interrupted)))
        await this.session.show(presentation);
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
    if (direction === "forward")
      this.#findForward([breakpoint], `No later step matches “${name}”.`);
    else this.#findBack([breakpoint], `No earlier step matches “${name}”.`);
  }

  #findForward(breakpoints: Breakpoint[], failure: string, from?: number): void {
    const { session } = this;
    void session.perform("searching", async (interrupted) => {
      const origin = session.step;
      if (from !== undefined) await session.travel(from, interrupted);
      while (!interrupted.aborted) {
        const { hit, done } = await session.advance({ breakpoints }, true, (_, { hit }) =>
          hit ? ONE_STEP : FAST_FORWARD,
        );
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
        const { found, resumeAt } = await session.call((engine) =>
          engine.findBack(breakpoints, latest),
        );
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
      await this.session.call((engine) => engine.precompute());
      await this.session.show(ONE_STEP);
    });
  }

  undoIntervention(): void {
    void this.session.perform("idle", async () => {
      await this.session.call((engine) => engine.undoIntervention());
      await this.session.call((engine) => engine.precompute());
      await this.session.show(ONE_STEP);
    });
  }
}
