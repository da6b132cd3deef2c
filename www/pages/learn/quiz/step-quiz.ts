// A quiz about the next step of a run. A figure's run waits just before that step, the reader says
// what will happen, and the step itself shows whether that was right.

import { nothing, type TemplateResult } from "lit";
import type { Frame, FrameRequest } from "../../../engine/frame";
import type { RouteColours } from "../../../player/map/colours";
import { narrateFrame } from "../../../player/narration/narration";
import type { Prose } from "../../../player/narration/prose";
import { ONE_STEP, type Playback } from "../../../player/state/playback";
import { type Session, STILL } from "../../../player/state/session";
import type { View } from "../../../player/state/view";
import { type FigureOptions, LiveFigure } from "../figures/live-figure";
import { multipleChoice, quizSection } from "./multiple-choice";
import type { Question, QuestionSource } from "./question";

/** The parts of the figure's player that a quiz steers. */
interface QuizPlayer {
  session: Session;
  view: View;
  playback: Playback;
  colours: RouteColours;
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

export class StepQuiz {
  readonly #figure: LiveFigure;
  #question: StepQuestion | undefined;
  /** Found in advance, so that the button can say whether there is one. */
  #nextQuestion: StepQuestion | undefined;
  /** The index of the reader's answer. Undefined until the question on show has one. */
  #given: number | undefined;

  constructor(
    private readonly changed: () => void,
    private readonly source: QuestionSource,
  ) {
    this.#figure = new LiveFigure(changed, (player) => this.#ask(player, undefined));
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
      view.pinned = { customers: question.customers ?? [], routes: question.routes ?? [] };
      this.#question = question;
      this.#nextQuestion = nextQuestion;
      this.#given = undefined;
      this.changed();
    });
  }

  /** Takes the reader's answer, and plays the step. */
  #giveAnswer({ view, playback }: QuizPlayer, question: StepQuestion, index: number): void {
    this.#given = index;
    view.pinned = null;
    view.point(null);
    playback.goTo(question.frame.snapshot.step + (this.source.stepsToReveal ?? 0), ONE_STEP);
    this.changed();
  }

  #renderQuestion(): TemplateResult | typeof nothing {
    const { player } = this.#figure;
    const question = this.#question;
    if (!player || !question) return nothing;
    const next = this.#nextQuestion;
    return multipleChoice({
      question,
      colours: player.colours,
      given: this.#given,
      explanation: question.explanation ?? narrationOf(player.session, question.frame),
      hasNext: next !== undefined,
      onAnswer: (index) => this.#giveAnswer(player, question, index),
      onNext: () => this.#ask(player, next),
      onPoint: (answer) => player.view.point(answer?.highlight ?? null),
    });
  }

  /** `run` says which run the questions are about. */
  render(run: FigureOptions): TemplateResult {
    return quizSection(this.#figure.render(run), this.#renderQuestion());
  }
}
