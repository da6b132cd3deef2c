// Lesson 3: one move of the tabu search, with its change in cost worked out.

import { html, nothing, type TemplateResult } from "lit";
import type { Candidate, Explanation, Setup } from "splitabu";
import villageRound from "../../../examples/village-round.sd?raw";
import { type Choice, dropdown } from "../../../kit/controls";
import { cost } from "../../../kit/format";
import { longName, routeLetter } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { highlightOfCandidate } from "../../../player/panels/candidates";
import type { Player } from "../../../player/player";
import { eventsOfKind } from "../events";
import { Figure, LESSON_OPTIONS } from "../figure";
import type { Lesson } from "../lesson";
import { liveValue } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import { moveAnswers } from "../move-answers";
import type { QuestionSource } from "../question";
import { Quiz } from "../quiz";
import { workedMove } from "../worked-move";

/** Enough steps to reach the first iterations of the search on this instance. */
const STEPS_COLLECTED = 80;
/** More than this instance has in any iteration, so that the reader can choose among them all. */
const MAX_CANDIDATES = 1000;
const ANSWER_COUNT = 3;

/** A whole move that is allowed, and that did not lose only by a tie-break. */
function isFairAnswer({ move, verdict }: Candidate): boolean {
  return move === "whole" && (verdict === "best" || verdict === "worse");
}

/** Keeps the first candidate of each customer, which is that customer's cheapest. */
function firstOfEachCustomer(candidates: Candidate[]): Candidate[] {
  const byCustomer = new Map<number, Candidate>();
  for (const candidate of candidates) {
    if (!byCustomer.has(candidate.customer)) byCustomer.set(candidate.customer, candidate);
  }
  return [...byCustomer.values()];
}

const WHICH_MOVE_IS_CHEAPEST: QuestionSource = {
  breakpoints: [{ event: "tabuMove" }],
  questionAbout(setup, next) {
    const fair = (next.explanation?.candidates ?? []).filter(isFairAnswer);
    const offered = firstOfEachCustomer(fair).slice(0, ANSWER_COUNT);
    const [cheapest] = offered;
    if (offered.length < ANSWER_COUNT || !cheapest?.chosen) return null;
    // The question should show that the cheapest move is made even when it improves nothing.
    if (cheapest.change < 0) return null;

    const describeFigures = ({ insertionCost, savings }: Candidate): string =>
      `inserting costs ${cost(insertionCost)}, removing saves ${cost(savings)}`;
    return {
      prompt: say`None of these moves is tabu, and the search makes one of them. Which?`,
      answers: moveAnswers(setup, offered, describeFigures),
    };
  },
};

export class OneMoveLesson implements Lesson {
  /** The candidate moves of the iteration that the figure shows. */
  #explanation: Explanation | undefined;
  /** The candidate that is worked out: at first the move that the search makes. */
  #selected: Candidate | undefined;
  readonly #figure: Figure;
  readonly #quiz: Quiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#figure = new Figure(changed, (player) => this.#fetchCandidates(player));
    this.#quiz = new Quiz(changed, {
      ...WHICH_MOVE_IS_CHEAPEST,
      questionAbout: (setup, next, before) => {
        // The figure above shows the answer for its own step.
        if (next.snapshot.step === this.#exampleStep()) return null;
        return WHICH_MOVE_IS_CHEAPEST.questionAbout(setup, next, before);
      },
    });
  }

  /** The step of the first whole move in which both the insertion and the removal count. */
  #exampleStep(): number | undefined {
    const snapshots = this.runner.collectSnapshots(villageRound, LESSON_OPTIONS, STEPS_COLLECTED);
    const example = eventsOfKind(snapshots, "tabuMove").find(
      ({ move, savings, insertionCost }) => move === "whole" && savings > 0 && insertionCost > 0,
    );
    return example?.step;
  }

  async #fetchCandidates({ session }: Player): Promise<void> {
    this.#explanation = (await session.explain({ limit: MAX_CANDIDATES })) ?? undefined;
    this.#select(this.#explanation?.candidates.find((candidate) => candidate.chosen));
  }

  /** Works out `candidate`, and previews it on the map. */
  #select(candidate: Candidate | undefined): void {
    this.#selected = candidate;
    const view = this.#figure.player?.view;
    if (view) {
      view.pinned = candidate ? highlightOfCandidate(candidate) : null;
      // Setting `pinned` does not by itself make the figure render.
      view.set({});
    }
    this.changed();
  }

  /** Choosing a customer selects its cheapest move. */
  #customerMenu(setup: Setup, candidates: Candidate[], selected: Candidate): TemplateResult {
    const cheapestMoves = firstOfEachCustomer(candidates).sort((a, b) => a.customer - b.customer);
    const choices = cheapestMoves.map(
      ({ customer }): Choice => [String(customer), longName(setup, customer)],
    );
    const choose = (value: string): void => {
      this.#select(cheapestMoves.find(({ customer }) => customer === Number(value)));
    };
    return dropdown("Customer", choices, String(selected.customer), choose);
  }

  /** The routes that the selected customer could move to. */
  #routeMenu(candidates: Candidate[], selected: Candidate): TemplateResult {
    const moves = candidates.filter(({ customer }) => customer === selected.customer);
    const choices = moves.map(({ to, newRoute }, index): Choice => {
      const name = newRoute ? "a new route" : `route ${routeLetter(to)}`;
      return [String(index), name];
    });
    const choose = (index: string): void => this.#select(moves[Number(index)]);
    return dropdown("Route", choices, String(moves.indexOf(selected)), choose);
  }

  #renderWorkedMove(): TemplateResult | typeof nothing {
    const setup = this.#figure.player?.session.setup;
    const explanation = this.#explanation;
    const selected = this.#selected;
    if (!setup || !explanation || !selected) return nothing;
    const lines = workedMove(setup, explanation, selected).map(
      (line) => html`<li>${this.#figure.renderProse(line)}</li>`,
    );
    return html`<div class="lesson-controls">
        Move ${this.#customerMenu(setup, explanation.candidates, selected)}
        to ${this.#routeMenu(explanation.candidates, selected)}
      </div>
      <ol class="worked-move">${lines}</ol>`;
  }

  render(): TemplateResult {
    const step = this.#exampleStep();
    const instance = step === undefined ? undefined : villageRound;
    return html`<p>
        Every iteration of the tabu search makes one move. A move adds a customer to one route. That
        route takes over as many of the customer's other deliveries as it has room for. The change
        in cost is what the insertion adds, less what removing those deliveries saves.
      </p>
      <p>
        The search evaluates every customer against every route with spare capacity, and against a
        new, empty one. At this iteration that makes ${liveValue(this.#explanation?.total)} moves.
        The one that it makes is worked out below. <em>Choose any other</em> to see why it lost.
      </p>
      <div class="figure-and-text">
        ${this.#figure.render({ instance, from: step })}
        <div class="figure-text">${this.#renderWorkedMove()}</div>
      </div>
      <p>
        When not even one delivery fits whole, the route takes as much as it has room for. Such a
        <em>partial move</em> saves nothing at once, but it frees capacity elsewhere, and it is how
        the search creates split customers.
      </p>
      <p>
        The cheapest move is made even when it makes the solution worse. That is how the search
        escapes from a local optimum, a solution that no single move improves.
      </p>
      ${this.#quiz.render({ instance })}`;
  }
}
