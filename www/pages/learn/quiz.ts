// "Predict the next step", the quiz that ends each lesson. A figure's run waits just before a step,
// the reader says what will happen, and the step itself shows whether that was right.

import { html, nothing, type TemplateResult } from "lit";
import type { Frame, FrameRequest } from "../../engine/frame";
import { textButton } from "../../kit/controls";
import { narrateFrame } from "../../player/narration/narration";
import type { Prose } from "../../player/narration/prose";
import { ONE_STEP, type Playback } from "../../player/state/playback";
import { type Session, STILL } from "../../player/state/session";
import type { View } from "../../player/state/view";
import { Figure, type FigureOptions } from "./figure";
import type { Answer, Question, QuestionSource } from "./question";

/** The parts of the figure's player that a quiz steers. */
interface QuizPlayer {
  session: Session;
  view: View;
  playback: Playback;
}

/** A question, with the frame of the step that it is about. */
interface StepQuestion extends Question {
  frame: Frame;
}

/** Beyond the snapshot, a question needs only the cheapest of the step's candidate moves. */
const FRAME_REQUEST: FrameRequest = {
  bestRoutes: false,
  log: false,
  chart: false,
  explanation: { limit: 40 },
};

/** The search for a question gives up after this many steps that make none. */
const MAX_STEPS_TRIED = 300;

/** What the narration says about the step of `frame`. */
function narrationOf({ setup }: Session, frame: Frame): Prose {
  return setup ? narrateFrame(setup, frame, false).text : [];
}

export class Quiz {
  readonly #figure: Figure;
  #question: StepQuestion | undefined;
  /** Found in advance, so that the button can say whether there is one. */
  #nextQuestion: StepQuestion | undefined;
  /** Undefined until the reader has answered the question on show. */
  #givenAnswer: Answer | undefined;

  constructor(
    private readonly changed: () => void,
    private readonly source: QuestionSource,
  ) {
    this.#figure = new Figure(changed, (player) => this.#ask(player, undefined));
  }

  /** The first question about a step later than `afterStep`. The run on show does not move. */
  async #findQuestion(
    session: Session,
    afterStep: number,
    interrupted: AbortSignal,
  ): Promise<StepQuestion | undefined> {
    const { breakpoints } = this.source;
    let from = afterStep;
    for (let tried = 0; tried < MAX_STEPS_TRIED; tried++) {
      const found = await session.run.peekAhead(from, breakpoints, FRAME_REQUEST, interrupted);
      if (!found || !session.setup) break;
      const question = this.source.questionAbout(session.setup, found.frame, found.before);
      if (question) return { ...question, frame: found.frame };
      from = found.frame.snapshot.step;
    }
    return undefined;
  }

  /** Shows `wanted`, or else the run's first question, with the run just before its step. */
  #ask({ session, view }: QuizPlayer, wanted: StepQuestion | undefined): void {
    void session.perform("idle", async (interrupted) => {
      const question = wanted ?? (await this.#findQuestion(session, 0, interrupted));
      if (!question) return;
      const { step } = question.frame.snapshot;
      const nextQuestion = await this.#findQuestion(session, step, interrupted);
      if (interrupted.aborted) return;
      const hasArrived = await session.seek(step - 1, STILL, interrupted);
      if (!hasArrived) return;
      view.pinned = { customers: question.customers ?? [], routes: [] };
      this.#question = question;
      this.#nextQuestion = nextQuestion;
      this.#givenAnswer = undefined;
      this.changed();
    });
  }

  /** Takes the reader's first answer to a question, and plays the step. */
  #giveAnswer({ view, playback }: QuizPlayer, question: StepQuestion, answer: Answer): void {
    if (this.#givenAnswer) return;
    this.#givenAnswer = answer;
    view.pinned = null;
    view.point(null);
    playback.goTo(question.frame.snapshot.step + (this.source.stepsToReveal ?? 0), ONE_STEP);
    this.changed();
  }

  /** The CSS class that marks the right answer and the reader's wrong one, once one is given. */
  #markOf(answer: Answer): string {
    if (!this.#givenAnswer) return "";
    if (answer.isRight) return "right";
    return answer === this.#givenAnswer ? "wrong" : "";
  }

  #renderAnswer(player: QuizPlayer, question: StepQuestion, answer: Answer): TemplateResult {
    const isAnswered = this.#givenAnswer !== undefined;
    const highlight = (): void => {
      if (!isAnswered) player.view.point(answer.highlight ?? null);
    };
    const clearHighlight = (): void => player.view.point(null);
    return html`<button
      type="button"
      class="answer ${this.#markOf(answer)}"
      aria-disabled=${isAnswered}
      @click=${() => this.#giveAnswer(player, question, answer)}
      @pointerenter=${highlight}
      @focus=${highlight}
      @pointerleave=${clearHighlight}
      @blur=${clearHighlight}
    >${this.#figure.renderProse(answer.label)}</button>`;
  }

  #renderVerdict(player: QuizPlayer, question: StepQuestion, given: Answer): TemplateResult {
    const verdict = given.isRight
      ? html`<b class="gain">Right.</b>`
      : html`<b class="loss">Not this time.</b> ${this.#figure.renderProse(given.whyWrong ?? [])}`;
    const narration = this.#figure.renderProse(narrationOf(player.session, question.frame));
    const next = this.#nextQuestion;
    return html`<p>${verdict} ${narration}</p>
      ${textButton(next ? "Another question" : "Start again", () => this.#ask(player, next))}`;
  }

  #renderQuestion(): TemplateResult | typeof nothing {
    const { player } = this.#figure;
    const question = this.#question;
    if (!player || !question) return nothing;
    const answers = question.answers.map((answer) => this.#renderAnswer(player, question, answer));
    const given = this.#givenAnswer;
    const verdict = given ? this.#renderVerdict(player, question, given) : nothing;
    return html`<p>${this.#figure.renderProse(question.prompt)}</p>
      <div class="answers" role="group" aria-label="Answers">${answers}</div>
      <div class="verdict" role="status">${verdict}</div>`;
  }

  /** `run` says which run the questions are about. */
  render(run: FigureOptions): TemplateResult {
    return html`<h3>Predict the next step</h3>
      <div class="figure-and-text">
        ${this.#figure.render(run)}
        <div class="figure-text">${this.#renderQuestion()}</div>
      </div>`;
  }
}
