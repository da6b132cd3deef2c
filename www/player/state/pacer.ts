// The automatic pace. It lingers on the first step of each kind and on each new best, and speeds up
// more and more while nothing new happens.

import type { Breakpoint, Event, Goal, Mark, Phase, Snapshot } from "splitabu";

const FIRST_OF_A_KIND_SECONDS = 3;
const NEW_BEST_SECONDS = 1.8;
/** The pace straight after a notable step. */
const BASE_STEPS_PER_SECOND = 1.1;
/** While nothing notable happens, the pace doubles this often. */
const DOUBLING_SECONDS = 1.1;
const MAX_DOUBLINGS = 20;
/** At a pace of more than one step in this time, a frame covers several steps. */
const SHORTEST_FRAME_SECONDS = 1 / 25;

/** The time that a phase should take to watch. Beyond it, the pace rises steeply. */
const SECONDS_ALLOTTED: Partial<Record<Phase, number>> = {
  giantTour: 16,
  tabuSearch: 36,
  descent: 30,
  annealing: 36,
};
const SECONDS_ALLOTTED_TO_OTHER_PHASES = 8;
/** So high that the speed-up is hardly felt until the phase's time is nearly used. */
const OVERRUN_EXPONENT = 6;

/** The marks that make an iteration of a search a kind of its own. */
const MOVE_MARKS: Mark[] = ["worsening", "aspiration", "splitCreated", "splitMerged"];
/** The events that can first occur in the middle of a phase, where a fast pace would skip them. */
const MID_PHASE_EVENTS: Event["kind"][] = [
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
  "cycleKept",
  "noCycle",
];

/**
 * The kinds that a step belongs to. They are finer than the event's kind where a viewer can tell.
 */
function kindsOf({ lastEvent: event, marks }: Snapshot): string[] {
  if (!event) return [];
  const moveMarks = marks.filter((mark) => MOVE_MARKS.includes(mark));
  switch (event.kind) {
    case "tabuMove":
      return [event.kind, ...moveMarks];
    case "geniInsertion":
      return [event.kind, `insertion ${event.insertion.type}`];
    case "ruinRecreate":
      return [event.accepted ? "kept" : "undone", ...moveMarks];
    default:
      return [event.kind];
  }
}

/**
 * Paces one viewing of a run. For each frame, call `goal`, advance, and then call `secondsToShow`.
 */
export class Pacer {
  readonly #kindsSeen = new Set<string>();
  #phase: Phase | undefined;
  #secondsInPhase = 0;
  /** The time since the last notable step. It counts faster in a phase that overruns. */
  #uneventfulSeconds = 0;

  /** How far to go for the next frame: as far as the pace allows, but never past a notable step. */
  goal(): Goal {
    const marks: Mark[] = ["phaseChange", "newBest"];
    if (this.#phase === "tabuSearch" || this.#phase === "annealing") {
      marks.push(...MOVE_MARKS.filter((mark) => !this.#kindsSeen.has(mark)));
    }
    const events = MID_PHASE_EVENTS.filter((event) => !this.#kindsSeen.has(event));
    const breakpoints: Breakpoint[] = [
      ...marks.map((mark) => ({ mark })),
      ...events.map((event) => ({ event })),
    ];
    return { steps: Math.ceil(this.#stepsPerSecond() * SHORTEST_FRAME_SECONDS), breakpoints };
  }

  /** Notes that `steps` steps have led to this snapshot, and says how long to stay on it. */
  secondsToShow(snapshot: Snapshot, steps: number): number {
    if (snapshot.phase !== this.#phase) {
      this.#phase = snapshot.phase;
      this.#secondsInPhase = 0;
    }
    const newKinds = kindsOf(snapshot).filter((kind) => !this.#kindsSeen.has(kind));
    for (const kind of newKinds) this.#kindsSeen.add(kind);

    let seconds: number;
    if (newKinds.length > 0) {
      seconds = FIRST_OF_A_KIND_SECONDS;
      this.#uneventfulSeconds = 0;
    } else if (snapshot.marks.includes("newBest")) {
      seconds = NEW_BEST_SECONDS / this.#overrunSpeedUp();
      this.#uneventfulSeconds = 0;
    } else {
      seconds = steps / this.#stepsPerSecond();
      this.#uneventfulSeconds += Math.max(seconds, SHORTEST_FRAME_SECONDS) * this.#overrunSpeedUp();
    }
    this.#secondsInPhase += seconds;
    return seconds;
  }

  /** A factor on the pace: 1 at the start of a phase, and 2 when its allotted time is used. */
  #overrunSpeedUp(): number {
    const allotted = this.#phase && SECONDS_ALLOTTED[this.#phase];
    const shareUsed = this.#secondsInPhase / (allotted ?? SECONDS_ALLOTTED_TO_OTHER_PHASES);
    return 1 + shareUsed ** OVERRUN_EXPONENT;
  }

  #stepsPerSecond(): number {
    const doublings = Math.min(this.#uneventfulSeconds / DOUBLING_SECONDS, MAX_DOUBLINGS);
    return BASE_STEPS_PER_SECOND * this.#overrunSpeedUp() * 2 ** doublings;
  }
}
