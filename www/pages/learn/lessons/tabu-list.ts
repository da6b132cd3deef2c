// Lesson 4: why the search needs a tabu list, what the tenure does, and aspiration.

import { html, type TemplateResult } from "lit";
import type { Candidate, Options, Route, Snapshot } from "splitabu";
import { cost, signed } from "../../../kit/format";
import { term } from "../../../player/glossary/terms";
import { say } from "../../../player/narration/prose";
import { SPEEDS } from "../../../player/state/playback";
import { REFERENCES } from "../../references";
import { statesOfSearch } from "../events";
import { costLine } from "../figures/cost-line";
import { costPlot, type PlotNote } from "../figures/cost-plot";
import { customerOnRoute } from "../figures/idea-schematics";
import { LESSON_OPTIONS, LiveFigure } from "../figures/live-figure";
import { schematicFigure } from "../figures/schematic";
import { mapFigure, stepOnMap } from "../figures/still-map";
import cycling from "../instances/cycling.sd?raw";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, sideBySide, slider, tally } from "../lesson-parts";
import type { LessonRunner, RecordedRun } from "../lesson-runner";
import { moveAnswers } from "../quiz/move-answers";
import type { QuestionSource } from "../quiz/question";
import { StepQuiz } from "../quiz/step-quiz";

const ITERATIONS = 40;
/** Enough to show that the search goes round more than once. */
const ITERATIONS_OF_CYCLE = 10;
/** Enough for the steps that build the first solution, and then for every iteration. */
const STEPS_COLLECTED = 3 * ITERATIONS;
/** The positions of the slider. */
const TENURES = [0, 1, 3, 5, 8, 20, 40];
const LONGEST_TENURE = Math.max(...TENURES);
/** The tenure of the figure that shows the tabu list. */
const SHOWN_TENURE = 5;
/** This seed gives another search, in which aspiration decides one of the first two questions. */
const QUIZ_SEED = 6;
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
    const distinctCustomers = new Set(offered.map((candidate) => candidate.customer));
    if (Math.min(distinctChanges.size, distinctCustomers.size) < ANSWER_COUNT) return null;

    const outcome = cheapest.chosen
      ? "That beats the best so far, so aspiration allows it."
      : "That does not beat the best so far, so the search makes the cheapest move that is not tabu.";
    const describeFigures = (candidate: Candidate): string =>
      `The change in cost is ${signed(candidate.change)}. This move is ${isTabu(candidate) ? "tabu" : "not tabu"}.`;
    return {
      prompt: say`Each answer below says whether its move is tabu. The current solution costs ${cost(before.cost)}, and the best solution so far costs ${cost(before.best.cost ?? 0)}. Which of these moves does the search make?`,
      answers: moveAnswers(setup, offered, describeFigures),
      explanation: say`The search looks first at the cheapest of the three moves, which has a change of ${signed(cheapest.change)} and is tabu. It would bring the cost to ${cost(before.cost + cheapest.change)}. ${outcome} The map now shows the routes and the padlocks at the end of the iteration.`,
    };
  },
};

/** The same text for two solutions whose routes make the same deliveries in the same order. */
function solutionKey({ routes }: Snapshot): string {
  const routeKey = ({ stops }: Route): string => {
    const deliveries = stops.map(({ customer, quantity }) => `${customer}:${quantity}`);
    const [eitherDirection] = [deliveries.join(), deliveries.toReversed().join()].sort();
    return eitherDirection ?? "";
  };
  return routes.map(routeKey).sort().join("|");
}

/** What the search does with one tenure. Each list starts with the first solution, as iteration 0. */
interface Search {
  states: Snapshot[];
  costs: number[];
  /** For each iteration, the first at which the search had the same solution. */
  firstSeen: number[];
  /** The iterations whose solution the search had seen before. */
  repeats: number[];
}

function searchOf(run: RecordedRun | undefined, iterations: number): Search {
  const states = statesOfSearch(run).slice(0, iterations + 1);
  const keys = states.map(solutionKey);
  const firstSeen = keys.map((key) => keys.indexOf(key));
  const repeats = firstSeen.flatMap((first, iteration) => (first < iteration ? [iteration] : []));
  return { states, costs: states.map((state) => state.cost), firstSeen, repeats };
}

function countIdleIterations({ states }: Search): number {
  return states.filter(({ lastEvent }) => lastEvent?.kind === "noMove").length;
}

function optionsWithTenure(tenure: number): Options {
  return { ...LESSON_OPTIONS, tenure, maxIterations: ITERATIONS };
}

