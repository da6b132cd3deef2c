// The web worker, which holds one run of the solver. The page calls the methods of `engine`.
//
// No method goes on stepping for longer than one slice. The loops that repeat them are on the
// page's side, most of them in remote-run.ts.

import { expose, proxy, transfer } from "comlink";
import type {
  Breakpoint,
  Candidate,
  Explanation,
  Goal,
  Input,
  Intervention,
  LookBack,
  Options,
  Progress,
  Question,
  Report,
  Route,
  Setup,
  Snapshot,
  SolutionFormat,
  Solver,
  StepReplay,
} from "splitabu";
import * as splitabu from "splitabu";
import { type MeasuredMove, measureMove } from "./detours";
import { type Frame, type FrameRequest, frameOf } from "./frame";
import { whyNoAnswer } from "./no-answer";
import { SLICE_SECONDS, startSlice } from "./slices";

/** Where the run stands after a slice of a seek. */
export interface SeekProgress {
  /** Whether the run is at the step asked for, or at its end if that comes first. */
  arrived: boolean;
  step: number;
  /** The furthest step that the run has reached. */
  explored: number;
}

/** What a saved run needs from the solver. */
export interface CurrentState {
  snapshot: Snapshot;
  interventions: Intervention[];
}

/** The best solution so far, and the present step. */
export interface BestSoFar {
  /** Null until the routes are feasible, and while the best ones drive a leg without a road. */
  report: Report | null;
  /** Set in the second of those cases, and if the run has ended in the first. */
  whyNoAnswer: string | null;
  step: number;
}

/** Telling what this is can fail only if the readers' module cannot be loaded. */
const SMALLEST_TABLE = "x,y,demand\n0,0,0\n1,0,1\n";

let loadedSolver: Solver | undefined;

function solver(): Solver {
  if (!loadedSolver) throw new Error("no instance is loaded");
  return loadedSolver;
}

/** The methods that take one slice, and carry on where they stopped when called again. */
const slicedMethods = {
  /** Steps towards the goal. In the middle of a long step, it may return with no step taken. */
  advance(goal: Goal): Progress {
    return solver().runTo({ ...goal, seconds: SLICE_SECONDS, interruptible: true });
  },

  /** Until it has arrived, the run stands at some step before `target`, even when going back. */
  seekTowards(target: number): SeekProgress {
    const arrived = solver().seekTowards(target, SLICE_SECONDS);
    return { arrived, step: solver().step, explored: solver().explored };
  },

  /** Looks for the last step up to `latest` that meets a breakpoint. The run does not move. */
  findBack(breakpoints: Breakpoint[], latest: number): LookBack {
    return solver().findBack(breakpoints, latest, SLICE_SECONDS);
  },

  /**
   * Does the replay that intervening at `step` needs or, given a `question`, works out its
   * explanation. True once the rest will be quick.
   */
  preload(step: number, question?: Question): boolean {
    return solver().preload(step, SLICE_SECONDS, question);
  },

  /**
   * The trace's lines from step `first` on, as far as the slice allows. `next` is the step to carry
   * on from, or null after `last` or the last step explored. The run does not move.
   */
  trace(first: number, last: number): { text: string; next: number | null } {
    const secondsLeft = startSlice();
    const end = Math.min(last, solver().explored);
    let text = "";
    let step = first;
    while (step <= end && secondsLeft() > 0 && solver().preload(step, secondsLeft())) {
      text += solver().trace(step, step);
      step++;
    }
    return { text, next: step <= end ? step : null };
  },

  /**
   * Takes at most `maxSteps` steps, and gives the snapshot after each. `done` marks the run's end.
   */
  collectSnapshots(maxSteps: number): { snapshots: Snapshot[]; done: boolean } {
    const secondsLeft = startSlice();
    const snapshots: Snapshot[] = [];
    let done = false;
    while (!done && snapshots.length < maxSteps && secondsLeft() > 0) {
      const progress = solver().runTo({ steps: 1, seconds: secondsLeft(), interruptible: true });
      if (progress.steps > 0) snapshots.push(solver().snapshot());
      done = progress.done;
    }
    return { snapshots, done };
  },
};

/** The methods that cannot be divided. Their time grows with the size of the instance. */
const indivisibleMethods = {
  /** Replaces the run. On an error the previous run stays as it was. */
  async load(instance: Input, options: Options): Promise<Setup> {
    const next = await splitabu.init(instance, options);
    loadedSolver?.free();
    loadedSolver = next;
    return next.setup();
  },

  /** The present step, without its explanation. A bitmap is handed over, not copied. */
  frame(request: FrameRequest): Frame {
    const frame = frameOf(solver(), request);
    return transfer(frame, frame.sketch ? [frame.sketch] : []);
  },

  /** The candidates that the present step chose from. Call `preload` first, to keep this short. */
  explain(question: Question): Explanation | null {
    return solver().explain(question);
  },

  /** The distances behind some candidates of an explanation, whose `routes` are given too. */
  measureMoves(routes: Route[], candidates: Candidate[]): MeasuredMove[] {
    return candidates.map((candidate) => measureMove(solver(), routes, candidate));
  },

  /** Takes the present step again, on a copy. Call `preload` first, to keep this short. */
  replayStep(): StepReplay | null {
    return solver().replayStep();
  },

  /**
   * Changes the run, and leaves it at some step before the intervention's, for `seekTowards` to
   * carry on from. Call `preload` first, to keep this short.
   */
  beginIntervention(intervention: Intervention): void {
    solver().beginIntervention(intervention);
  },

  /**
   * Takes back the latest intervention, and returns the step to give `seekTowards`. Null if there
   * was nothing to undo.
   */
  beginUndo(): number | null {
    return solver().beginUndo();
  },

  currentState(): CurrentState {
    return { snapshot: solver().snapshot(), interventions: solver().chart().interventions };
  },

  snapshot(): Snapshot {
    return solver().snapshot();
  },

  report(): BestSoFar {
    const report = solver().report();
    return { report, whyNoAnswer: report ? null : whyNoAnswer(solver()), step: solver().step };
  },

  write(format: SolutionFormat): string {
    return solver().write(format);
  },
};

const engine = {
  ...slicedMethods,
  ...indivisibleMethods,

  /** The package's functions that need no run, such as reading and checking files. */
  library: proxy({ ...splitabu }),

  /** Loads the wasm module that reads and writes users' files. False if that fails. */
  async loadReaders(): Promise<boolean> {
    try {
      await splitabu.detect(SMALLEST_TABLE);
      return true;
    } catch {
      return false;
    }
  },

  /**
   * Holds a lock until the worker ends, which is how the page learns of a silent death. Resolves to
   * false where the browser offers no locks.
   */
  holdLock(name: string): Promise<boolean> {
    if (!navigator.locks) return Promise.resolve(false);
    return new Promise((resolve) => {
      const holdForever = (): Promise<never> => {
        resolve(true);
        return new Promise(() => {});
      };
      navigator.locks.request(name, holdForever).catch(() => resolve(false));
    });
  },
};

export type Engine = typeof engine;

expose(engine);
