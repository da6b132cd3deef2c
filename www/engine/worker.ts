import { expose, proxy, transfer } from "comlink";
import type {
  Breakpoint,
  Goal,
  Input,
  Intervention,
  LookBack,
  Options,
  Report,
  Setup,
  Snapshot,
  Solver,
} from "splitabu";
import * as splitabu from "splitabu";
import { type AdvanceResult, type Frame, type FrameRequest, frameOf } from "./frame";

/** Playing and searching return within about this long, so that the page can interrupt them. */
const SLICE_SECONDS = 0.025;
/** Long enough to reach the end of a small run, which gives the chart its whole shape. */
const PRECOMPUTE_SECONDS = 0.25;

export interface SliceResult {
  done: boolean;
  step: number;
  report: Report | null;
}

let current: Solver | undefined;

function solver(): Solver {
  if (!current) throw new Error("no instance is loaded");
  return current;
}

/** Hands the frame's picture over with `reply`, in place of copying it. */
function withSketch<T>(reply: T, { sketch }: Frame): T {
  return transfer(reply, sketch ? [sketch] : []);
}

const engine = {
  library: proxy({ ...splitabu }),

  /** Holds a lock until the worker ends, which is how the page learns of a silent death. */
  holdLock(name: string): Promise<boolean> {
    return new Promise((held) => {
      if (!navigator.locks) return held(false);
      const forever = (): Promise<never> => new Promise(() => held(true));
      navigator.locks.request(name, forever).catch(() => held(false));
    });
  },

  /** On an error the previous run stays as it was. */
  async load(instance: Input, options: Options): Promise<Setup> {
    const next = await splitabu.init(instance, options);
    current?.free();
    current = next;
    return next.setup();
  },

  /** Explores ahead for a moment and comes back. */
  precompute(): void {
    const { step, explored } = solver();
    solver().seek(explored);
    solver().runTo({ seconds: PRECOMPUTE_SECONDS });
    solver().seek(step);
  },

  frame(wants: FrameRequest): Frame {
    const frame = frameOf(solver(), wants);
    return withSketch(frame, frame);
  },

  advance(goal: Goal, wants: FrameRequest): AdvanceResult {
    const progress = solver().runTo({ seconds: SLICE_SECONDS, ...goal });
    const frame = frameOf(solver(), wants);
    return withSketch({ progress, frame }, frame);
  },

  /** Goes to `step`, or one slice towards it where it lies beyond what is explored. */
  seekTowards(step: number): boolean {
    solver().seek(Math.min(step, solver().explored));
    const steps = Math.min(step - solver().step, Number.MAX_SAFE_INTEGER);
    return solver().runTo({ steps, seconds: SLICE_SECONDS }).done || solver().step === step;
  },

  /** For a run that nobody watches: one long slice, and the best solution after it. */
  runSlice: (seconds: number): SliceResult => ({
    done: solver().runTo({ seconds }).done,
    step: solver().step,
    report: solver().report(),
  }),

  /** The first step after `from` that meets a breakpoint, and the state before it. The run does not move. */
  peekAhead(
    from: number,
    breakpoints: Breakpoint[],
    wants: FrameRequest,
  ): { frame: Frame; before: Snapshot } | null {
    const { step } = solver();
    solver().seek(from);
    const frame = solver().runTo({ breakpoints }).hit ? frameOf(solver(), wants) : null;
    if (frame) solver().seek(solver().step - 1);
    const found = frame && { frame, before: solver().snapshot() };
    solver().seek(step);
    return found;
  },

  /** The snapshots after each of the next steps. */
  collectSnapshots: (steps: number): Snapshot[] =>
    Array.from({ length: steps }, () =>
      solver().iterate(1).steps > 0 ? [solver().snapshot()] : [],
    ).flat(),

  /** The trace's lines for these steps, exploring as far as that takes. The run does not move. */
  traceLines(first: number, last: number): string[] {
    const { step } = solver();
    solver().seek(last);
    solver().seek(step);
    return solver().trace(first, last).split("\n").filter(Boolean);
  },

  /** What a run record is made from. */
  currentState: (): { snapshot: Snapshot; interventions: Intervention[] } => ({
    snapshot: solver().snapshot(),
    interventions: solver().chart().interventions,
  }),

  write: (...format: Parameters<Solver["write"]>): string => solver().write(...format),
  picture: (...style: Parameters<Solver["picture"]>): string => solver().picture(...style),
  findBack: (breakpoints: Breakpoint[], latest: number): LookBack =>
    solver().findBack(breakpoints, latest),
  intervene: (intervention: Intervention): void => solver().intervene(intervention),
  undoIntervention: (): boolean => solver().undoIntervention(),
  /** As a blob, so that a long trace need not sit in the page's memory. */
  trace: (first: number, last: number): Blob => new Blob([solver().trace(first, last)]),
};

export type Engine = typeof engine;

expose(engine);