function aspiration(): TemplateResult {
  const line = costLine({
    range: [455, 515],
    marks: [
      { cost: 480, name: "best so far" },
      { cost: 500, name: "current cost" },
    ],
    shaded: { from: 455, to: 480, meaning: "Cheaper than the best so far" },
  });
  return html`<h3>The one exception</h3>
    <p>
      The tabu list is there to keep the search from
      returning to an old solution. But while one customer is held in place, other customers keep
      moving. After a few iterations, the routes have changed. Moving that one customer back would
      then no longer restore the old solution. So the list forbids more than it has to.
    </p>
    <p>
      Suppose that a move gives a solution that is cheaper than the ${term("best solution")} so far.
      The search cannot have seen that solution before, so it is not going round in circles. Such a
      move is allowed even if it is tabu. This exception is called ${newTerm("aspiration")}.
    </p>
    <figure>
      ${line}
      <figcaption>
        A tabu move with a change of −30 would bring the cost to 470, so it is allowed. A tabu move
        with a change of −15 would bring the cost only to 485, so it stays forbidden.
      </figcaption>
    </figure>
    <p>
      We now have the full rule for one iteration. A move is allowed if it is not tabu, or if it
      beats the best solution so far. The search makes the allowed move with the lowest change in
      cost. It stops once it has gone a long time without finding a new best solution.
    </p>`;
}

export class TabuListLesson implements Lesson {
  readonly toRemember = [
    "A search without a memory goes round in circles, because the cheapest move often undoes the last one.",
    "A route becomes tabu for a customer when that customer joins it or leaves it.",
    "The tenure says for how many iterations the route stays tabu. It must be neither too short nor too long.",
    "Aspiration allows a tabu move if it gives a solution that is cheaper than the best so far.",
  ];
  readonly sources = [REFERENCES.splitabu, REFERENCES.tabuForRouting];

