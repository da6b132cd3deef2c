import { expose } from "comlink";
import type { Breakpoint, Goal, Input, Intervention, LookBack, Options, Setup, Snapshot, Solver } from "splitabu";
import * as splitabu from "splitabu";
import { type Advance, type Frame, frameOf, type Wants } from "./frame";

/** Every call returns within about this long, so that the page can always interrupt. */
const SLICE_SECONDS = 0.03;
/** Long enough to reach the end of a small run, which gives the chart its whole shape. */
const SCOUT_SECONDS = 0.25;

let current: Solver | undefined;

function solver(): Solver {
  if (!current) throw new Error("no instance is loaded");
  return current;
}

const engine = {
  library: { ...splitabu, /*SHIM*/ readInstance: async (t) => ({ instance: { text: t } }) },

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
    const next = await splitabu.init(instance.text /*SHIM*/, options);
    current?.free();
    current = next;
    return next.setup();
  },

  /** Explores ahead for a moment and comes back. */
  scout(): void {
    const { step, explored } = solver();
    solver().seek(explored);
    solver().runTo({ seconds: SCOUT_SECONDS });
    solver().seek(step);
  },

  frame: (wants: Wants): Frame => frameOf(solver(), wants),

  advance(goal: Goal, wants: Wants): Advance {
    const progress = solver().runTo({ seconds: SLICE_SECONDS, ...goal });
    return { progress, frame: frameOf(solver(), wants) };
  },

  /** Goes to `step`, or one slice towards it where it lies beyond what is explored. */
  approach(step: number): boolean {
    solver().seek(Math.min(step, solver().explored));
    const steps = Math.min(step - solver().step, Number.MAX_SAFE_INTEGER);
    return solver().runTo({ steps, seconds: SLICE_SECONDS }).done || solver().step === step;
  },

  /** What a run record is made from. */
  standing: (): { snapshot: Snapshot; interventions: Intervention[] } => ({
    snapshot: solver().snapshot(),
    interventions: solver().chart().interventions,
  }),

  write: (...format: Parameters<Solver["write"]>): string => solver().write(...format),
  picture: (...style: Parameters<Solver["picture"]>): string => solver().picture(...style),
  findBack: (breakpoints: Breakpoint[], latest: number): LookBack => solver().findBack(breakpoints, latest),
  intervene: (intervention: Intervention): void => solver().intervene(intervention),
  undoIntervention: (): boolean => solver().undoIntervention(),
  /** As a blob, so that a long trace need not sit in the page's memory. */
  trace: (first: number, last: number): Blob => new Blob([solver().trace(first, last)]),
};

export type Engine = typeof engine;

expose(engine);
