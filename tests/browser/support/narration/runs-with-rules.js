// Runs under random combinations of the fleet's rules, whose narration is checked too.

import { init } from "splitabu";
import { Problem } from "./arithmetic.js";
import { populationRun, Random, randomInstance } from "./runs.js";

function randomRules(random, instance) {
  const problem = new Problem(instance, {});
  const longestTrip = Math.max(1e6, ...problem.customers.map((at) => problem.length([at]))) / 1e6;
  const shareOfTrip = (shares) => Math.ceil(random.pick(shares) * longestTrip);
  const all = {
    vehicles: "min",
    maxVisits: random.between(1, 3),
    minDelivery: random.pick([0.25, 0.4, 0.5]),
    wholeUnits: true,
    maxRouteLength: shareOfTrip([0.9, 1.1, 1.3]),
    serviceTime: shareOfTrip([0.02, 0.05]),
    openRoutes: true,
  };
  const entries = Object.entries(all);
  const isOften = ([name]) => name === "vehicles" && random.oneIn(2);
  if (random.oneIn(4)) return Object.fromEntries([random.pick(entries)]);
  return Object.fromEntries(entries.filter((entry) => isOften(entry) || random.oneIn(3)));
}

/** Whether the solver takes the run. It refuses rules that plainly have no solution. */
async function isPossible({ instance, options }) {
  try {
    (await init(instance, options)).free();
    return true;
  } catch (error) {
    if (!error.message.startsWith("there is no solution")) throw error;
    return false;
  }
}

/** Two routes that share both customers. Only the dearer way round keeps to the minimum delivery. */
function cycleWithOneWayRound(quantities) {
  const [a, b, c, d] = quantities;
  const customers = [
    { x: 9, y: 0, demand: a + c },
    { x: 0, y: 5, demand: b + d },
  ];
  const route = (...pair) => pair.map((quantity, index) => ({ customer: index + 1, quantity }));
  return {
    name: `a cycle of ${quantities}`,
    instance: { capacity: 20, depot: { x: 0, y: 0 }, customers },
    options: {
      algorithm: "ruin-recreate",
      seed: 1,
      minDelivery: 0.25,
      start: [route(a, b), route(c, d)],
      startPhase: 3,
    },
  };
}

/** Two direct trips leave less than the minimum delivery. */
const SMALL_REMAINDER = {
  name: "a remainder below the minimum delivery",
  instance: { capacity: 10, depot: { x: 0, y: 0 }, customers: [{ x: 5, y: 0, demand: 21 }] },
  options: { algorithm: "ruin-recreate", seed: 1, maxIterations: 3, minDelivery: 0.25 },
};

/** Customer 2 is near enough only by way of customer 1, whose demand fills a vehicle. */
const FAR_BY_ITSELF = {
  name: "a first route that is too long",
  instance: {
    capacity: 4,
    customers: [
      { x: 1, y: 0, demand: 4 },
      { x: 2, y: 0, demand: 1 },
    ],
    depot: { x: 0, y: 0 },
    matrix: [
      [0, 1, 9],
      [1, 0, 1],
      [9, 1, 0],
    ],
  },
  options: { algorithm: "ruin-recreate", seed: 1, maxIterations: 30, maxRouteLength: 12 },
};

/** The runs that the solver takes, out of `count` random ones, and a few made for rare sentences. */
export async function* runsWithRules(count) {
  for (let seed = 1; seed <= count; seed++) {
    const random = new Random(seed);
    const instance = randomInstance(random);
    const rules = randomRules(random, instance);
    const options = { algorithm: "ruin-recreate", seed, maxIterations: random.pick([3, 60, 60]) };
    // The paper's algorithms take just this rule, which changes every distance to the depot.
    const paper = { algorithm: random.pick(["splitabu-dt", "dt"]), openRoutes: true };
    const run = {
      name: `run ${seed} with rules`,
      instance,
      options: { ...options, ...(random.oneIn(8) ? paper : rules) },
    };
    if (await isPossible(run)) yield run;
  }
  yield SMALL_REMAINDER;
  yield FAR_BY_ITSELF;
  yield cycleWithOneWayRound([4, 5, 8, 3]);
  yield cycleWithOneWayRound([5, 4, 3, 8]);
  yield cycleWithOneWayRound([5, 4, 4, 5]);
}

/** A run that is long enough for a crossover, which it ends with. */
export async function crossoverWithRules() {
  const { instance, options } = populationRun(3);
  const run = { name: "a crossover with rules", instance, options: { ...options, maxVisits: 2 } };
  const solver = await init(instance, run.options);
  solver.runTo({ breakpoints: [{ event: "crossover" }] });
  const { step } = solver;
  solver.free();
  return { ...run, lastStep: step };
}
