// Lesson 4: why the search needs a tabu list, what the tenure does, and aspiration.

import { html, type TemplateResult } from "lit";
import type { Candidate, Options, Route, Snapshot } from "splitabu";
import { cost, signed } from "../../../kit/format";
import { say } from "../../../player/narration/prose";
import { SPEEDS } from "../../../player/state/playback";
import { eventsOfKind } from "../events";
import { Figure, LESSON_OPTIONS } from "../figure";
import type { Lesson } from "../lesson";
import { liveValue, slider } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import { moveAnswers } from "../move-answers";
import type { QuestionSource } from "../question";
import { Quiz } from "../quiz";
import smallOrders from "../small-orders.sd?raw";

const ITERATIONS = 200;
/** Enough for the steps that build the first solution, and then for every iteration. */
const STEPS_COLLECTED = 2 * ITERATIONS;
/** The positions of the slider. */
const TENURES = [0, 1, 2, 3, 5, 8, 12, 20, 40, 80, 160];
const LONGEST_TENURE = Math.max(...TENURES);
const ANSWER_COUNT = 3;
const MOVES_PER_SECOND = 0.5;

function isTabu(candidate: Candidate): boolean {
  return candidate.blockedBy.length > 0;
}

/** Asked where the cheapest move improves the solution but is tabu, so that aspiration decides. */
const WHICH_MOVE_IS_ALLOWED: QuestionSource = {
  breakpoints: [{ event: "tabuMove" }],
  questionAbout(setup, next, before) {
    // The candidates come cheapest first. One that lost only a tie-break would be an unfair answer.
    const candidates = next.explanation?.candidates ?? [];
    const offered = candidates.filter(({ verdict }) => verdict !== "tied").slice(0, ANSWER_COUNT);
    const [cheapest] = offered;
    if (!cheapest || !isTabu(cheapest) || cheapest.change >= 0) return null;
    if (!offered.some((candidate) => candidate.chosen)) return null;
    const distinctChanges = new Set(offered.map((candidate) => candidate.change));
    if (distinctChanges.size < ANSWER_COUNT) return null;

    const describeFigures = (candidate: Candidate): string =>
      `${signed(candidate.change)}${isTabu(candidate) ? ", tabu" : ""}`;
    return {
      prompt: say`The cost is ${cost(before.cost)} and the best so far is ${cost(before.best.cost ?? 0)}. Which move does the search make?`,
      answers: moveAnswers(setup, offered, describeFigures),
    };
  },
};

/** The same text for two solutions whose routes make the same deliveries, in whatever order. */
function solutionKey({ routes }: Snapshot): string {
  const routeKey = ({ stops }: Route): string => {
    const deliveries = stops.map(({ customer, quantity }) => `${customer}:${quantity}`);
    return deliveries.sort().join();
  };
  return routes.map(routeKey).sort().join("|");
}

/** What the search does with one tenure. */
interface SearchSummary {
  /** The step before the first iteration. */
  firstStep: number;
  /** The step of the last iteration. */
  lastStep: number | undefined;
  distinctSolutions: number;
  iterationsWithoutMove: number;
  aspirations: number;
  bestCost: number | null | undefined;
}

function summarise(snapshots: Snapshot[]): SearchSummary {
  const iterations = snapshots.filter(
    ({ lastEvent }) => lastEvent?.kind === "tabuMove" || lastEvent?.kind === "noMove",
  );
  return {
    firstStep: (iterations[0]?.step ?? 1) - 1,
    lastStep: iterations.at(-1)?.step,
    distinctSolutions: new Set(iterations.map(solutionKey)).size,
    iterationsWithoutMove: eventsOfKind(snapshots, "noMove").length,
    aspirations: eventsOfKind(snapshots, "tabuMove").filter((move) => move.aspiration).length,
    bestCost: iterations.at(-1)?.best.cost,
  };
}

function optionsWithTenure(tenure: number): Options {
  return { ...LESSON_OPTIONS, tenure, maxIterations: ITERATIONS };
}

