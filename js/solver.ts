/** The step-wise solver, as a typed class around the wasm module's `Run`. */

import type * as wasm from "./wasm/splitabu.js";

/** What a look back found: the step, or else where to carry on. Both are null at the start of the run. */
export interface LookBack {
  found: number | null;
  resumeAt: number | null;
}

/** A run that can be stepped, rewound, questioned and steered. `init` makes one. */
export class Solver {
  readonly #run: wasm.Run;

  constructor(run: wasm.Run) {
    this.#run = run;
  }

  /** The steps taken to reach the present state. */
  get step(): number {
    return this.#run.step;
  }

  /** The furthest step that the run has reached. */
  get explored(): number {
    return this.#run.explored;
  }

  /** Takes at most `steps` steps; `Infinity` runs to the end. Batching never changes the run. */
  iterate(steps = 1): wasm.Progress {
    return this.#run.iterate(steps);
  }

  /** The present state as plain data. It never changes the run. */
  snapshot(): wasm.Snapshot {
    return this.#run.snapshot();
  }

  /** Goes to any earlier or later step, or to the end if that comes first. */
  seek(step: number): void {
    this.#run.seek(step);
  }

  /**
   * Does about `seconds` of the work of `seek(step)`, and returns true once the run is there or at
   * its end. Until then the run stands at some earlier step.
   */
  seekTowards(step: number, seconds: number): boolean {
    return this.#run.seekTowards(step, seconds);
  }

  /**
   * `explain`, `replayStep`, `trace` and `beginIntervention` first replay the steps before theirs. This
   * does about `seconds` of that replay, and returns true once the rest will be quick. Given a
   * `question`, it also works ahead on `explain(question)` at the present step. The run does not move.
   */
  preload(step: number, seconds: number, question?: wasm.Question): boolean {
    return this.#run.preload(step, seconds, question ?? null);
  }

  /** Steps until a breakpoint holds, or for a number of steps or seconds. */
  runTo(goal: wasm.Goal): wasm.Progress {
    return this.#run.runTo(goal);
  }

  /**
   * Looks for the last step up to `latest` at which a breakpoint holds. Each call covers one
   * stretch of steps, and returns after about `seconds` even if that is unfinished. If `found` is
   * null and `resumeAt` is not, call it again with that as `latest`. The run does not move.
   */
  findBack(
    breakpoints: wasm.Breakpoint[],
    latest = Math.max(this.step - 1, 0),
    seconds = Number.POSITIVE_INFINITY,
  ): LookBack {
    const outcome = this.#run.findBack(breakpoints, latest, seconds);
    return "Ok" in outcome
      ? { found: outcome.Ok, resumeAt: null }
      : { found: null, resumeAt: outcome.Err || null };
  }

  /** The instance as it was understood, and the settings in force. */
  setup(): wasm.Setup {
    return this.#run.setup();
  }

  /**
   * The distance that the search uses from one place to another. The depot is 0, and customers
   * count from 1. A leg without a road has the search's penalty as its distance.
   */
  distance(from: number, to: number): number {
    return this.#run.distance(from, to);
  }

  /**
   * The best solution so far, as the command's JSON. Null until the routes serve everyone, and while
   * they use a leg that has no road.
   */
  report(): wasm.Report | null {
    return this.#run.report();
  }

  /**
   * The best solution so far as a file. It throws while there is no report. With `dimacs`, a
   * `footer` adds the challenge's last two lines.
   */
  write(format: wasm.SolutionFormat, footer?: wasm.DimacsFooter): string {
    return this.#run.write(format, footer ?? null);
  }

  /** The present step, or the best solution so far, as SVG. */
  picture(style: wasm.PictureStyle = {}): string {
    return this.#run.picture(style);
  }

  /** The costs over all the steps explored, and the interventions. */
  chart(): wasm.Chart {
    return this.#run.chart();
  }

  /** The last 50 steps, oldest first. */
  log(): wasm.StepRecord[] {
    return this.#run.log();
  }

  /** Explored steps as JSON Lines. Step 0 is the header. The run does not move. */
  trace(first = 0, last = this.explored): string {
    return this.#run.trace(first, last);
  }

  /** The candidates that the last step chose from. Null unless it was a tabu iteration. */
  explain(question: wasm.Question = {}): wasm.Explanation | null {
    return this.#run.explain(question);
  }

  /**
   * The state before the last step and, for an iteration of ruin and recreate, the routes after its
   * kick, its ruin and its repair. Null at step 0. The run does not move.
   */
  replayStep(): wasm.StepReplay | null {
    return this.#run.replayStep();
  }

  /** Does something else at a step, forgets what followed it, and stands just after it. */
  intervene(intervention: wasm.Intervention): void {
    this.#run.intervene(intervention);
  }

  /** Takes back the latest intervention. False if there is none. */
  undoIntervention(): boolean {
    return this.#run.undoIntervention();
  }

  /**
   * As `intervene`, but leaves the run at an earlier step, from which `seekTowards` can take it to
   * the intervention's step in slices.
   */
  beginIntervention(intervention: wasm.Intervention): void {
    this.#run.beginIntervention(intervention);
  }

  /** As `undoIntervention`, but returns the step to seek. Null if there is nothing to undo. */
  beginUndo(): number | null {
    return this.#run.beginUndo() ?? null;
  }

  /** Releases the run's memory now, without waiting for the garbage collector. */
  free(): void {
    this.#run.free();
  }
}
