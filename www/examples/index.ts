import type { Recipe } from "splitabu";
import aboveCapacity from "./above-capacity.sd?raw";
import story from "./default.json";
import splittingPays from "./splitting-pays.sd?raw";
import villageRound from "./village-round.sd?raw";

export interface Example {
  id: string;
  name: string;
  group: string;
  /** A DIMACS file, or what to generate. */
  source: string | Recipe;
  seed: number;
}

/** The paper's six (α, γ): demands lie between these shares of a load. */
export const DEMAND_CLASSES = [
  [0.01, 0.1],
  [0.1, 0.3],
  [0.1, 0.5],
  [0.1, 0.9],
  [0.3, 0.7],
  [0.7, 0.9],
] as const;

export function demandClassName([alpha, gamma]: readonly [number, number]): string {
  return `${Math.round(alpha * 100)}–${Math.round(gamma * 100)}% of a load`;
}

function small(id: string, name: string, source: Example["source"], seed = 1): Example {
  return { id, name, group: "Small enough to follow", source, seed };
}

function generated(customers: number): Example[] {
  return DEMAND_CLASSES.map(([alpha, gamma]) => ({
    id: `${customers}-${alpha}-${gamma}`,
    name: `${customers} customers, ${demandClassName([alpha, gamma])}`,
    group: `${customers} customers, by demand`,
    source: { customers, alpha, gamma },
    seed: 1,
  }));
}

/** Its seed gives a run with every kind of event worth teaching; a test holds it to that. */
export const DEFAULT_EXAMPLE = small("village-round", "The whole story", villageRound, story.seed);

export const EXAMPLES: Example[] = [
  DEFAULT_EXAMPLE,
  small("splitting-pays", "Splitting pays", splittingPays),
  small("above-capacity", "Demand above capacity", aboveCapacity),
  small("rings", "Concentric rings", { customers: 24, layout: "rings", alpha: 0.6, gamma: 0.9 }),
  small("clusters", "Clusters", {
    customers: 36,
    layout: "clusters",
    alpha: 0.1,
    gamma: 0.4,
    seed: 4,
  }),
  ...[50, 100, 200].flatMap(generated),
];
