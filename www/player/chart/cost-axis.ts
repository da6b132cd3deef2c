// The vertical axis of the charts: the costs that it spans, and those that it labels.

import type uPlot from "uplot";
import { cost } from "../../kit/format";

/** The least distance between two round costs that get a label, in CSS pixels. */
export const COST_TICK_DISTANCE = 40;
/** A round cost gets no label if it is nearer to an end than this share of that distance. */
const END_CLEARANCE = 0.5;
/** From this cost up, the axis has no room for decimals. */
const MIN_ROUNDED_COST = 1000;
/** An axis that spans less than this keeps its decimals, or two labels could read the same. */
const MIN_ROUNDED_SPAN = 10;
/** The axis has no room for a longer label, and writes "421.18M" in its place. */
const MAX_LABEL_LENGTH = 9;
const abbreviated = new Intl.NumberFormat("en", {
  notation: "compact",
  maximumSignificantDigits: 6,
});

/** From the lowest cost to the highest. It is one unit high if the costs are flat or missing. */
export function costRange(lowest: number | null, highest: number | null): [number, number] {
  const low = lowest ?? 0;
  return [low, highest !== null && highest > low ? highest : low + 1];
}

/** The ends of the axis, and in a tall chart the multiples of `interval` between them. */
export function costTicks(plot: uPlot, low: number, high: number, interval: number): number[] {
  const hasCosts = plot.series.slice(1).some(({ min }) => Number.isFinite(min));
  if (!hasCosts) return [];
  const ticks = [low];
  const clearance = END_CLEARANCE * interval;
  const firstMultiple = Math.ceil((low + clearance) / interval);
  for (let multiple = firstMultiple; multiple * interval <= high - clearance; multiple++) {
    ticks.push(multiple * interval);
  }
  return [...ticks, high];
}

export function costLabels(ticks: number[]): string[] {
  const span = Math.max(...ticks) - Math.min(...ticks);
  const isRounded = (tick: number): boolean => tick >= MIN_ROUNDED_COST && span >= MIN_ROUNDED_SPAN;
  return ticks.map((tick) => {
    const label = cost(isRounded(tick) ? Math.round(tick) : tick);
    return label.length > MAX_LABEL_LENGTH ? abbreviated.format(tick) : label;
  });
}
