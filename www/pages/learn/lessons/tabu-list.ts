import { html, type TemplateResult } from "lit";
import type { Options, Snapshot } from "splitabu";
import { cost, signed } from "../../../kit/format";
import { say } from "../../../player/narration/prose";
import { Figure } from "../figure";
import { eventsOf, type Lesson, live, slider } from "../lesson-parts";
import { moveAnswers } from "../move-answers";
import { type QuestionSource, Quiz } from "../quiz";
import smallOrders from "../small-orders.sd?raw";

const ITERATIONS = 200;
const TENURES = [0, 1, 2, 3, 5, 8, 12, 20, 40, 80, 160];
const LONGEST = Math.max(...TENURES);

const WHICH_IS_ALLOWED: QuestionSource = {
  breakpoints: [{ event: "tabuMove" }],
  pose(setup, { explanation }, before) {
    const offered =
      explanation?.candidates.filter(({ verdict }) => verdict !== "tied").slice(0, 3) ?? [];
    const isTeaching =
      offered[0]?.blockedBy.length && offered[0].change < 0 && offered.some(({ chosen }) => chosen);
    if (!isTeaching || new Set(offered.map(({ change }) => change)).size < 3) return null;
    return {
      prompt: say`The cost is ${cost(before.cost)} and the best so far is ${cost(before.best.cost ?? 0)}. Which move does the search make?`,
      answers: moveAnswers(
        setup,
        offered,
        ({ change, blockedBy }) => signed(change) + (blockedBy.length > 0 ? ", tabu" : ""),
      ),
    };
  },
};

/** Route letters and directions aside. */
function identityOf({ routes }: Snapshot): string {
  const stops = routes.map((route) =>
    route.stops
      .map(({ customer, quantity }) => `${customer}:${quantity}`)
      .sort()
      .join(),
  );
  return stops.sort().join("|");
}

export const tabuList: Lesson = (changed, runner) => {
  let index = 0;
  const figure = new Figure(changed);
  const quiz = new Quiz(changed, WHICH_IS_ALLOWED);
  const optionsFor = (tenure: number): Options => ({
    algorithm: "splitabu",
    seed: 1,
    tenure,
    maxIterations: ITERATIONS,
  });
  const measure = (tenure: number) => {
    const survey = runner.collectSnapshots(smallOrders, optionsFor(tenure), 2 * ITERATIONS);
    if (!survey) return undefined;
    const iterations = survey.filter(
      ({ lastEvent }) => lastEvent?.kind === "tabuMove" || lastEvent?.kind === "noMove",
    );
    return {
      steps: { from: (iterations[0]?.step ?? 1) - 1, to: iterations.at(-1)?.step },
      solutions: new Set(iterations.map(identityOf)).size,
      starved: eventsOf(survey, "noMove").length,
      aspirations: eventsOf(survey, "tabuMove").filter(({ aspiration }) => aspiration).length,
      best: iterations.at(-1)?.best.cost,
    };
  };

  return (): TemplateResult => {
    const tenure = TENURES[index] ?? 0;
    const [none, longest, chosen] = [measure(0), measure(LONGEST), measure(tenure)];
    return html`<p>
        A search that always takes the cheapest move has a flaw. Once it has climbed one step out of a valley, the cheapest move
        is the step back. So after a customer changes routes, it may neither leave the new one nor re-enter the old one for some
        iterations: the <em>tenure</em>.
      </p>
      <p>
        With a tenure of 0 nothing is forbidden, and in ${ITERATIONS} iterations the search sees only ${live(none?.solutions)} different
        solutions. <em>Press Play</em> and watch it circle, then <em>raise the tenure</em>.
      </p>
      <div class="tall">${figure.render({ instance: none && smallOrders, options: optionsFor(tenure), panels: "narration tabu chart controls", ...none?.steps })}</div>
      <div class="knobs">
        ${slider({
          name: "Tenure",
          least: 0,
          most: TENURES.length - 1,
          value: index,
          shown: String(tenure),
          set: (value) => {
            index = value;
            changed();
          },
        })}
        <dl class="tally">
          <div><dt>different solutions</dt><dd>${live(chosen?.solutions)}</dd></div>
          <div><dt>iterations with no move</dt><dd>${live(chosen?.starved)}</dd></div>
          <div><dt>aspirations</dt><dd>${live(chosen?.aspirations)}</dd></div>
          <div><dt>best cost</dt><dd>${live(chosen?.best)}</dd></div>
        </dl>
      </div>
      <p>
        Too much memory is as bad as none. At a tenure of ${LONGEST} almost everything is forbidden, and in ${live(longest?.starved)} of the
        ${ITERATIONS} iterations no move is allowed at all: the search starves. SPLITABU draws each tenure at random from a range that grows with
        the instance. Here the range also widens while the search stalls, which the paper does not do.
      </p>
      <p>
        The list forbids more than it needs to: a tabu move may lead somewhere new. <em>Aspiration</em> is the exception. A move that
        would beat the best solution so far cannot be a step back, so it is allowed, tabu or not.
      </p>
      ${quiz.render({ instance: smallOrders, options: {} })}`;
  };
};
