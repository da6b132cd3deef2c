// Lesson 7: the savings method, and the moves of Dror and Trudeau's descent.

import { html, type TemplateResult } from "lit";
import type { Options, Share, Snapshot } from "splitabu";
import kSplit from "../../../examples/k-split.sd?raw";
import routeAddition from "../../../examples/route-addition.sd?raw";
import { amount, plural } from "../../../kit/format";
import { term } from "../../../player/glossary/terms";
import { longName, routeLetter } from "../../../player/narration/names";
import { listed, type Prose, route, say } from "../../../player/narration/prose";
import { REFERENCES } from "../../references";
import { eventsOfKind } from "../events";
import { loadBars, loadFigure } from "../figures/load-bars";
import {
  legsThrough,
  type Schematic,
  type SchematicPlace,
  schematicFigure,
} from "../figures/schematic";
import { mapFigure, stateOnMap } from "../figures/still-map";
import { instanceText } from "../instance-text";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, sideBySide } from "../lesson-parts";
import type { LessonRunner, RecordedRun } from "../lesson-runner";
import type { QuestionSource } from "../quiz/question";
import { StepQuiz } from "../quiz/step-quiz";

const OPTIONS: Options = { algorithm: "dt", seed: 1 };
/** Enough steps to solve either example. */
const STEPS_COLLECTED = 20;

/** Its descent spreads one customer over two routes that have different amounts of room. */
const QUIZ_INSTANCE = instanceText(10, { x: 145, y: 75 }, [
  { x: 30, y: 55, demand: 4 },
  { x: 130, y: 40, demand: 4 },
  { x: 35, y: 20, demand: 8 },
  { x: 10, y: 80, demand: 7 },
]);

function describeShares(shares: Share[]): Prose {
  const parts = shares
    .toSorted((a, b) => a.route - b.route)
    .map((share) => say`${plural(share.quantity, "unit")} on route ${route(share.route)}`);
  return listed(parts);
}

const HOW_IS_IT_SPREAD: QuestionSource = {
  breakpoints: [{ event: "kSplit" }],
  questionAbout(setup, next, before) {
    const event = next.snapshot.lastEvent;
    if (event?.kind !== "kSplit" || event.to.length !== 2) return null;
    const loadOf = ({ route: id }: Share): number =>
      before.routes.find((other) => other.id === id)?.load ?? 0;
    const [emptier, fuller] = event.to.toSorted((a, b) => loadOf(a) - loadOf(b));
    if (!emptier || !fuller) return null;
    const demand = emptier.quantity + fuller.quantity;
    const spreads = Array.from({ length: demand - 1 }, (_, index) => index + 1).map((onFuller) => [
      { ...emptier, quantity: demand - onFuller },
      { ...fuller, quantity: onFuller },
    ]);
    const loads = listed(
      event.to.map(
        (share) => say`route ${route(share.route)} has a load of ${amount(loadOf(share))}`,
      ),
    );
    return {
      prompt: say`The next move spreads the ${plural(demand, "unit")} of ${longName(setup, event.customer)} over two routes. At present ${loads}. A vehicle holds ${amount(setup.capacity)}. How are the units spread?`,
      customers: [event.customer],
      routes: event.to.map((share) => share.route),
      answers: spreads.map((shares) => ({
        label: describeShares(shares),
        isRight: shares[1]?.quantity === fuller.quantity,
      })),
      explanation: say`Route ${route(emptier.route)} has more room, so it is filled first, with ${plural(emptier.quantity, "unit")}. Route ${route(fuller.route)} takes the rest.`,
    };
  },
};

function nodeInterchange(): Schematic {
  const upperLeft: SchematicPlace = { x: 40, y: 34, label: "1" };
  const upperRight: SchematicPlace = { x: 250, y: 34, label: "3" };
  const lowerLeft: SchematicPlace = { x: 40, y: 130, label: "4" };
  const lowerRight: SchematicPlace = { x: 250, y: 130, label: "5" };
  const moved: SchematicPlace = { x: 145, y: 100, label: "2", look: "stressed" };
  return {
    description: "Customer 2 moves from between customers 1 and 3 to between customers 4 and 5.",
    height: 160,
    places: [upperLeft, upperRight, lowerLeft, lowerRight, moved],
    legs: [
      ...legsThrough([upperLeft, moved, upperRight], "dropped"),
      ...legsThrough([lowerLeft, lowerRight], "dropped"),
      ...legsThrough([upperLeft, upperRight], "added"),
      ...legsThrough([lowerLeft, moved, lowerRight], "added"),
    ],
  };
}

