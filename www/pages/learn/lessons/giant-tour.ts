// Lesson 2: how GENI and US build the giant tour, and how it is cut into routes.

import { html, type TemplateResult } from "lit";
import type { Snapshot } from "splitabu";
import { openingName, shortName } from "../../../player/narration/names";
import { say } from "../../../player/narration/prose";
import { ONE_STEP } from "../../../player/state/playback";
import { type EventAtStep, eventsOfKind } from "../events";
import { Figure, LESSON_OPTIONS } from "../figure";
import type { Lesson } from "../lesson";
import { liveValue, slider } from "../lesson-parts";
import type { LessonRunner } from "../lesson-runner";
import type { QuestionSource } from "../question";
import { Quiz } from "../quiz";
import smallOrders from "../small-orders.sd?raw";

/** Enough steps to build the tour of this instance and to cut it, whatever p is. */
const STEPS_COLLECTED = 150;
/** In a shorter tour there are too few places for a vertex to make a good question. */
const MIN_TOUR_FOR_QUESTION = 8;
const MAX_ANSWERS = 4;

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
      prompt: say`${openingName(setup, event.vertex)} joins the tour next. Where will it go?`,
      customers: [event.vertex],
      // Sorted, so that the right answer is not always the first.
      answers: answers.sort((a, b) => String(a.label).localeCompare(String(b.label), "en")),
    };
  },
};

function insertionsOfType(
  snapshots: Snapshot[] | undefined,
  type: string,
): EventAtStep<"geniInsertion">[] {
  return eventsOfKind(snapshots, "geniInsertion").filter((event) => event.insertion.type === type);
}

function geniText(snapshots: Snapshot[] | undefined): TemplateResult {
  const count = (type: string): TemplateResult =>
    liveValue(snapshots && insertionsOfType(snapshots, type).length);
  const tourLength = eventsOfKind(snapshots, "geniInsertion").at(-1)?.length;
  return html`<p>
    GENI adds one customer at a time. A plain insertion puts it between two vertices that are
    already adjacent. GENI may also put it between two of its <em>p</em> nearest vertices that are
    not adjacent, and reconnect the tour around them: <em>type I</em> replaces three edges with
    four, and <em>type II</em> replaces four with five. In this run it makes ${count("plain")} plain
    insertions, ${count("I")} of type I and ${count("II")} of type II, and the tour's length comes
    to ${liveValue(tourLength)}.
  </p>`;
}

function usText(snapshots: Snapshot[] | undefined): TemplateResult {
  const [finished] = eventsOfKind(snapshots, "tourFinished");
  return html`<p>
    US then takes each vertex out again, by the same moves in reverse, and puts it back where it is
    cheapest. Here that saves ${liveValue(finished?.gain)} and leaves a length of
    ${liveValue(finished?.length)}. <em>Lower p</em> to see what the wider neighbourhood is worth.
  </p>`;
}

function cutText(snapshots: Snapshot[] | undefined): TemplateResult {
  const [cut] = eventsOfKind(snapshots, "cutChosen");
  return html`<p>
    To cut the tour, a vehicle follows it until it is full, and the next takes over. Where the first
    one starts matters. Starting at the depot would give routes that cost
    ${liveValue(cut?.costFromDepot)}; the best of all ${liveValue(cut?.tried)} ways to cut costs
    ${liveValue(cut?.cost)}.
  </p>`;
}

export class GiantTourLesson implements Lesson {
  /** GENIUS's parameter p. */
  #neighbours = 5;
  readonly #figure: Figure;
  readonly #quiz: Quiz;

  constructor(
    private readonly changed: () => void,
    private readonly runner: LessonRunner,
  ) {
    this.#figure = new Figure(changed);
    this.#quiz = new Quiz(changed, WHERE_IS_IT_INSERTED);
  }

  /** Takes the figure to an event. It is disabled if the run has no such event. */
  #jumpButton(label: string, event: { step: number } | undefined): TemplateResult {
    const jump = (): void => {
      if (event) this.#figure.player?.playback.goTo(event.step, ONE_STEP);
    };
    return html`<button type="button" class="button outlined" ?disabled=${!event}
      @click=${jump}>${label}</button>`;
  }

  #renderControls(snapshots: Snapshot[] | undefined): TemplateResult {
    const usImprovement = eventsOfKind(snapshots, "usChange").find((event) => event.improved);
    const neighboursSlider = slider({
      label: "Neighbours, p",
      min: 1,
      max: 9,
      value: this.#neighbours,
      set: (neighbours) => {
        this.#neighbours = neighbours;
        this.changed();
      },
    });
    return html`<div class="lesson-controls">
      ${this.#jumpButton("Type I", insertionsOfType(snapshots, "I").at(-1))}
      ${this.#jumpButton("Type II", insertionsOfType(snapshots, "II").at(-1))}
      ${this.#jumpButton("A US change", usImprovement)}
      ${this.#jumpButton("The cut", eventsOfKind(snapshots, "cutChosen")[0])}
      ${neighboursSlider}
    </div>`;
  }

  render(): TemplateResult {
    const options = { ...LESSON_OPTIONS, neighbours: this.#neighbours };
    const snapshots = this.runner.collectSnapshots(smallOrders, options, STEPS_COLLECTED);
    const figure = this.#figure.render({
      instance: smallOrders,
      options,
      panels: "legend narration moves controls",
      to: eventsOfKind(snapshots, "routeCut").at(-1)?.step,
    });
    return html`<p>
        The search needs a solution to start from. SPLITABU first ignores the capacity and builds
        one short tour through the depot and every customer, with a method called GENIUS. Then it
        cuts that tour into routes.
      </p>
      ${geniText(snapshots)}
      <div class="tall">${figure}</div>
      ${this.#renderControls(snapshots)}
      ${usText(snapshots)}
      ${cutText(snapshots)}
      ${this.#quiz.render({ instance: smallOrders })}`;
  }
}