function tally(summary: SearchSummary | undefined): TemplateResult {
  const entry = (name: string, value: number | null | undefined): TemplateResult =>
    html`<div><dt>${name}</dt><dd>${liveValue(value)}</dd></div>`;
  return html`<dl class="tally">
    ${entry("different solutions", summary?.distinctSolutions)}
    ${entry("iterations with no move", summary?.iterationsWithoutMove)}
    ${entry("aspirations", summary?.aspirations)}
    ${entry("best cost", summary?.bestCost)}
  </dl>`;
}

export class TabuListLesson implements Lesson {
  /** The reader's choice, as an index into `TENURES`. */
  #tenureIndex = 0;
  readonly #figure: Figure;
  readonly #quiz: Quiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#figure = new Figure(changed, ({ playback }) => {
      // The automatic pace would skip the very moves that make up the cycle.
      playback.setSpeed(SPEEDS.indexOf(MOVES_PER_SECOND));
    });
    this.#quiz = new Quiz(changed, WHICH_MOVE_IS_ALLOWED);
  }

  get #tenure(): number {
    return TENURES[this.#tenureIndex] ?? 0;
  }

  /** Undefined until the solver has made that run. */
  #summaryFor(tenure: number): SearchSummary | undefined {
    const options = optionsWithTenure(tenure);
    const snapshots = this.runner.collectSnapshots(smallOrders, options, STEPS_COLLECTED);
    return snapshots && summarise(snapshots);
  }

  /** The figure shows only the steps of `search`, and waits until those are known. */
  #renderFigure(search: SearchSummary | undefined): TemplateResult {
    return this.#figure.render({
      instance: search ? smallOrders : undefined,
      options: optionsWithTenure(this.#tenure),
      panels: "narration tabu chart controls",
      from: search?.firstStep,
      to: search?.lastStep,
    });
  }

  #tenureSlider(): TemplateResult {
    return slider({
      label: "Tenure",
      min: 0,
      max: TENURES.length - 1,
      value: this.#tenureIndex,
      valueText: String(this.#tenure),
      set: (index) => {
        this.#tenureIndex = index;
        this.changed();
      },
    });
  }

  render(): TemplateResult {
    const withoutTenure = this.#summaryFor(0);
    const withLongest = this.#summaryFor(LONGEST_TENURE);
    const withChosen = this.#summaryFor(this.#tenure);
    return html`<p>
        A search that always takes the cheapest move has a flaw. Once it has moved one step away
        from a local optimum, the cheapest move is the step back. So after a customer changes
        routes, both are <em>tabu</em> for it: for some iterations it may move neither into them nor
        out of them. The number of those iterations is the <em>tenure</em>.
      </p>
      <p>
        With a tenure of 0 nothing is forbidden, and in ${ITERATIONS} iterations the search sees
        only ${liveValue(withoutTenure?.distinctSolutions)} different solutions.
        <em>Press Play</em> and watch it cycle through them, then <em>raise the tenure</em>.
      </p>
      <div class="tall">${this.#renderFigure(withoutTenure)}</div>
      <div class="lesson-controls">${this.#tenureSlider()}${tally(withChosen)}</div>
      <p>
        Too long a tenure is as bad as none. At a tenure of ${LONGEST_TENURE} almost everything is
        forbidden, and in ${liveValue(withLongest?.iterationsWithoutMove)} of the ${ITERATIONS}
        iterations no move is allowed at all. SPLITABU draws each tenure at random from a range that
        grows with the instance. By default this program also widens that range while the search
        finds no new best solution, which the paper does not do. The figure above uses a fixed tenure.
      </p>
      <p>
        The list forbids more than it needs to: a tabu move may lead somewhere new.
        <em>Aspiration</em> is the exception. A move that would beat the best solution so far cannot
        be a step back, so it is allowed, tabu or not.
      </p>
      ${this.#quiz.render({ instance: smallOrders })}`;
  }
}
