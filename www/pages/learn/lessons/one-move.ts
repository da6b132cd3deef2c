// Lesson 3: one move of the tabu search, with its change in cost worked out.

import { html, nothing, type TemplateResult } from "lit";
import type { Candidate, Setup } from "splitabu";
import type { MeasuredMove } from "../../../engine/detours";
import { type Choice, dropdown } from "../../../kit/controls";
import { cost, signed } from "../../../kit/format";
import { term } from "../../../player/glossary/terms";
import { sceneOfCandidate } from "../../../player/map/scene";
import { longName, routeLetter } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { renderProse } from "../../../player/panels/elements";
import { REFERENCES } from "../../references";
import { workedMove } from "../../worked-move";
import { eventsOfKind, statesOfSearch } from "../events";
import { costPlot, type PlotNote } from "../figures/cost-plot";
import { LESSON_OPTIONS } from "../figures/live-figure";
import { loadBars, loadFigure, routesOf } from "../figures/load-bars";
import { type Schematic, type SchematicPlace, schematicFigure } from "../figures/schematic";
import { mapFigure, STILL_COLOURS } from "../figures/still-map";
import cycling from "../instances/cycling.sd?raw";
import oneMove from "../instances/one-move.sd?raw";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, sideBySide } from "../lesson-parts";
import type { ExplainedIteration, LessonRunner } from "../lesson-runner";
import { moveAnswers } from "../quiz/move-answers";
import type { QuestionSource } from "../quiz/question";
import { StepQuiz } from "../quiz/step-quiz";

/** Enough steps to build a first solution of either instance, and to make the iterations shown. */
const STEPS_COLLECTED = 80;
/** On its instance, the search passes a local optimum and then beats it within these. */
const PLOTTED_SEARCH = { ...LESSON_OPTIONS, tenure: 5, maxIterations: 12 };
/** Nothing is ever tabu in this run, since the reader has yet to meet the tabu list. */
const QUIZ_OPTIONS = { tenure: 0, maxIterations: 4 };
const ANSWER_COUNT = 3;

/** Keeps the first candidate of each customer, which is that customer's cheapest. */
function firstOfEachCustomer(candidates: Candidate[]): Candidate[] {
  return candidates.filter(
    (candidate) => candidates.find(({ customer }) => customer === candidate.customer) === candidate,
  );
}

const WHICH_MOVE_IS_CHEAPEST: QuestionSource = {
  breakpoints: [{ event: "tabuMove" }],
  questionAbout(setup, { explanation }) {
    // Moving one of a split customer's deliveries would look like a partial move on the map.
    const isFair = ({ customer, quantity, verdict }: Candidate): boolean =>
      quantity === setup.places[customer]?.demand && (verdict === "best" || verdict === "worse");
    const offered = firstOfEachCustomer(explanation?.candidates.filter(isFair) ?? []).slice(
      0,
      ANSWER_COUNT,
    );
    const [cheapest] = offered;
    if (offered.length < ANSWER_COUNT || !cheapest?.chosen || cheapest.insertionCost === 0)
      return null;

    const { insertionCost, savings, change } = cheapest;
    const describeFigures = (candidate: Candidate): string =>
      `The insertion cost is ${cost(candidate.insertionCost)}, and the saving is ${cost(candidate.savings)}.`;
    return {
      prompt: say`In the next iteration, the search makes one of these three moves. Which one?`,
      answers: moveAnswers(setup, offered, describeFigures),
      explanation: say`The lowest change in cost is ${cost(insertionCost)} − ${cost(savings)} = ${signed(change)}.${change > 0 ? " The search makes that move even though the cost goes up." : ""}`,
    };
  },
};

/** Customer 5 between two other customers, as its visit is added to a route or removed from one. */
function detour(change: "added" | "removed"): Schematic {
  const isAdded = change === "added";
  const previous: SchematicPlace = { x: 40, y: 110, label: isAdded ? "8" : "2" };
  const next: SchematicPlace = { x: 250, y: 110, label: isAdded ? "9" : "3" };
  const customer: SchematicPlace = { x: 140, y: isAdded ? 62 : 24, label: "5", look: "stressed" };
  const [there, onward] = isAdded ? ["16", "17"] : ["19", "20"];
  const [detourLook, straightLook] = isAdded
    ? (["added", "dropped"] as const)
    : (["dropped", "added"] as const);
  return {
    description: `The visit to customer 5 is ${change}, between customers ${previous.label} and ${next.label}.`,
    height: 145,
    places: [previous, customer, next],
    legs: [
      { from: previous, to: customer, look: detourLook, label: there },
      { from: customer, to: next, look: detourLook, label: onward },
      { from: next, to: previous, look: straightLook, label: "30" },
    ],
  };
}

