import type { Event, Setup, Snapshot } from "splitabu";
import { amount } from "./format";

/** A line, and the kinds of event that light it. An indented line starts with a space. */
type Line = [text: string, ...litBy: (Event["kind"] | "aspiration" | "newBest")[]];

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

const FINAL_IMPROVEMENT: Line[] = [
  ["while some routes form a t-split cycle", "noCycle", "startLoaded"],
  [" price a shift of its smallest quantity, each way", "cycleFound"],
  [" shift the cheaper way, so that a stop vanishes", "cycleRemoved"],
  [" but leave the cycle if both ways cost more", "cycleKept"],
  ["for each route"],
  [" reorder it with GENIUS; keep that if shorter", "routePolished"],
  ["return the solution", "finished", "outOfTime"],
];

const DROR_TRUDEAU: Line[] = [
  DIRECT_TRIPS,
  ["give every customer a route of its own", "savingsStarted"],
  ["while two routes fit in one, merge the best pair", "savingsMerge", "savingsFinished"],
  ["while a move improves the cost, make the best", "localOptimum", "startLoaded"],
  [" move or swap stops, or reverse a stretch (2-opt)", "nodeMove", "nodeSwap", "twoOpt"],
  [" or split a customer (k-split), or add a route", "kSplit", "routeAddition"],
  ["return the solution", "finished", "outOfTime", "searchEnded"],
];

function linesFor(setup: Setup, { phase }: Snapshot): Line[] {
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

export function pseudocodeFor(setup: Setup, snapshot: Snapshot): Pseudocode {
  const lines = linesFor(setup, snapshot);
  const kind = snapshot.lastEvent?.kind;
  const special = (["aspiration", "newBest"] as const).find((mark) =>
    snapshot.marks.includes(mark),
  );
  const key = kind === "tabuMove" ? (special ?? kind) : kind;
  return {
    lines: lines.map(([text]) => text),
    lit: lines.findIndex(([, ...litBy]) => key !== undefined && litBy.includes(key)),
  };
}
