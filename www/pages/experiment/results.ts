// The results of an experiment's runs, and their export as CSV.

import type { Options, Rules } from "splitabu";
import { RULE_NAMES, ruleNamesIn } from "../../engine/rules";

/** A finished run. */
export interface Result {
  /** The name of the setting that the run belongs to. */
  setting: string;
  /** Enough to repeat the run exactly. */
  options: Options;
  /** The fleet's rules that it kept to. */
  rules: Rules | undefined;
  /** The cost of its best solution. */
  cost: number;
  /** The number of routes in that solution. */
  routes: number;
  iterations: number;
  /** The number of its last step, at which the visualizer opens it. */
  steps: number;
  seconds: number;
}

/** A run that has no answer. */
export interface Refusal {
  setting: string;
  /** In the solver's words. */
  reason: string;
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

/** An option left at its default is an empty cell, and a range of tenures reads "4 to 8". */
function optionCell(value: Options[(typeof OPTION_COLUMNS)[number]]): string {
  return Array.isArray(value) ? value.join(" to ") : String(value ?? "");
}

function cellsOf({ options, cost, routes, iterations, seconds }: Result): (string | number)[] {
  const optionCells = OPTION_COLUMNS.map((name) => optionCell(options[name]));
  return [...optionCells, cost, routes, iterations, seconds.toFixed(3)];
}

/**
 * One row for each run, which ends with a column for each rule that any run had. No cell holds the
 * user's own text, so none needs quoting.
 */
export function csvOf(results: Result[]): string {
  const used = new Set(results.flatMap(({ rules }) => ruleNamesIn(rules)));
  const ruleColumns = RULE_NAMES.filter((name) => used.has(name));
  const ruleCells = ({ rules }: Result): string[] =>
    ruleColumns.map((name) => String(rules?.[name] ?? ""));
  const header = [...OPTION_COLUMNS, "cost", "routes", "iterations", "seconds", ...ruleColumns];
  const rows = [header, ...results.map((result) => [...cellsOf(result), ...ruleCells(result)])];
  return rows.map((cells) => `${cells.join(",")}\r\n`).join("");
}