function pricing(): TemplateResult {
  return html`<p>
      ${term("SPLITABU")} now has a first ${term("solution")}. Next it improves that solution by
      making many small changes, one after another. This phase is called the tabu search. This
      lesson looks at one of its changes, and lesson 4 explains the word “tabu”.
    </p>
    <p>
      Each small change is a ${newTerm("move")}. A move takes one customer's delivery away from its
      ${term("route")}, and gives it to another route. The other route may also be a new one, with a
      vehicle of its own.
    </p>
    <h3>The price of a move</h3>
    <p>
      Suppose that customer 5 moves from route A to route B. Route B gets longer, because it has to
      make one more stop. The extra distance is the ${newTerm("insertion cost")}. The search puts
      the new stop wherever on route B the insertion cost is lowest.
    </p>
    <p>
      Route A gets shorter, because it can now leave customer 5 out. The distance that it no longer
      drives is the ${newTerm("saving")}. In the diagrams, the bold legs are added and the dashed
      legs are dropped. The number beside each leg is its length.
    </p>
    ${sideBySide(
      schematicFigure(
        detour("added"),
        html`<b>Route B gains the stop.</b> The insertion cost is 16 + 17 − 30 = 3.`,
      ),
      schematicFigure(
        detour("removed"),
        html`<b>Route A loses the stop.</b> The saving is 19 + 20 − 30 = 9.`,
      ),
    )}
    <p>
      The change in ${term("cost")} is the insertion cost minus the saving. Here it is 3 − 9 = −6. A
      negative change is good, because it means that the solution gets cheaper.
    </p>`;
}

function wholeAndPartial(): TemplateResult {
  const afterWhole = routesOf(
    [
      [2, 6],
      [3, 5],
    ],
    [
      [8, 3],
      [9, 6],
      [5, 8],
    ],
  );
  const afterPartial = routesOf(
    [
      [2, 6],
      [3, 5],
      [5, 3],
    ],
    [
      [8, 9],
      [9, 6],
      [5, 5],
    ],
  );
  return html`<h3>Whole moves and partial moves</h3>
    <p>
      Route B can only take what it has room for. Say that a vehicle holds 20 units, and that route
      A brings 8 units to customer 5. If route B has room for all 8, it takes them all. This is a
      ${newTerm("whole move")}, and it is the kind that we priced above.
    </p>
    <p>
      If route B has room for only 5 units, it takes those 5. This is a ${newTerm("partial move")}.
      Route A must still stop at the customer to bring the other 3 units, so the saving is 0. The
      customer is now ${term("split")}.
    </p>
    ${sideBySide(
      loadFigure(
        loadBars(20, afterWhole, 5),
        html`<b>After a whole move.</b> Here route B had room for 11 units, so it took all 8. Customer 5 gets the coloured block.`,
      ),
      loadFigure(
        loadBars(20, afterPartial, 5),
        html`<b>After a partial move.</b> Here route B had room for only 5 units. Both routes now stop at customer 5.`,
      ),
    )}
    <p>
      A partial move does not lower the cost by itself. It is still useful, because it makes room on
      route A. A later move may use that room.
    </p>
    <p>
      Two special cases arise once a customer is split. First, suppose that routes A and B both stop
      at customer 5, and that a move hands A's delivery to B. Route B needs no new stop, so the
      insertion cost is 0.
    </p>
    <p>
      Second, one move can take deliveries from several routes. Suppose that routes A and C each
      bring 3 units to customer 5, and that route B has room for 6. Route B can then take over both
      deliveries. Routes A and C both get shorter, and we add their two savings together.
    </p>`;
}

export class OneMoveLesson implements Lesson {
  readonly toRemember = [
    "A move hands a customer's delivery from one route to another.",
    "The change in cost is the insertion cost minus the saving.",
    "If the delivery does not fit, only a part of it moves. Such a partial move saves nothing, and splits the customer.",
    "In each iteration the search makes the move with the lowest change in cost, even if the cost goes up.",
  ];
  readonly sources = [REFERENCES.splitabu];

