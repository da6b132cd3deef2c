import type { Options } from "splitabu";

/** A finished run. */
export interface Result {
  arm: string;
  /** Enough to repeat it. */
  options: Options;
  cost: number;
  routes: number;
  iterations: number;
  steps: number;
  seconds: number;
}

const OPTION_COLUMNS = [
  "algorithm",
  "seed",
  "tenure",
  "maxStall",
  "maxIterations",
  "neighbours",
  "strictPaper",
  "passThrough",
] as const;

/** An option left at its default is an empty cell. No cell holds the user's own text. */
export function csvOf(results: Result[]): string {
  const header = [...OPTION_COLUMNS, "cost", "routes", "iterations", "seconds"];
  const cells = ({ options, cost, routes, iterations, seconds }: Result): unknown[] => [
    ...OPTION_COLUMNS.map((name) => [options[name] ?? []].flat().join(" to ")),
    cost,
    routes,
    iterations,
    seconds.toFixed(3),
  ];
  return [header, ...results.map(cells)].map((row) => `${row.join(",")}\r\n`).join("");
}
