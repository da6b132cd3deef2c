import type { Chart, Curve, Phase } from "splitabu";

/** The shares of the width for the steps before, in and after the main search. */
export const SEARCH_BAND = { start: 0.13, end: 0.93 };

const SEARCH_PHASES: Phase[] = ["tabuSearch", "descent", "annealing"];
const CLOSING_PHASES: Phase[] = ["splitCycles", "polish", "done"];

function lastStepBefore({ phases }: Curve, later: Phase[]): number | undefined {
  const start = phases.find(({ phase }) => later.includes(phase));
  return start && start.step - 1;
}

/** The curve without the costs that dwarf its search's, as those of the first savings merges do. */
export function withoutPeaks(curve: Curve): Curve {
  const start = lastStepBefore(curve, SEARCH_PHASES);
  if (start === undefined) return curve;
  const first = Math.max(
    0,
    curve.steps.findLastIndex((step) => step <= start),
  );
  const ceiling = Math.max(...curve.cost.slice(first).map((value) => value ?? 0));
  const trim = (values: (number | null)[]): (number | null)[] =>
    values.map((value) => (value !== null && value <= ceiling ? value : null));
  return { ...curve, cost: trim(curve.cost), best: trim(curve.best) };
}

/** The last step of a curve's main search, or as far as it has got. */
export function searchEndOf(curve: Curve): number {
  return lastStepBefore(curve, CLOSING_PHASES) ?? curve.steps.at(-1) ?? 0;
}

/** Maps steps to a chart's width, from 0 to 1, and back. */
export interface Axis {
  readonly last: number;
  position(step: number): number;
  step(position: number): number;
}

/** Round steps at least `gap` of the width apart. */
export function ticksOf(axis: Axis, gap: number): number[] {
  const ticks = [0];
  for (let power = 10; power <= axis.last; power *= 10) {
    for (const step of [power, 2 * power, 5 * power].filter((step) => step <= axis.last)) {
      const position = axis.position(step);
      if (position - axis.position(ticks.at(-1) ?? 0) >= gap && position < 1 - gap / 3)
        ticks.push(step);
    }
  }
  return ticks;
}

/**
 * The search has thousands of times more steps than the other
 * phases, and does most early on, so each part has a band and the search's runs by square root.
 */
export class StepAxis implements Axis {
  readonly searchStart: number;
  readonly searchEnd: number;
  readonly last: number;

  constructor({ run, original }: Chart) {
    const explored = run.steps.at(-1) ?? 0;
    this.searchStart = lastStepBefore(run, [...SEARCH_PHASES, ...CLOSING_PHASES]) ?? explored;
    this.searchEnd =
      lastStepBefore(run, CLOSING_PHASES) ??
      Math.max(explored, original ? searchEndOf(original) : 0);
    this.last = Math.max(explored, this.searchEnd);
  }

  position(step: number): number {
    const { start, end } = SEARCH_BAND;
    const clamped = Math.min(step, this.last);
    const share = (from: number, to: number): number =>
      to > from ? (clamped - from) / (to - from) : 0;
    if (clamped <= this.searchStart) return start * share(0, this.searchStart);
    if (clamped <= this.searchEnd)
      return start + (end - start) * Math.sqrt(share(this.searchStart, this.searchEnd));
    return end + (1 - end) * share(this.searchEnd, this.last);
  }

  step(position: number): number {
    const { start, end } = SEARCH_BAND;
    const at = Math.min(1, Math.max(0, position));
    const between = (from: number, to: number, share: number): number =>
      Math.round(from + (to - from) * share);
    if (at <= start) return between(0, this.searchStart, at / start);
    if (at <= end)
      return between(this.searchStart, this.searchEnd, ((at - start) / (end - start)) ** 2);
    return between(this.searchEnd, this.last, (at - end) / (1 - end));
  }
}
