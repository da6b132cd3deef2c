// A question's answers as buttons, and the verdict once the reader has pressed one.

import { html, nothing, type TemplateResult } from "lit";
import { textButton } from "../../../kit/controls";
import { termMarker } from "../../../player/glossary/terms";
import type { RouteColours } from "../../../player/map/colours";
import type { Prose } from "../../../player/narration/prose";
import { renderProse } from "../../../player/panels/elements";
import type { Answer, Question } from "./question";

export interface MultipleChoiceProps {
  question: Question;
  colours: RouteColours;
  /** The index of the reader's answer. Undefined until there is one. */
  given: number | undefined;
  /** Shown after any answer. */
  explanation: Prose;
  hasNext: boolean;
  onAnswer(index: number): void;
  onNext(): void;
  /** Called with the answer that the pointer or the focus is on, and with null when it leaves. */
  onPoint?(answer: Answer | null): void;
}

function answerButton(props: MultipleChoiceProps, answer: Answer, index: number): TemplateResult {
  const { colours, given, onAnswer, onPoint } = props;
  const isAnswered = given !== undefined;
  let mark = "";
  if (isAnswered && answer.isRight) mark = "right";
  else if (index === given) mark = "wrong";
  const press = (): void => {
    if (!isAnswered) onAnswer(index);
  };
  const enter = (): void => onPoint?.(isAnswered ? null : answer);
  const leave = (): void => onPoint?.(null);
  return html`<button type="button" class="answer ${mark}" aria-disabled=${isAnswered} @click=${press}
    @pointerenter=${enter} @focus=${enter} @pointerleave=${leave} @blur=${leave}
  >${renderProse(colours, answer.label)}</button>`;
}

function verdictOn(props: MultipleChoiceProps, answer: Answer): TemplateResult {
  const { colours, explanation, hasNext, onNext } = props;
  const verdict = answer.isRight
    ? html`<b class="gain">Right.</b>`
    : html`<b class="loss">Not this time.</b> ${renderProse(colours, answer.whyWrong ?? [])}`;
  return html`<p>${verdict} ${renderProse(colours, explanation, termMarker())}</p>
    ${textButton(hasNext ? "Another question" : "Start again", onNext)}`;
}

export function multipleChoice(props: MultipleChoiceProps): TemplateResult {
  const { question, colours, given } = props;
  const givenAnswer = given === undefined ? undefined : question.answers[given];
  const buttons = question.answers.map((answer, index) => answerButton(props, answer, index));
  return html`<p>${renderProse(colours, question.prompt)}</p>
    <div class="answers" role="group" aria-label="Answers">${buttons}</div>
    <div class="verdict" role="status">${givenAnswer ? verdictOn(props, givenAnswer) : nothing}</div>`;
}

/** The section of a lesson that holds a quiz. */
export function quizSection(figure: unknown, question: unknown): TemplateResult {
  return html`<h3>Test yourself</h3>
    <div class="figure-and-text">${figure}<div class="figure-text">${question}</div></div>`;
}
