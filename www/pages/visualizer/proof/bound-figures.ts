// How a lower bound and a gap are written. Each is rounded the way that keeps its sentence true.

import type { ProofStep } from "splitabu";
import { cost, TINY_COST } from "../../../kit/format";

const BOUND = new Intl.NumberFormat("en", { maximumFractionDigits: 2, roundingMode: "floor" });
const TINY_BOUND = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 2,
  roundingMode: "floor",
});
const GAP_OPTIONS = { style: "percent", maximumSignificantDigits: 2 } as const;
const GAP = new Intl.NumberFormat("en", GAP_OPTIONS);
const LARGEST_GAP = new Intl.NumberFormat("en", { ...GAP_OPTIONS, roundingMode: "ceil" });
/** A smaller gap is written as this, which is still true of "at most". */
const LEAST_GAP = 0.0001;

export function boundFigure(bound: number): string {
  return (bound < TINY_COST ? TINY_BOUND : BOUND).format(bound);
}

/** A bound that has met the cost is written as that cost is, so that the two read the same. */
export function boundFigureAt(step: ProofStep): string {
  return step.bound === step.cost ? cost(step.cost) : boundFigure(step.bound);
}

/** To follow "at most": how far `cost` lies above a `bound`, which must be above 0. */
export function largestGap(cost: number, bound: number): string {
  return LARGEST_GAP.format(Math.max((cost - bound) / bound, LEAST_GAP));
}

/** How far `cost` lies above a known `optimum`, which must be above 0. */
export function exactGap(cost: number, optimum: number): string {
  return GAP.format((cost - optimum) / optimum);
}
