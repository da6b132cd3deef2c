// The session joins the run in the worker to the screen. It holds the frame that is shown, and runs
// the tasks that move the run, one at a time. When a task ends, even by interruption, the screen
// shows the step that the run has moved to.

import type {
  Chart,
  Explanation,
  Goal,
  Input,
  Intervention,
  Options,
  Progress,
  Question,
  Setup,
} from "splitabu";
import { type EngineCall, type EngineClient, WorkerDied } from "../../engine/connection";
import { canBeExplained, type Frame, type FrameRequest } from "../../engine/frame";
import { RemoteRun } from "../../engine/remote-run";
import type { SketchStyle } from "../../engine/sketch";
import { NEVER_INTERRUPTED, SLICES_BEFORE_GIVING_UP, slicesPerFrame } from "../../engine/slices";
import { messageOf } from "../../kit/errors";
import type { Notices } from "../../kit/notices";
import { StartFailure } from "../../kit/start-failure";
import { detailedRequest, fastForwardRequest } from "./frame-request";
import { withoutIgnoredOptions } from "./options";
import type { View } from "./view";
import type { ViewModel } from "./view-model";

/** What the transport offers to stop: nothing, playing (Pause) or a long operation (Cancel). */
export type Activity = "idle" | "playing" | "searching";

/** Something that drives the run. It should end soon after `interrupted` is aborted. */
export type Task = (interrupted: AbortSignal) => Promise<void>;

/** How a frame is put on screen. */
export interface Presentation {
  /** Steps are going by too fast to single one out. */
  fastForward: boolean;
  /** How long its animation lasts. */
  seconds: number;
}

/** When an animation began, on the clock of `performance.now()`, and how long it lasts. */
export interface Animation {
  startedAt: number;
  seconds: number;
}

/** In full detail, without animation. */
export const STILL: Presentation = { fastForward: false, seconds: 0 };
export const FAST_FORWARD: Presentation = { fastForward: true, seconds: 0 };

/** Matches if the user has asked their system for less animation. */
export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** How `Session.advance` shows the step that it reaches. */
export interface AdvanceDisplay {
  /** Fetches only what fast-forward needs. If `choose` decides otherwise, the detail is added. */
  expectsFastForward: boolean;
  /** The frame before stays on the screen until this has answered. */
  choose(frame: Frame, progress: Progress): Presentation | Promise<Presentation>;
}

/** One run and its worker. Call the methods that take `interrupted` from within a task. */
export class Session implements EngineClient {
  /**
   * What stays the same throughout the run. Undefined until a run is loaded, as are the next two.
   */
  setup: Setup | undefined;
  /** The frame on the screen. */
  frame: Frame | undefined;
  /** The latest chart received. Not every frame brings one. */
  chart: Chart | undefined;
  activity: Activity = "idle";
  /** How the frame on the screen was put there. */
  presentation = STILL;
  /** The present step's animation. It takes no time if the user has asked for less motion. */
  animation: Animation = { startedAt: 0, seconds: 0 };
  /** How many tasks have been asked for. It tells a caller whether another has followed its own. */
  taskCount = 0;
  /** Whether each frame that is shown in detail should bring what its stages need. */
  wantsReplay = false;
  /** Called after the worker has died and a new, empty one has taken its place. */
  onWorkerDeath = (): void => {};
  /** Called if the solver cannot open a first run at all. `reason` is in plain sentences. */
  onStartFailure = (reason: string): void => this.notices.post({ tone: "error", text: reason });
  /** Called when the last task has ended. */
  onRest = (): void => {};
  /** How the worker should draw the map during fast-forward, if it should. */
  sketchStyle = (): SketchStyle | undefined => undefined;

  #run = this.#startWorker();
  #latestTask = new AbortController();
  /** Settles when all the tasks so far have ended. It never rejects. */
  #queue: Promise<unknown> = Promise.resolve();
  #chartFetchedAt = Number.NEGATIVE_INFINITY;
  /** True during a load, a seek or an intervention, when the frame on the screen is about to be replaced. */
  #isLeavingStep = false;
  /** Whether the frame on the screen may lack something that the view needs. */
  #needsRefresh = false;
  /** True from the end of the last task until the run is next moved. */
  #isAtRest = false;