  /** The move that the reader has chosen to see worked out. At first it is the search's own. */
  #selected: MeasuredMove | undefined;
  readonly #quiz: StepQuiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#quiz = new StepQuiz(changed, WHICH_MOVE_IS_CHEAPEST);
  }

  #select(move: MeasuredMove | undefined): void {
    this.#selected = move;
    this.changed();
  }

  /** Nothing is tabu in the first iteration, so a customer has at most one move into each route. */
  #renderMenus(setup: Setup, moves: MeasuredMove[], selected: MeasuredMove): TemplateResult {
    const movesOf = (customer: number): MeasuredMove[] =>
      moves.filter(({ candidate }) => candidate.customer === customer);
    const { customer, to } = selected.candidate;
    const customers = [...new Set(moves.map(({ candidate }) => candidate.customer))]
      .sort((a, b) => a - b)
      .map((other): Choice => [String(other), longName(setup, other)]);
    const targets = movesOf(customer)
      .map(({ candidate }) => candidate)
      .sort((a, b) => a.to - b.to)
      .map(
        (move): Choice => [
          String(move.to),
          move.newRoute ? "a new route" : `route ${routeLetter(move.to)}`,
        ],
      );
    const chooseCustomer = (value: string): void => this.#select(movesOf(Number(value))[0]);
    const chooseTarget = (value: string): void =>
      this.#select(movesOf(customer).find(({ candidate }) => candidate.to === Number(value)));
    return html`<div class="lesson-controls">
      Move ${dropdown("Customer", customers, String(customer), chooseCustomer)}
      to ${dropdown("Route", targets, String(to), chooseTarget)}
    </div>`;
  }

  #renderWorkedMove(setup: Setup, { explanation, moves }: ExplainedIteration): unknown {
    const [cheapest] = moves;
    const selected = this.#selected ?? cheapest;
    if (!cheapest || !selected) return nothing;
    const lines = workedMove(setup, explanation.routes, selected).map(
      (line) => html`<li>${renderProse(STILL_COLOURS, line)}</li>`,
    );
    const verdict =
      selected === cheapest
        ? "No other move has a lower change in cost, so the search makes this one."
        : `The search does not make this move, because another has a change of ${signed(cheapest.candidate.change)}.`;
    const scene = {
      ...sceneOfCandidate(setup, explanation.routes, selected.candidate),
      summary: null,
    };
    return html`${mapFigure({ setup, scene }, "The move would add the thickest legs, and drop the dashed ones. The customer still has the colour of its old route.")}
      <div class="figure-text">
        ${this.#renderMenus(setup, moves, selected)}
        <ol class="worked-move">${lines}</ol>
        <p role="status">${verdict}</p>
      </div>`;
  }

  #renderIteration(): TemplateResult {
    const run = this.runner.record(oneMove, LESSON_OPTIONS, STEPS_COLLECTED);
    const [first] = eventsOfKind(run, "tabuMove");
    const iteration = first && this.runner.explain(oneMove, LESSON_OPTIONS, first.step);
    return html`<h3>Choosing a move</h3>
      <p>
        The search works in turns, and each turn is called an ${newTerm("iteration")}. In every
        iteration it prices each possible move. For each customer, it tries all the routes that have
        some room. It also tries giving that customer a new route. It then makes the one move with
        the lowest change in cost.
      </p>
      <p>
        In the example below, a vehicle holds ${liveValue(run?.setup.capacity)} units, and there are
        ${liveValue(iteration?.explanation.total)} possible moves. The cheapest is worked out beside
        the map. <em>Use the two menus to work out some of the others.</em>
      </p>
      <div class="figure-and-text">
        ${run && iteration ? this.#renderWorkedMove(run.setup, iteration) : html`<div class="pending"></div>`}
      </div>`;
  }

  #renderLocalOptimum(): TemplateResult {
    const states = statesOfSearch(this.runner.record(cycling, PLOTTED_SEARCH, STEPS_COLLECTED));
    const costs = states.map((state) => state.cost);
    // Nothing has been tabu that was cheaper, so the first rise comes after a true local optimum.
    const localOptimum = costs.findIndex((value, index) => (costs[index + 1] ?? 0) > value);
    const lowest = costs.indexOf(Math.min(...costs));
    const notes: PlotNote[] = [
      { iteration: localOptimum, text: "a local optimum", side: "below" },
      { iteration: lowest, text: "a cheaper solution", side: "below" },
    ];
    const plot = costPlot({
      description: "The cost falls, rises, and then falls further.",
      costs,
      notes,
    });
    return html`<h3>When every move makes things worse</h3>
      <p>
        Sooner or later the search reaches a solution that no single move can make cheaper. Such a
        solution is called a ${newTerm("local optimum")}. It need not be the cheapest solution of
        all. A cheaper one may be several moves away, and the first of those moves may raise the
        cost.
      </p>
      <p>
        So the search does not stop at a local optimum. It makes the move that raises the cost
        least, and carries on. It also keeps a copy of the ${newTerm("best solution")} that it has
        seen so far, and that copy is its answer in the end.
      </p>
      <figure>
        ${plot}
        <figcaption>
          A search on another map. At iteration ${liveValue(states[localOptimum]?.iteration)}, it
          reaches a local optimum that costs ${liveValue(costs[localOptimum])}. It accepts a higher
          cost for a while, and then finds a solution that costs ${liveValue(costs[lowest])}. Lesson
          4 explains why it does not simply go back.
        </figcaption>
      </figure>`;
  }

  render(): TemplateResult {
    return html`${pricing()}
      ${wholeAndPartial()}
      ${this.#renderIteration()}
      ${this.#renderLocalOptimum()}
      ${this.#quiz.render({ instance: cycling, options: QUIZ_OPTIONS })}`;
  }
}
