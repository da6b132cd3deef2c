// The marks and the kinds of event that "Run to" offers: their names, and the algorithms that have
// them. The types make tsc report a mark or a kind of event that is missing here.

import type { Algorithm, Event, Mark } from "splitabu";

const TABU_SEARCHES: Algorithm[] = ["splitabu", "splitabu-dt", "fast-splitabu"];
const DROR_TRUDEAU: Algorithm[] = ["dt"];
const RUIN_RECREATE: Algorithm[] = ["ruin-recreate"];
const ALL = [...TABU_SEARCHES, ...DROR_TRUDEAU, ...RUIN_RECREATE];
const WITH_SAVINGS = [...DROR_TRUDEAU, ...RUIN_RECREATE];
const WITH_INTERCHANGES: Algorithm[] = ["splitabu-dt", "fast-splitabu", "dt"];
const METAHEURISTICS = [...TABU_SEARCHES, ...RUIN_RECREATE];

/** The mark `cycle` is left out, because it is on the same steps as the event `cycleFound`. */
export const ALGORITHMS_WITH_MARK: Record<Exclude<Mark, "cycle">, Algorithm[]> = {
  newBest: ALL,
  worsening: METAHEURISTICS,
  aspiration: TABU_SEARCHES,
  splitCreated: ALL,
  splitMerged: ALL,
  routeOpened: ALL,
  routeEmptied: ALL,
  phaseChange: ALL,
  intervention: TABU_SEARCHES,
};

/** In the order in which a run meets them. */
export const EVENT_KINDS: Record<Event["kind"], [name: string, algorithms: Algorithm[]]> = {
  startLoaded: ["your solution loaded", ALL],
  directTrips: ["direct trips", ALL],
  noDirectTrips: ["no direct trips", ALL],
  tourStarted: ["giant tour started", TABU_SEARCHES],
  geniInsertion: ["GENI insertion", TABU_SEARCHES],
  usChange: ["US change", TABU_SEARCHES],
  tourFinished: ["giant tour finished", TABU_SEARCHES],
  cutChosen: ["cut chosen", TABU_SEARCHES],
  routeCut: ["route cut", TABU_SEARCHES],
  savingsStarted: ["savings started", WITH_SAVINGS],
  savingsMerge: ["savings merge", WITH_SAVINGS],
  routesRefilled: ["routes refilled", RUIN_RECREATE],
  savingsFinished: ["savings finished", WITH_SAVINGS],
  tabuMove: ["tabu search move", TABU_SEARCHES],
  noMove: ["no move allowed", TABU_SEARCHES],
  tabuLifted: ["tabu entry lifted", TABU_SEARCHES],
  nodeMove: ["stop moved", WITH_INTERCHANGES],
  nodeSwap: ["stops swapped", WITH_INTERCHANGES],
  twoOpt: ["2-opt", WITH_INTERCHANGES],
  kSplit: ["k-split", DROR_TRUDEAU],
  routeAddition: ["route addition", DROR_TRUDEAU],
  localOptimum: ["local optimum", DROR_TRUDEAU],
  ruinRecreate: ["ruin and repair", RUIN_RECREATE],
  roundEnded: ["end of a round", RUIN_RECREATE],
  crossover: ["crossover", RUIN_RECREATE],
  clockRead: ["clock read", RUIN_RECREATE],
  searchEnded: ["end of the search", ALL],
  cycleFound: ["t-cycle found", METAHEURISTICS],
  cycleRemoved: ["t-cycle removed", METAHEURISTICS],
  cycleKept: ["t-cycle kept", METAHEURISTICS],
  noCycle: ["no t-cycle left", METAHEURISTICS],
  routePolished: ["route polished", TABU_SEARCHES],
  quickTour: ["quick tour, for lack of time", TABU_SEARCHES],
  quickRoutes: ["quick routes, for lack of time", WITH_SAVINGS],
  outOfTime: ["out of time", ALL],
  finished: ["end of the run", ALL],
};
