// Lesson 1: the problem, why splitting a delivery can save distance, and why direct trips are only a guess.

import { html, type TemplateResult } from "lit";
import type { Options } from "splitabu";
import aboveCapacity from "../../../examples/above-capacity.sd?raw";
import { amount, plural } from "../../../kit/format";
import { coordinatesOf, listenForDrags } from "../../../player/map/drag";
import { openingName } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import type { Player } from "../../../player/player";
import { REFERENCES } from "../../references";
import { FINAL_STEP, LiveFigure } from "../figures/live-figure";
import { loadBars, loadFigure } from "../figures/load-bars";
import { mapFigure, relettered, stateOnMap } from "../figures/still-map";
import { type Customer, instanceText, type Position } from "../instance-text";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, sideBySide, slider } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import type { QuestionSource } from "../quiz/question";
import { StepQuiz } from "../quiz/step-quiz";

const CAPACITY = 30;

/** Ample for three customers, and quick enough to run again at every move of a drag. */
const QUICK_SEARCH: Options = { algorithm: "ruin-recreate", maxIterations: 1000 };

/** Two vehicles serve these five without splitting any. */
const FIRST_EXAMPLE = instanceText(CAPACITY, { x: 0, y: 0 }, [
  { x: -70, y: 34, demand: 12 },
  { x: -96, y: -22, demand: 15 },
  { x: 54, y: 40, demand: 8 },
  { x: 108, y: 10, demand: 14 },
  { x: 70, y: -36, demand: 6 },
]);

/** Enough steps for Dror and Trudeau's method to solve the first example. */
const STEPS_COLLECTED = 20;

/** Customer 1 wants a full load, and the routes to the others pass close by it. */
const FULL_LOAD_ON_THE_WAY = instanceText(CAPACITY, { x: 0, y: 0 }, [
  { x: 56, y: 0, demand: CAPACITY },
  { x: 121, y: 83, demand: 20 },
  { x: 138, y: -40, demand: 20 },
  { x: 70, y: -82, demand: 20 },
]);

const HOW_MANY_DIRECT_TRIPS: QuestionSource = {
  breakpoints: [{ event: "directTrips" }],
  questionAbout(setup, next) {
    const event = next.snapshot.lastEvent;
    if (event?.kind !== "directTrips") return null;
    const customer = openingName(setup, event.customer);
    return {
      prompt: say`SPLITABU makes the direct trips for one customer at a time. ${customer} wants ${amount(event.demand)}, and a vehicle holds ${amount(setup.capacity)}. How many direct trips does it get?`,
      customers: [event.customer],
      answers: [1, 2, 3].map((trips) => ({
        label: [plural(trips, "trip")],
        isRight: trips === event.trips,
        whyWrong: ["Count only the full loads. What is left over gets no direct trip."],
      })),
    };
  },
};

/** A figure of a run's final solution, with its cost in the caption. */
function resultFigure(
  caption: string,
  figure: LiveFigure,
  instance: string,
  options?: Options,
): TemplateResult {
  return html`<figure>
    ${figure.render({ instance, options, from: FINAL_STEP })}
    <figcaption><b>${caption}.</b> The cost is ${liveValue(figure.snapshot?.cost)}.</figcaption>
  </figure>`;
}

function vehicleCount({ snapshot }: LiveFigure): TemplateResult {
  return liveValue(snapshot && plural(snapshot.routes.length, "vehicle"));
}

/** How much less the solution of `improved` costs than that of `baseline`. */
function saving(baseline: LiveFigure, improved: LiveFigure): TemplateResult {
  if (!baseline.snapshot || !improved.snapshot) return liveValue(undefined);
  return liveValue(baseline.snapshot.cost - improved.snapshot.cost);
}

