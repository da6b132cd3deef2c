// The chart of a proof: over its steps, the lower bound rises towards the best solution's cost.

import type { ProofStep } from "splitabu";
import type uPlot from "uplot";
import { clamp } from "../../../../kit/numbers";
import type { Theme } from "../../../../kit/theme";
import { FLOOR_KEY, floorFill } from "../../../../player/chart/floor";
import { type KeyEntry, Plot, paintFrame } from "../../../../player/chart/plot";
import type { Reading } from "../../../../player/chart/readings";
import type { Axis } from "../../../../player/chart/step-axis";

/** A zoomed chart starts at the bound that this share of the steps had reached. */
const ZOOM_FROM_SHARE = 0.5;

/** A proof gains most early on, so the axis has a square-root scale. */
function axisUpTo(last: number): Axis {
  return {
    last,
    position: (step) => Math.sqrt(clamp(step / Math.max(last, 1), 0, 1)),
    step: (position) => Math.round(clamp(position, 0, 1) ** 2 * last),
  };
}

export class ProofChart extends Plot<Axis> {
  readonly stepTitle = "step (uneven scale)";
  readonly key: KeyEntry[] = [{ name: "best", sample: "thick" }, FLOOR_KEY];

  /** More `steps` may be added while the chart is shown. */
  constructor(
    private readonly steps: ProofStep[],
    changed: () => void,
  ) {
    super(changed);
  }

  prepare(): void {
    this.axis = axisUpTo(this.steps.length - 1);
  }

  paint(): void {
    const { steps } = this;
    this.draw(String(steps.length), (axis) => [
      steps.map((_step, index) => axis.position(index)),
      // Starting the axis at the first step's bound of 0 would leave the rise too flat to see.
      steps.map(({ bound }) => bound || null),
      steps.map(({ cost }) => cost),
    ]);
  }

  readingsAt(step: number): Reading[] {
    const { cost = null, bound } = this.steps[step] ?? {};
    return [{ step, current: cost, best: cost, bound }];
  }

  protected override costLimits(
    lowest: number | null,
    highest: number | null,
  ): [number | null, number | null] {
    const middle = this.steps[Math.floor(ZOOM_FROM_SHARE * this.steps.length)];
    return [this.isZoomed ? middle?.bound || lowest : lowest, highest];
  }

  protected zoomCeiling(): number | null {
    return this.steps[0]?.cost ?? null;
  }

  protected series(theme: Theme): uPlot.Series[] {
    const bound = { stroke: theme.good, fill: floorFill(theme), width: 2 };
    const bestCost = { stroke: theme.accent, width: 2 };
    return [bound, bestCost];
  }

  protected hooks(theme: Theme): uPlot.Hooks.Arrays {
    return { drawClear: [(plot) => paintFrame(plot, theme, [])] };
  }
}
