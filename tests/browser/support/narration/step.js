// One step of a run as the checks see it: the states on both sides, and what lay further back.

import { sameList } from "./arithmetic.js";
import { tabuMoves } from "./moves.js";

/** What the checks remember of a run's earlier steps. */
export class History {
  iterations = 0;
  iterationsSinceNewBest = 0;
  /** The length of GENI's complete tour, and of the shortest since. */
  geniLength = null;
  shortestTour = null;
  /** Every cost since the last round of annealing ended. */
  roundCosts = new Set();
  /** How many events of each kind there were. */
  counts = {};

  /** Counts a step's iteration. This comes before its checks, and `record` after them. */
  count({ event, algorithm, isNewBest, before }) {
    const iterationKinds = ["tabuMove", "noMove", "ruinRecreate", "roundEnded", "crossover"];
    const descentKinds = ["nodeMove", "nodeSwap", "twoOpt", "kSplit", "routeAddition"];
    if ((algorithm === "dt" ? descentKinds : iterationKinds).includes(event.kind)) {
      this.iterations++;
      this.iterationsSinceNewBest++;
    }
    if (isNewBest || before.bestCost === null) this.iterationsSinceNewBest = 0;
  }

  record({ event, after }) {
    this.counts[event.kind] = (this.counts[event.kind] ?? 0) + 1;
    if (event.kind === "tourStarted" || event.kind === "geniInsertion") {
      this.geniLength = after.tourLength;
      this.shortestTour = after.tourLength;
    }
    if (event.kind === "usChange")
      this.shortestTour = Math.min(this.shortestTour, after.tourLength);
    if (event.kind === "roundEnded") this.roundCosts.clear();
    this.roundCosts.add(after.cost);
  }
}

export class Step {
  #tabuMoves;

  constructor(before, after, options, history) {
    Object.assign(this, { before, after, options, history });
    this.problem = after.problem;
    this.algorithm = options.algorithm;
    this.event = after.snapshot.lastEvent;
    this.phase = after.snapshot.phase;
    this.change = after.cost - before.cost;
    this.isNewBest = before.bestCost !== null && after.cost < before.bestCost;
    this.opened = after.ids.filter((id) => !before.stops.has(id));
    this.emptied = before.ids.filter((id) => !after.stops.has(id));
  }

  get keepsRoutes() {
    return sameList(this.before.snapshot.routes, this.after.snapshot.routes);
  }

  /** Whether the options put this kind of what-if at this step. */
  isWhatIf(kind) {
    const isThis = ({ step, action }) => step === this.after.snapshot.step && action.kind === kind;
    return (this.options.interventions ?? []).some(isThis);
  }

  /** Whether the options say that the clock interrupted this step. */
  get isCutoff() {
    return (this.options.cutoffs ?? []).includes(this.after.snapshot.step);
  }

  /** How much more a route delivers to a customer than before. */
  gain(id, customer) {
    return this.after.quantity(id, customer) - this.before.quantity(id, customer);
  }

  /** The routes that no longer serve a customer. */
  leftBy(customer) {
    return this.before.serving(customer).filter((id) => this.after.quantity(id, customer) === 0);
  }

  /** The moves that a tabu iteration had to choose from. */
  get tabuMoves() {
    this.#tabuMoves ??= tabuMoves(this.before, this.options);
    return this.#tabuMoves;
  }
}
