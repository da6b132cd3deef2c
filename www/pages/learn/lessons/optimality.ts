// Lesson 9: lower bounds, capacity cuts, and a proof that a solution is optimal.

import { html, svg, type TemplateResult } from "lit";
import type { Options } from "splitabu";
import { amount, plural } from "../../../kit/format";
import { term } from "../../../player/glossary/terms";
import { say } from "../../../player/narration/prose";
import { REFERENCES } from "../../references";
import { legsOnMap } from "../figures/circling-map";
import { costLine } from "../figures/cost-line";
import { CutHunt, namesOf, roundsOf } from "../figures/cut-hunt";
import { realAmongFractional } from "../figures/idea-schematics";
import {
  legsThrough,
  type Schematic,
  type SchematicPlace,
  schematicFigure,
} from "../figures/schematic";
import { mapFigure, relettered, stateOnMap } from "../figures/still-map";
import capacityCuts from "../instances/capacity-cuts.sd?raw";
import oneMove from "../instances/one-move.sd?raw";
import type { Lesson } from "../lesson";
import { liveValue, newTerm } from "../lesson-parts";
import type { LessonRunner, RecordedProof } from "../lesson-runner";
import { type PictureQuestion, PictureQuiz } from "../quiz/picture-quiz";

/** The proofs take a few hundredths of a second. The limit is only there to be out of their way. */
const OPTIONS: Options = { seed: 1, timeLimit: 60 };
const CROSSINGS_OFFERED = [2, 3, 4, 6];

function twoVehiclesCrossing(): Schematic {
  const depot: SchematicPlace = { x: 26, y: 85, look: "depot" };
  const [first, second, third, fourth] = [
    { x: 200, y: 36, label: "1" },
    { x: 240, y: 68, label: "2" },
    { x: 240, y: 104, label: "3" },
    { x: 200, y: 136, label: "4" },
  ] as const;
  return {
    description:
      "Two routes enter and leave a border around four customers, which makes four crossings.",
    height: 172,
    places: [depot, first, second, third, fourth],
    legs: [
      ...legsThrough([depot, first, second, depot]),
      ...legsThrough([depot, third, fourth, depot]),
    ],
    backdrop: svg`<ellipse class="border" cx="216" cy="86" rx="58" ry="76" />`,
  };
}

function fractionalCrossings(): Schematic {
  const depot: SchematicPlace = { x: 26, y: 70, look: "depot" };
  const inside: SchematicPlace = { x: 140, y: 70, label: "1" };
  const upper: SchematicPlace = { x: 256, y: 26, label: "2" };
  const lower: SchematicPlace = { x: 256, y: 114, label: "3" };
  return {
    description:
      "One leg into customer 1 is driven once, and two others are each driven 0.5 times.",
    height: 140,
    places: [depot, inside, upper, lower],
    legs: [
      { from: depot, to: inside, label: "1" },
      { from: inside, to: upper, look: "fractional", label: "0.5" },
      { from: lower, to: inside, look: "fractional", label: "0.5" },
    ],
    backdrop: svg`<circle class="border" cx=${inside.x} cy=${inside.y} r="28" />`,
  };
}

function lowerBounds(proof: RecordedProof | undefined): TemplateResult {
  const solution = proof && relettered(proof.result);
  const line = costLine({
    range: [430, 520],
    marks: [
      { cost: 450, name: "lower bound" },
      { cost: 500, name: "a solution" },
    ],
    shaded: { from: 450, to: 500, meaning: "The optimal cost is in here" },
  });
  return html`<p>
      A solution is ${newTerm("optimal")} if no other solution costs less. None of the searches in
      this course can tell whether its answer is optimal. A search only knows that it has found
      nothing cheaper. This lesson shows how to prove that nothing cheaper exists.
    </p>
    ${mapFigure(stateOnMap(proof?.setup, solution), html`<b>Our solution.</b> A search found these routes, which cost ${liveValue(proof?.result.cost)}. A vehicle holds ${liveValue(proof?.setup.capacity)} units. Could other routes cost less?`)}
    <h3>Lower bounds</h3>
    <p>
      We cannot try every solution, because there are far too many. Instead we look for a
      ${newTerm("lower bound")}. That is a number that no solution's cost can go below.
    </p>
    <figure>
      ${line}
      <figcaption>Here is a made-up example. If a solution costs 500 and we have a lower bound of 450, then the optimal cost lies between the two.</figcaption>
    </figure>
    <p>
      The higher the bound, the more it tells us. If we can raise it until it equals the cost of our
      solution, then our solution is optimal.
    </p>`;
}