  constructor(
    private readonly view: View,
    private readonly notices: Notices,
    private readonly changed: () => void,
  ) {}

  /** The step on the screen. */
  get step(): number {
    return this.frame?.snapshot.step ?? 0;
  }

  /** Whether the frame on the screen is one of many that go by too fast to single out. */
  get fastForward(): boolean {
    return this.presentation.fastForward;
  }

  /** How far the present step's animation has got, from 0 to 1. */
  get progress(): number {
    const { startedAt, seconds } = this.animation;
    if (seconds === 0) return 1;
    return Math.min(1, (performance.now() - startedAt) / 1000 / seconds);
  }

  /** What the panels show. Undefined until a run is loaded. */
  get viewModel(): ViewModel | undefined {
    const { setup, frame, fastForward, progress } = this;
    if (!setup || !frame) return undefined;
    return { ...frame, setup, fastForward, animationProgress: progress };
  }

  /** The operations that look at other steps of the run and leave the screen as it is. */
  get run(): Pick<RemoteRun, "exploreTo" | "findBack" | "frameAt" | "peekAhead" | "trace"> {
    return this.#run;
  }

  /** For a call that does not depend on the run, such as reading a file. */
  call<T>(request: EngineCall<T>): Promise<T> {
    return this.#run.call(request);
  }

  /**
   * Makes a call with the solver at the step on the screen. It waits for the tasks so far and
   * interrupts none, so a task must not wait for it.
   */
  read<T>(request: EngineCall<T>): Promise<T> {
    return this.#afterTasks(() => this.#run.read(request));
  }

  /**
   * The candidates that the step on the screen chose from. It waits for the tasks as `read` does.
   */
  async explain(question: Question): Promise<Explanation | null> {
    const request = { bestRoutes: false, log: false, chart: false, explanation: question };
    const frame = await this.#afterTasks(() => this.#run.frame(request));
    return frame?.explanation ?? null;
  }

