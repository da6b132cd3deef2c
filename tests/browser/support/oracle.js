import { readFileSync } from "node:fs";
import { init } from "splitabu";

export const DEFAULT_INSTANCE = readFileSync("www/examples/village-round.sd", "utf8");
export const DEFAULT_OPTIONS = {
  algorithm: "splitabu",
  ...JSON.parse(readFileSync("www/examples/default.json")),
};

/** The page's default run in Node, which says what the page ought to show. */
export function defaultRun(options = {}) {
  return init(DEFAULT_INSTANCE, { ...DEFAULT_OPTIONS, ...options });
}

/** That run at its first step that meets a breakpoint and `suits`. */
export async function runAt(breakpoint, suits = () => true, options = {}) {
  const solver = await defaultRun(options);
  while (solver.runTo({ breakpoints: [breakpoint] }).hit)
    if (suits(solver.snapshot(), solver)) return solver;
  throw new Error(`the default run never meets ${JSON.stringify(breakpoint)}`);
}

export function shown(number) {
  return number.toLocaleString("en", { maximumFractionDigits: 2 }).replace("-", "−");
}

export function letter(route) {
  return String.fromCharCode(65 + route);
}
