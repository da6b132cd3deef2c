// Lesson 2: how GENI and US build the giant tour, and how it is cut into routes.

import { html, type TemplateResult } from "lit";
import { term } from "../../../player/glossary/terms";
import { longName, openingName, shortName } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { ONE_STEP } from "../../../player/state/playback";
import { REFERENCES } from "../../references";
import { type EventInRun, eventsOfKind } from "../events";
import { PLAIN_INSERTION, TYPE_I_INSERTION, TYPE_II_INSERTION } from "../figures/geni-schematics";
import { LESSON_OPTIONS, LiveFigure } from "../figures/live-figure";
import { loadBars, loadFigure, routesOf } from "../figures/load-bars";
import { schematicFigure } from "../figures/schematic";
import { mapFigure, stateOnMap, stepOnMap } from "../figures/still-map";
import smallOrders from "../instances/small-orders.sd?raw";
import type { Lesson } from "../lesson";
import { liveValue, newTerm, sideBySide, slider } from "../lesson-parts";
import type { LessonRunner, RecordedRun } from "../lesson-runner";
import type { QuestionSource } from "../quiz/question";
import { StepQuiz } from "../quiz/step-quiz";

/** Enough steps to build the tour of this instance and to cut it, whatever p is. */
const STEPS_COLLECTED = 150;
/** In a shorter tour there are too few places for a vertex to make a good question. */
const MIN_TOUR_FOR_QUESTION = 8;
const MAX_ANSWERS = 4;
/** By this insertion the tour is long enough to give a customer the usual number of neighbours. */
const FIRST_INSERTION_SHOWN = 5;
/** Another seed inserts the customers in another order, so the reader has not seen the answers. */
const QUIZ_SEED = 2;
/** GENIUS's parameter p, unless the reader changes it. */
const USUAL_NEIGHBOURS = 5;

/** The vertices before and after `vertex` in a closed tour. */
function adjacentVertices(tour: number[], vertex: number): number[] {
  const index = tour.indexOf(vertex);
  const previous = tour.at(index - 1) ?? 0;
  const next = tour[(index + 1) % tour.length] ?? 0;
  return [previous, next];
}

/** Each pair once, with its smaller vertex first, in the order in which the pairs first occur. */
function distinctPairs(pairs: number[][]): number[][] {
  const sorted = pairs.map((pair) => pair.toSorted((a, b) => a - b));
  const byText = new Map(sorted.map((pair) => [pair.join(), pair]));
  return [...byText.values()];
}

const WHERE_IS_IT_INSERTED: QuestionSource = {
  breakpoints: [{ event: "geniInsertion" }],
  questionAbout(setup, next, before) {
    const { lastEvent: event, giantTour } = next.snapshot;
    if (event?.kind !== "geniInsertion") return null;
    if (before.giantTour.length < MIN_TOUR_FOR_QUESTION) return null;

    // The wrong answers are the edges of the tour at the new vertex's nearest neighbours.
    const rightPair = adjacentVertices(giantTour, event.vertex);
    const nearbyEdges = event.insertion.neighbours.flatMap((neighbour) =>
      adjacentVertices(before.giantTour, neighbour).map((other) => [neighbour, other]),
    );
    const pairs = distinctPairs([rightPair, ...nearbyEdges]).slice(0, MAX_ANSWERS);
    const answers = pairs.map((pair, index) => ({
      label: [`Between ${pair.map((place) => shortName(setup, place)).join(" and ")}`],
      isRight: index === 0,
      highlight: { customers: [event.vertex, ...pair], routes: [] },
    }));
    return {
      prompt: say`${openingName(setup, event.vertex)} has a ring around it, and joins the tour next. Between which two places will GENI put it?`,
      customers: [event.vertex],
      // Sorted, so that the right answer is not always the first.
      answers: answers.sort((a, b) => String(a.label).localeCompare(String(b.label), "en")),
    };
  },
};

function insertionsOfType(
  run: RecordedRun | undefined,
  type: string,
): EventInRun<"geniInsertion">[] {
  return eventsOfKind(run, "geniInsertion").filter((event) => event.insertion.type === type);
}

