// Lesson 5: how shifting quantities around a t-split cycle removes a stop.

import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Options, Route } from "splitabu";
import { segments } from "../../../kit/controls";
import { amount, cost, signed } from "../../../kit/format";
import { term } from "../../../player/glossary/terms";
import { longName } from "../../../player/narration/names";
import { route, say } from "../../../player/narration/prose";
import { REFERENCES } from "../../references";
import { ringOfRoutes } from "../figures/idea-schematics";
import { LiveFigure } from "../figures/live-figure";
import { type Schematic, type SchematicPlace, schematicFigure } from "../figures/schematic";
import { instanceText, type Position } from "../instance-text";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, slider } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import type { QuestionSource } from "../quiz/question";
import { StepQuiz } from "../quiz/step-quiz";

const CAPACITY = 10;

/**
 * A t-split cycle, with one entry for each of its customers. Each has a route of its own, which
 * brings it `own` units and then takes `next` units to the next customer of the cycle.
 */
type Cycle = (Position & { own: number; next: number })[];

const TWO_CYCLE: Cycle = [
  { x: 60, y: 40, own: 3, next: 4 },
  { x: 110, y: -26, own: 5, next: 5 },
];

const THREE_CYCLE: Cycle = [
  { x: -52, y: 44, own: 3, next: 7 },
  { x: 84, y: 40, own: 6, next: 4 },
  { x: 26, y: -52, own: 8, next: 2 },
];

const QUIZ_CYCLE: Cycle = [
  { x: -110, y: 30, own: 2, next: 8 },
  { x: 16, y: 34, own: 7, next: 3 },
  { x: 30, y: -34, own: 5, next: 5 },
];

/** The instance in which each customer wants exactly what the cycle's routes bring it. */
function instanceOf(cycle: Cycle): string {
  const customers = cycle.map(({ x, y, own }, index) => {
    return { x, y, demand: own + (cycle.at(index - 1)?.next ?? 0) };
  });
  return instanceText(CAPACITY, { x: 0, y: 0 }, customers);
}

/**
 * Options that start a run in its last phase from the cycle's routes. Each route brings `shift`
 * more to its own customer, and as much less to the next.
 */
function optionsWithShift(cycle: Cycle, shift: number): Options {
  const start = cycle.map(({ own, next }, index) => {
    const customer = index + 1;
    const nextCustomer = (customer % cycle.length) + 1;
    const stops = [
      { customer, quantity: own + shift },
      { customer: nextCustomer, quantity: next - shift },
    ];
    return stops.filter((stop) => stop.quantity > 0);
  });
  return { startPhase: 3, start };
}

/** The shifts, one in each direction, at which a delivery reaches zero. */
function shiftLimits(cycle: Cycle): { min: number; max: number } {
  return {
    min: -Math.min(...cycle.map(({ own }) => own)),
    max: Math.min(...cycle.map(({ next }) => next)),
  };
}

function triangle(): Schematic {
  const start: SchematicPlace = { x: 40, y: 96, label: "a" };
  const stop: SchematicPlace = { x: 130, y: 28, label: "b" };
  const end: SchematicPlace = { x: 250, y: 96, label: "c" };
  return {
    description: "A triangle. The way from a to c past b is longer than the straight way.",
    height: 130,
    places: [start, stop, end],
    legs: [
      { from: start, to: stop, look: "dropped", label: "16" },
      { from: stop, to: end, look: "dropped", label: "20" },
      { from: end, to: start, look: "added", label: "30" },
    ],
  };
}

const WHICH_STOP_VANISHES: QuestionSource = {
  breakpoints: [{ event: "cycleFound" }],
  // One step finds the cycle, and the next shifts the quantities.
  stepsToReveal: 1,
  questionAbout(setup, next, before) {
    const event = next.snapshot.lastEvent;
    if (event?.kind !== "cycleFound") return null;
    const vanishes = (routeId: number, customer: number): boolean =>
      event.links.some(
        (link) =>
          link.route === routeId &&
          link.lowers.customer === customer &&
          link.lowers.quantity === event.shift,
      );
    return {
      prompt: say`These three routes form a cycle. SPLITABU shifts units around it until one delivery reaches zero, and it chooses the direction that saves more distance. Which of these deliveries disappears?`,
      explanation: say`Shifting one way removes the delivery that has the tick, and saves ${cost(-event.change)}. Shifting the other way removes a different stop, and saves only ${cost(-event.changeOtherWay)}.`,
      answers: before.routes.flatMap(({ id, stops }) =>
        stops.map(({ customer, quantity }) => ({
          label: say`Route ${route(id)} brings ${amount(quantity)} to ${longName(setup, customer)}`,
          isRight: vanishes(id, customer),
          highlight: { customers: [customer], routes: [id] },
        })),
      ),
    };
  },
};

export class SplitCyclesLesson implements Lesson {
  readonly toRemember = [
    "A t-split cycle is a ring of t routes in which each route shares a customer with the next.",
    "Shifting units around the ring changes no vehicle's load, and every customer still gets its demand.",
    "If you shift far enough, one delivery reaches zero. Its stop is dropped, which usually makes that route shorter.",
    "SPLITABU has three phases: build a first solution, improve it by tabu search, and remove the t-split cycles.",
  ];
  readonly sources = [REFERENCES.splitDeliveryRouting, REFERENCES.splitabu];

