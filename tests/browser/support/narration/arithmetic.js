// The arithmetic by which the narration is checked. It shares nothing with the solver or the page:
// distances come from the instance, and loads and costs from the stops. All are in whole millionths.

export const DEPOT = 0;

export const millionths = (value) => Math.round(value * 1e6);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const sameList = (a, b) => JSON.stringify(a) === JSON.stringify(b);
export const sameSet = (a, b) => sameList(a.toSorted(), b.toSorted());

function directDistances({ depot, customers, matrix, distance }) {
  if (matrix) return matrix.map((row) => row.map(millionths));
  const places = [depot, ...customers];
  const round = distance === "rounded" ? Math.round : (length) => length;
  return places.map((a) => places.map((b) => millionths(round(Math.hypot(a.x - b.x, a.y - b.y)))));
}

/** Floyd and Warshall's shortest paths, by way of customers only. */
function shorten(distances) {
  for (let via = 1; via < distances.length; via++) {
    for (const row of distances) {
      for (const to of row.keys()) row[to] = Math.min(row[to], row[via] + distances[via][to]);
    }
  }
}

/** An instance in the project's JSON format, under a run's options. */
export class Problem {
  constructor(instance, options) {
    this.capacity = millionths(
      options.wholeUnits ? Math.floor(instance.capacity) : instance.capacity,
    );
    /** The fleet's rules are among these. */
    this.rules = options;
    this.demands = [0, ...instance.customers.map(({ demand }) => millionths(demand))];
    this.names = [instance.depot, ...instance.customers].map(({ name }) => name);
    /** The customers who want anything. */
    this.customers = [...this.demands.keys()].filter((place) => this.demands[place] > 0);
    /** Those who still do after the direct trips. */
    this.remaining = this.customers.filter((customer) => this.remainder(customer) > 0);
    this.distances = directDistances(instance);
    if (options.openRoutes) for (const row of this.distances) row[DEPOT] = 0;
    if (options.passThrough) shorten(this.distances);
    this.isSymmetric = this.distances.every((row, from) =>
      row.every((length, to) => length === this.distances[to][from]),
    );
  }

  remainder(customer) {
    return this.demands[customer] % this.capacity;
  }

  get vehicles() {
    const { vehicles = Number.POSITIVE_INFINITY } = this.rules;
    return vehicles === "min"
      ? Math.max(1, Math.ceil(sum(this.demands) / this.capacity))
      : vehicles;
  }

  get maxLength() {
    return millionths(this.rules.maxRouteLength ?? Number.POSITIVE_INFINITY);
  }

  /** Whether a stop that brings this much is below the minimum delivery. */
  isTooLittle(customer, quantity) {
    return quantity < Math.round((this.rules.minDelivery ?? 0) * this.demands[customer]);
  }

  /** The length of the round trip from the depot through these customers. */
  length(customers) {
    const ends = [...customers, DEPOT];
    return sum(ends.map((to, index) => this.distances[customers[index - 1] ?? DEPOT][to]));
  }

  /** What a round trip gains in length by taking in `customer` where that is cheapest. */
  insertionCost(customers, customer) {
    if (customers.includes(customer)) return 0;
    const detours = [...customers, DEPOT].map((to, index) => {
      const from = this.distances[customers[index - 1] ?? DEPOT];
      return from[customer] + this.distances[customer][to] - from[to];
    });
    return Math.min(...detours);
  }

  saving(customers, customer) {
    return this.length(customers) - this.length(without(customers, customer));
  }
}

export function without(list, item) {
  return list.filter((other) => other !== item);
}

/** The routes of a snapshot, without the customers that they only drive past. */
export class Solution {
  constructor(problem, routes) {
    this.problem = problem;
    this.stops = new Map();
    for (const { id, stops } of routes) {
      const served = stops.filter((stop) => stop.quantity > 0);
      this.stops.set(id, new Map(served.map((stop) => [stop.customer, millionths(stop.quantity)])));
    }
    this.ids = [...this.stops.keys()];
    this.cost = sum(this.ids.map((id) => this.length(id)));
  }

  /** A route's customers in driving order. */
  order(id) {
    return [...(this.stops.get(id)?.keys() ?? [])];
  }

  length(id) {
    return this.problem.length(this.order(id));
  }

  quantity(id, customer) {
    return this.stops.get(id)?.get(customer) ?? 0;
  }

  load(id) {
    return sum([...(this.stops.get(id)?.values() ?? [])]);
  }

  spare(id) {
    return this.problem.capacity - this.load(id);
  }

  serving(customer) {
    return this.ids.filter((id) => this.stops.get(id).has(customer));
  }

  lacking(customer) {
    const delivered = sum(this.ids.map((id) => this.quantity(id, customer)));
    return this.problem.demands[customer] - delivered;
  }

  get stopCount() {
    return sum(this.ids.map((id) => this.stops.get(id).size));
  }

  get splitCustomers() {
    return this.problem.customers.filter((customer) => this.serving(customer).length > 1);
  }

  get isFeasible() {
    const isServed = (customer) => this.lacking(customer) === 0;
    return this.problem.customers.every(isServed) && this.ids.every((id) => this.spare(id) >= 0);
  }

  lengthWithService(id) {
    return (
      this.length(id) + this.order(id).length * millionths(this.problem.rules.serviceTime ?? 0)
    );
  }

  isTooLong(id) {
    return this.lengthWithService(id) > this.problem.maxLength;
  }

  get hasTooManyRoutes() {
    return this.ids.length > this.problem.vehicles;
  }

  get keepsRules() {
    const { problem } = this;
    const isSplitWrongly = (customer) =>
      this.serving(customer).length > problem.rules.maxVisits ||
      this.serving(customer).some((id) =>
        problem.isTooLittle(customer, this.quantity(id, customer)),
      );
    return (
      !this.hasTooManyRoutes &&
      !this.ids.some((id) => this.isTooLong(id)) &&
      !problem.customers.some(isSplitWrongly)
    );
  }

  /** Whether some routes form a ring in which each shares another customer with the next. */
  get hasCycle() {
    const parents = new Map();
    const root = (customer) => (parents.has(customer) ? root(parents.get(customer)) : customer);
    for (const id of this.ids) {
      const [first, ...others] = this.order(id);
      for (const other of others) {
        if (root(first) === root(other)) return true;
        parents.set(root(other), root(first));
      }
    }
    return false;
  }
}

/** A snapshot, with its solution, and its best cost and giant tour measured afresh. */
export class State extends Solution {
  #bestCost;

  constructor(problem, snapshot) {
    super(problem, snapshot.routes);
    this.snapshot = snapshot;

    this.tour = snapshot.giantTour.slice(1);
    this.tourLength = problem.length(this.tour);
    this.population = snapshot.pool.map(millionths);
  }

  get bestCost() {
    const { feasible, best } = this.snapshot;
    this.#bestCost ??= feasible ? new Solution(this.problem, best.routes).cost : null;
    return this.#bestCost;
  }

  isTabu(customer, id) {
    return this.snapshot.tabuList.some(
      (entry) => entry.customer === customer && entry.route === id,
    );
  }
}
