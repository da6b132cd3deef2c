// Chooses the steps that the automatic pace tells. Each idea of an algorithm is a topic, and is told
// once, at the first step that shows it well. pacer.ts does the timing.

import type { Breakpoint, Event, Mark, Snapshot } from "splitabu";

type EventKind = Event["kind"];

/** The moves of the searches that may also keep or raise the cost. */
type SearchMove = Extract<Event, { kind: "usChange" | "tabuMove" | "ruinRecreate" }>;

/**
 * A search is introduced by a move that lowers the cost. If none comes within this many iterations,
 * another move will do.
 */
const ITERATIONS_TO_WAIT_FOR_IMPROVEMENT = 100;
/** US makes few changes, and fewer on a short tour, so there the wait is this share of the places. */
const SHARE_OF_PLACES_TO_WAIT_IN_US = 1 / 8;

/** The marks that make a move of the main search a topic of its own. */
const MOVE_MARKS: Mark[] = ["newBest", "worsening", "aspiration", "splitCreated", "splitMerged"];
/** Moves that cost nothing may have these marks, and stopping at each slows a fast-forward down. */
const SPLIT_MARKS: Mark[] = ["splitCreated", "splitMerged"];
/** After this long, a fast-forward therefore stops for them no more. */
const SECONDS_TO_SEEK_SPLITS = 10;
/** Another new best is told after this much fast-forward, and the next after twice as much. */
const SECONDS_BEFORE_NEW_BEST = 9;
const FREE_MOVE = "a move that costs nothing";

/** The events that can first occur in the middle of a phase, where a fast pace would skip them. */
const MID_PHASE_EVENTS: EventKind[] = [
  "usChange",
  "tourFinished",
  "savingsFinished",
  "noMove",
  "nodeMove",
  "nodeSwap",
  "twoOpt",
  "kSplit",
  "routeAddition",
  "localOptimum",
  "roundEnded",
  "crossover",
  "searchEnded",
  "cycleRemoved",
  "cycleKept",
];

/** Whether it is an iteration of the tabu search, or of ruin and recreate. */
function isIteration({ kind }: Event): boolean {
  return kind === "tabuMove" || kind === "ruinRecreate";
}

function isSearchMove(event: Event): event is SearchMove {
  return event.kind === "usChange" || isIteration(event);
}

function lowersCost({ change }: SearchMove): boolean {
  return change !== null && change < 0;
}

function topicsOf(event: Event, marks: Mark[]): string[] {
  const moveMarks = marks.filter((mark) => MOVE_MARKS.includes(mark));
  switch (event.kind) {
    case "tabuMove":
      return [event.kind, ...moveMarks];
    case "ruinRecreate":
      if (event.closing) return [event.kind, "fleet minimisation"];
      return event.accepted ? [event.kind, ...moveMarks] : [event.kind, "undone"];
    case "geniInsertion":
      return event.insertion.type === "plain" ? [] : [`insertion ${event.insertion.type}`];
    // These two endings are told only in place of what they end.
    case "tourFinished":
      return ["usChange"];
    case "noCycle":
      return ["cycleFound"];
    case "clockRead":
      return [];
    default:
      return [event.kind];
  }
}

/**
 * What has been told in one viewing of a run. `secondsUntold` is how long the present fast-forward
 * has lasted, and is 0 straight after a step that was told.
 */
export class Storyline {
  readonly #topicsTold = new Set<string>();
  /** The step at which each kind of event was first seen. */
  readonly #firstSteps = new Map<EventKind, number>();
  #lastEvent: Event | null = null;
  #newBestsTold = 0;

  constructor(private readonly placeCount: number) {}

  get isInMainSearch(): boolean {
    return this.#lastEvent !== null && isIteration(this.#lastEvent);
  }

  /** No breakpoint finds a move that lowers the cost, so every step must be seen until one has. */
  get needsEveryStep(): boolean {
    const event = this.#lastEvent;
    return event !== null && isSearchMove(event) && !this.#topicsTold.has(event.kind);
  }

  /** Where a fast-forward must stop, because the step may be worth telling. */
  breakpoints(secondsUntold: number): Breakpoint[] {
    const marks: Mark[] = ["phaseChange", "intervention"];
    if (this.#isNewBestDue(secondsUntold)) marks.push("newBest");
    if (this.isInMainSearch) {
      const isSought = (mark: Mark): boolean =>
        secondsUntold < SECONDS_TO_SEEK_SPLITS || !SPLIT_MARKS.includes(mark);
      marks.push(...MOVE_MARKS.filter((mark) => !this.#topicsTold.has(mark) && isSought(mark)));
    }
    const events = MID_PHASE_EVENTS.filter((event) => !this.#topicsTold.has(event));
    return [...marks.map((mark) => ({ mark })), ...events.map((event) => ({ event }))];
  }

  /** Says whether to tell this step. If so, its topics count as told. */
  tells({ lastEvent: event, marks, step }: Snapshot, secondsUntold: number): boolean {
    if (!event) return false;
    this.#lastEvent = event;
    const firstStep = this.#firstSteps.get(event.kind) ?? step;
    this.#firstSteps.set(event.kind, firstStep);
    if (marks.includes("intervention")) return true;

    if (isSearchMove(event)) {
      if (!this.#topicsTold.has(event.kind)) {
        const hasWaited = step - firstStep >= this.#stepsToWaitForImprovement(event);
        if (!lowersCost(event) && !hasWaited) return false;
      } else if (event.change === 0) {
        // Such a move is not worth the end of a fast-forward, and comes after a worsening one.
        const isConvenient = secondsUntold === 0 && this.#topicsTold.has("worsening");
        return isConvenient && this.#addTopics([FREE_MOVE]);
      }
    }
    if (this.#addTopics(topicsOf(event, marks))) return true;
    if (!marks.includes("newBest") || !this.#isNewBestDue(secondsUntold)) return false;
    this.#newBestsTold++;
    return true;
  }

  #stepsToWaitForImprovement({ kind }: SearchMove): number {
    if (kind === "usChange") return this.placeCount * SHARE_OF_PLACES_TO_WAIT_IN_US;
    return ITERATIONS_TO_WAIT_FOR_IMPROVEMENT;
  }

  /** True if any of them is new. */
  #addTopics(topics: string[]): boolean {
    const newTopics = topics.filter((topic) => !this.#topicsTold.has(topic));
    for (const topic of newTopics) this.#topicsTold.add(topic);
    return newTopics.length > 0;
  }

  #isNewBestDue(secondsUntold: number): boolean {
    return secondsUntold >= SECONDS_BEFORE_NEW_BEST * 2 ** this.#newBestsTold;
  }
}