function twoOpt(): Schematic {
  const depot: SchematicPlace = { x: 30, y: 80, look: "depot" };
  const first: SchematicPlace = { x: 100, y: 28, label: "1" };
  const second: SchematicPlace = { x: 240, y: 132, label: "2" };
  const third: SchematicPlace = { x: 240, y: 28, label: "3" };
  const fourth: SchematicPlace = { x: 100, y: 132, label: "4" };
  return {
    description: "Two legs that cross are replaced by two that do not.",
    height: 160,
    places: [depot, first, second, third, fourth],
    legs: [
      ...legsThrough([fourth, depot, first]),
      ...legsThrough([second, third]),
      ...legsThrough([first, second], "dropped"),
      ...legsThrough([third, fourth], "dropped"),
      ...legsThrough([first, third], "added"),
      ...legsThrough([second, fourth], "added"),
    ],
  };
}

/** One step of a run, with the states on either side of it. */
interface Change {
  customer: number;
  stateBefore: Snapshot | undefined;
  stateAfter: Snapshot;
}

/** The maps and the vehicles before and after a move. */
function beforeAndAfter(run: RecordedRun | undefined, change: Change | undefined): TemplateResult {
  const setup = run?.setup;
  const customer = change?.customer;
  const map = (moment: string, state: Snapshot | undefined): TemplateResult =>
    mapFigure(
      stateOnMap(setup, state, customer === undefined ? [] : [customer]),
      html`<b>${moment}.</b> The cost is ${liveValue(state?.cost)}.`,
    );
  const vehicles = (moment: string, state: Snapshot | undefined): TemplateResult =>
    loadFigure(
      loadBars(setup?.capacity ?? 1, state?.routes ?? [], customer),
      `The vehicles ${moment} the move. Customer ${customer ?? "…"} gets the coloured blocks.`,
    );
  return html`${sideBySide(map("Before", change?.stateBefore), map("After", change?.stateAfter))}
    ${sideBySide(vehicles("before", change?.stateBefore), vehicles("after", change?.stateAfter))}`;
}

/** Such as "A and B". */
function lettersOf(ids: number[] | undefined): TemplateResult {
  return liveValue(
    ids
      ?.toSorted((a, b) => a - b)
      .map(routeLetter)
      .join(" and "),
  );
}

function savingsMethod(run: RecordedRun | undefined): TemplateResult {
  const [merge] = eventsOfKind(run, "savingsMerge");
  return html`<p>
      Dror and Trudeau's method is a ${term("descent")}. In each iteration it prices four kinds of
      move, and makes the one that lowers the cost most. It stops when no move lowers the cost. This
      lesson shows how it gets its first solution, and then each of the four moves.
    </p>
    <h3>The first solution</h3>
    <p>
      After any ${term("direct trips")}, every customer gets a ${term("route")} of its own. The
      method then looks for two routes whose ${term("loads")} fit together into one vehicle. Joining
      two routes saves distance, because the vehicle does not return to the depot between them.
    </p>
    <p>
      The method joins the pair that saves the most, and repeats this until no more routes can be
      joined. This is called the ${newTerm("savings method")}. It never splits a customer.
    </p>
    ${sideBySide(
      mapFigure(
        stateOnMap(run?.setup, merge?.stateBefore),
        html`<b>Before.</b> Every customer has a route of its own. A vehicle holds ${liveValue(run?.setup.capacity)} units.`,
      ),
      mapFigure(
        stateOnMap(run?.setup, merge?.stateAfter),
        html`<b>After.</b> Route ${lettersOf(merge && [merge.absorbed])} has been joined to route ${lettersOf(merge && [merge.route])}. That saves ${liveValue(merge?.saving)}.`,
      ),
    )}
    <h3>Two simple moves</h3>
    <p>
      A ${newTerm("node interchange")} moves a stop to another route, or swaps two stops between
      their routes. “Node” is just another word for a place. A ${newTerm("2-opt")} move changes only
      one route. It picks a stretch of
        that route, and visits those customers in the opposite order. In the
      diagrams, the bold legs are added and the dashed legs are dropped.
    </p>
    ${sideBySide(
      schematicFigure(
        nodeInterchange(),
        html`<b>A node interchange.</b> Customer 2 leaves the route that serves 1 and 3. It joins the route that serves 4 and 5.`,
      ),
      schematicFigure(
        twoOpt(),
        html`<b>A 2-opt move.</b> Customers 2 and 3 are now visited in the opposite order, and the route no longer crosses itself.`,
      ),
    )}
    <p>
      Those two moves are also used in routing without splits. Dror and Trudeau added the other two.
      One of them makes a split, and the other undoes a split.
    </p>`;
}

