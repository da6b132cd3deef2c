import { html, nothing, type TemplateResult } from "lit";
import type { Breakpoint, Setup, Snapshot } from "splitabu";
import type { Frame, FrameRequest } from "../../engine/frame";
import { textButton } from "../../kit/controls";
import { narrate } from "../../player/narration/narration";
import type { Prose } from "../../player/narration/prose";
import { ONE_STEP, type Playback } from "../../player/state/playback";
import { type Session, STILL } from "../../player/state/session";
import type { HighlightTarget, View } from "../../player/state/view";
import { Figure, type FigureOptions } from "./figure";

export interface Answer {
  label: Prose;
  /** Read off the step that the solver really takes. */
  right: boolean;
  /** Why it is wrong, where that is more than the solver's own account of the step. */
  why?: Prose;
  about?: HighlightTarget;
}

export interface Question {
  prompt: Prose;
  answers: Answer[];
  /** Ringed on the map meanwhile. */
  customers?: number[];
}

export interface QuestionSource {
  /** The steps that might make a question. */
  breakpoints: Breakpoint[];
  /** Null where this one does not. */
  pose(setup: Setup, next: Frame, before: Snapshot): Question | null;
  /** How many further steps it takes to see the answer. */
  lag?: number;
}

/** The parts of the figure's player that a quiz steers. */
interface QuizRun {
  session: Session;
  view: View;
  playback: Playback;
}

interface Posed extends Question {
  next: Frame;
}

const WANTS: FrameRequest = {
  bestRoutes: false,
  log: false,
  chart: false,
  explanation: { limit: 40 },
};
const MOST_STEPS_TRIED = 300;

/** "Predict the next step": the run waits before a step, and that step marks the answer. */
export class Quiz {
  readonly #figure: Figure;
  #posed: Posed | undefined;
  #following: Posed | undefined;
  #given: Answer | undefined;

  constructor(
    private readonly changed: () => void,
    private readonly source: QuestionSource,
  ) {
    this.#figure = new Figure(changed, (run) => this.#ask(run, undefined));
  }

  async #find(
    session: Session,
    after: number,
    interrupted: AbortSignal,
  ): Promise<Posed | undefined> {
    for (let [from, tried] = [after, 0]; tried < MOST_STEPS_TRIED && session.setup; tried++) {
      const found = await session.run.peekAhead(from, this.source.breakpoints, WANTS, interrupted);
      if (!found) break;
      const question = this.source.pose(session.setup, found.frame, found.before);
      if (question) return { ...question, next: found.frame };
      from = found.frame.snapshot.step;
    }
    return undefined;
  }

  #ask(run: QuizRun, known: Posed | undefined): void {
    const { session, view } = run;
    void session.perform("idle", async (interrupted) => {
      const posed = known ?? (await this.#find(session, 0, interrupted));
      if (!posed) return;
      const { step } = posed.next.snapshot;
      const following = await this.#find(session, step, interrupted);
      if (interrupted.aborted || !(await session.seek(step - 1, STILL, interrupted))) return;
      view.pinned = { customers: posed.customers ?? [], routes: [] };
      this.#posed = posed;
      this.#given = undefined;
      this.#following = following;
      this.changed();
    });
  }

  #answer({ view, playback }: QuizRun, { next }: Posed, given: Answer): void {
    if (this.#given) return;
    this.#given = given;
    view.pinned = null;
    view.point(null);
    playback.goTo(next.snapshot.step + (this.source.lag ?? 0), ONE_STEP);
    this.changed();
  }

  #verdict(run: QuizRun, { next }: Posed, given: Answer): TemplateResult {
    const { lastEvent, marks } = next.snapshot;
    const { setup } = run.session;
    const account =
      setup && lastEvent
        ? narrate(lastEvent, { setup, marks, explanation: next.explanation }).text
        : [];
    const following = this.#following;
    return html`<p>
        <b class=${given.right ? "gain" : "loss"}>${given.right ? "Right." : "Not this time."}</b>
        ${this.#figure.say(given.right ? [] : (given.why ?? []))} ${this.#figure.say(account)}
      </p>
      ${textButton(following ? "Another question" : "Start again", () => this.#ask(run, following))}`;
  }

  #question(run: QuizRun, posed: Posed): TemplateResult {
    const given = this.#given;
    const button = (answer: Answer): TemplateResult => {
      const [point, unpoint] = [
        () => given || run.view.point(answer.about ?? null),
        () => run.view.point(null),
      ];
      const look = given && answer.right ? "right" : answer === given ? "wrong" : "";
      return html`<button type="button" class="answer ${look}" aria-disabled=${given !== undefined} @click=${() => this.#answer(run, posed, answer)}
        @pointerenter=${point} @focus=${point} @pointerleave=${unpoint} @blur=${unpoint}>${this.#figure.say(answer.label)}</button>`;
    };
    return html`<p>${this.#figure.say(posed.prompt)}</p>
      <div class="answers" role="group" aria-label="Answers">${posed.answers.map(button)}</div>
      <div class="verdict" role="status">${given ? this.#verdict(run, posed, given) : nothing}</div>`;
  }

  render(showing: FigureOptions): TemplateResult {
    const run = this.#figure.player;
    return html`<h3>Predict the next step</h3>
      <div class="quiz">
        ${this.#figure.render(showing)}
        <div class="question">${run && this.#posed ? this.#question(run, this.#posed) : nothing}</div>
      </div>`;
  }
}
