import type { Breakpoint, Event, Goal, Mark, Phase, Snapshot } from "splitabu";

const FIRST_SIGHT_SECONDS = 3;
const NEW_BEST_SECONDS = 1.8;
const BASE_STEPS_PER_SECOND = 1.1;
/** While nothing notable happens, the pace doubles this often. */
const DOUBLING_SECONDS = 1.1;
const SHORTEST_BEAT_SECONDS = 1 / 25;

/** Past this long in a phase, repeats are hurried more and more. */
const PHASE_SECONDS: Partial<Record<Phase, number>> = {
  giantTour: 16,
  tabuSearch: 36,
  descent: 30,
  annealing: 36,
};
const OTHER_PHASE_SECONDS = 8;

const MOVE_MARKS: Mark[] = ["worsening", "aspiration", "splitCreated", "splitMerged"];
/** The kinds that can first turn up in the middle of a phase. */
const LATE_KINDS: Event["kind"][] = [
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

function sightsIn({ lastEvent: event, marks }: Snapshot): string[] {
  if (event?.kind === "tabuMove")
    return [event.kind, ...marks.filter((mark) => MOVE_MARKS.includes(mark))];
  if (event?.kind === "geniInsertion") return [event.kind, `insertion ${event.insertion.type}`];
  if (event?.kind === "ruinRecreate")
    return [
      event.accepted ? "kept" : "undone",
      ...marks.filter((mark) => MOVE_MARKS.includes(mark)),
    ];
  return event ? [event.kind] : [];
}

/** The automatic pace: slow at the first event of each kind and at new bests, fast through plateaus. */
export class Pacer {
  readonly #seen = new Set<string>();
  #phase: Phase | undefined;
  #secondsInPhase = 0;
  #plateauSeconds = 0;

  /** How far to go for the next beat. */
  goal(): Goal {
    const unseenMarks =
      this.#phase === "tabuSearch" || this.#phase === "annealing"
        ? MOVE_MARKS.filter((mark) => !this.#seen.has(mark))
        : [];
    const marks: Mark[] = ["phaseChange", "newBest", ...unseenMarks];
    const breakpoints: Breakpoint[] = marks.map((mark) => ({ mark }));
    for (const event of LATE_KINDS) if (!this.#seen.has(event)) breakpoints.push({ event });
    return { steps: Math.ceil(this.#rate() * SHORTEST_BEAT_SECONDS), breakpoints };
  }

  /** For how many seconds to stay on the step that a beat of `steps` steps led to. */
  dwell(snapshot: Snapshot, steps: number): number {
    if (snapshot.phase !== this.#phase) {
      this.#phase = snapshot.phase;
      this.#secondsInPhase = 0;
    }
    const firstSights = sightsIn(snapshot).filter((sight) => !this.#seen.has(sight));
    for (const sight of firstSights) this.#seen.add(sight);
    let seconds: number;
    if (firstSights.length > 0 || snapshot.marks.includes("newBest")) {
      seconds = firstSights.length > 0 ? FIRST_SIGHT_SECONDS : NEW_BEST_SECONDS / this.#haste();
      this.#plateauSeconds = 0;
    } else {
      seconds = steps / this.#rate();
      this.#plateauSeconds += Math.max(seconds, SHORTEST_BEAT_SECONDS) * this.#haste();
    }
    this.#secondsInPhase += seconds;
    return seconds;
  }

  #haste(): number {
    const allowed = (this.#phase && PHASE_SECONDS[this.#phase]) ?? OTHER_PHASE_SECONDS;
    return 1 + (this.#secondsInPhase / allowed) ** 6;
  }

  #rate(): number {
    const doublings = Math.min(this.#plateauSeconds / DOUBLING_SECONDS, 20);
    return BASE_STEPS_PER_SECOND * this.#haste() * 2 ** doublings;
  }
}