function kSplitInterchange(run: RecordedRun | undefined): TemplateResult {
  const [move] = eventsOfKind(run, "kSplit");
  const demand = move && run?.setup.places[move.customer]?.demand;
  return html`<h3>Making a split: the k-split interchange</h3>
    <p>
      Sometimes no single route has room for a customer, but several routes together do. A
      ${newTerm("k-split interchange")} takes the customer off its own route, and spreads its demand
      over those routes. The letter k stands for the number of routes that share the demand. The
      route with the most room is filled first.
    </p>
    <p>
      In the example below, customer ${liveValue(move?.customer)} wants ${liveValue(demand)} units
      and has a vehicle to itself. Neither of the routes
      ${lettersOf(move?.to.map((share) => share.route))} has room for that much, but together they
      do. Both routes make a detour to the customer, and a whole trip is saved. The cost falls by
      ${liveValue(move && -move.change)}.
    </p>
    ${beforeAndAfter(run, move)}`;
}

function addingARoute(run: RecordedRun | undefined): TemplateResult {
  const [move] = eventsOfKind(run, "routeAddition");
  return html`<h3>Undoing a split: the route addition</h3>
    <p>
      A split makes two vehicles drive to the same customer. After a few more moves, those two
      detours may no longer be worth it. It can then be cheaper to send out one more vehicle.
    </p>
    <p>
      A ${newTerm("route addition")} does that, in two steps:
    </p>
    <ol>
      <li>It takes the split customer off both of its routes, and gives that customer a new route.</li>
      <li>
        All three routes may now have room to spare. So it moves other stops between them, if that
        lowers the cost.
      </li>
    </ol>
    <p>
      In the example below, routes ${lettersOf(move?.routes)} share customer
      ${liveValue(move?.customer)}. The move gives that customer the new route
      ${lettersOf(move && [move.newRoute])}, and rearranges the other stops of the two old routes.
      The solution uses one more vehicle, yet its cost falls by ${liveValue(move && -move.change)}.
      Compare the bars below to see which delivery has changed its route.
    </p>
    ${beforeAndAfter(run, move)}
    <p>
      <em>You can step through both examples yourself.</em> Press Visualizer in the bar at the top
      of this page, and open the menu of examples at the top left. Choose “A k-split interchange” or
      “A route addition”.
    </p>`;
}

export class DrorTrudeauLesson implements Lesson {
  readonly toRemember = [
    "The savings method builds a first solution by joining routes, starting with the pair that saves the most.",
    "A k-split interchange spreads one customer's demand over k routes that together have room for it.",
    "A route addition undoes a split, and uses one more vehicle to do so.",
    "The method makes only moves that lower the cost, so it stops at a local optimum.",
  ];
  readonly sources = [
    REFERENCES.savingsBySplitting,
    REFERENCES.nodeInterchanges,
    REFERENCES.twoOpt,
    REFERENCES.savings,
  ];

  readonly #quiz: StepQuiz;

  constructor(
    changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#quiz = new StepQuiz(changed, HOW_IS_IT_SPREAD);
  }

  render(): TemplateResult {
    const kSplitRun = this.runner.record(kSplit, OPTIONS, STEPS_COLLECTED);
    return html`${savingsMethod(kSplitRun)}
      ${kSplitInterchange(kSplitRun)}
      ${addingARoute(this.runner.record(routeAddition, OPTIONS, STEPS_COLLECTED))}
      ${this.#quiz.render({ instance: QUIZ_INSTANCE, options: OPTIONS })}`;
  }
}
