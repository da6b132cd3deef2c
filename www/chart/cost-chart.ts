import type { Chart, Curve, Mark } from "splitabu";
import uPlot from "uplot";
import { font, type Theme, themeOf } from "../map/theme";
import { amount, cost } from "../text/format";
import { SEARCH_BAND, StepAxis, searchEndOf } from "./step-axis";

/** These match the scrubber's inset in chart.css. */
const AXIS_WIDTH = 62;
const RIGHT_PADDING = 6;
const AXIS_HEIGHT = 18;
const TICK_GAP_PIXELS = 64;

/** Current and best cost over the steps, with the notable ones marked. */
export class CostChart {
  readonly element = document.createElement("div");
  axis: StepAxis | undefined;
  #chart: Chart | undefined;
  #plot: uPlot | undefined;
  #theme: Theme | undefined;
  #shown = "";

  constructor() {
    this.element.className = "plot";
    new ResizeObserver(() => this.#plot?.setSize(this.#size())).observe(this.element);
    document.fonts.addEventListener("loadingdone", () => this.#plot?.redraw(false, true));
  }

  prepare(chart: Chart | undefined): void {
    if (!chart || chart === this.#chart) return;
    this.#chart = chart;
    this.axis = new StepAxis(chart);
  }

  paint(): void {
    const [chart, axis] = [this.#chart, this.axis];
    if (!chart || !axis || !this.element.isConnected) return;
    const theme = themeOf(this.element);
    if (theme !== this.#theme) {
      this.#theme = theme;
      this.#shown = "";
      this.#plot?.destroy();
      this.#plot = new uPlot(this.#options(theme), [[], [], [], []], this.element);
    }
    const { run, original, interventions } = chart;
    const shown = JSON.stringify([run.steps.at(-1), run.cost.slice(-40), run.phases, original?.steps.at(-1), interventions]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const positions = (steps: number[]): number[] => steps.map((step) => axis.position(step));
    const own: uPlot.AlignedData = [positions(run.steps), run.cost, run.best];
    const ghost = original ? ghostOf(original, axis) : { steps: [], costs: [] };
    const [x = [], current = [], best = [], before = []] = uPlot.join([own, [positions(ghost.steps), ghost.costs]]);
    this.#plot?.setData([x, before, current, best] as uPlot.AlignedData);
  }

  #size(): { width: number; height: number } {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  #options(theme: Theme): uPlot.Options {
    const line = { points: { show: false }, spanGaps: true };
    const axis = { stroke: theme.muted, font: font(11), ticks: { show: false }, grid: { show: false } };
    const ticks = (plot: uPlot): number[] => this.axis?.ticks(TICK_GAP_PIXELS / (plot.width - AXIS_WIDTH)) ?? [];
    const extremes = (plot: uPlot): number[] => {
      const { min, max } = plot.scales.y ?? {};
      return typeof min === "number" && typeof max === "number" && this.#chart?.run.best.at(-1) != null ? [min, max] : [];
    };
    return {
      ...this.#size(),
      padding: [7, RIGHT_PADDING, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: [0, 1] }, y: { range: (_, min, max) => [min ?? 0, max > min ? max : (min ?? 0) + 1] } },
      series: [
        {},
        { ...line, stroke: theme.warn, width: 1, dash: [4, 4] },
        { ...line, stroke: theme.muted, width: 1 },
        { ...line, stroke: theme.accent, width: 2, paths: uPlot.paths.stepped?.({ align: 1 }) },
      ],
      axes: [
        { ...axis, size: AXIS_HEIGHT, gap: 6, splits: (plot) => ticks(plot).map((step) => this.axis?.position(step) ?? 0), values: (plot) => ticks(plot).map(amount) },
        { ...axis, size: AXIS_WIDTH, gap: 10, splits: extremes, values: (_, values) => values.map((value) => cost(value >= 1000 ? Math.round(value) : value)) },
      ],
      hooks: { drawClear: [(plot) => paintBands(plot, theme)], draw: [(plot) => this.#paintMarks(plot, theme)] },
    };
  }

  #paintMarks(plot: uPlot, theme: Theme): void {
    const [run, axis] = [this.#chart?.run, this.axis];
    if (!run || !axis) return;
    const { ctx: context } = plot;
    const styles: [Mark, string, number][] = [["newBest", theme.accent, 2.5], ["cycle", theme.good, 3.5], ["intervention", theme.warn, 4]];
    context.save();
    for (const [mark, colour, radius] of styles) {
      context.beginPath();
      run.marks.forEach((marks, bucket) => {
        const [step, value] = [run.steps[bucket], mark === "newBest" ? run.best[bucket] : run.cost[bucket]];
        if (!marks.includes(mark) || step === undefined || value == null) return;
        const [x, y, size] = [plot.valToPos(axis.position(step), "x", true), plot.valToPos(value, "y", true), radius * uPlot.pxRatio];
        context.moveTo(x + size, y);
        if (mark === "newBest") context.arc(x, y, size, 0, 2 * Math.PI);
        else if (mark === "cycle") context.rect(x - size, y - size, 2 * size, 2 * size);
        else for (const [dx, dy] of [[0, 1.3], [-1, 0], [0, -1.3]] as const) context.lineTo(x + dx * size, y + dy * size);
      });
      context.fillStyle = colour;
      context.fill();
    }
    context.restore();
  }
}

/** The original run's search, as far as this run's axis reaches. */
function ghostOf(original: Curve, axis: StepAxis): { steps: number[]; costs: (number | null)[] } {
  const steps = original.steps.filter((step) => step <= Math.min(axis.searchEnd, searchEndOf(original)));
  return { steps, costs: original.cost.slice(0, steps.length) };
}

function paintBands({ ctx: context, bbox }: uPlot, theme: Theme): void {
  const edges = [0, SEARCH_BAND.start, SEARCH_BAND.end, 1].map((share) => bbox.left + share * bbox.width);
  const ratio = uPlot.pxRatio;
  context.save();
  context.fillStyle = theme.surface;
  context.strokeStyle = theme.line;
  context.lineWidth = ratio;
  context.beginPath();
  context.roundRect(bbox.left, ratio / 2, bbox.width, bbox.top + bbox.height + 2 * ratio, 6 * ratio);
  context.fill();
  for (const x of edges.slice(1, 3)) {
    context.moveTo(x, ratio);
    context.lineTo(x, bbox.top + bbox.height + 2 * ratio);
  }
  context.stroke();
  context.fillStyle = theme.muted;
  context.font = font(11 * ratio);
  context.textAlign = "center";
  context.textBaseline = "middle";
  // No cost is plotted before the routes serve everyone, so the band says why it is blank.
  const width = SEARCH_BAND.start * bbox.width;
  if (width > 110 * ratio) context.fillText("no solution yet", bbox.left + width / 2, bbox.top + bbox.height / 2);
  context.restore();
}
