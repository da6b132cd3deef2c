// What the Learn page needs of a lesson.

import type { TemplateResult } from "lit";
import type { Reference } from "../references";
import type { LessonRunner } from "./lesson-runner";

/** A lesson while it is open. It holds its figures and whatever the reader has chosen. */
export interface Lesson {
  render(): TemplateResult;
  /** The sentences that end the lesson, before its sources. */
  readonly toRemember: string[];
  readonly sources: Reference[];
}

/** `changed` asks the page to render again, and `runner` works out the numbers in the text. */
export type LessonClass = new (changed: () => void, runner: LessonRunner) => Lesson;
