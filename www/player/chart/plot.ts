// What the charts of cost over steps have in common: their frame, their axes and their use of uPlot.
// The constants are in CSS pixels. uPlot's canvas is in device pixels, `uPlot.pxRatio` to each.

import uPlot from "uplot";
import { amount } from "../../kit/format";
import { font, type Theme, themeOf } from "../../kit/theme";
import { COST_TICK_DISTANCE, costLabels, costRange, costTicks } from "./cost-axis";
import type { Reading } from "./readings";
import { type Axis, ticksOf } from "./step-axis";

/** These two match the scrubber's inset in chart.css. */
const AXIS_WIDTH = 62;
const RIGHT_PADDING = 6;
const TOP_PADDING = 7;
const AXIS_HEIGHT = 18;
/** The distance from the plot to the labels of each axis. */
const LABEL_GAP = { steps: 6, costs: 6 };
const MIN_TICK_DISTANCE = 64;
const FRAME = { cornerRadius: 6, bottomPadding: 2 };
export const FONT_SIZE = 11;

/** What the key beside a chart says of one kind of line. */
export interface KeyEntry {
  name: string;
  /** The classes in chart.css that draw a sample of it. */
  sample: string;
}

/** Paints the box behind a chart, with a vertical line at each of these shares of its width. */
export function paintFrame({ ctx: context, bbox }: uPlot, theme: Theme, dividers: number[]): void {
  const pixel = uPlot.pxRatio;
  const bottom = bbox.top + bbox.height + FRAME.bottomPadding * pixel;
  context.save();
  context.fillStyle = theme.surface;
  context.strokeStyle = theme.line;
  context.lineWidth = pixel;
  context.beginPath();
  context.roundRect(bbox.left, pixel / 2, bbox.width, bottom, FRAME.cornerRadius * pixel);
  context.fill();
  for (const share of dividers) {
    const x = bbox.left + share * bbox.width;
    context.moveTo(x, pixel);
    context.lineTo(x, bottom);
  }
  context.stroke();
  context.restore();
}

/**
 * Every line holds each cost until the next, as a run does. A sloping line would show costs that no
 * step had, and on its way to a new best it would pass below the best.
 */
const STEPPED_PATHS = uPlot.paths.stepped?.({ align: 1 });

/**
 * A chart of costs over steps, which fills its element. Its x values are positions from 0 to 1,
 * which `axis` relates to steps.
 */
export abstract class Plot<Steps extends Axis> {
  readonly element = document.createElement("div");
  /** Undefined until there is something to plot. */
  axis: Steps | undefined;
  /** Says what the horizontal axis counts, and that its scale is not linear. */
  abstract readonly stepTitle: string;
  #isEnlarged = false;
  #isZoomed = false;
  #pointed: number | "playhead" | null = null;
  #plot: uPlot | undefined;
  /** The theme that `#plot` was made in, and the key of the data that it holds. */
  #theme: Theme | undefined;
  #dataKey = "";
  #lowestTick = 0;