  /** Interrupts the present task and runs this one after it. Errors become notices. */
  perform(activity: Activity, task: Task): Promise<void> {
    this.#latestTask.abort();
    this.#latestTask = new AbortController();
    const interrupted = this.#latestTask.signal;
    this.taskCount++;
    this.#isAtRest = false;
    this.activity = activity;
    this.changed();
    return this.#afterTasks(async () => {
      try {
        await task(interrupted);
        await this.settle(interrupted);
      } catch (error) {
        this.report(error);
      }
      if (interrupted.aborted) return;
      this.activity = "idle";
      this.#isAtRest = true;
      this.changed();
      if (this.frame && !this.frame.explanation && canBeExplained(this.frame.snapshot))
        this.refresh();
      this.onRest();
    });
  }

  /** Finishes what a task, or the tasks that it interrupted, left undone. `perform` calls this. */
  async settle(interrupted: AbortSignal): Promise<void> {
    if (interrupted.aborted || !this.setup) return;
    await this.#run.returnToCurrentStep(interrupted);
    if (this.fastForward) await this.#show(STILL, interrupted);
    else if (this.#needsRefresh) await this.#refresh(interrupted);
  }

  /** Ends the worker for good. */
  close(): void {
    this.#latestTask.abort();
    this.#run.close();
  }

  /** Shows an error as a notice. The worker's death is left to `onWorkerDeath`. */
  report(error: unknown): void {
    if (error instanceof WorkerDied) return;
    if (error instanceof StartFailure && !this.setup) this.onStartFailure(error.message);
    else this.notices.post({ tone: "error", text: messageOf(error) });
  }

  /**
   * Replaces the run, and goes one slice towards `step`, so that the empty start of a short run
   * never flashes by. If the input is refused, this throws and the old run stays.
   */
  async load(instance: Input, options: Options, step = 0): Promise<void> {
    await this.#leaveStep(async () => {
      const setup = await this.#run.load(instance, withoutIgnoredOptions(options));
      if (step > 0) await this.#run.seekTowards(step);
      const frame = await this.#run.frame(this.#frameRequest(false));
      this.setup = setup;
      if (frame) this.#present(frame, STILL);
    });
  }

  /** Goes one frame towards the goal. Within a long step, that may be no step at all. */
  async advance(goal: Goal, display: AdvanceDisplay, interrupted: AbortSignal): Promise<Progress> {
    const progress = await this.#run.advance(goal, interrupted, slicesPerFrame(this.setup));
    if (progress.steps === 0) return progress;
    const frame = await this.#fetchFrame(display.expectsFastForward, interrupted);
    if (!frame) return progress;
    const presentation = await display.choose(frame, progress);
    if (display.expectsFastForward && !presentation.fastForward) {
      // Without its detail the step would get another sentence, which would only flash by.
      frame.sketch?.close();
      await this.#show(presentation, interrupted);
    } else {
      this.#present(frame, presentation);
    }
    return progress;
  }

  /**
   * Goes to a step, or to the run's end if that comes first. New steps on the way are shown in
   * fast-forward. False if interrupted first, and the run then stays at the step on the screen.
   */
  async seek(step: number, presentation: Presentation, interrupted: AbortSignal): Promise<boolean> {
    const hasArrived = await this.#leaveStep(() => this.#seekInSlices(step, interrupted));
    if (hasArrived) await this.#show(presentation, interrupted);
    return hasArrived;
  }

  /** Changes the run at a step, and shows that step. An interruption prevents neither. */
  intervene(
    intervention: Intervention,
    presentation: Presentation,
    interrupted: AbortSignal,
  ): Promise<void> {
    const change = (): Promise<boolean> => this.#run.intervene(intervention, NEVER_INTERRUPTED);
    return this.#changeCourse(change, presentation, interrupted);
  }

  /** Takes back the latest intervention, and shows its step. An interruption prevents neither. */
  undoIntervention(presentation: Presentation, interrupted: AbortSignal): Promise<void> {
    return this.#changeCourse(() => this.#run.undoIntervention(), presentation, interrupted);
  }

  /**
   * Goes to the step of a saved intervention and makes it again, without showing it. The task must
   * go on to call `showCurrentStep`, unless a `seek` arrives or it loads another run. False if
   * interrupted first.
   */
  repeatIntervention(intervention: Intervention, interrupted: AbortSignal): Promise<boolean> {
    return this.#leaveStep(async () => {
      if (!(await this.#seekInSlices(intervention.step - 1, interrupted))) return false;
      return this.#run.intervene(intervention, interrupted);
    });
  }

  /** Shows the step that the run has moved to. If interrupted, it may leave out the explanation. */
  async showCurrentStep(presentation: Presentation, interrupted: AbortSignal): Promise<void> {
    await this.#run.returnToCurrentStep(NEVER_INTERRUPTED);
    await this.#show(presentation, interrupted);
  }

  /** Explores ahead for a moment, so that the chart and the phase bar show what is to come. */
  async precompute(interrupted: AbortSignal): Promise<void> {
    if (interrupted.aborted) return;
    await this.#run.precompute(interrupted);
    await this.#refresh(interrupted);
  }

  /** Fetches the same step again, for a panel that needs more of it. It interrupts no task. */
  refresh(): void {
    if (!this.setup || this.fastForward) return;
    if (this.#isLeavingStep) this.#needsRefresh = true;
    else this.#refresh(this.#latestTask.signal).catch((error: unknown) => this.report(error));
  }

  /** Adds a job to the end of the queue. */
  #afterTasks<T>(job: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(job);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Puts off any refresh of the frame on the screen while `move` takes the run elsewhere. */
  async #leaveStep<T>(move: () => Promise<T>): Promise<T> {
    this.#isLeavingStep = true;
    this.#isAtRest = false;
    try {
      return await move();
    } finally {
      this.#isLeavingStep = false;
    }
  }

  /**
   * A change forgets the steps that followed it. They are explored again before anything is shown,
   * or else the chart would shrink and regrow.
   */
  async #changeCourse(
    change: () => Promise<unknown>,
    presentation: Presentation,
    interrupted: AbortSignal,
  ): Promise<void> {
    await this.#leaveStep(async () => {
      await change();
      await this.#run.precompute(interrupted);
    });
    await this.showCurrentStep(presentation, interrupted);
  }

  async #seekInSlices(step: number, interrupted: AbortSignal): Promise<boolean> {
    let nextFrameAt = 1;
    for (let slicesTaken = 1; ; slicesTaken++) {
      const outcome = await this.#run.seekTowards(step);
      if (outcome === "arrived") return true;
      if (outcome === "exploring" && slicesTaken >= nextFrameAt) {
        nextFrameAt = slicesTaken + slicesPerFrame(this.setup);
        await this.#show(FAST_FORWARD, interrupted);
      }
      if (slicesTaken < SLICES_BEFORE_GIVING_UP) continue;
      if (interrupted.aborted) return false;
      if (this.activity === "idle") {
        // The seek has turned out to be long, so the transport offers to cancel it.
        this.activity = "searching";
        this.changed();
      }
    }
  }

  async #show(presentation: Presentation, interrupted: AbortSignal): Promise<void> {
    const frame = await this.#fetchFrame(presentation.fastForward, interrupted);
    if (frame) this.#present(frame, presentation);
  }

  /**
   * Replaces the frame on the screen with a fresh one of the same step, and lets its animation run
   * on.
   */
  async #refresh(interrupted: AbortSignal): Promise<void> {
    const { setup } = this;
    const frame = await this.#fetchFrame(false, interrupted);
    const isStillShown = this.setup === setup && frame?.snapshot.step === this.step;
    if (!frame || !isStillShown) return;
    this.frame = frame;
    this.chart = frame.chart ?? this.chart;
    this.changed();
  }

  async #fetchFrame(fastForward: boolean, interrupted: AbortSignal): Promise<Frame | null> {
    // An interrupted fetch may be incomplete. The task that interrupted it then fetches again.
    this.#needsRefresh = true;
    const frame = await this.#run.frame(this.#frameRequest(fastForward), interrupted);
    this.#needsRefresh = interrupted.aborted;
    return frame;
  }

  #frameRequest(fastForward: boolean): FrameRequest {
    const { view, setup, frame } = this;
    const screen = { view, setup, snapshot: frame?.snapshot, isAtRest: this.#isAtRest };
    if (!fastForward) return { ...detailedRequest(screen), replay: this.wantsReplay };
    return fastForwardRequest(screen, this.sketchStyle(), performance.now() - this.#chartFetchedAt);
  }

  #present(frame: Frame, presentation: Presentation): void {
    // A previewed move belongs to the step that is being left. So does what a resting pointer found
    // on the map, which would otherwise hide every move that follows.
    if (this.view.pointed?.candidate || this.view.pointed?.at) this.view.point(null);
    this.frame?.sketch?.close();
    this.frame = frame;
    this.presentation = presentation;
    this.animation = {
      startedAt: performance.now(),
      seconds: reducedMotion.matches ? 0 : presentation.seconds,
    };
    if (frame.chart) {
      this.chart = frame.chart;
      this.#chartFetchedAt = performance.now();
    }
    this.changed();
  }

  #startWorker(): RemoteRun {
    return new RemoteRun(() => {
      this.#latestTask.abort();
      if (!this.setup) {
        // A worker that never loaded anything would only die again.
        this.onStartFailure(
          "The solver stopped while it opened the run, perhaps for lack of memory.",
        );
        return;
      }
      this.#run = this.#startWorker();
      this.onWorkerDeath();
    });
  }
}