export class WhySplitLesson implements Lesson {
  readonly toRemember = [
    "A solution is a set of routes that meets every demand. Its cost is the total distance driven.",
    "In a split delivery, several vehicles each bring a part of one customer's demand.",
    "Splitting can save distance, because it fills room in the vehicles that would otherwise stay empty.",
    "A direct trip takes a full load to one customer. Direct trips are a good start, but they are not always part of the cheapest solution.",
  ];
  readonly sources = [REFERENCES.savingsBySplitting, REFERENCES.splitabu];

  // The instance of the two figures, which the reader changes.
  readonly #depot: Position = { x: 0, y: 0 };
  readonly #customers: Customer[] = [
    { x: 100, y: 32, demand: 20 },
    { x: 118, y: 0, demand: 20 },
    { x: 100, y: -32, demand: 20 },
  ];
  readonly #withoutSplits: LiveFigure;
  readonly #withSplits: LiveFigure;
  readonly #beforeSearch: LiveFigure;
  readonly #afterSearch: LiveFigure;
  readonly #quiz: StepQuiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#withoutSplits = new LiveFigure(changed, (player) => this.#allowDragging(player));
    this.#withSplits = new LiveFigure(changed, (player) => this.#allowDragging(player));
    this.#beforeSearch = new LiveFigure(changed);
    this.#afterSearch = new LiveFigure(changed);
    this.#quiz = new StepQuiz(changed, HOW_MANY_DIRECT_TRIPS);
  }

  #allowDragging({ map, view }: Player): void {
    const places = [this.#depot, ...this.#customers];
    map.placesAreDraggable = true;
    listenForDrags(map, view, {
      press: () => true,
      move: (place, to) => {
        const dragged = places[place];
        if (dragged) Object.assign(dragged, coordinatesOf(map, to));
        this.changed();
      },
    });
  }

  #demandSliders(): TemplateResult[] {
    return this.#customers.map((customer, index) =>
      slider({
        label: `Customer ${index + 1}`,
        min: 1,
        max: CAPACITY,
        value: customer.demand,
        set: (demand) => {
          customer.demand = demand;
          this.changed();
        },
      }),
    );
  }

  #renderProblem(): TemplateResult {
    const run = this.runner.record(FIRST_EXAMPLE, { algorithm: "dt", seed: 1 }, STEPS_COLLECTED);
    const solution = run?.snapshots.at(-1);
    const caption = html`The square is the depot, and the circles are customers. Each customer has its
      number and its demand written beside it. Each route has a colour and a letter. Legs to and from the depot are drawn
      thinner, so that large maps stay easy to read. This solution has
      ${liveValue(solution && plural(solution.routes.length, "route"))}, and its cost is
      ${liveValue(solution?.cost)}.`;
    return html`<p>
        This course is about planning deliveries. You need no earlier knowledge of the subject. If
        you forget what a word means, press it: every word with a dotted underline opens its
        definition.
      </p>
      <p>
        The main page of this site is the Visualizer, which you can reach from the bar at the top.
        There you can watch every method of this course at work, one step at a time.
      </p>
      <h3>The problem</h3>
      <p>
        A company keeps its goods in one store, called the ${newTerm("depot")}. Each of its
        customers has ordered some units of the goods. That number of units is the customer's
        ${newTerm("demand")}.
      </p>
      <p>
        The company can send out as many vehicles as it likes, and they are all the same size. The
        most that one vehicle can carry is the ${newTerm("capacity")}. In the examples below, the
        capacity is ${CAPACITY} units.
      </p>
      <p>
        Each vehicle drives one ${newTerm("route")}: it leaves the depot, stops at some customers,
        and comes back. The drive from one place to the next is a ${newTerm("leg")}. The total that
        the vehicle delivers is its ${newTerm("load")}. The room that it has left over is its
        ${newTerm("spare capacity")}.
      </p>
      <p>
        A set of routes that meets every demand is a ${newTerm("solution")}. The ${newTerm("cost")}
        of a solution is the total distance that its vehicles drive. We want the solution with the
        lowest cost.
      </p>
      ${mapFigure(stateOnMap(run?.setup, solution && relettered(solution)), caption)}`;
  }

  #renderSplitting(): TemplateResult {
    const instance = instanceText(CAPACITY, this.#depot, this.#customers);
    const unsplit = this.#withoutSplits;
    const split = this.#withSplits;
    const unsplitOptions = { ...QUICK_SEARCH, noSplits: true };
    const loadsOf = ({ snapshot }: LiveFigure): TemplateResult =>
      loadBars(CAPACITY, snapshot?.routes ?? [], snapshot?.splitCustomers[0]?.customer);
    return html`<h3>Sharing a customer</h3>
      <p>
        In the classic form of this problem, each customer must get its whole demand from one
        vehicle. That can waste a lot of room. Suppose that three customers each want 20 units. No
        two of those demands fit into a vehicle that holds ${CAPACITY}, so three vehicles must go
        out.
      </p>
      <p>
        Now let two vehicles share a customer, so that each brings a part of the demand. This is
        called a ${newTerm("split delivery")}. Two full vehicles can then serve all three customers.
        The map draws a split customer as a pie, with one slice for each route that serves it.
      </p>
      ${sideBySide(
        resultFigure("Without splitting", unsplit, instance, unsplitOptions),
        resultFigure("With splitting", split, instance, QUICK_SEARCH),
      )}
      ${sideBySide(
        loadFigure(
          loadsOf(unsplit),
          "The vehicles without splitting. Each block is one delivery, and the striped part is spare capacity.",
        ),
        loadFigure(
          loadsOf(split),
          "The vehicles with splitting. The coloured blocks go to the split customer.",
        ),
      )}
      <div class="lesson-controls">Demands: ${this.#demandSliders()}</div>
      <p>
        The solution without splitting uses ${vehicleCount(unsplit)}, and the solution with
        splitting uses ${vehicleCount(split)}. Splitting saves a distance of
        ${saving(unsplit, split)}.
      </p>
      <p>
        <em>Drag the customers on either map, and change their demands with the sliders.</em>
        Splitting saves most when the customers are close together and far from the depot, and each
        wants a little more than half of the capacity. If you spread them out around the depot,
        splitting saves nothing.
      </p>`;
  }

  #renderDirectTrips(): TemplateResult {
    const before = this.#beforeSearch;
    const after = this.#afterSearch;
    return html`<h3>Direct trips</h3>
      <p>
        With three customers you can find the best solution by eye. With fifty, even a computer
        cannot try all the solutions. Lessons 2 to 5 explain a method called ${newTerm("SPLITABU")},
        which finds a good solution quickly. It builds a first solution, and then improves it by
        many small changes.
      </p>
      <p>
        SPLITABU begins with the largest demands. Some customers want enough units to fill a whole
        vehicle. For each full load that such a customer wants, SPLITABU sends a vehicle straight
        there and back. Such a route is a ${newTerm("direct trip")}. For example, a customer who
        wants 70 units gets two direct trips of ${CAPACITY} units each. The other 10 units are left
        for an ordinary route.
      </p>
      <p>
        A direct trip is usually a good idea, but not always. In the two maps below, customer 1
        wants exactly one full load. In the first map, it gets a direct trip. Two more vehicles
        serve the other three customers.
      </p>
      <p>
        In the second map, each of three vehicles leaves 10 units with customer 1, and drives on to
        one of the other customers. That is cheaper by ${saving(before, after)}. SPLITABU can find
        such a change later, when it improves its first solution.
      </p>
      <div class="side-by-side tall">
        ${resultFigure("With the direct trip", before, FULL_LOAD_ON_THE_WAY, { maxIterations: 0 })}
        ${resultFigure("Without the direct trip", after, FULL_LOAD_ON_THE_WAY)}
      </div>`;
  }

  render(): TemplateResult {
    return html`${this.#renderProblem()}
      ${this.#renderSplitting()}
      ${this.#renderDirectTrips()}
      ${this.#quiz.render({ instance: aboveCapacity })}`;
  }
}