/** `run` cuts from the depot, so that every leg between two customers is a leg of the tour. */
function overview(run: RecordedRun | undefined): TemplateResult {
  const [finished] = eventsOfKind(run, "tourFinished");
  const lastCut = eventsOfKind(run, "routeCut").at(-1);
  const routes = lastCut && { routes: lastCut.stateAfter.routes, giantTour: [] };
  return html`<p>
      ${term("SPLITABU")} needs a first ${term("solution")} that it can then improve. After making
      any ${term("direct trips")}, it builds that solution in two steps.
    </p>
    <p>
      First it pretends that one vehicle can carry everything. It looks for a short round trip
      through the ${term("depot")} and all the customers. This trip is the ${newTerm("giant tour")}.
      Then it cuts the giant tour into pieces that each fit into one vehicle. Every piece becomes a
      ${term("route")}.
    </p>
    ${sideBySide(
      mapFigure(
        stateOnMap(run?.setup, finished?.stateAfter),
        html`<b>Step one.</b> The giant tour visits every customer.`,
      ),
      mapFigure(
        stateOnMap(run?.setup, routes),
        html`<b>Step two.</b> Each piece of the tour is joined to the depot, and becomes a route. The order of the customers stays the same.`,
      ),
    )}
    <p>
      The method that finds the giant tour is called ${newTerm("GENIUS")}. It has two parts, called
      GENI and US. GENI builds a tour, and US then shortens it. We will look at each in turn. In
      this lesson, a ${newTerm("place")} means either the depot or a customer.
    </p>`;
}

function insertionTypes(run: RecordedRun | undefined): TemplateResult {
  const example = insertionsOfType(run, "I").at(-1);
  const customer = example?.vertex;
  const between = example && adjacentVertices(example.stateAfter.giantTour, example.vertex);
  const [one, other] = between?.map((place) => run && longName(run.setup, place)) ?? [];
  const order = (places: string): TemplateResult => html`The new order is <b>${places}</b>.`;
  return html`<h3>GENI builds the tour</h3>
    <p>
      ${newTerm("GENI")} is short for “generalised insertion”. It starts with a tiny tour through
      the depot and two customers. It then inserts the other customers one at a time, in a random
      order.
    </p>
    <p>
      The diagrams below show its three ways to insert a new customer, who is called v. Each diagram
      draws the tour as a ring, so it shows only the order of the places and not their distances.
      Before the insertion, the tour visits its places in alphabetical order. The dashed
      ${term("legs")} are dropped, and the bold legs are added. The grey parts of the tour stay, and
      may have more customers along them.
    </p>
    ${sideBySide(
      schematicFigure(
        PLAIN_INSERTION,
        html`<b>Plain.</b> One leg is replaced by two. ${order("a v b c d e f")}`,
      ),
      schematicFigure(
        TYPE_I_INSERTION,
        html`<b>Type I.</b> Three legs are replaced by four. ${order("a v c b e d f")}`,
      ),
      schematicFigure(
        TYPE_II_INSERTION,
        html`<b>Type II.</b> Four legs are replaced by five. ${order("a v e d f g c b h")}`,
      ),
    )}
    <p>
      A ${newTerm("plain insertion")} puts v between two places that follow each other on the tour.
      A ${newTerm("type I")} or ${newTerm("type II")} insertion puts v between two places that do
      not. It then has to swap a few other legs, so that the result is again a single round trip.
      You do not need to remember which legs those are.
    </p>
    <p>
      On a real map, the extra swaps can make the tour shorter than any plain insertion would. Here
      is a type I insertion from our example. It puts customer ${liveValue(customer)} between
      ${liveValue(one)} and ${liveValue(other)}, although those two did not follow each other
      before.
    </p>
    ${sideBySide(
      mapFigure(
        stateOnMap(run?.setup, example?.stateBefore, example && [example.vertex]),
        html`<b>Before.</b> The customer with the ring is not on the tour yet.`,
      ),
      mapFigure(
        stepOnMap(run?.setup, example?.stateAfter),
        html`<b>After.</b> The four bold legs have replaced the three dashed ones. Ignore the arrow at the depot, since the direction of travel does not matter here.`,
      ),
    )}`;
}

