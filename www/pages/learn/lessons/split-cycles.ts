// Lesson 5: how shifting quantities around a t-split cycle removes a stop.

import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Options, Route } from "splitabu";
import { segments } from "../../../kit/controls";
import { amount, cost, signed } from "../../../kit/format";
import { longName } from "../../../player/narration/names";
import { route, say } from "../../../player/narration/prose";
import { Figure } from "../figure";
import { instanceText, type Position } from "../instance-text";
import type { Lesson } from "../lesson";
import { liveValue, slider } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import type { QuestionSource } from "../question";
import { Quiz } from "../quiz";

const CAPACITY = 10;

/**
 * A t-split cycle, with one entry for each of its customers. Each has a route of its own, which
 * brings it `quantity` and takes the rest of a full load to the next customer of the cycle.
 */
type Cycle = (Position & { quantity: number })[];

const TWO_CYCLE: Cycle = [
  { x: 80, y: 36, quantity: 7 },
  { x: 104, y: -26, quantity: 4 },
];

const THREE_CYCLE: Cycle = [
  { x: -52, y: 44, quantity: 3 },
  { x: 84, y: 40, quantity: 6 },
  { x: 26, y: -52, quantity: 8 },
];

/** The instance in which each customer wants exactly what the cycle's routes bring it. */
function instanceOf(cycle: Cycle): string {
  const customers = cycle.map(({ x, y, quantity }, index) => {
    const fromPreviousRoute = CAPACITY - (cycle.at(index - 1)?.quantity ?? 0);
    return { x, y, demand: quantity + fromPreviousRoute };
  });
  return instanceText(CAPACITY, { x: 0, y: 0 }, customers);
}

/**
 * Options that start a run in its last phase from the cycle's routes. Each route brings `shift`
 * more to its own customer, and as much less to the next.
 */
function optionsWithShift(cycle: Cycle, shift: number): Options {
  const start = cycle.map(({ quantity }, index) => {
    const customer = index + 1;
    const nextCustomer = (customer % cycle.length) + 1;
    const stops = [
      { customer, quantity: quantity + shift },
      { customer: nextCustomer, quantity: CAPACITY - quantity - shift },
    ];
    return stops.filter((stop) => stop.quantity > 0);
  });
  return { startPhase: 3, start };
}

/** The shifts, one in each direction, at which a delivery reaches zero. */
function shiftLimits(cycle: Cycle): { min: number; max: number } {
  const quantities = cycle.map(({ quantity }) => quantity);
  return { min: -Math.min(...quantities), max: CAPACITY - Math.max(...quantities) };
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
      prompt: say`The solver shifts as far as it can, in the direction that saves more. Which stop vanishes?`,
      answers: before.routes.flatMap(({ id, stops }) =>
        stops.map(({ customer, quantity }) => ({
          label: say`${route(id)} brings ${amount(quantity)} to ${longName(setup, customer)}`,
          isRight: vanishes(id, customer),
          highlight: { customers: [customer], routes: [id] },
        })),
      ),
    };
  },
};

export class SplitCyclesLesson implements Lesson {
  #cycle = TWO_CYCLE;
  #shift = 0;
  readonly #figure: Figure;
  readonly #quiz: Quiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#figure = new Figure(changed);
    this.#quiz = new Quiz(changed, WHICH_STOP_VANISHES);
  }

  /** The cost of the routes after `shift`. Undefined until the solver has worked it out. */
  #costAfter(shift: number): number | undefined {
    const options = optionsWithShift(this.#cycle, shift);
    const snapshots = this.runner.collectSnapshots(instanceOf(this.#cycle), options, 1);
    return snapshots?.[0]?.cost;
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
      ${segments("Size of the cycle", ["t = 2", "t = 3"], cycle === THREE_CYCLE, chooseSize)}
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
          ${customers.map((customer) => html`<th scope="col">to ${customer}</th>`)}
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
      instance: instanceOf(THREE_CYCLE),
      options: optionsWithShift(THREE_CYCLE, 0),
    });
    return html`<p>
        Suppose two routes both stop at the same two customers. Let the first route bring one unit
        more to one customer and one less to the other, and let the second do the opposite. Every
        customer gets the same as before, and every vehicle carries the same. Keep going, and one
        delivery reaches zero, so that its stop can be dropped.
      </p>
      <p>
        The same works for any ring of <em>t</em> routes in which each shares a customer with the
        next, a <em>t-split cycle</em>. <em>Shift the quantity</em> all the way, in each direction.
      </p>
      <div class="figure-and-text">
        ${figure}
        <div class="figure-text">
          ${this.#renderControls()}
          ${this.#renderDeliveries()}
          <p>Total length: ${liveValue(this.#figure.snapshot?.cost)}</p>
        </div>
      </div>
      <p>
        Nothing changes until a stop is dropped. The length starts at
        ${liveValue(this.#costAfter(0))}. A shift of ${signed(min)} brings it to
        ${liveValue(this.#costAfter(min))}, and a shift of ${signed(max)} brings it to
        ${liveValue(this.#costAfter(max))}. Where a detour is never shorter than the straight way,
        dropping a stop cannot add to the cost. So some optimal solution has no such cycle, as Dror
        and Trudeau showed, and SPLITABU's last phase removes those that the search leaves.
      </p>
      ${quiz}`;
  }
}
