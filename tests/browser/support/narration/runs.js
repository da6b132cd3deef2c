// The runs whose narration is checked: random ones of every kind, and a few made for rare sentences.

import { generate, init, readInstance } from "splitabu";
import { ALGORITHMS, routeLetter } from "../../../../www/player/narration/names.ts";

/** Seeded random numbers, by the "minimal standard" generator. */
export class Random {
  constructor(seed) {
    this.state = (seed * 2_654_435_761) % 2_147_483_647;
  }

  /** A whole number from `least` to `most`. */
  between(least, most) {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return least + (this.state % (most - least + 1));
  }

  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  oneIn(times) {
    return this.between(1, times) === 1;
  }
}

/** Distances that break the triangle inequality, and may depend on the direction. */
function randomMatrix(random, size, longest) {
  const isOneWay = random.oneIn(2);
  const matrix = Array.from({ length: size }, () => Array(size).fill(0));
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < from; to++) {
      matrix[from][to] = random.between(1, longest);
      matrix[to][from] = isOneWay ? random.between(1, longest) : matrix[from][to];
    }
  }
  return matrix;
}

export function randomInstance(random) {
  const count = random.pick([1, 2, 3, 5, 8, 8, 12, 12, 16, 24]);
  // A small map gives ties, and places that coincide.
  const width = random.pick([4, 100, 100, 5000]);
  const capacity = random.pick([4, 10, 100, 1500]);
  const [leastShare, mostShare] = random.pick([
    [0, 0.3],
    [0.1, 0.5],
    [0.3, 0.7],
    [0.6, 0.9],
    [0, 2.5],
  ]);
  const partsOfUnit = random.pick([1, 1, 100]);
  const parts = (share) => Math.round(share * capacity * partsOfUnit);
  const isNamed = random.oneIn(4);
  const place = (index) => ({
    x: random.between(0, width),
    y: random.between(0, width),
    name: isNamed ? `Farm ${routeLetter(index)}` : undefined,
  });
  const customers = Array.from({ length: count }, (_, index) => ({
    ...place(index + 1),
    demand: random.between(parts(leastShare), parts(mostShare)) / partsOfUnit,
  }));
  const instance = { capacity, depot: place(0), customers };
  if (random.oneIn(3)) return { ...instance, matrix: randomMatrix(random, count + 1, width) };
  return { ...instance, distance: random.pick(["rounded", "exact"]) };
}

/** A poor solution that splits many customers, and so has many cycles. */
function randomStart(random, { capacity, customers }) {
  const hundredths = (quantity) => Math.round(quantity * 100);
  const routes = [];
  for (const [index, { demand }] of customers.entries()) {
    const largestPart = Math.ceil(hundredths(demand) / random.between(1, 3));
    const unused = routes.filter((route) => route.spare > 0);
    for (let lacking = hundredths(demand); lacking > 0; ) {
      let [route] = unused.splice(random.between(0, unused.length), 1);
      if (!route) {
        route = { spare: hundredths(capacity), stops: [] };
        routes.push(route);
      }
      const quantity = Math.min(lacking, largestPart, route.spare);
      route.stops.push({ customer: index + 1, quantity: quantity / 100 });
      route.spare -= quantity;
      lacking -= quantity;
    }
  }
  return routes.map((route) => route.stops);
}

function randomOptions(random, instance, algorithm) {
  const options = {
    algorithm,
    seed: random.between(1, 1000),
    maxIterations: random.pick([0, 1, 30, 60, 60, 60]),
    maxStall: random.pick([undefined, undefined, 1, 20]),
    tenure: random.pick([undefined, undefined, 0, 40]),
    neighbours: random.pick([undefined, undefined, 1, 3]),
    strictPaper: random.oneIn(3),
    // The solver ignores short cuts of a millionth, which only exact distances have.
    passThrough: instance.distance !== "exact" && random.oneIn(3),
  };
  const fitsOneVehicle = ({ demand }) => demand <= instance.capacity;
  if (
    algorithm === "ruin-recreate" &&
    instance.customers.every(fitsOneVehicle) &&
    random.oneIn(4)
  ) {
    options.noSplits = true;
  } else if (random.oneIn(3)) {
    options.start = randomStart(random, instance);
    options.startPhase = random.pick([2, 3]);
  }
  return options;
}

/** A move to force, which may be the search's own, or an entry to lift. Null if there is none. */
function randomAction(random, solver) {
  const { tabuList } = solver.snapshot();
  solver.iterate(1);
  if (tabuList.length > 0 && random.oneIn(3)) {
    const { customer, route } = random.pick(tabuList);
    return { kind: "lift", customer, route };
  }
  const candidates = solver.explain()?.candidates ?? [];
  if (candidates.length === 0) return null;
  const { customer, to, blockedBy } = random.pick(candidates);
  return { kind: "force", customer, to, breaksTabu: blockedBy.length > 0 };
}

async function randomWhatIfs(random, instance, options) {
  const solver = await init(instance, options);
  const interventions = [];
  while (!solver.iterate(random.between(1, 8)).done) {
    const step = solver.step + 1;
    const action = randomAction(random, solver);
    if (!action) continue;
    solver.intervene({ step, action });
    interventions.push({ step, action });
  }
  solver.free();
  return interventions;
}

