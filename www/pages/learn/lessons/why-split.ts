// Lesson 1: why splitting a delivery can save distance, and why direct trips are only a guess.

import { html, type TemplateResult } from "lit";
import type { Options } from "splitabu";
import aboveCapacity from "../../../examples/above-capacity.sd?raw";
import { amount, plural } from "../../../kit/format";
import { coordinatesOf, listenForDrags } from "../../../player/map/drag";
import { openingName } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import type { Player } from "../../../player/player";
import { FINAL_STEP, Figure } from "../figure";
import { type Customer, instanceText, type Position } from "../instance-text";
import type { Lesson } from "../lesson";
import { liveValue, slider } from "../lesson-parts";
import type { QuestionSource } from "../question";
import { Quiz } from "../quiz";

const CAPACITY = 30;

/** Ample for three customers, and quick enough to run again at every move of a drag. */
const QUICK_SEARCH: Options = { algorithm: "ruin-recreate", maxIterations: 1000 };

/** Customer 1 wants a full load, and the routes to the others pass close by it. */
const FULL_LOAD_ON_THE_WAY = instanceText(CAPACITY, { x: 0, y: 0 }, [
  { x: 26, y: 0, demand: CAPACITY },
  { x: 76, y: 84, demand: 20 },
  { x: 140, y: 0, demand: 20 },
  { x: 76, y: -84, demand: 20 },
]);

const HOW_MANY_DIRECT_TRIPS: QuestionSource = {
  breakpoints: [{ event: "directTrips" }],
  questionAbout(setup, next) {
    const event = next.snapshot.lastEvent;
    if (event?.kind !== "directTrips") return null;
    const customer = openingName(setup, event.customer);
    return {
      prompt: say`${customer} wants ${amount(event.demand)}, and a vehicle holds ${amount(setup.capacity)}. How many direct trips does it get?`,
      customers: [event.customer],
      answers: [1, 2, 3].map((trips) => ({
        label: [plural(trips, "trip")],
        isRight: trips === event.trips,
        whyWrong: ["Every full load gets a direct trip, and what is left over does not."],
      })),
    };
  },
};

/** A figure of a run's final solution, with its cost in the caption. */
function resultFigure(
  caption: string,
  figure: Figure,
  instance: string,
  options?: Options,
): TemplateResult {
  return html`<figure>
    ${figure.render({ instance, options, from: FINAL_STEP })}
    <figcaption>${caption}: ${liveValue(figure.snapshot?.cost)}</figcaption>
  </figure>`;
}

function vehicleCount({ snapshot }: Figure): TemplateResult {
  return liveValue(snapshot && plural(snapshot.routes.length, "vehicle"));
}

/** How much less the solution of `improved` costs than that of `baseline`. */
function saving(baseline: Figure, improved: Figure): TemplateResult {
  if (!baseline.snapshot || !improved.snapshot) return liveValue(undefined);
  return liveValue(baseline.snapshot.cost - improved.snapshot.cost);
}

export class WhySplitLesson implements Lesson {
  // The instance of the first two figures, which the reader changes.
  readonly #depot: Position = { x: 0, y: 0 };
  readonly #customers: Customer[] = [
    { x: 100, y: 32, demand: 20 },
    { x: 118, y: 0, demand: 20 },
    { x: 100, y: -32, demand: 20 },
  ];
  readonly #withoutSplits: Figure;
  readonly #withSplits: Figure;
  readonly #beforeSearch: Figure;
  readonly #afterSearch: Figure;
  readonly #quiz: Quiz;

  constructor(private readonly changed: () => void) {
    this.#withoutSplits = new Figure(changed, (player) => this.#allowDragging(player));
    this.#withSplits = new Figure(changed, (player) => this.#allowDragging(player));
    this.#beforeSearch = new Figure(changed);
    this.#afterSearch = new Figure(changed);
    this.#quiz = new Quiz(changed, HOW_MANY_DIRECT_TRIPS);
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
        label: `Demand of ${index + 1}`,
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

  #renderSplitting(): TemplateResult {
    const instance = instanceText(CAPACITY, this.#depot, this.#customers);
    const unsplit = this.#withoutSplits;
    const split = this.#withSplits;
    const unsplitOptions = { ...QUICK_SEARCH, noSplits: true };
    return html`<p>
        Vehicles leave a depot, the black square, and each holds ${CAPACITY} units. The classic
        routing problem lets only one of them stop at each customer. That wastes capacity: when no
        two demands fit in one vehicle, every customer needs a route of its own. If vehicles may
        share a customer, the spare capacity can be used.
      </p>
      <div class="side-by-side">
        ${resultFigure("One vehicle for each customer", unsplit, instance, unsplitOptions)}
        ${resultFigure("Splitting allowed", split, instance, QUICK_SEARCH)}
      </div>
      <div class="lesson-controls">${this.#demandSliders()}</div>
      <p>
        Here the solution without splits takes ${vehicleCount(unsplit)}, the other takes
        ${vehicleCount(split)}, and splitting saves ${saving(unsplit, split)}.
        <em>Drag the customers, and change their demands.</em> The saving is largest when they stand
        close together, far from the depot, and each wants a little over half a load. Spread them
        around the depot and it vanishes.
      </p>`;
  }

  #renderDirectTrips(): TemplateResult {
    const before = this.#beforeSearch;
    const after = this.#afterSearch;
    return html`<h3>Direct trips</h3>
      <p>
        A customer who wants a full load or more can be sent a full vehicle, there and back.
        SPLITABU begins by making every such <em>direct trip</em>, and builds routes for what is
        left. That shrinks the problem, but it is a guess. Below, customer 1 wants exactly one load.
        Vehicles bound for the others drive past it anyway. Sharing it among them saves
        ${saving(before, after)} against the best solution with the direct trip, and the search
        finds that.
      </p>
      <div class="side-by-side tall">
        ${resultFigure("With the direct trip", before, FULL_LOAD_ON_THE_WAY, { maxIterations: 0 })}
        ${resultFigure("After the search", after, FULL_LOAD_ON_THE_WAY)}
      </div>`;
  }

  render(): TemplateResult {
    return html`${this.#renderSplitting()}
      ${this.#renderDirectTrips()}
      ${this.#quiz.render({ instance: aboveCapacity })}`;
  }
}
