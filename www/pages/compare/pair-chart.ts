// The Compare page's chart: the current and the best cost of two runs, over one axis of steps.

import type { Curve } from "splitabu";
import uPlot from "uplot";
import type { Theme } from "../../kit/theme";
import { type KeyEntry, Plot, paintFrame } from "../../player/chart/plot";
import { type Reading, readingAt } from "../../player/chart/readings";
import { type Axis, bestBeforeSearch, withoutPeaks } from "../../player/chart/step-axis";

/** The left run and the right one. */
export const RUN_NAMES = ["First run", "Second run"] as const;

/** The axis is close to linear up to this step, so that the first few do not take half of it. */
const LINEAR_STEPS = 30;
/** A curve counts as unchanged while its last step and this many of its last costs are the same. */
const COSTS_COMPARED = 40;

/**
 * An axis from step 0 to `last`. It is logarithmic because one run can be a thousand times as long
 * as the other, and it has no bands because their phases need not match.
 */
function logarithmicAxis(last: number): Axis {
  const span = Math.log1p(Math.max(last, 1) / LINEAR_STEPS);
  return {
    last,
    position: (step) => Math.log1p(Math.min(step, last) / LINEAR_STEPS) / span,
    step: (position) => {
      const clamped = Math.min(1, Math.max(0, position));
      return Math.round(LINEAR_STEPS * Math.expm1(clamped * span));
    },
  };
}

/** A curve as uPlot takes it: the positions along the axis, then one array for each line. */
function plotData(curve: Curve, axis: Axis): uPlot.AlignedData {
  const { steps, cost, best } = withoutPeaks(curve);
  return [steps.map((step) => axis.position(step)), cost, best];
}

export class PairChart extends Plot<Axis> {
  readonly stepTitle = "step (log scale)";
  /** The left run's curve and then the right one's, once they have loaded. */
  #curves: Curve[] = [];

  prepare(curves: Curve[]): void {
    this.#curves = curves;
    const lastSteps = curves.map(({ steps }) => steps.at(-1) ?? 0);
    this.axis = logarithmicAxis(Math.max(0, ...lastSteps));
  }

  paint(): void {
    const curves = this.#curves;
    if (curves.length < 2) return;
    // The chart is drawn again only when this key changes.
    const key = JSON.stringify(
      curves.map(({ steps, cost }) => [steps.at(-1), cost.slice(-COSTS_COMPARED)]),
    );
    this.draw(key, (axis) => uPlot.join(curves.map((curve) => plotData(curve, axis))));
  }

  /** The bar above each run's map says which colour is that run's. */
  get key(): KeyEntry[] {
    return [
      { name: "current", sample: "thin paired" },
      { name: "best", sample: "thick paired" },
    ];
  }

  readingsAt(step: number): Reading[] {
    if (this.#curves.length < 2) return [];
    return this.#curves.map((curve, side) => ({
      ...readingAt(curve, step),
      runName: RUN_NAMES[side],
    }));
  }

  protected zoomCeiling(): number | null {
    const ceilings = this.#curves.flatMap((curve) => bestBeforeSearch(curve) ?? []);
    return ceilings.length > 0 ? Math.max(...ceilings) : null;
  }

  protected series({ accent, warn }: Theme): uPlot.Series[] {
    const leftCost = { stroke: accent, alpha: 0.3, width: 1 };
    const leftBest = { stroke: accent, width: 2 };
    const rightCost = { stroke: warn, alpha: 0.3, width: 1 };
    // The dashes tell the two runs apart without relying on colour.
    const rightBest = { stroke: warn, width: 2, dash: [7, 4] };
    return [leftCost, leftBest, rightCost, rightBest];
  }

  protected hooks(theme: Theme): uPlot.Hooks.Arrays {
    return { drawClear: [(plot) => paintFrame(plot, theme, [])] };
  }
}