function capacityRule(): TemplateResult {
  return html`<h3>A rule that every solution obeys</h3>
    <p>
      Draw a border around any set of customers, and leave the depot outside. Suppose that those
      customers want 14 units in all, and that a vehicle holds 10. One vehicle is not enough, so at
      least two must come.
    </p>
    <p>
      Each vehicle crosses the border once on its way in, and once on its way out. So the routes
      must cross this border at least four times.
    </p>
    ${schematicFigure(twoVehiclesCrossing(), "Two vehicles serve these four customers, so the routes cross the border four times.")}
    <p>
      The same reasoning works for every set of customers. Work out how many vehicles the set needs,
      and double that number. The routes must cross the set's border at least that many times. This
      rule is called the set's ${newTerm("capacity cut")}. It has nothing to do with the cut of the
      giant tour in lesson 2.
    </p>
    <h3>An easier problem</h3>
    <p>
      Finding the cheapest routes is hard, so we solve an easier problem. Forget about routes and
      vehicles. Just write a number on each possible ${term("leg")}, to say how many times it is
      driven. The numbers may be whole, or they may be fractions such as 0.5.
    </p>
    <p>
      Such a choice of numbers is called a ${newTerm("fractional solution")}. To get its cost,
      multiply each leg's length by that leg's number, and add up the results. We can also count
        the crossings of a border. Add up the numbers on all the legs that cross the border.
    </p>
    ${schematicFigure(fractionalCrossings(), "The border around customer 1 needs two crossings. These three legs give it 1 + 0.5 + 0.5 = 2. In this lesson, a leg is dashed if its number is a fraction.")}
    <p>
      There are far too many capacity cuts to check them all, so we start with just a few. We draw
      one border around each single customer, and one more around all the customers together. From
      now on, we consider only fractional solutions that cross each of these borders often enough.
    </p>
    <p>
      No vehicle can drive a leg 0.5 times, of course. We allow fractions because they make the
      problem easy for a computer. It can find the cheapest fractional solution very quickly, by a
      method called linear programming.
    </p>
    <p>
      How does that help us? Take any real solution, and count how often it drives each leg. These
      numbers obey every capacity cut. They include no fractions, but fractions were never required. So every real
      solution counts as a fractional solution too.
    </p>
    ${schematicFigure(realAmongFractional(), "Every real solution is also a fractional solution.")}
    <p>
      The computer finds the cheapest solution in the large oval. Nothing in the small oval can be
      cheaper than that. So the cost of the cheapest fractional solution is a lower bound.
    </p>
    <p>
      With so few rules, the fractional solution can cheat. Take a set of customers around which we have not drawn a border yet. The fractional solution may cross its border too few times. We then say that the capacity cut of that set is <em>violated</em>. If we
      add that cut to our rules and solve again, that way of cheating is closed. The lower bound
      then usually rises.
    </p>`;
}

/** Asks how many crossings the customers of one of the prover's cuts need. */
function questionAbout(
  proof: RecordedProof | undefined,
  index: number,
): PictureQuestion | undefined {
  const cut = roundsOf(proof)[index]?.cut;
  if (!proof || !cut) return undefined;
  const { setup } = proof;
  const { customers, demand, vehicles } = cut;
  return {
    picture: mapFigure(
      legsOnMap(setup, [], new Set(customers)),
      "The demands are written beside the customers.",
    ),
    prompt: say`On this map, a vehicle holds ${plural(setup.capacity, "unit")}. A border has been drawn around ${namesOf(customers)}. What is the least number of times that the routes must cross it?`,
    answers: CROSSINGS_OFFERED.map((crossings) => ({
      label: [`${crossings} times`],
      isRight: crossings === 2 * vehicles,
    })),
    explanation: say`These customers want ${plural(demand, "unit")} in all, so they need ${plural(vehicles, "vehicle")}. Each vehicle crosses the border twice, which makes ${amount(2 * vehicles)} crossings.`,
  };
}

export class OptimalityLesson implements Lesson {
  readonly toRemember = [
    "A lower bound is a number that no solution's cost can go below. A solution whose cost equals a lower bound is optimal.",
    "The routes must cross the border of any set of customers at least twice for each vehicle that the set needs. This rule is a capacity cut.",
    "Choose a few cuts, and find the cheapest fractional solution that obeys them. Its cost is a lower bound.",
    "To raise the bound, find a violated cut, add it to the rules, and solve again.",
  ];
  readonly sources = [REFERENCES.capacityCuts];

  readonly #hunt: CutHunt;
  readonly #quiz: PictureQuiz;

  constructor(
    changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#hunt = new CutHunt(changed);
    this.#quiz = new PictureQuiz(changed);
  }

  render(): TemplateResult {
    const proof = this.runner.prove(capacityCuts, OPTIONS);
    const quizProof = this.runner.prove(oneMove, OPTIONS);
    const questionCount = roundsOf(quizProof).filter(({ cut }) => cut).length;
    return html`${lowerBounds(proof)}
      ${capacityRule()}
      <h3>Find a violated cut</h3>
      <p>
        The map below shows the cheapest fractional solution for our example. There are two kinds of
        cheating to look for, though you may not see both at once.
      </p>
      <ul>
        <li>A few customers form an island. No leg leads from them to the depot, or to any other customer. So their border is not crossed at all.</li>
        <li>The border of a group is crossed only twice, although the group's total demand is above the capacity. Such a border needs at least four crossings.</li>
      </ul>
      <p>
        <em>Draw a loop around the customers that you suspect.</em> You can also press them one by
        one, on the map or in the row of buttons. If their cut is violated, a button appears that
        adds it. Keep adding cuts until none is violated.
      </p>
      ${this.#hunt.render(proof)}
      <h3>Larger problems</h3>
      <p>
        In this small example, a few cuts raise the bound all the way to the cost of our solution.
        That proves it optimal. But often the bound stops a little below the cost of the best
        solution, because no more violated cuts can be found. Such a bound is still useful. If it lies 2% below our cost, then no search can ever save more than 2%.
      </p>
      <p>
        <em>In the Visualizer, you can watch the lower bound rise for any example.</em> Skip to the
        end of the run, and press Prove.
      </p>
      ${this.#quiz.render(questionCount, (index) => questionAbout(quizProof, index))}`;
  }
}