function unstringing(run: RecordedRun | undefined): TemplateResult {
  const change = eventsOfKind(run, "usChange").find(
    ({ removal, insertion, change }) =>
      removal.type === "plain" && insertion.type === "plain" && change < 0,
  );
  const [finished] = eventsOfKind(run, "tourFinished");
  const ringed = change ? [change.vertex] : [];
  return html`<h3>US shortens the tour</h3>
    <p>
      GENI placed its first customers before it had seen the later ones, so some of them may now be
      in poor positions. ${newTerm("US")} gives every customer a second chance. Its name is short
      for “unstringing and stringing”, as with beads on a string.
    </p>
    <p>
      US takes one place out of the tour and closes the gap. It then puts that place back, with the
      cheapest of GENI's insertions. It does this for each place in turn. It stops once it has tried
      every place without finding a shorter tour. In our example, US shortens the tour by
      ${liveValue(finished?.gain)} in all, to a length of ${liveValue(finished?.length)}.
    </p>
    ${sideBySide(
      mapFigure(
        stateOnMap(run?.setup, change?.stateBefore, ringed),
        html`<b>Before.</b> US is about to take out the customer with the ring.`,
      ),
      mapFigure(
        stepOnMap(run?.setup, change?.stateAfter),
        html`<b>After.</b> The bold legs have replaced the dashed ones. This one change shortens the tour by ${liveValue(change && -change.change)}.`,
      ),
    )}`;
}

/** `fromDepot` is a run that cuts the same tour in the paper's way. */
function cutting(run: RecordedRun | undefined, fromDepot: RecordedRun | undefined): TemplateResult {
  const [cut] = eventsOfKind(run, "cutChosen");
  const customers = run && run.setup.places.length - 1;
  const routesAfterCut = (cutRun: RecordedRun | undefined, caption: string): TemplateResult => {
    const state = eventsOfKind(cutRun, "routeCut").at(-1)?.stateAfter;
    const [chosen] = eventsOfKind(cutRun, "cutChosen");
    const content = stateOnMap(
      cutRun?.setup,
      state && { ...state, giantTour: [] },
      chosen && [chosen.first],
    );
    return mapFigure(
      content,
      html`<b>${caption}.</b> The customer with the ring is served first. The cost is ${liveValue(state?.cost)}.`,
    );
  };
  const splitting = routesOf(
    [
      [1, 40],
      [2, 35],
      [3, 25],
    ],
    [
      [3, 20],
      [4, 30],
    ],
  );
  const keepingWhole = routesOf(
    [
      [1, 40],
      [2, 35],
    ],
    [
      [3, 45],
      [4, 30],
    ],
  );
  return html`<h3>Cutting the tour into routes</h3>
    <p>
      From the giant tour, we keep only the order of the customers. The first vehicle drives from
      the depot to the first customer. It serves the customers in that order, for as long as it has room for
      their ${term("demand")}. The next vehicle carries on from there. Dividing
      the whole tour in this way is called a ${newTerm("cut")}.
    </p>
    <p>
      What happens to the customer who does not fit? Either the two vehicles share its demand, or
      the next vehicle brings all of it. Suppose that a vehicle holds 100 units, and that the next
      four customers want 40, 35, 45 and 30. The third customer does not fit into the first vehicle.
    </p>
    ${sideBySide(
      loadFigure(
        loadBars(100, splitting, 3),
        html`<b>Split the customer.</b> The first vehicle brings what it can, and the next brings the rest.`,
      ),
      loadFigure(
        loadBars(100, keepingWhole, 3),
        html`<b>Keep the customer whole.</b> The next vehicle brings the whole demand.`,
      ),
    )}
    <p>
      There are many ways to cut one tour. A tour is a loop, so we may choose any of our
      ${liveValue(customers)} customers to be the first. The vehicles can go round the tour in either of two
      directions. And they can either split every customer who does not fit, or keep every such
      customer whole. That makes ${customers ?? "…"} × 2 × 2 = ${liveValue(cut?.tried)} different
      cuts.
    </p>
    <p>
      The paper that introduced SPLITABU uses just one of these ways. This site tries them all and keeps the
      cheapest, because that leads to better results.
    </p>
    ${sideBySide(
      routesAfterCut(fromDepot, "One cut, starting next to the depot"),
      routesAfterCut(run, "The cheapest cut"),
    )}`;
}

