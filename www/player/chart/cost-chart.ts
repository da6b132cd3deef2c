import type { Chart, Curve, Mark } from "splitabu";
import uPlot from "uplot";
import { font, type Theme } from "../../kit/theme";
import { Plot, paintFrame, STEPPED } from "./plot";
import { SEARCH_BAND, StepAxis, searchEndOf, withoutPeaks } from "./step-axis";

/** Current and best cost over the steps, with the notable ones marked. */
export class CostChart extends Plot<StepAxis> {
  #chart: Chart | undefined;
  #run: Curve | undefined;

  prepare(chart: Chart | undefined): void {
    if (!chart || chart === this.#chart) return;
    this.#chart = chart;
    this.#run = withoutPeaks(chart.run);
    this.axis = new StepAxis(chart);
  }

  paint(): void {
    const run = this.#run;
    if (!this.#chart || !run) return;
    const { original, interventions } = this.#chart;
    const key = JSON.stringify([
      run.steps.at(-1),
      run.cost.slice(-40),
      run.phases,
      original?.steps.at(-1),
      interventions,
    ]);
    this.draw(key, (axis) => {
      const positions = (steps: number[]): number[] => steps.map((step) => axis.position(step));
      const own: uPlot.AlignedData = [positions(run.steps), run.cost, run.best];
      const ghost = original ? ghostOf(withoutPeaks(original), axis) : { steps: [], costs: [] };
      const [x = [], current = [], best = [], before = []] = uPlot.join([
        own,
        [positions(ghost.steps), ghost.costs],
      ]);
      return [x, before, current, best] as uPlot.AlignedData;
    });
  }

  protected series(theme: Theme): uPlot.Series[] {
    return [
      { stroke: theme.warn, width: 1, dash: [4, 4] },
      { stroke: theme.muted, width: 1 },
      { stroke: theme.accent, width: 2, ...STEPPED },
    ];
  }

  protected hooks(theme: Theme): uPlot.Hooks.Arrays {
    return {
      drawClear: [(plot) => paintBands(plot, theme, this.#startsBlank())],
      draw: [(plot) => this.#paintMarks(plot, theme)],
    };
  }

  #startsBlank(): boolean {
    const run = this.#chart?.run;
    const firstSolved = run?.steps[run.cost.findIndex((value) => value !== null)];
    return (
      firstSolved === undefined ||
      (firstSolved > 1 && (this.axis?.position(firstSolved) ?? 1) > 0.9 * SEARCH_BAND.start)
    );
  }

  #paintMarks(plot: uPlot, theme: Theme): void {
    const [run, axis] = [this.#run, this.axis];
    if (!run || !axis) return;
    const { ctx: context } = plot;
    const styles: [Mark, string, number][] = [
      ["newBest", theme.accent, 2.5],
      ["cycle", theme.good, 3.5],
      ["intervention", theme.warn, 4],
    ];
    context.save();
    for (const [mark, colour, radius] of styles) {
      context.beginPath();
      run.marks.forEach((marks, bucket) => {
        const [step, value] = [
          run.steps[bucket],
          mark === "newBest" ? run.best[bucket] : run.cost[bucket],
        ];
        if (!marks.includes(mark) || step === undefined || value == null) return;
        const [x, y, size] = [
          plot.valToPos(axis.position(step), "x", true),
          plot.valToPos(value, "y", true),
          radius * uPlot.pxRatio,
        ];
        context.moveTo(x + size, y);
        if (mark === "newBest") context.arc(x, y, size, 0, 2 * Math.PI);
        else if (mark === "cycle") context.rect(x - size, y - size, 2 * size, 2 * size);
        else
          for (const [dx, dy] of [
            [0, 1.3],
            [-1, 0],
            [0, -1.3],
          ] as const)
            context.lineTo(x + dx * size, y + dy * size);
      });
      context.fillStyle = colour;
      context.fill();
    }
    context.restore();
  }
}

/** The original run's search, as far as this run's axis reaches. */
function ghostOf(original: Curve, axis: StepAxis): { steps: number[]; costs: (number | null)[] } {
  const steps = original.steps.filter(
    (step) => step <= Math.min(axis.searchEnd, searchEndOf(original)),
  );
  return { steps, costs: original.cost.slice(0, steps.length) };
}

function paintBands(plot: uPlot, theme: Theme, startsBlank: boolean): void {
  paintFrame(plot, theme, [SEARCH_BAND.start, SEARCH_BAND.end]);
  const { ctx: context, bbox } = plot;
  const ratio = uPlot.pxRatio;
  context.save();
  context.fillStyle = theme.muted;
  context.font = font(11 * ratio);
  context.textAlign = "center";
  context.textBaseline = "middle";
  // No cost is plotted before the routes serve everyone, so the band says why it is blank.
  const width = SEARCH_BAND.start * bbox.width;
  if (width > 110 * ratio && startsBlank)
    context.fillText("no solution yet", bbox.left + width / 2, bbox.top + bbox.height / 2);
  context.restore();
}
