import type { Event, Setup, Snapshot } from "splitabu";
import { amount } from "../../kit/format";

/** A line, and the kinds of event that light it. An indented line starts with a space. */
type Line = [
  text: string,
  ...litBy: (Event["kind"] | "aspiration" | "newBest" | "abandoned" | "undone" | "closing")[],
];

const DIRECT_TRIPS: Line = ["give every full load a direct trip", "directTrips", "noDirectTrips"];

function construction({ strictPaper }: Setup): Line[] {
  return [
    DIRECT_TRIPS,
    ["start a tour with the depot and two customers", "tourStarted"],
    ["GENI: insert each other customer at least cost", "geniInsertion"],
    ["US: take out each vertex in turn and reinsert it", "usChange"],
    ["keep the shortest tour seen", "tourFinished", "outOfTime"],
    [
      strictPaper ? "start the cut at the depot" : "try every cut of the tour, keep the cheapest",
      "cutChosen",
    ],
    ["fill one vehicle after another along the tour", "routeCut"],
  ];
}

function search({ algorithm, maxStall }: Setup): Line[] {
  const onNewBest =
    algorithm === "splitabu" ? "keep it" : "keep it, then try interchanges and 2-opt";
  return [
    [`repeat until ${amount(maxStall)} iterations bring no new best`, "startLoaded"],
    [" weigh each customer against each route", "noMove"],
    [" skip tabu moves, unless they beat the best", "aspiration"],
    [" make the cheapest move, even if it is worse", "tabuMove"],
    [" make the routes entered and left tabu for a while", "tabuLifted"],
    [` on a new best: ${onNewBest}`, "newBest", "nodeMove", "nodeSwap", "twoOpt"],
    ["go back to the best solution", "searchEnded"],
  ];
}

const CYCLES: Line[] = [
  ["while some routes form a t-split cycle", "noCycle", "startLoaded"],
  [" price a shift of its smallest quantity, each way", "cycleFound"],
  [" shift the cheaper way, so that a stop vanishes", "cycleRemoved"],
  [" but leave the cycle if both ways cost more", "cycleKept"],
];

const RETURN: Line = ["return the solution", "finished", "outOfTime"];

const FINAL_IMPROVEMENT: Line[] = [
  ...CYCLES,
  ["for each route"],
  [" reorder it with GENIUS; keep that if shorter", "routePolished"],
  RETURN,
];

const SAVINGS: Line[] = [
  DIRECT_TRIPS,
  ["give every customer a route of its own", "savingsStarted"],
  ["while two routes fit in one, merge the best pair", "savingsMerge", "savingsFinished"],
];

const ANNEALING: Line[] = [
  ["repeat while the temperature falls, round by round", "startLoaded", "clockRead"],
  [" early in a round, close any spare route", "closing"],
  [" draw an allowance; kick, then tear out strings"],
  [" put the quantities back, giving up if too dear", "abandoned"],
  [" keep the result if it is within the allowance", "ruinRecreate"],
  [" otherwise undo it", "undone"],
  ["go back to the best solution", "searchEnded"],
];

const BREEDING: Line[] = [
  ["start a round: melt the routes, or cross two plans", "crossover"],
  ["repeat as they cool, closing any spare route", "closing", "clockRead"],
  [" draw an allowance; kick, then tear out strings"],
  [" put the quantities back, giving up if too dear", "abandoned"],
  [" keep the result if within the allowance, or undo", "ruinRecreate", "undone"],
  ["offer the round's best to the pool; back to line 1", "roundEnded"],
  ["at the end, go back to the best solution", "searchEnded"],
];

const DROR_TRUDEAU: Line[] = [
  ...SAVINGS,
  ["while a move improves the cost, make the best", "localOptimum", "startLoaded"],
  [" move or swap stops, or reverse a stretch (2-opt)", "nodeMove", "nodeSwap", "twoOpt"],
  [" or split a customer (k-split), or add a route", "kSplit", "routeAddition"],
  ["return the solution", "finished", "outOfTime", "searchEnded"],
];

function linesFor(setup: Setup, { phase, pool }: Snapshot): Line[] {
  if (setup.algorithm === "ruin-recreate") {
    if (phase === "splitCycles" || phase === "done") return [...CYCLES, RETURN];
    if (pool.length > 0) return BREEDING;
    return phase === "annealing" || phase === "givenStart"
      ? ANNEALING
      : [...SAVINGS, ["anneal from there", "outOfTime"]];
  }
  if (phase === "splitCycles" || phase === "polish") return FINAL_IMPROVEMENT;
  if (setup.algorithm === "dt") return DROR_TRUDEAU;
  if (phase === "done") return FINAL_IMPROVEMENT;
  return phase === "tabuSearch" || phase === "givenStart" ? search(setup) : construction(setup);
}

export interface Pseudocode {
  lines: string[];
  /** -1 before the first step. */
  lit: number;
}

function keyOf({ lastEvent: event, marks }: Snapshot): Line[1] | undefined {
  if (event?.kind === "ruinRecreate" && event.closing) return "closing";
  if (event?.kind === "ruinRecreate" && !event.accepted)
    return event.change === null ? "abandoned" : "undone";
  if (event?.kind !== "tabuMove") return event?.kind;
  return (["aspiration", "newBest"] as const).find((mark) => marks.includes(mark)) ?? event.kind;
}

export function pseudocodeFor(setup: Setup, snapshot: Snapshot): Pseudocode {
  const lines = linesFor(setup, snapshot);
  const key = keyOf(snapshot);
  return {
    lines: lines.map(([text]) => text),
    lit: lines.findIndex(([, ...litBy]) => key !== undefined && litBy.includes(key)),
  };
}
