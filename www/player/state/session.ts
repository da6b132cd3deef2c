import type { Remote } from "comlink";
import type { Chart, Goal, Input, Options, Progress, Setup } from "splitabu";
import { Connection, type EngineClient, WorkerDied } from "../../engine/connection";
import type { Frame, FrameRequest } from "../../engine/frame";
import type { Engine } from "../../engine/worker";
import { messageOf } from "../../kit/errors";
import type { Notices } from "../../kit/notices";
import type { View } from "./view";
import type { ViewModel } from "./view-model";

export type Activity = "idle" | "playing" | "searching";

/** How a frame is put on screen. */
export interface Presentation {
  /** Steps are going by too fast to single one out. */
  fastForward: boolean;
  /** How long its animation lasts. */
  seconds: number;
}

export const STILL: Presentation = { fastForward: false, seconds: 0 };
export const FAST_FORWARD: Presentation = { fastForward: true, seconds: 0 };

/** How often the chart is fetched while steps fly by. Where they are sketched, the page is short of time. */
const CHART_MILLISECONDS = { usual: 300, sketching: 1500 };
/** Up to here a full list of candidates is cheap enough to fetch for the narration alone. */
const ALWAYS_EXPLAINED_PLACES = 300;
export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** The run in the worker and the latest frame of it. One task drives it at a time. */
export class Session implements EngineClient {
  setup: Setup | undefined;
  frame: Frame | undefined;
  chart: Chart | undefined;
  activity: Activity = "idle";
  fastForward = false;
  onWorkerDeath = (): void => {};
  /** Called when the last task has ended. */
  onRest = (): void => {};
  /** How the worker should draw hurried frames, if it should. */
  sketchStyle = (): FrameRequest["sketch"] => undefined;
  #connection = this.#connect();
  #task = new AbortController();
  #queue = Promise.resolve();
  #motion = { startedAt: 0, seconds: 0 };
  #chartFetchedAt = Number.NEGATIVE_INFINITY;
  #loading = false;

  constructor(
    private readonly view: View,
    private readonly notices: Notices,
    private readonly changed: () => void,
  ) {}

  get step(): number {
    return this.frame?.snapshot.step ?? 0;
  }

  /** How far the present step's animation has got, from 0 to 1. */
  get progress(): number {
    const { startedAt, seconds } = this.#motion;
    return seconds === 0 ? 1 : Math.min(1, (performance.now() - startedAt) / 1000 / seconds);
  }

  /** What the panels show. Undefined until a run is loaded. */
  get viewModel(): ViewModel | undefined {
    const { setup, frame, fastForward, progress } = this;
    if (!setup || !frame) return undefined;
    return { ...frame, setup, fastForward, animationProgress: progress };
  }

  call<T>(request: (engine: Remote<Engine>) => Promise<T>): Promise<T> {
    return this.#connection.call(request);
  }

  /** Interrupts the present task and runs this one after it. Errors become notices. */
  perform(activity: Activity, task: (interrupted: AbortSignal) => Promise<void>): Promise<void> {
    this.#task.abort();
    this.#task = new AbortController();
    const { signal } = this.#task;
    this.activity = activity;
    this.changed();
    this.#queue = this.#queue.then(async () => {
      try {
        await task(signal);
        if (!signal.aborted && this.fastForward) await this.show(STILL);
      } catch (error) {
        this.report(error);
      }
      if (signal.aborted) return;
      this.activity = "idle";
      this.changed();
      this.onRest();
    });
    return this.#queue;
  }

  close(): void {
    this.#task.abort();
    this.#connection.close();
  }

  report(error: unknown): void {
    if (!(error instanceof WorkerDied))
      this.notices.post({ tone: "error", text: messageOf(error) });
  }

  /** Replaces the run, and sets off towards `step`. If the input is refused, this throws and the run stays. */
  async load(instance: Input, options: Options, step = 0): Promise<void> {
    this.#loading = true;
    try {
      const setup = await this.call((engine) => engine.load(instance, options));
      // A short run gets there at once, and its empty start never flashes by.
      if (step > 0) await this.call((engine) => engine.seekTowards(step));
      const frame = await this.call((engine) => engine.frame(this.#frameRequest(false)));
      this.setup = setup;
      this.present(frame, STILL);
    } finally {
      this.#loading = false;
    }
  }

  async show(presentation: Presentation): Promise<void> {
    this.present(
      await this.call((engine) => engine.frame(this.#frameRequest(presentation.fastForward))),
      presentation,
    );
  }

  /** `choose` sees how far the run got and says how to show it. */
  async advance(
    goal: Goal,
    expectHurry: boolean,
    choose: (frame: Frame, progress: Progress) => Presentation,
  ): Promise<Progress> {
    const { frame, progress } = await this.call((engine) =>
      engine.advance(goal, this.#frameRequest(expectHurry)),
    );
    const presentation = choose(frame, progress);
    this.present(frame, presentation);
    if (expectHurry && !presentation.fastForward) this.refresh();
    return progress;
  }

  /** Goes to a step, showing the way there if it is long. False if interrupted first. */
  async travel(step: number, interrupted: AbortSignal): Promise<boolean> {
    while (!(await this.call((engine) => engine.seekTowards(step)))) {
      await this.show(FAST_FORWARD);
      if (interrupted.aborted) return false;
      if (this.activity === "idle") this.activity = "searching";
    }
    return true;
  }

  /** Fetches the same step again, for a panel that needs more of it. */
  refresh(): void {
    const { setup, step } = this;
    if (!setup || this.fastForward || this.#loading) return;
    this.call((engine) => engine.frame(this.#frameRequest(false))).then(
      (frame) => {
        if (this.setup !== setup || frame.snapshot.step !== step || this.step !== step) return;
        this.frame = frame;
        this.chart = frame.chart ?? this.chart;
        this.changed();
      },
      (error: unknown) => this.report(error),
    );
  }

  private present(frame: Frame, { fastForward, seconds }: Presentation): void {
    if (this.view.pointed?.candidate) this.view.point(null);
    this.frame?.sketch?.close();
    this.frame = frame;
    this.fastForward = fastForward;
    this.#motion = { startedAt: performance.now(), seconds: reducedMotion.matches ? 0 : seconds };
    if (frame.chart) {
      this.chart = frame.chart;
      this.#chartFetchedAt = performance.now();
    }
    this.changed();
  }

  #frameRequest(fastForward: boolean): FrameRequest {
    const { view } = this;
    const tab = view.tab(this.frame?.snapshot);
    const isSmall = (this.setup?.places.length ?? 0) <= ALWAYS_EXPLAINED_PLACES;
    const question =
      view.selected === null ? { limit: 40 } : { customer: view.selected, limit: 2000 };
    const sketch = fastForward ? this.sketchStyle() : undefined;
    return {
      sketch,
      bestRoutes: view.showBest,
      log: tab === "log" && !sketch,
      chart:
        !fastForward ||
        performance.now() - this.#chartFetchedAt >
          CHART_MILLISECONDS[sketch ? "sketching" : "usual"],
      explanation: fastForward ? null : tab === "moves" ? question : isSmall ? { limit: 0 } : null,
    };
  }

  #connect(): Connection {
    return new Connection(() => {
      this.#task.abort();
      // A worker that never loaded anything would only die again.
      if (this.setup) this.#connection = this.#connect();
      this.onWorkerDeath();
    });
  }
}
