// What the charts of cost over steps have in common: their frame, their axes and their use of uPlot.
// The constants are in CSS pixels. uPlot's canvas is in device pixels, `uPlot.pxRatio` to each.

import uPlot from "uplot";
import { amount, cost } from "../../kit/format";
import { font, type Theme, themeOf } from "../../kit/theme";
import { type Axis, ticksOf } from "./step-axis";

/** These two match the scrubber's inset in chart.css. */
const AXIS_WIDTH = 62;
const RIGHT_PADDING = 6;
const TOP_PADDING = 7;
const AXIS_HEIGHT = 18;
/** The distance from the plot to the labels of each axis. */
const LABEL_GAP = { steps: 6, costs: 10 };
const MIN_TICK_DISTANCE = 64;
const FRAME = { cornerRadius: 6, bottomPadding: 2 };
export const FONT_SIZE = 11;

/** From this cost up, the axis has no room for decimals. */
const MIN_ROUNDED_COST = 1000;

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

/** Makes a series hold each value until the next, as a best cost does. */
export const STEPPED = { paths: uPlot.paths.stepped?.({ align: 1 }) };

/** The ends of the cost axis, which are its only ticks. There are none until there are costs. */
function costTicks({ scales, data }: uPlot): number[] {
  const { min, max } = scales.y ?? {};
  const lastSeries = Array.from(data.at(-1) ?? []);
  const hasCosts = lastSeries.some((value) => typeof value === "number");
  if (!hasCosts || typeof min !== "number" || typeof max !== "number") return [];
  return [min, max];
}

function costLabel(value: number): string {
  return cost(value >= MIN_ROUNDED_COST ? Math.round(value) : value);
}

/** The cost axis spans the data, and is one unit high if the data are flat or missing. */
function costRange(_plot: uPlot, min: number | null, max: number | null): [number, number] {
  const low = min ?? 0;
  return [low, max !== null && max > low ? max : low + 1];
}

/**
 * A chart of costs over steps, which fills its element. Its x values are positions from 0 to 1,
 * which `axis` relates to steps.
 */
export abstract class Plot<Steps extends Axis> {
  readonly element = document.createElement("div");
  /** Undefined until there is something to plot. */
  axis: Steps | undefined;
  #plot: uPlot | undefined;
  /** The theme that `#plot` was made in, and the key of the data that it holds. */
  #theme: Theme | undefined;
  #dataKey = "";

  constructor() {
    this.element.className = "plot";
    const observer = new ResizeObserver(() => {
      if (this.element.isConnected) this.#plot?.setSize(this.#size());
    });
    observer.observe(this.element);
    // The axes' labels are on a canvas, so they are drawn again once their font has arrived.
    void document.fonts.ready.then(() => this.#plot?.redraw(false, true));
  }

  /** The look of each line, in the order of the data. */
  protected abstract series(theme: Theme): uPlot.Series[];
  /** Whatever is painted behind the lines and over them. */
  protected abstract hooks(theme: Theme): uPlot.Hooks.Arrays;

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
      splits: costTicks,
      values: (_plot, costs) => costs.map(costLabel),
    };
    return [stepAxis, costAxis];
  }

  #options(theme: Theme): uPlot.Options {
    // uPlot's first series describes the x values.
    const xSeries = {};
    const lines = this.series(theme).map((line) => ({
      ...line,
      points: { show: false },
      spanGaps: true,
    }));
    return {
      ...this.#size(),
      padding: [TOP_PADDING, RIGHT_PADDING, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: [0, 1] }, y: { range: costRange } },
      series: [xSeries, ...lines],
      axes: this.#axes(theme),
      hooks: this.hooks(theme),
    };
  }
}