  /** `changed` asks the element that shows the chart to render again. */
  constructor(protected readonly changed: () => void) {
    this.element.className = "plot";
    const observer = new ResizeObserver(() => {
      if (this.element.isConnected) this.#plot?.setSize(this.#size());
    });
    observer.observe(this.element);
    // The axes' labels are on a canvas, so they are drawn again once their font has arrived.
    void document.fonts.ready.then(() => this.#plot?.redraw(false, true));
  }

  abstract get key(): KeyEntry[];
  /** The costs that the chart draws at a step, for each of its runs. */
  abstract readingsAt(step: number): Reading[];
  /** The best cost at the start of the search, where a zoomed chart ends. Null if there is none. */
  protected abstract zoomCeiling(): number | null;
  /** The look of each line, in the order of the data. */
  protected abstract series(theme: Theme): uPlot.Series[];
  /** Whatever is painted behind the lines and over them. */
  protected abstract hooks(theme: Theme): uPlot.Hooks.Arrays;

  /** The ends of the cost axis, given the `lowest` and `highest` costs that it is to show. */
  protected costLimits(
    lowest: number | null,
    highest: number | null,
  ): [number | null, number | null] {
    return [lowest, highest];
  }

  /** The lowest cost to get a label, on an axis that begins at `start`. */
  protected lowestTick(start: number): number {
    return start;
  }

  get isEnlarged(): boolean {
    return this.#isEnlarged;
  }

  /** Whether the cost axis spans only the best line, so that dearer solutions are cut off. */
  get isZoomed(): boolean {
    return this.#isZoomed;
  }

  /** Where the costs are read out: at the pointer's position on the axis, the playhead or nowhere. */
  get pointed(): number | "playhead" | null {
    return this.#pointed;
  }

  toggleEnlarged(): void {
    this.#isEnlarged = !this.#isEnlarged;
    this.changed();
  }

  toggleZoomed(): void {
    this.#isZoomed = !this.#isZoomed;
    // Setting the data again is what makes uPlot ask for the range of the costs.
    this.#dataKey = "";
    this.changed();
  }

  point(pointed: number | "playhead" | null): void {
    if (pointed === this.#pointed) return;
    this.#pointed = pointed;
    this.changed();
  }

  /** The step that a pointer at this position of the axis stands for. */
  stepAt(position: number): number {
    return this.axis?.step(position) ?? 0;
  }

  /** Brings the chart up to date. `makeData` is called only if `dataKey` or the theme has changed. */
  protected draw(dataKey: string, makeData: (axis: Steps) => uPlot.AlignedData): void {
    if (!this.axis || !this.element.isConnected) return;
    const theme = themeOf(this.element);
    if (theme !== this.#theme) {
      // The colours are among the options that uPlot is made with.
      this.#theme = theme;
      this.#plot?.destroy();
      this.#plot = new uPlot(this.#options(theme), makeData(this.axis), this.element);
    } else if (dataKey !== this.#dataKey) {
      this.#plot?.setData(makeData(this.axis));
    }
    this.#dataKey = dataKey;
    // uPlot keeps its labels for as long as the axis keeps its ends.
    if (this.lowestTick(0) !== this.#lowestTick) this.#plot?.redraw(false, true);
    this.#lowestTick = this.lowestTick(0);
  }

  #size(): { width: number; height: number } {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  /** The steps that get a label. */
  #stepTicks(plot: uPlot): number[] {
    if (!this.axis) return [];
    return ticksOf(this.axis, MIN_TICK_DISTANCE / (plot.width - AXIS_WIDTH));
  }

  #axes(theme: Theme): uPlot.Axis[] {
    const style = {
      stroke: theme.muted,
      font: font(FONT_SIZE),
      ticks: { show: false },
      grid: { show: false },
    };
    const stepAxis: uPlot.Axis = {
      ...style,
      size: AXIS_HEIGHT,
      gap: LABEL_GAP.steps,
      splits: (plot) => this.#stepTicks(plot).map((step) => this.axis?.position(step) ?? 0),
      values: (plot) => this.#stepTicks(plot).map(amount),
    };
    const costAxis: uPlot.Axis = {
      ...style,
      size: AXIS_WIDTH,
      gap: LABEL_GAP.costs,
      space: COST_TICK_DISTANCE,
      splits: (plot, _axis, low, high, interval) =>
        costTicks(plot, this.lowestTick(low), high, interval),
      values: (_plot, ticks) => costLabels(ticks),
    };
    return [stepAxis, costAxis];
  }

  #options(theme: Theme): uPlot.Options {
    // uPlot's first series describes the x values.
    const xSeries = {};
    const lines = this.series(theme).map((line) => ({
      ...line,
      paths: STEPPED_PATHS,
      points: { show: false },
      spanGaps: true,
    }));
    const range = (_plot: uPlot, lowest: number | null, highest: number | null): [number, number] =>
      costRange(...this.costLimits(lowest, this.#isZoomed ? this.zoomCeiling() : highest));
    return {
      ...this.#size(),
      padding: [TOP_PADDING, RIGHT_PADDING, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: [0, 1] }, y: { range } },
      series: [xSeries, ...lines],
      axes: this.#axes(theme),
      hooks: this.hooks(theme),
    };
  }
}