export class GiantTourLesson implements Lesson {
  readonly toRemember = [
    "The giant tour is one round trip through the depot and all the customers. It ignores the capacity.",
    "GENI builds the tour by inserting one customer at a time. It may swap a few legs to fit that customer in.",
    "US shortens the tour by taking each place out and inserting it again.",
    "Cutting the tour into pieces that fit the vehicles gives the first solution.",
  ];
  readonly sources = [REFERENCES.genius, REFERENCES.splitabu];

  #neighbours = USUAL_NEIGHBOURS;
  readonly #figure: LiveFigure;
  readonly #quiz: StepQuiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#figure = new LiveFigure(changed);
    this.#quiz = new StepQuiz(changed, WHERE_IS_IT_INSERTED);
  }

  /** Takes the figure to an event. It is disabled until the figure has loaded, and if the run has no such event. */
  #jumpButton(label: string, event: { step: number } | undefined): TemplateResult {
    const jump = (): void => {
      if (event) this.#figure.player?.playback.goTo(event.step, ONE_STEP);
    };
    return html`<button type="button" class="button outlined" ?disabled=${!event || !this.#figure.player}
      @click=${jump}>${label}</button>`;
  }

  #record(neighbours: number, strictPaper = false): RecordedRun | undefined {
    const options = { ...LESSON_OPTIONS, neighbours, strictPaper };
    return this.runner.record(smallOrders, options, STEPS_COLLECTED);
  }

  #renderControls(run: RecordedRun | undefined): TemplateResult {
    const neighboursSlider = slider({
      label: "Neighbours",
      min: 1,
      max: 9,
      value: this.#neighbours,
      set: (neighbours) => {
        this.#neighbours = neighbours;
        this.changed();
      },
    });
    return html`<div class="lesson-controls">
      Show an insertion:
      ${this.#jumpButton("Plain", insertionsOfType(run, "plain").at(-1))}
      ${this.#jumpButton("Type I", insertionsOfType(run, "I").at(-1))}
      ${this.#jumpButton("Type II", insertionsOfType(run, "II").at(-1))}
      ${neighboursSlider}
    </div>`;
  }

  #renderLiveGeni(): TemplateResult {
    const run = this.#record(this.#neighbours);
    // GENI inserts each customer in one step, so these steps are the same for any neighbours.
    const insertions = eventsOfKind(this.#record(USUAL_NEIGHBOURS), "geniInsertion");
    const figure = this.#figure.render({
      instance: insertions.length > 0 ? smallOrders : undefined,
      options: { neighbours: this.#neighbours },
      panels: "legend narration controls",
      from: insertions[FIRST_INSERTION_SHOWN]?.step,
      to: insertions.at(-1)?.step,
    });
    const count = (type: string): TemplateResult =>
      liveValue(run && insertionsOfType(run, type).length);
    return html`<p>
        For each new customer, GENI tries many insertions of all three kinds. It makes the one that
        adds the least distance. To save time, GENI does not try every part of the tour. It looks
        only at the few places on the tour that are nearest to the new customer. Those places are the customer's ${newTerm("neighbours")}, and the next map
        gives them dotted rings.
      </p>
      <p><em>Press Play to watch GENI finish this tour</em>, or use the buttons below the map to jump to an insertion.</p>
      <div class="tall">${figure}</div>
      ${this.#renderControls(run)}
      <p>
        With the number of neighbours set to ${this.#neighbours}, GENI makes ${count("plain")} plain
        insertions, ${count("I")} of type I, and ${count("II")} of type II. Its finished tour has a
        length of ${liveValue(eventsOfKind(run, "geniInsertion").at(-1)?.length)}. <em>Move the
        slider down to one neighbour.</em> GENI then has fewer insertions to choose from, and its
        tour comes out longer.
      </p>`;
  }

  render(): TemplateResult {
    const run = this.#record(USUAL_NEIGHBOURS);
    const cutFromDepot = this.#record(USUAL_NEIGHBOURS, true);
    return html`${overview(cutFromDepot)}
      ${insertionTypes(run)}
      ${this.#renderLiveGeni()}
      ${unstringing(run)}
      ${cutting(run, cutFromDepot)}
      ${this.#quiz.render({ instance: smallOrders, options: { seed: QUIZ_SEED } })}`;
  }
}