  /** The iteration of the cycling search that the reader has chosen to see. */
  #iteration: number | undefined;
  /** The reader's choice, as an index into `TENURES`. */
  #tenureIndex = TENURES.indexOf(SHOWN_TENURE);
  readonly #figure: LiveFigure;
  readonly #quiz: StepQuiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#figure = new LiveFigure(changed, ({ playback }) => {
      // The automatic pace would skip most of the moves.
      playback.setSpeed(SPEEDS.indexOf(MOVES_PER_SECOND));
    });
    this.#quiz = new StepQuiz(changed, WHICH_MOVE_IS_ALLOWED);
  }

  #record(tenure: number): RecordedRun | undefined {
    return this.runner.record(cycling, optionsWithTenure(tenure), STEPS_COLLECTED);
  }

  #renderCycle(): TemplateResult {
    const run = this.#record(0);
    const { states, costs, firstSeen, repeats } = searchOf(run, ITERATIONS_OF_CYCLE);
    const [firstRepeat = 0] = repeats;
    const iteration = this.#iteration ?? firstRepeat;
    const earlier = firstSeen[iteration] ?? iteration;
    const isRepeat = earlier < iteration;
    const side = (costs[iteration] ?? 0) > (costs[iteration - 1] ?? 0) ? "above" : "below";
    const notes: PlotNote[] = isRepeat
      ? [{ iteration, text: `the same as iteration ${earlier}`, side }]
      : [];
    const description = "The cost falls, and then goes up and down between the same two values.";
    const plot = costPlot({ description, costs, hollow: repeats, current: iteration, notes });
    const novelty = isRepeat
      ? `This is the same solution as after iteration ${earlier}.`
      : "This solution is new.";
    const iterationSlider = slider({
      label: "Iteration",
      min: 1,
      max: ITERATIONS_OF_CYCLE,
      value: iteration,
      set: (chosen) => {
        this.#iteration = chosen;
        this.changed();
      },
    });
    const localOptimum = firstSeen[firstRepeat];
    return html`<h3>Going round in circles</h3>
      <p>
        In lesson 3, the search always made the cheapest ${term("move")}, even if that raised the
        cost. By itself, that rule has a flaw. Suppose that the search has just moved away from a
        ${term("local optimum")}. Its cheapest move is now often to go straight back.
      </p>
      <p>
        The search below has this flaw. It reaches a local optimum at ${term("iteration")}
        ${liveValue(localOptimum)}. In the next iteration one customer moves to another route, and
        in the iteration after that the same customer moves back. The search then repeats those two
        moves for ever. <em>Move the slider to follow it.</em>
      </p>
      ${sideBySide(
        html`<figure>${plot}<figcaption>A hollow dot is a solution that the search has seen before.</figcaption></figure>`,
        mapFigure(
          stepOnMap(run?.setup, states[iteration]),
          html`<b>After iteration ${iteration}.</b> The cost is ${liveValue(costs[iteration])}. ${novelty} The move added the bold legs, and dropped the dashed ones.`,
        ),
      )}
      <div class="lesson-controls">${iterationSlider}</div>`;
  }

  #renderTabuList(): TemplateResult {
    // The figure opens at the iteration in which the search without a tabu list first goes back.
    const [firstRepeat] = searchOf(this.#record(0), ITERATIONS_OF_CYCLE).repeats;
    const { states } = searchOf(this.#record(SHOWN_TENURE), ITERATIONS);
    const from = firstRepeat === undefined ? undefined : states[firstRepeat]?.step;
    const figure = this.#figure.render({
      instance: from === undefined ? undefined : cycling,
      options: optionsWithTenure(SHOWN_TENURE),
      panels: "narration tabu controls",
      from,
      to: states.at(-1)?.step,
    });
    return html`<h3>A memory of recent moves</h3>
      <p>
        The cure is to forbid the move back for a while. Suppose that customer 5 moves from route A
        to route B.
      </p>
      ${sideBySide(
        schematicFigure(customerOnRoute("A"), html`<b>Before.</b> Customer 5 is on route A.`),
        schematicFigure(customerOnRoute("B"), html`<b>After.</b> Customer 5 is on route B.`),
      )}
      <p>The search now sets two bans:</p>
      <ul>
        <li>Customer 5 may not go back to route A.</li>
        <li>Customer 5 may not leave route B.</li>
      </ul>
      <p>
        A move that would break either ban is ${newTerm("tabu")}, which means “forbidden”. Other
        customers can still join and leave both routes. </p>
      <p>The page has a short way to say that a route has a ban. It says “Route A is tabu for customer 5”. It uses the same words for route B.
      </p>
      <p>
        The search writes these bans on its ${newTerm("tabu list")}. Each entry on the list names
        one customer and one route. An entry stays for a set number of iterations, which is called
        the ${newTerm("tenure")}.
      </p>
      <p>
        Below, the search from the top of this page has been given a tabu list, with a tenure of
        ${SHOWN_TENURE}. The map shows iteration ${liveValue(firstRepeat)}. The cheapest
        move would undo iteration ${liveValue(firstRepeat && firstRepeat - 1)}, so it is tabu. The map
        draws that move with red dots. The second cheapest move happens to be tabu too, and is not
        drawn. So the search makes the third cheapest move, which is drawn in bold and leads somewhere new. A padlock marks each customer who is
        on the tabu list. <em>Press Play</em>, and watch the entries count down.
      </p>
      <figure class="tall wide">
        ${figure}
        <figcaption>
          The step number is higher than the iteration number, because it also counts the steps that
          built the first solution. Pressing Lift removes an entry early, so that you can see what
          would happen without it.
        </figcaption>
      </figure>`;
  }

  #renderTenures(): TemplateResult {
    const tenure = TENURES[this.#tenureIndex] ?? 0;
    const search = searchOf(this.#record(tenure), ITERATIONS);
    const withLongest = searchOf(this.#record(LONGEST_TENURE), ITERATIONS);
    const { costs, repeats, states } = search;
    const isKnown = states.length > 0;
    const tenureSlider = slider({
      label: "Tenure",
      min: 0,
      max: TENURES.length - 1,
      value: this.#tenureIndex,
      valueText: String(tenure),
      set: (index) => {
        this.#tenureIndex = index;
        this.changed();
      },
    });
    const counts = tally([
      ["new solutions", isKnown ? ITERATIONS - repeats.length : undefined],
      ["iterations with no move", isKnown ? countIdleIterations(search) : undefined],
      ["best cost", states.at(-1)?.best.cost],
    ]);
    return html`<h3>How long should a ban last?</h3>
      <p>
        The plot below shows the first ${ITERATIONS} iterations of the search. <em>Move the slider
        to change the tenure.</em>
      </p>
      <figure>
        ${costPlot({ description: `The cost at each iteration, with a tenure of ${tenure}.`, costs, hollow: repeats })}
        <figcaption>
          If the search returns to a solution that it has seen before, the dot is hollow. Two
          solutions count as the
          same if their routes make the same deliveries in the same order. A route that is driven
          backwards counts as the same route.
        </figcaption>
      </figure>
      <div class="lesson-controls beside-text">${tenureSlider}${counts}</div>
      <p>
        If the tenure is too short, the search soon returns to solutions that it has seen. If the
        tenure is too long, nearly every move becomes tabu. With a tenure of ${LONGEST_TENURE}, the
        search has no allowed move in
        ${liveValue(withLongest.states.length > 0 ? countIdleIterations(withLongest) : undefined)}
        of its ${ITERATIONS} iterations.
      </p>
      <p>
        SPLITABU does not use one fixed tenure. It picks a tenure at random for each move, and it
        picks longer ones when there are more customers. This site also lengthens the tenure when
        the search has found nothing better for a while.
      </p>`;
  }

  render(): TemplateResult {
    return html`${this.#renderCycle()}
      ${this.#renderTabuList()}
      ${this.#renderTenures()}
      ${aspiration()}
      ${this.#quiz.render({ instance: cycling, options: { seed: QUIZ_SEED } })}`;
  }
}