/** The clock interrupts at a random step, and then at some of those that follow. */
async function randomCutoffs(random, instance, options) {
  const solver = await init(instance, options);
  const phaseStarts = [];
  while (solver.runTo({ breakpoints: [{ mark: "phaseChange" }] }).hit)
    phaseStarts.push(solver.step);
  solver.free();
  const first = random.pick(phaseStarts) + random.pick([0, 0, 1, 5]);
  const gap = random.between(1, 6);
  return Array.from({ length: random.pick([1, 3, 11]) }, (_, index) => first + index * gap);
}

export async function randomRun(seed) {
  const random = new Random(seed);
  const algorithms = Object.keys(ALGORITHMS);
  const instance = randomInstance(random);
  const options = randomOptions(random, instance, algorithms[seed % algorithms.length]);
  if (random.oneIn(4)) options.cutoffs = await randomCutoffs(random, instance, options);
  else if (random.oneIn(3)) options.interventions = await randomWhatIfs(random, instance, options);
  return { name: `random run ${seed}`, instance, options };
}

async function generatedRun(name, recipe, options) {
  const { instance } = await readInstance(await generate(recipe));
  return { name, instance, options: { seed: 1, ...options } };
}

/** At step 40 a route addition unites two deliveries of a customer who has more. */
export function partlyUnitedSplit() {
  const recipe = { customers: 50, alpha: 0.1, gamma: 0.5 };
  return generatedRun("dt on 50-0.1-0.5", recipe, { algorithm: "dt" });
}

/** Eight routes in a ring, each of which delivers half of two customers' demands. */
function ringOfEight() {
  const size = 8;
  const customers = Array.from({ length: size }, (_, index) => ({ x: index, y: 9, demand: 2 }));
  const start = customers.map((_, index) =>
    [index, (index + 1) % size].map((at) => ({ customer: at + 1, quantity: 1 })),
  );
  return {
    name: "a ring of eight routes",
    instance: { capacity: 2, depot: { x: 0, y: 0 }, customers, distance: "exact" },
    options: { algorithm: "splitabu", seed: 1, start, startPhase: 3 },
  };
}

/** Only on a tour of over 500 places can the clock interrupt the choice of a cut. */
async function cutOutOfTime() {
  const recipe = { customers: 510, alpha: 0.1, gamma: 0.3 };
  const run = await generatedRun("a cut out of time", recipe, {
    algorithm: "splitabu",
    neighbours: 1,
  });
  const solver = await init(run.instance, run.options);
  solver.runTo({ breakpoints: [{ event: "cutChosen" }] });
  const cutoff = solver.step;
  solver.free();
  return {
    ...run,
    options: { ...run.options, cutoffs: [cutoff] },
    skipTo: cutoff - 1,
    lastStep: cutoff + 2,
  };
}

/** Runs of revision 4, whose cutoffs open with three zeros, that run out of time at once. */
function constructionsOutOfTime() {
  const cutShort = async (name, customers, options, step) => {
    const recipe = { customers, alpha: 0.1, gamma: 0.3 };
    const run = await generatedRun(name, recipe, { ...options, cutoffs: [0, 0, 0, step] });
    return { ...run, lastStep: step };
  };
  return Promise.all([
    cutShort("a quick tour", 40, { algorithm: "splitabu" }, 3),
    cutShort("quick routes", 40, { algorithm: "dt" }, 12),
    cutShort("pass-through given up", 310, { algorithm: "dt", passThrough: true }, 1),
  ]);
}

/** The last merges of a large instance, where the savings method links only neighbours. */
async function mergesOfNeighbours() {
  const recipe = { customers: 1010, alpha: 0.3, gamma: 0.7 };
  const run = await generatedRun("a large instance", recipe, { algorithm: "ruin-recreate" });
  const solver = await init(run.instance, run.options);
  solver.runTo({ breakpoints: [{ event: "savingsFinished" }] });
  const { step } = solver;
  solver.free();
  return { ...run, skipTo: step - 3, lastStep: step + 3 };
}

/** Skipping either stop is longer by a millionth, which the solver puts down to rounding. */
function cycleWithinRounding() {
  const customers = [1, 2].map((x) => ({ x, y: 0, demand: 2 }));
  const matrix = [
    [0, 1, 2.000001],
    [2.000001, 0, 1],
    [1, 2.000001, 0],
  ];
  const stops = [1, 2].map((customer) => ({ customer, quantity: 1 }));
  return {
    name: "a cycle whose removal costs a millionth",
    instance: { capacity: 2, depot: { x: 0, y: 0 }, customers, matrix },
    options: { algorithm: "splitabu", seed: 1, start: [stops, stops], startPhase: 3 },
  };
}

/** A run of ruin and recreate that is long enough to have a population. */
export function populationRun(seed) {
  const random = new Random(seed);
  // On so small a map, many changes in cost are written with more than two decimals.
  const place = () => ({ x: random.between(0, 99) / 100, y: random.between(0, 99) / 100 });
  const demands = [3, 7, 4, 6, 5, 8, 2, 6, 4, 7, 3, 5, 1, 9, 4, 2, 6, 3, 5, 2];
  const customers = demands.map((demand) => ({ ...place(), demand }));
  return {
    name: `population run ${seed}`,
    instance: { capacity: 10, depot: place(), customers, distance: "exact" },
    options: { algorithm: "ruin-recreate", seed, maxIterations: 7000 },
  };
}

export async function specialRuns() {
  return [
    await partlyUnitedSplit(),
    ringOfEight(),
    cycleWithinRounding(),
    await cutOutOfTime(),
    ...(await constructionsOutOfTime()),
    await mergesOfNeighbours(),
    // By this step the run has had every outcome of a round and of a crossover.
    { ...populationRun(3), lastStep: 3750 },
  ];
}
