// The pseudocode of each phase, and which of its lines a step belongs to.
// The panel has room for seven lines of about 50 characters.

import type { Event, Setup, Snapshot } from "splitabu";
import { limitsInsertions } from "../../engine/rules";
import { plural } from "../../kit/format";

/** The kind of a step's event or, where one kind spans several lines, the step's outcome. */
type StepKind =
  | Event["kind"]
  // Outcomes of a tabu move.
  | "forced"
  | "aspiration"
  | "newBest"
  // Outcomes of an iteration of ruin and recreate.
  | "fleetMinimisation"
  | "abandoned"
  | "undone"
  // Phase 3 has two parts that can run out of time, and this is the second.
  | "polishOutOfTime";

/** The stages of a step that have a line of their own. Any other stage has the whole step's line. */
type StageName = "Candidates" | "Tabu" | "List" | "Kick" | "Ruin" | "Repair";

/** A line's text, then the steps and stages that highlight it. An indented line starts with a space. */
type Line = [text: string, ...highlightedBy: (StepKind | StageName)[]];

const DIRECT_TRIPS: Line = ["give every full load a direct trip", "directTrips", "noDirectTrips"];
const RETURN: Line = ["return the solution", "finished", "polishOutOfTime"];

/** The setup does not say which phase a given solution enters, so this names none. */
const GIVEN_START: Line[] = [
  ["check that the given solution is feasible"],
  ["start from it, instead of building one", "startLoaded"],
];

/** Phase 1 of SPLITABU. */
function giantTourLines({ strictPaper }: Setup, { phase, lastEvent }: Snapshot): Line[] {
  const isOutOfTime = lastEvent?.kind === "outOfTime";
  let keepTour: Line = ["keep the shortest tour seen", "tourFinished"];
  if (lastEvent?.kind === "quickTour") keepTour = ["out of time: take a quick tour", "quickTour"];
  if (isOutOfTime && phase === "giantTour") {
    keepTour = ["out of time: take the best tour, completed if need be", "outOfTime"];
  }
  // A run that is short of time makes the paper's single cut too.
  const triedOneCut = lastEvent?.kind === "cutChosen" && lastEvent.tried === 1;
  const chooseCut =
    strictPaper || triedOneCut || (isOutOfTime && phase === "cut")
      ? "start the cut at the depot"
      : "try every cut of the tour, keep the cheapest";
  return [
    DIRECT_TRIPS,
    ["start a tour with the depot and up to two customers", "tourStarted"],
    ["GENI: insert each other customer at least cost", "geniInsertion"],
    ["US: take out each vertex in turn and reinsert it", "usChange"],
    keepTour,
    [chooseCut, "cutChosen", "outOfTime"],
    ["fill one route after another along the tour", "routeCut"],
  ];
}

/** Phase 2 of SPLITABU. */
function tabuSearchLines({ algorithm, maxStall }: Setup, { lastEvent }: Snapshot): Line[] {
  const makeMove: Line =
    lastEvent?.kind === "tabuMove" && lastEvent.forced
      ? [" this time, make the move that you forced", "forced"]
      : [" make the cheapest move, even if it is worse", "tabuMove"];
  const onNewBest =
    algorithm === "splitabu" ? "keep it" : "keep it, then try interchanges and 2-opt";
  return [
    [`repeat until no new best for ${plural(maxStall, "iteration")}`],
    [" evaluate moving each customer to each route", "noMove", "Candidates"],
    [" skip tabu moves, unless they beat the best", "aspiration", "Tabu"],
    makeMove,
    [" make the routes entered and left tabu for a while", "tabuLifted", "List"],
    [` on a new best: ${onNewBest}`, "newBest", "nodeMove", "nodeSwap", "twoOpt"],
    ["go back to the best solution", "searchEnded"],
  ];
}

const SPLIT_CYCLES: Line[] = [
  ["while some routes form a t-split cycle", "noCycle", "outOfTime"],
  [" evaluate shifting its smallest quantity each way", "cycleFound"],
  [" shift the cheaper way, which removes a stop", "cycleRemoved"],
  [" but leave it if both ways cost more or break a rule", "cycleKept"],
];

/** Phase 3 of SPLITABU. */
const FINAL_IMPROVEMENT: Line[] = [
  ...SPLIT_CYCLES,
  ["for each route with two or more stops"],
  [" reorder it with GENIUS; keep that if shorter", "routePolished"],
  RETURN,
];

const SAVINGS: Line[] = [
  DIRECT_TRIPS,
  ["give each remaining demand a route of its own", "savingsStarted"],
  [
    "merge the best pair that fits, until none saves",
    "savingsMerge",
    "savingsFinished",
    "quickRoutes",
  ],
];

const DROR_TRUDEAU: Line[] = [
  ...SAVINGS,
  ["while some move lowers the cost, make the best one", "localOptimum"],
  [" move or swap stops, or reverse a segment (2-opt)", "nodeMove", "nodeSwap", "twoOpt"],
  [" or split a customer (k-split), or add a route", "kSplit", "routeAddition"],
  ["return the solution", "finished", "outOfTime", "searchEnded"],
];

