// The questions of a quiz. A lesson does not write them out: it says how to make one from a step.

import type { Breakpoint, Setup, Snapshot } from "splitabu";
import type { Frame } from "../../../engine/frame";
import type { Prose } from "../../../player/narration/prose";
import type { HighlightTarget } from "../../../player/state/view";

export interface Answer {
  label: Prose;
  /** Whether this is what the solver really does. */
  isRight: boolean;
  /** Shown before the explanation if this answer is given and is wrong. */
  whyWrong?: Prose;
  /** What the map lights while the reader points at this answer. */
  highlight?: HighlightTarget;
}

export interface Question {
  prompt: Prose;
  answers: Answer[];
  /** Shown after any answer. Without it, the step's own narration is shown. */
  explanation?: Prose;
  /** The customers that the map rings until the question is answered. */
  customers?: number[];
  /** The routes that it lights until then, besides those of the ringed customers. */
  routes?: number[];
}

export interface QuestionSource {
  /** The steps that might make a question. */
  breakpoints: Breakpoint[];
  /**
   * The question about one such step, or null if that step makes a poor one. `next` is the frame
   * of the step, and `before` is the state that the reader sees while thinking.
   */
  questionAbout(setup: Setup, next: Frame, before: Snapshot): Question | null;
  /** How many further steps the run must take before the map shows the answer. */
  stepsToReveal?: number;
}
