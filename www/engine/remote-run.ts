// A run that lives in a worker, with the loops that turn the worker's slices into whole operations.
//
// The page is at one step of the run, called the current step. Exploring ahead, going back and
// intervening all take the solver through other steps, and can leave it at any of them. The solver
// is then "away". Every operation that depends on the current step first brings the solver back,
// so no caller ever sees a step that was only passed on the way.

import type {
  Breakpoint,
  Explanation,
  Goal,
  Input,
  Intervention,
  Options,
  Progress,
  Question,
  Setup,
  Snapshot,
} from "splitabu";
import { Connection, type EngineCall, type EngineClient } from "./connection";
import { canBeExplained, type Frame, type FrameRequest, hasStages } from "./frame";
import { NEVER_INTERRUPTED, repeatSlices } from "./slices";

/** Enough to reach the end of a small run, which gives the chart its whole shape. */
const PRECOMPUTE_SLICES = 10;
/** The stages of a tabu iteration show no more candidates than this asks for. */
const QUESTION_FOR_STAGES: Question = { limit: 4 };

/**
 * What came of one slice of a seek.
 * - `arrived`: the target, or the run's end, is the current step.
 * - `exploring`: the solver has reached new steps on the way, and the latest is the current step.
 * - `unfinished`: the solver is replaying known steps or is within a long one. The current step
 *   stays.
 */
export type SeekOutcome = "arrived" | "exploring" | "unfinished";

/** A step that lies ahead, and the state just before it. */
export interface UpcomingStep {
  frame: Frame;
  before: Snapshot;
}

/** One worker and its run. The operations are carried out in the order in which they are called. */
export class RemoteRun implements EngineClient {
  readonly #connection: Connection;
  #currentStep = 0;
  /** Whether the solver may stand at another step than the current one. */
  #isAway = false;
  /** Settles when the latest operation has ended. */
  #latestOperation: Promise<unknown> = Promise.resolve();

  /** `onDeath` is called if the worker ends unexpectedly. The run is then lost. */
  constructor(onDeath: () => void) {
    this.#connection = new Connection(onDeath);
  }

  /** For a call that neither moves the solver nor depends on its step. Otherwise use `read`. */
  call<T>(request: EngineCall<T>): Promise<T> {
    return this.#connection.call(request);
  }

  close(): void {
    this.#connection.close();
  }

