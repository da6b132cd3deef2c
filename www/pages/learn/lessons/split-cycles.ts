import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Options, Route } from "splitabu";
import { segments } from "../../../kit/controls";
import { amount, cost, signed } from "../../../kit/format";
import { longName } from "../../../player/narration/names";
import { route, say } from "../../../player/narration/prose";
import { Figure } from "../figure";
import { instanceOf, type Lesson, live, type Site, slider } from "../lesson-parts";
import { type QuestionSource, Quiz } from "../quiz";

const CAPACITY = 10;

/** Route r brings `first[r]` to customer r + 1, and the rest of a load to the next customer round. */
interface Ring {
  places: [x: number, y: number][];
  first: number[];
}

const RINGS: Record<"two" | "three", Ring> = {
  two: {
    places: [
      [80, 36],
      [104, -26],
    ],
    first: [7, 4],
  },
  three: {
    places: [
      [-52, 44],
      [84, 40],
      [26, -52],
    ],
    first: [3, 6, 8],
  },
};

function instanceFor({ places, first }: Ring): string {
  const sites = places.map(
    ([x, y], index): Site => [x, y, (first[index] ?? 0) + CAPACITY - (first.at(index - 1) ?? 0)],
  );
  return instanceOf(CAPACITY, [[0, 0, 0], ...sites]);
}

function shifted({ first }: Ring, shift: number): Options {
  const stops = (quantity: number, index: number) => [
    { customer: index + 1, quantity: quantity + shift },
    { customer: ((index + 1) % first.length) + 1, quantity: CAPACITY - quantity - shift },
  ];
  return {
    startPhase: 3,
    start: first.map((quantity, index) =>
      stops(quantity, index).filter((stop) => stop.quantity > 0),
    ),
  };
}

const WHICH_STOP_GOES: QuestionSource = {
  breakpoints: [{ event: "cycleFound" }],
  lag: 1,
  pose(setup, { snapshot: { lastEvent: event } }, before) {
    if (event?.kind !== "cycleFound") return null;
    const goes = (id: number, customer: number): boolean =>
      event.links.some(
        ({ route: own, lowers }) =>
          own === id && lowers.customer === customer && lowers.quantity === event.shift,
      );
    return {
      prompt: say`The solver shifts as far as it can, in the direction that saves more. Which stop vanishes?`,
      answers: before.routes.flatMap(({ id, stops }) =>
        stops.map(({ customer, quantity }) => ({
          label: say`${route(id)} brings ${amount(quantity)} to ${longName(setup, customer)}`,
          right: goes(id, customer),
          about: { customers: [customer], routes: [id] },
        })),
      ),
    };
  },
};

export const splitCycles: Lesson = (changed, runner) => {
  let [isThree, shift] = [false, 0];
  const figure = new Figure(changed);
  const quiz = new Quiz(changed, WHICH_STOP_GOES);
  const chooseRing = (three: boolean): void => {
    [isThree, shift] = [three, 0];
    changed();
  };
  const row = (
    { id, stops, load, cost: length }: Route,
    customers: number[],
  ): TemplateResult => html`<tr>
    <th scope="row">${figure.say(route(id))}</th>
    ${customers.map((customer) => html`<td>${stops.find((stop) => stop.customer === customer)?.quantity ?? "–"}</td>`)}
    <td>${amount(load)}</td><td>${cost(length)}</td>
  </tr>`;

  return () => {
    const ring = isThree ? RINGS.three : RINGS.two;
    const instance = instanceFor(ring);
    const customers = ring.places.map((_, index) => index + 1);
    const [least, most] = [-Math.min(...ring.first), CAPACITY - Math.max(...ring.first)];
    const costAt = (by: number): number | undefined =>
      runner.collectSnapshots(instance, shifted(ring, by), 1)?.[0]?.cost;
    return html`<p>
        Suppose two routes both call at the same two customers. Let the first route bring one unit more to one customer and one
        less to the other, and let the second do the opposite. Every customer gets the same, and every vehicle carries the same.
        Keep going, and one delivery reaches zero: a stop that need not be made.
      </p>
      <p>
        The same works for any ring of <em>t</em> routes in which each shares a customer with the next, a <em>t-split cycle</em>.
        <em>Shift the quantity</em> all the way, in each direction.
      </p>
      <div class="quiz">
        ${figure.render({ instance, options: shifted(ring, shift), from: 1 })}
        <div class="question">
          <div class="knobs">
            ${segments("Size of the cycle", ["t = 2", "t = 3"], isThree, chooseRing)}
            ${keyed(
              ring,
              slider({
                name: "Shift",
                least,
                most,
                value: shift,
                shown: signed(shift),
                set: (value) => {
                  shift = value;
                  changed();
                },
              }),
            )}
          </div>
          <table>
            <thead><tr><th scope="col">Route</th>${customers.map((customer) => html`<th scope="col">to ${customer}</th>`)}<th scope="col">Load</th><th scope="col">Length</th></tr></thead>
            <tbody>${figure.snapshot?.routes.map((own) => row(own, customers))}</tbody>
          </table>
          <p>Total length: ${live(figure.snapshot?.cost)}</p>
        </div>
      </div>
      <p>
        Nothing changes until a stop goes. From ${live(costAt(0))}, shifting by ${signed(least)} leads to ${live(costAt(least))}, and by ${signed(most)} to
        ${live(costAt(most))}. Where a detour is never shorter than the straight way, dropping a stop cannot cost more. So some optimal
        solution has no such cycle, as Dror and Trudeau showed, and SPLITABU's last phase removes those that the search leaves.
      </p>
      ${quiz.render({ instance: instanceFor(RINGS.three), options: shifted(RINGS.three, 0) })}`;
  };
};
