// The horizontal axis of the cost chart, and where a run's main search begins and ends on it.
// A position is a share of the chart's width, from 0 to 1.

import type { Chart, Curve, Phase } from "splitabu";
import { clamp } from "../../kit/numbers";
import { readingAt } from "./readings";

/** The positions between which the main search is drawn. The other phases lie on either side. */
export const SEARCH_BAND = { start: 0.13, end: 0.93 };

const SEARCH_PHASES: Phase[] = ["tabuSearch", "descent", "annealing"];
const CLOSING_PHASES: Phase[] = ["splitCycles", "polish", "done"];

/** The last step before any of these phases begins, or undefined if the run has reached none. */
function lastStepBefore(curve: Curve, phases: Phase[]): number | undefined {
  const start = curve.phases.find(({ phase }) => phases.includes(phase));
  return start === undefined ? undefined : start.step - 1;
}

/**
 * The curve without any cost above the highest of its search. The costs before the first savings
 * merges, for example, are so high that the search would look flat beside them.
 */
export function withoutPeaks(curve: Curve): Curve {
  const searchStart = lastStepBefore(curve, SEARCH_PHASES);
  if (searchStart === undefined) return curve;
  const indexAtStart = curve.steps.findLastIndex((step) => step <= searchStart);
  const searchCosts = curve.cost.slice(Math.max(0, indexAtStart));
  const ceiling = Math.max(...searchCosts.map((cost) => cost ?? 0));
  const belowCeiling = (cost: number | null): number | null =>
    cost !== null && cost <= ceiling ? cost : null;
  return { ...curve, cost: curve.cost.map(belowCeiling), best: curve.best.map(belowCeiling) };
}

/** The best cost as a run's main search begins. A run without one gives its first cost, if any. */
export function bestBeforeSearch(curve: Curve): number | null {
  const searchStart = lastStepBefore(curve, SEARCH_PHASES);
  if (searchStart !== undefined) return readingAt(curve, searchStart).best;
  return curve.best.find((cost) => cost !== null) ?? null;
}

/** The last step of a curve's main search, or as far as it has got. */
export function searchEndOf(curve: Curve): number {
  return lastStepBefore(curve, CLOSING_PHASES) ?? curve.steps.at(-1) ?? 0;
}

/** Maps steps to positions, and back. */
export interface Axis {
  /** The last step on the axis. */
  readonly last: number;
  position(step: number): number;
  /** The step nearest to a position. */
  step(position: number): number;
}

/** The steps to label: 0, and those of 10, 20, 50, 100… whose positions are `minGap` apart or more. */
export function ticksOf(axis: Axis, minGap: number): number[] {
  // A label further right than this would be cut off by the edge of the chart.
  const lastPosition = 1 - minGap / 3;
  const ticks = [0];
  let previousPosition = axis.position(0);
  for (let power = 10; power <= axis.last; power *= 10) {
    for (const step of [power, 2 * power, 5 * power]) {
      if (step > axis.last) break;
      const position = axis.position(step);
      if (position - previousPosition >= minGap && position < lastPosition) {
        ticks.push(step);
        previousPosition = position;
      }
    }
  }
  return ticks;
}

/** How far `step` is from `first` to `last`, from 0 to 1. */
function shareOfSteps(step: number, first: number, last: number): number {
  return last > first ? (step - first) / (last - first) : 0;
}

/** The inverse of `shareOfSteps`. */
function stepAtShare(share: number, first: number, last: number): number {
  return Math.round(first + (last - first) * share);
}

/**
 * An axis in three bands: before, during and after the main search. The search has thousands of
 * times more steps than the other phases, which would vanish on an even scale. It also gains most
 * early on, so its own band has a square-root scale.
 */
export class StepAxis implements Axis {
  /** The last step before the search. */
  readonly searchStart: number;
  /** The last step of the search, as far as is known. */
  readonly searchEnd: number;
  readonly last: number;

  constructor({ run, original }: Chart) {
    const furthestStep = run.steps.at(-1) ?? 0;
    // Until this run's search has ended, the axis leaves room for the whole of the original's.
    const originalSearchEnd = original ? searchEndOf(original) : 0;
    this.searchStart = lastStepBefore(run, [...SEARCH_PHASES, ...CLOSING_PHASES]) ?? furthestStep;
    this.searchEnd =
      lastStepBefore(run, CLOSING_PHASES) ?? Math.max(furthestStep, originalSearchEnd);
    this.last = Math.max(furthestStep, this.searchEnd);
  }

  position(step: number): number {
    const { start, end } = SEARCH_BAND;
    const { searchStart, searchEnd, last } = this;
    const clamped = Math.min(step, last);
    if (clamped <= searchStart) return start * shareOfSteps(clamped, 0, searchStart);
    if (clamped <= searchEnd) {
      return start + (end - start) * Math.sqrt(shareOfSteps(clamped, searchStart, searchEnd));
    }
    return end + (1 - end) * shareOfSteps(clamped, searchEnd, last);
  }

  step(position: number): number {
    const { start, end } = SEARCH_BAND;
    const { searchStart, searchEnd, last } = this;
    const clamped = clamp(position, 0, 1);
    if (clamped <= start) return stepAtShare(clamped / start, 0, searchStart);
    if (clamped <= end) {
      const shareOfBand = (clamped - start) / (end - start);
      return stepAtShare(shareOfBand ** 2, searchStart, searchEnd);
    }
    return stepAtShare((clamped - end) / (1 - end), searchEnd, last);
  }
}
