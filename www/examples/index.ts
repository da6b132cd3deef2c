// The built-in examples, which the Example menu and the element's `example` attribute offer.

import type { Algorithm, Options, Recipe, Rules } from "splitabu";
import aboveCapacity from "./above-capacity.sd?raw";
import defaultOptions from "./default.json";
import fleetRules from "./fleet-rules.sd?raw";
import kSplit from "./k-split.sd?raw";
import largeOrders from "./large-orders.sd?raw";
import routeAddition from "./route-addition.sd?raw";
import splittingPays from "./splitting-pays.sd?raw";
import villageRound from "./village-round.sd?raw";
import wholeUnits from "./whole-units.sd?raw";

export interface Example {
  /** Browser storage and other people's pages refer to it, so it must never change. */
  id: string;
  name: string;
  /** The heading under which the menu lists it. */
  group: string;
  /** The text of a DIMACS file, or what to generate. */
  source: string | Recipe;
  /** The seed of the run. A recipe has a seed of its own, for the instance. */
  seed: number;
  /** Set if the example shows a move that only this algorithm makes. It is then chosen too. */
  algorithm?: Algorithm;
  /** The fleet's rules, which a DIMACS file cannot hold. */
  rules?: Rules;
}

/** Demands are drawn between two shares of the capacity, which the paper calls α and γ. */
export interface DemandClass {
  alpha: number;
  gamma: number;
}

/** The six classes of the paper's experiments. */
export const DEMAND_CLASSES: readonly DemandClass[] = [
  { alpha: 0.01, gamma: 0.1 },
  { alpha: 0.1, gamma: 0.3 },
  { alpha: 0.1, gamma: 0.5 },
  { alpha: 0.1, gamma: 0.9 },
  { alpha: 0.3, gamma: 0.7 },
  { alpha: 0.7, gamma: 0.9 },
];

/** For example "10–30% of a load". */
export function demandClassName({ alpha, gamma }: DemandClass): string {
  return `${Math.round(alpha * 100)}–${Math.round(gamma * 100)}% of a load`;
}

/** The numbers of customers for which there is an example of every demand class. */
const GENERATED_SIZES = [50, 100, 200];

function smallExample(id: string, name: string, source: Example["source"], seed = 1): Example {
  return { id, name, group: "Small enough to follow", source, seed };
}

function drorTrudeauExample(id: string, name: string, source: string): Example {
  return { id, name, group: "Dror and Trudeau's moves", source, seed: 1, algorithm: "dt" };
}

/** Several share one instance, so that the rules' costs can be compared. */
function ruleExample(id: string, name: string, rules: Rules, source = fleetRules): Example {
  const group = "The fleet's rules";
  return { id, name, group, source, seed: 1, algorithm: "ruin-recreate", rules };
}

function examplesOfEveryDemandClass(customers: number): Example[] {
  return DEMAND_CLASSES.map((demandClass) => ({
    id: `${customers}-${demandClass.alpha}-${demandClass.gamma}`,
    name: `${customers} customers, ${demandClassName(demandClass)}`,
    group: `${customers} customers, by demand`,
    source: { customers, ...demandClass },
    seed: 1,
  }));
}

/**
 * What a first visit opens. Its seed gives a run with every kind of event that is worth teaching,
 * which a test checks.
 */
export const DEFAULT_EXAMPLE = smallExample(
  "village-round",
  "The whole story",
  villageRound,
  defaultOptions.seed,
);

/** In the order of the menu. */
export const EXAMPLES: Example[] = [
  DEFAULT_EXAMPLE,
  smallExample("splitting-pays", "Splitting pays", splittingPays),
  smallExample("above-capacity", "Demand above capacity", aboveCapacity),
  smallExample("rings", "Concentric rings", {
    customers: 24,
    layout: "rings",
    alpha: 0.6,
    gamma: 0.9,
  }),
  smallExample("clusters", "Clusters", {
    customers: 36,
    layout: "clusters",
    alpha: 0.1,
    gamma: 0.4,
    seed: 4,
  }),
  drorTrudeauExample("k-split", "A k-split interchange", kSplit),
  drorTrudeauExample("route-addition", "A route addition", routeAddition),
  ruleExample("fewest-vehicles", "The fewest vehicles", { vehicles: "min" }),
  ruleExample("max-visits", "At most two visits", { maxVisits: 2 }, largeOrders),
  ruleExample("min-delivery", "A minimum delivery", { minDelivery: 0.3 }, largeOrders),
  ruleExample("max-route-length", "A limit on length", { maxRouteLength: 115 }),
  ruleExample("service-time", "Time at each stop", { maxRouteLength: 130, serviceTime: 10 }),
  ruleExample("whole-units", "Whole units", { wholeUnits: true }, wholeUnits),
  ruleExample("open-routes", "Open routes", { openRoutes: true }),
  ...GENERATED_SIZES.flatMap(examplesOfEveryDemandClass),
];

/** The options that come with an example. */
export function optionsOf({ seed, algorithm }: Example): Options {
  return algorithm ? { seed, algorithm } : { seed };
}

const EDITED_EXAMPLE_NAME = "Edited example";
const EDITED_SUFFIX = " (edited)";

/**
 * What an instance is called once it has been edited. An example's name goes altogether, because it
 * makes a claim, such as "Splitting pays" or "50 customers", that an edit can make false.
 */
export function nameAfterEdit(name: string): string {
  if (EXAMPLES.some((example) => example.name === name)) return EDITED_EXAMPLE_NAME;
  if (!name || name === EDITED_EXAMPLE_NAME || name.endsWith(EDITED_SUFFIX)) return name;
  return name + EDITED_SUFFIX;
}