  /** Replaces the run with a new one at step 0. If the input is refused, the old run stays. */
  load(instance: Input, options: Options): Promise<Setup> {
    return this.#inTurn(async () => {
      const setup = await this.call((engine) => engine.load(instance, options));
      this.#standAt(0);
      return setup;
    });
  }

  /** Makes a call with the solver at the current step. */
  read<T>(request: EngineCall<T>): Promise<T> {
    return this.#inTurn(async () => {
      await this.#comeBack(NEVER_INTERRUPTED);
      return this.call(request);
    });
  }

  /** Brings the solver back ahead of need, so that the next operation can start at once. */
  async returnToCurrentStep(interrupted: AbortSignal): Promise<void> {
    await this.#inTurn(() => this.#comeBack(interrupted));
  }

  /**
   * The frame of the current step. If interrupted, it may lack its explanation, or be null if the
   * solver was away.
   */
  frame(request: FrameRequest, interrupted = NEVER_INTERRUPTED): Promise<Frame | null> {
    return this.#inTurn(async () => {
      if (!(await this.#comeBack(interrupted))) return null;
      return this.#fetchFrame(request, interrupted);
    });
  }

  /** Goes at most this many slices towards the goal, which may be no step at all. */
  advance(goal: Goal, interrupted: AbortSignal, slices = 1): Promise<Progress> {
    return this.#inTurn(async () => {
      let total: Progress = { steps: 0, done: false, hit: false };
      if (!(await this.#comeBack(interrupted))) return total;
      for (let slice = 0; slice < slices; slice++) {
        const steps = typeof goal.steps === "number" ? goal.steps - total.steps : undefined;
        const progress = await this.call((engine) => engine.advance({ ...goal, steps }));
        this.#standAt(this.#currentStep + progress.steps);
        total = { ...progress, steps: total.steps + progress.steps };
        if (progress.done || progress.hit || progress.steps === steps || interrupted.aborted) break;
      }
      return total;
    });
  }

  /** Goes one slice towards any earlier or later step. */
  seekTowards(target: number): Promise<SeekOutcome> {
    return this.#inTurn(async () => {
      const { arrived, step, explored } = await this.call((engine) => engine.seekTowards(target));
      const isExploring = step === explored && step > this.#currentStep;
      if (!arrived && !isExploring) {
        this.#isAway = true;
        return "unfinished";
      }
      this.#standAt(step);
      return arrived ? "arrived" : "exploring";
    });
  }

  /** Explores ahead for a moment. The current step stays. */
  precompute(interrupted: AbortSignal): Promise<void> {
    return this.#inTurn(async () => {
      for (let slice = 0; slice < PRECOMPUTE_SLICES && !interrupted.aborted; slice++) {
        if (await this.#moveAwayTowards(Number.POSITIVE_INFINITY)) return;
      }
    });
  }

  /**
   * Makes sure that the run is explored up to `step`. The current step stays. False if interrupted.
   */
  exploreTo(step: number, interrupted: AbortSignal): Promise<boolean> {
    return this.#inTurn(() => this.#moveAwayTo(step, interrupted));
  }

  /**
   * The frame of any step, or of the run's end if that comes first. The current step stays. Null if
   * interrupted on the way there.
   */
  frameAt(step: number, request: FrameRequest, interrupted: AbortSignal): Promise<Frame | null> {
    return this.#inTurn(async () => {
      if (!(await this.#moveAwayTo(step, interrupted))) return null;
      return this.#fetchFrame(request, interrupted);
    });
  }

  /**
   * The first step after `from` that meets a breakpoint. The current step stays. Null if there is
   * none, or if interrupted.
   */
  peekAhead(
    from: number,
    breakpoints: Breakpoint[],
    request: FrameRequest,
    interrupted: AbortSignal,
  ): Promise<UpcomingStep | null> {
    return this.#inTurn(async () => {
      if (!(await this.#moveAwayTo(from, interrupted))) return null;
      if (!(await this.#moveAwayToBreakpoint(breakpoints, interrupted))) return null;
      const frame = await this.#fetchFrame(request, interrupted);
      await this.#moveAwayTo(frame.snapshot.step - 1, interrupted);
      if (interrupted.aborted) return null;
      return { frame, before: await this.call((engine) => engine.snapshot()) };
    });
  }

  /**
   * The last step before the current one that meets a breakpoint. Null if none does, or if
   * interrupted.
   */
  async findBack(breakpoints: Breakpoint[], interrupted: AbortSignal): Promise<number | null> {
    let latest = this.#currentStep - 1;
    while (latest > 0) {
      const { found, resumeAt } = await this.call((engine) => engine.findBack(breakpoints, latest));
      if (interrupted.aborted) return null;
      if (found !== null) return found;
      latest = resumeAt ?? 0;
    }
    return null;
  }

  /**
   * The trace of the explored steps from `first` to `last`, in pieces of whole lines. Step 0 is the
   * header. It ends early if interrupted.
   */
  async *trace(first: number, last: number, interrupted: AbortSignal): AsyncGenerator<string> {
    let next: number | null = first;
    while (next !== null && !interrupted.aborted) {
      const from: number = next;
      const piece = await this.#inTurn(() => this.call((engine) => engine.trace(from, last)));
      yield piece.text;
      next = piece.next;
    }
  }

  /**
   * The intervention's step becomes the current one, and the solver is left away. False if
   * interrupted before anything changed.
   */
  intervene(intervention: Intervention, interrupted: AbortSignal): Promise<boolean> {
    return this.#inTurn(async () => {
      if (!(await this.#preload(intervention.step, interrupted))) return false;
      await this.call((engine) => engine.beginIntervention(intervention));
      this.#aimAt(intervention.step);
      return true;
    });
  }

  /**
   * Takes back the user's latest intervention, if there is one. The step where it was made becomes
   * the current one, and the solver is left away.
   */
  undoIntervention(): Promise<void> {
    return this.#inTurn(async () => {
      const step = await this.call((engine) => engine.beginUndo());
      if (step !== null) this.#aimAt(step);
    });
  }

  /**
   * Starts an operation once the earlier ones have ended, so that their slices never interleave.
   */
  #inTurn<T>(operation: () => Promise<T>): Promise<T> {
    const result = this.#latestOperation.then(operation);
    this.#latestOperation = result.catch(() => {});
    return result;
  }

  /** Notes that the solver is at `step`, and makes that the current step. */
  #standAt(step: number): void {
    this.#currentStep = step;
    this.#isAway = false;
  }

  /** Makes `step` the current step, though the solver has yet to get there. */
  #aimAt(step: number): void {
    this.#currentStep = step;
    this.#isAway = true;
  }

  /** Brings the solver to the current step. False if interrupted first. */
  async #comeBack(interrupted: AbortSignal): Promise<boolean> {
    if (this.#isAway && (await this.#moveAwayTo(this.#currentStep, interrupted))) {
      this.#isAway = false;
    }
    return !this.#isAway;
  }

  /**
   * Moves the solver one slice towards `step`, and leaves the current step. True once it is there.
   */
  async #moveAwayTowards(step: number): Promise<boolean> {
    this.#isAway = true;
    const { arrived } = await this.call((engine) => engine.seekTowards(step));
    return arrived;
  }

  #moveAwayTo(step: number, interrupted: AbortSignal): Promise<boolean> {
    return repeatSlices(() => this.#moveAwayTowards(step), interrupted);
  }

  /** Moves the solver on to a breakpoint. False if the run ends or is interrupted first. */
  async #moveAwayToBreakpoint(
    breakpoints: Breakpoint[],
    interrupted: AbortSignal,
  ): Promise<boolean> {
    this.#isAway = true;
    while (!interrupted.aborted) {
      const { hit, done } = await this.call((engine) => engine.advance({ breakpoints }));
      if (hit || done) return hit;
    }
    return false;
  }

  #preload(step: number, interrupted: AbortSignal, question?: Question): Promise<boolean> {
    return repeatSlices(() => this.call((engine) => engine.preload(step, question)), interrupted);
  }

  /** The frame of the step at which the solver stands. */
  async #fetchFrame(request: FrameRequest, interrupted: AbortSignal): Promise<Frame> {
    let frame = await this.call((engine) => engine.frame(request));
    if (request.explanation && canBeExplained(frame.snapshot)) {
      frame = await this.#withExplanation(frame, request.explanation, interrupted);
    }
    if (!request.replay || !hasStages(frame.snapshot)) return frame;
    return this.#withReplay(frame, interrupted);
  }

  /** Null if interrupted. */
  async #explain(
    { snapshot }: Frame,
    question: Question,
    interrupted: AbortSignal,
  ): Promise<Explanation | null> {
    if (!(await this.#preload(snapshot.step, interrupted, question))) return null;
    return this.call((engine) => engine.explain(question));
  }

  async #withExplanation(
    frame: Frame,
    question: Question,
    interrupted: AbortSignal,
  ): Promise<Frame> {
    const explanation = await this.#explain(frame, question, interrupted);
    const needsAllCustomers = question.customer !== undefined && explanation?.cheaperTabu;
    const ofAllCustomers = needsAllCustomers
      ? await this.#explain(frame, { limit: 1 }, interrupted)
      : explanation;
    return { ...frame, explanation, cheapestMove: ofAllCustomers?.candidates[0] ?? null };
  }

  /** If interrupted, the frame may stay without it. */
  async #withReplay(frame: Frame, interrupted: AbortSignal): Promise<Frame> {
    const question = canBeExplained(frame.snapshot) ? QUESTION_FOR_STAGES : undefined;
    if (!(await this.#preload(frame.snapshot.step, interrupted, question))) return frame;
    const explanation = question ? await this.call((engine) => engine.explain(question)) : null;
    const replay = await this.call((engine) => engine.replayStep());
    return replay ? { ...frame, replay: { ...replay, explanation } } : frame;
  }
}