  #cycle = TWO_CYCLE;
  #shift = 0;
  readonly #figure: LiveFigure;
  readonly #quiz: StepQuiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#figure = new LiveFigure(changed);
    this.#quiz = new StepQuiz(changed, WHICH_STOP_VANISHES);
  }

  /** The cost of the routes after `shift`. Undefined until the solver has worked it out. */
  #costAfter(shift: number): number | undefined {
    const options = optionsWithShift(this.#cycle, shift);
    return this.runner.record(instanceOf(this.#cycle), options, 1)?.snapshots[0]?.cost;
  }

  #renderControls(): TemplateResult {
    const cycle = this.#cycle;
    const chooseSize = (isThree: boolean): void => {
      this.#cycle = isThree ? THREE_CYCLE : TWO_CYCLE;
      this.#shift = 0;
      this.changed();
    };
    const shiftSlider = slider({
      label: "Shift",
      ...shiftLimits(cycle),
      value: this.#shift,
      valueText: signed(this.#shift),
      set: (shift) => {
        this.#shift = shift;
        this.changed();
      },
    });
    // The key gives each cycle a new slider, since the two have different limits.
    return html`<div class="lesson-controls">
      ${segments("Size of the cycle", ["Two routes", "Three routes"], cycle === THREE_CYCLE, chooseSize)}
      ${keyed(cycle, shiftSlider)}
    </div>`;
  }

  /** What each route brings to each customer. */
  #renderDeliveries(): TemplateResult {
    const customers = this.#cycle.map((_, index) => index + 1);
    const row = ({ id, stops, load, cost: length }: Route): TemplateResult => {
      const quantities = customers.map((customer) => {
        const stop = stops.find((candidate) => candidate.customer === customer);
        return html`<td>${stop?.quantity ?? "–"}</td>`;
      });
      return html`<tr>
        <th scope="row">${this.#figure.renderProse(route(id))}</th>
        ${quantities}
        <td>${amount(load)}</td>
        <td>${cost(length)}</td>
      </tr>`;
    };
    return html`<table>
      <thead>
        <tr>
          <th scope="col">Route</th>
          ${customers.map((customer) => html`<th scope="col">To customer ${customer}</th>`)}
          <th scope="col">Load</th>
          <th scope="col">Length</th>
        </tr>
      </thead>
      <tbody>${this.#figure.snapshot?.routes.map(row)}</tbody>
    </table>`;
  }

  render(): TemplateResult {
    const cycle = this.#cycle;
    const { min, max } = shiftLimits(cycle);
    // The first step of the run puts the given routes on the map.
    const figure = this.#figure.render({
      instance: instanceOf(cycle),
      options: optionsWithShift(cycle, this.#shift),
      from: 1,
    });
    const quiz = this.#quiz.render({
      instance: instanceOf(QUIZ_CYCLE),
      options: optionsWithShift(QUIZ_CYCLE, 0),
    });
    return html`<p>
        When the ${term("tabu search")} ends, its best solution may still have more stops than it
        needs. This lesson shows how ${term("SPLITABU")} finds such stops and removes them.
      </p>
      <h3>Two routes that share two customers</h3>
      <p>
        Suppose that routes A and B both stop at customers 1 and 2. Let route A bring one unit more
        to customer 1, and one unit less to customer 2. Let route B do the opposite. Each customer
        still gets its full ${term("demand")}, and each vehicle still has the same ${term("load")}.
        We call this change a <em>shift</em> of one unit.
      </p>
      <p>
        If you keep shifting units, one of the four deliveries reaches zero. The route then has no
        reason to stop there, so it can leave that customer out. <em>Move the slider all the way to
        the left, and then all the way to the right.</em> The table shows how many units each route
        brings to each customer.
      </p>
      <div class="figure-and-text">
        ${figure}
        <div class="figure-text">
          ${this.#renderControls()}
          ${this.#renderDeliveries()}
          <p>Total cost: ${liveValue(this.#figure.snapshot?.cost)}</p>
        </div>
      </div>
      <p>
        The cost stays at ${liveValue(this.#costAfter(0))} until a stop is dropped. With the slider
        at the far left, the cost is ${liveValue(this.#costAfter(min))}. With the slider at the far
        right, it is ${liveValue(this.#costAfter(max))}. SPLITABU tries both directions, and takes
        the cheaper one.
      </p>
      <h3>Longer rings</h3>
      <p>
        The same trick works with three routes, if they form a ring like this one.
      </p>
      ${schematicFigure(ringOfRoutes(), "Route A stops at customers 1 and 2. Route B stops at 2 and 3. Route C stops at 3 and 1. The depot is not drawn.")}
      <p>Here is one shift around this ring:</p>
      <ul>
        <li>Route A brings one unit more to customer 1, and one less to customer 2.</li>
        <li>Route B brings one unit more to customer 2, and one less to customer 3.</li>
        <li>Route C brings one unit more to customer 3, and one less to customer 1.</li>
      </ul>
      <p>
        Again, every customer gets as much as before, and no load changes. To try it,
        <em>choose “Three routes” above the map, and move the slider again.</em>
      </p>
      <p>
        A ring can have any number of routes. It is called a ${newTerm("t-split cycle")}, where t
        stands for that number. So this ring is a 3-split cycle, and our first example was a 2-split
        cycle.
      </p>
      <h3>Why dropping a stop does no harm</h3>
      <p>
        Driving straight from one place to another is never longer than driving there by way of a
        third place. This fact is called the ${newTerm("triangle inequality")}. It means that a
        route cannot get longer when it leaves out a stop.
      </p>
      ${schematicFigure(triangle(), "With the stop at b, the drive from a to c has a length of 16 + 20 = 36. Without that stop, its length is 30.")}
      <p>
        So we can remove every t-split cycle from a solution without raising its cost. SPLITABU does
        this in its last phase. To finish, it runs ${term("GENIUS")} on each route, in case the
        stops can be visited in a shorter order.
      </p>
      ${quiz}`;
  }
}