const RUIN: Line = [" kick, then remove a few stops from nearby routes", "Kick", "Ruin"];
const RECREATE: Line = [
  " reinsert them, stopping if the cost gets too high",
  "abandoned",
  "Repair",
];

/** Ruin and recreate, while it has no population. */
const ANNEALING: Line[] = [
  ["repeat while the temperature falls, round by round", "clockRead"],
  [" if too many routes, try to empty the lightest", "fleetMinimisation"],
  RUIN,
  RECREATE,
  [" keep the result if it is within a random threshold", "ruinRecreate"],
  [" otherwise undo it", "undone"],
  ["go back to the best solution", "searchEnded"],
];

/** Ruin and recreate, while it gets rid of routes that break the fleet's rules. */
const ROUTE_ELIMINATION: Line[] = [
  ["repeat while routes are too many or too long", "clockRead"],
  [" kick, then empty such a route and ruin some others", "Kick", "Ruin"],
  [" reinsert the stops wherever the rules allow", "abandoned", "Repair"],
  [" keep the result if what is left over is no worse", "ruinRecreate"],
  [" otherwise undo it", "undone"],
  ["if the search ends first, there is no solution", "searchEnded", "finished"],
];

/** Ruin and recreate, once a round has left a solution in the population. */
const ANNEALING_WITH_POPULATION: Line[] = [
  ["start a round: reheat, or recombine two solutions", "crossover"],
  ["repeat while cooling, within any limit on routes", "fleetMinimisation", "clockRead"],
  RUIN,
  RECREATE,
  [" keep the result if within the threshold, or undo it", "ruinRecreate", "undone"],
  ["offer the round's best to the population; go to line 1", "roundEnded"],
  ["at the end, go back to the best solution", "searchEnded"],
];

function ruinRecreateLines({ rules }: Setup, snapshot: Snapshot): Line[] {
  const { phase, pool: population, feasible, lastEvent } = snapshot;
  const lacksSolution = !feasible && (phase === "annealing" || phase === "done");
  const isEliminating =
    lastEvent?.kind === "ruinRecreate"
      ? lastEvent.elimination !== undefined
      : lacksSolution && (lastEvent?.kind !== "clockRead" || limitsInsertions(rules));
  if (isEliminating) return ROUTE_ELIMINATION;
  if (phase === "splitCycles" || phase === "done") return [...SPLIT_CYCLES, RETURN];
  if (population.length > 0) return ANNEALING_WITH_POPULATION;
  if (phase === "annealing" && lastEvent?.kind !== "quickRoutes") return ANNEALING;
  const refill: Line[] =
    lastEvent?.kind === "routesRefilled"
      ? [["rebuild routes that are far from full", "routesRefilled"]]
      : [];
  return [...SAVINGS, ...refill, ["start the annealing from that solution", "outOfTime"]];
}

function linesFor(setup: Setup, snapshot: Snapshot): Line[] {
  const { phase } = snapshot;
  if (phase === "givenStart") return GIVEN_START;
  if (setup.algorithm === "ruin-recreate") return ruinRecreateLines(setup, snapshot);
  if (phase === "splitCycles" || phase === "polish") return FINAL_IMPROVEMENT;
  if (setup.algorithm === "dt") return DROR_TRUDEAU;
  if (phase === "done") return FINAL_IMPROVEMENT;
  if (phase === "tabuSearch") return tabuSearchLines(setup, snapshot);
  return giantTourLines(setup, snapshot);
}

function kindOfStep(event: Event, { marks, phase }: Snapshot): StepKind {
  if (event.kind === "outOfTime" && phase === "polish") return "polishOutOfTime";
  if (event.kind === "outOfTime" && phase === "directTrips") return "directTrips";
  if (event.kind === "ruinRecreate") {
    if (event.closing) return "fleetMinimisation";
    if (!event.accepted) return event.change === null ? "abandoned" : "undone";
  }
  if (event.kind === "tabuMove") {
    if (event.forced) return "forced";
    if (marks.includes("aspiration")) return "aspiration";
    if (marks.includes("newBest")) return "newBest";
  }
  return event.kind;
}

export interface Pseudocode {
  /** An indented line starts with a space. */
  lines: string[];
  /** The index of the line that the last step belongs to, or -1 before the first step. */
  currentLine: number;
}

/** The pseudocode of the phase that the run is in. `stage` names the stage on the screen, if any. */
export function pseudocodeFor(setup: Setup, snapshot: Snapshot, stage?: string): Pseudocode {
  const lines = linesFor(setup, snapshot);
  const texts = lines.map(([text]) => text);
  if (!snapshot.lastEvent) return { lines: texts, currentLine: -1 };

  const kind = kindOfStep(snapshot.lastEvent, snapshot);
  const lineOf = (name?: string): number =>
    lines.findIndex(([_text, ...highlightedBy]) => highlightedBy.some((by) => by === name));
  // Fleet minimisation has one line for all its stages.
  const stagesLine = kind === "fleetMinimisation" ? -1 : lineOf(stage);
  return { lines: texts, currentLine: stagesLine >= 0 ? stagesLine : lineOf(kind) };
}
