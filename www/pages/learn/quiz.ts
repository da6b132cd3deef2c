import { html, nothing, type TemplateResult } from "lit";
import type { Breakpoint, Setup, Snapshot } from "splitabu";
import type { Frame, Wants } from "../../engine/frame";
import { ONE_STEP } from "../../player/state/playback";
import { STILL } from "../../player/state/session";
import type { Pointed } from "../../player/state/view";
import { narrate } from "../../player/narration/narration";
import type { Prose } from "../../player/narration/prose";
import type { Ui } from "../../player/player";
import { textButton } from "../../kit/controls";
import { Figure, type Showing } from "./figure";

export interface Answer {
  label: Prose;
  /** Read off the step that the solver really takes. */
  right: boolean;
  /** Why it is wrong, where that is more than the solver's own account of the step. */
  why?: Prose;
  about?: Pointed;
}

export interface Question {
  prompt: Prose;
  answers: Answer[];
  /** Ringed on the map meanwhile. */
  customers?: number[];
}

export interface Riddle {
  /** The steps that might make a question. */
  breakpoints: Breakpoint[];
  /** Null where this one does not. */
  pose(setup: Setup, next: Frame, before: Snapshot): Question | null;
  /** How many further steps it takes to see the answer. */
  lag?: number;
}

interface Posed extends Question {
  next: Frame;
}

const WANTS: Wants = { bestRoutes: false, log: false, chart: false, explanation: { limit: 40 } };
const MOST_STEPS_TRIED = 300;

/** "Predict the next step": the run waits before a step, and that step marks the answer. */
export class Quiz {
  readonly #figure: Figure;
  #posed: Posed | undefined;
  #following: Posed | undefined;
  #given: Answer | undefined;

  constructor(
    private readonly changed: () => void,
    private readonly riddle: Riddle,
  ) {
    this.#figure = new Figure(changed, (ui) => this.#ask(ui, undefined));
  }

  async #find({ session }: Ui, after: number): Promise<Posed | undefined> {
    for (let [from, tried] = [after, 0]; tried < MOST_STEPS_TRIED && session.setup; tried++) {
      const found = await session.call((engine) =>
        engine.peek(from, this.riddle.breakpoints, WANTS),
      );
      if (!found) break;
      const question = this.riddle.pose(session.setup, found.frame, found.before);
      if (question) return { ...question, next: found.frame };
      from = found.frame.snapshot.step;
    }
    return undefined;
  }

  #ask(ui: Ui, known: Posed | undefined): void {
    const { session, view } = ui;
    void session.perform("idle", async (interrupted) => {
      const posed = known ?? (await this.#find(ui, 0));
      if (!posed) return;
      const { step } = posed.next.snapshot;
      await session.travel(step - 1, interrupted);
      view.pinned = { customers: posed.customers ?? [], routes: [] };
      [this.#posed, this.#given, this.#following] = [posed, undefined, await this.#find(ui, step)];
      await session.show(STILL);
    });
  }

  #answer({ view, player }: Ui, { next }: Posed, given: Answer): void {
    if (this.#given) return;
    this.#given = given;
    view.pinned = null;
    view.point(null);
    player.goTo(next.snapshot.step + (this.riddle.lag ?? 0), ONE_STEP);
    this.changed();
  }

  #verdict(ui: Ui, { next }: Posed, given: Answer): TemplateResult {
    const { lastEvent, marks } = next.snapshot;
    const { setup } = ui.session;
    const account =
      setup && lastEvent
        ? narrate(lastEvent, { setup, marks, explanation: next.explanation }).text
        : [];
    const following = this.#following;
    return html`<p>
        <b class=${given.right ? "gain" : "loss"}>${given.right ? "Right." : "Not this time."}</b>
        ${this.#figure.say(given.right ? [] : (given.why ?? []))} ${this.#figure.say(account)}
      </p>
      ${textButton(following ? "Another question" : "Start again", () => this.#ask(ui, following))}`;
  }

  #question(ui: Ui, posed: Posed): TemplateResult {
    const given = this.#given;
    const button = (answer: Answer): TemplateResult => {
      const [point, unpoint] = [
        () => given || ui.view.point(answer.about ?? null),
        () => ui.view.point(null),
      ];
      const look = given && answer.right ? "right" : answer === given ? "wrong" : "";
      return html`<button type="button" class="answer ${look}" aria-disabled=${given !== undefined} @click=${() => this.#answer(ui, posed, answer)}
        @pointerenter=${point} @focus=${point} @pointerleave=${unpoint} @blur=${unpoint}>${this.#figure.say(answer.label)}</button>`;
    };
    return html`<p>${this.#figure.say(posed.prompt)}</p>
      <div class="answers" role="group" aria-label="Answers">${posed.answers.map(button)}</div>
      <div class="verdict" role="status">${given ? this.#verdict(ui, posed, given) : nothing}</div>`;
  }

  render(showing: Showing): TemplateResult {
    const { ui } = this.#figure;
    return html`<h3>Predict the next step</h3>
      <div class="quiz">
        ${this.#figure.render(showing)}
        <div class="question">${ui && this.#posed ? this.#question(ui, this.#posed) : nothing}</div>
      </div>`;
  }
}
