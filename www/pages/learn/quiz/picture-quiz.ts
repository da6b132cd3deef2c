// A quiz whose questions are each about a still picture, and not about the next step of a run.

import { html, nothing, type TemplateResult } from "lit";
import type { Prose } from "../../../player/narration/prose";
import { STILL_COLOURS } from "../figures/still-map";
import { multipleChoice, quizSection } from "./multiple-choice";
import type { Question } from "./question";

export interface PictureQuestion extends Question {
  picture: TemplateResult;
  /** Shown after any answer. */
  explanation: Prose;
}

export class PictureQuiz {
  #index = 0;
  #given: number | undefined;

  constructor(private readonly changed: () => void) {}

  #set(index: number, given: number | undefined): void {
    this.#index = index;
    this.#given = given;
    this.changed();
  }

  /** `questionAt` gives undefined while the solver is still working on that question. */
  render(
    count: number,
    questionAt: (index: number) => PictureQuestion | undefined,
  ): TemplateResult {
    const index = this.#index;
    const question = questionAt(index);
    if (!question) return quizSection(html`<div class="pending"></div>`, nothing);
    const choices = multipleChoice({
      question,
      colours: STILL_COLOURS,
      given: this.#given,
      explanation: question.explanation,
      hasNext: index + 1 < count,
      onAnswer: (given) => this.#set(index, given),
      onNext: () => this.#set((index + 1) % count, undefined),
    });
    return quizSection(question.picture, choices);
  }
}
