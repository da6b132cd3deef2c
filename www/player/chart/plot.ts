import uPlot from "uplot";
import { amount, cost } from "../../kit/format";
import { font, type Theme, themeOf } from "../../kit/theme";
import { type Axis, ticksOf } from "./step-axis";

/** These match the scrubber's inset in chart.css. */
const AXIS_WIDTH = 62;
const RIGHT_PADDING = 6;
const AXIS_HEIGHT = 18;
const TICK_GAP_PIXELS = 64;

/** The box, with lines at these shares of its width. */
export function paintFrame({ ctx: context, bbox }: uPlot, theme: Theme, rules: number[]): void {
  const ratio = uPlot.pxRatio;
  const bottom = bbox.top + bbox.height + 2 * ratio;
  context.save();
  context.fillStyle = theme.surface;
  context.strokeStyle = theme.line;
  context.lineWidth = ratio;
  context.beginPath();
  context.roundRect(bbox.left, ratio / 2, bbox.width, bottom, 6 * ratio);
  context.fill();
  for (const x of rules.map((share) => bbox.left + share * bbox.width)) {
    context.moveTo(x, ratio);
    context.lineTo(x, bottom);
  }
  context.stroke();
  context.restore();
}

export const STEPPED = { paths: uPlot.paths.stepped?.({ align: 1 }) };

/** Costs over steps, sized by its element and made again when the theme changes. */
export abstract class Plot<Steps extends Axis> {
  readonly element = document.createElement("div");
  axis: Steps | undefined;
  #plot: uPlot | undefined;
  #theme: Theme | undefined;
  #shown = "";

  constructor() {
    this.element.className = "plot";
    new ResizeObserver(() => this.element.isConnected && this.#plot?.setSize(this.#size())).observe(
      this.element,
    );
    void document.fonts.ready.then(() => this.#plot?.redraw(false, true));
  }

  protected abstract series(theme: Theme): uPlot.Series[];
  protected abstract hooks(theme: Theme): uPlot.Hooks.Arrays;

  /** `data` is asked for only when `key` has changed. */
  protected draw(key: string, data: (axis: Steps) => uPlot.AlignedData): void {
    if (!this.axis || !this.element.isConnected) return;
    const theme = themeOf(this.element);
    if (theme !== this.#theme) {
      this.#theme = theme;
      this.#plot?.destroy();
      this.#plot = new uPlot(this.#options(theme), data(this.axis), this.element);
    } else if (key !== this.#shown) {
      this.#plot?.setData(data(this.axis));
    }
    this.#shown = key;
  }

  #size(): { width: number; height: number } {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  #options(theme: Theme): uPlot.Options {
    const look = {
      stroke: theme.muted,
      font: font(11),
      ticks: { show: false },
      grid: { show: false },
    };
    const ticks = (plot: uPlot): number[] =>
      this.axis ? ticksOf(this.axis, TICK_GAP_PIXELS / (plot.width - AXIS_WIDTH)) : [];
    const extremes = ({ scales, data }: uPlot): number[] => {
      const { min, max } = scales.y ?? {};
      const hasCosts = Array.from(data.at(-1) ?? []).some((value) => value != null);
      return typeof min === "number" && typeof max === "number" && hasCosts ? [min, max] : [];
    };
    return {
      ...this.#size(),
      padding: [7, RIGHT_PADDING, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: [0, 1] },
        y: { range: (_, min, max) => [min ?? 0, max > min ? max : (min ?? 0) + 1] },
      },
      series: [
        {},
        ...this.series(theme).map((line) => ({ ...line, points: { show: false }, spanGaps: true })),
      ],
      axes: [
        {
          ...look,
          size: AXIS_HEIGHT,
          gap: 6,
          splits: (plot) => ticks(plot).map((step) => this.axis?.position(step) ?? 0),
          values: (plot) => ticks(plot).map(amount),
        },
        {
          ...look,
          size: AXIS_WIDTH,
          gap: 10,
          splits: extremes,
          values: (_, values) =>
            values.map((value) => cost(value >= 1000 ? Math.round(value) : value)),
        },
      ],
      hooks: this.hooks(theme),
    };
  }
}
