import type { Curve } from "splitabu";
import uPlot from "uplot";
import type { Theme } from "../../kit/theme";
import { Plot, paintFrame, STEPPED } from "../../player/chart/plot";
import { type Axis, withoutPeaks } from "../../player/chart/step-axis";

/** Where the logarithm sets in, so that the first few steps do not take half the width. */
const LINEAR_STEPS = 30;

/** Two runs can differ in length a thousandfold, and their phases need not match. */
function logarithmic(last: number): Axis {
  const span = Math.log1p(Math.max(last, 1) / LINEAR_STEPS);
  return {
    last,
    position: (step) => Math.log1p(Math.min(step, last) / LINEAR_STEPS) / span,
    step: (position) =>
      Math.round(LINEAR_STEPS * Math.expm1(Math.min(1, Math.max(0, position)) * span)),
  };
}

/** The current and best cost of two runs. */
export class PairChart extends Plot<Axis> {
  #curves: Curve[] = [];

  prepare(curves: Curve[]): void {
    this.#curves = curves;
    this.axis = logarithmic(Math.max(0, ...curves.map(({ steps }) => steps.at(-1) ?? 0)));
  }

  paint(): void {
    const curves = this.#curves;
    if (curves.length < 2) return;
    const key = JSON.stringify(curves.map(({ steps, cost }) => [steps.at(-1), cost.slice(-40)]));
    this.draw(key, (axis) =>
      uPlot.join(
        curves
          .map(withoutPeaks)
          .map(({ steps, cost, best }) => [steps.map((step) => axis.position(step)), cost, best]),
      ),
    );
  }

  protected series({ accent, warn }: Theme): uPlot.Series[] {
    return [
      { stroke: accent, alpha: 0.3, width: 1 },
      { stroke: accent, width: 2, ...STEPPED },
      { stroke: warn, alpha: 0.3, width: 1 },
      { stroke: warn, width: 2, dash: [7, 4], ...STEPPED },
    ];
  }

  protected hooks(theme: Theme): uPlot.Hooks.Arrays {
    return { drawClear: [(plot) => paintFrame(plot, theme, [])] };
  }
}
