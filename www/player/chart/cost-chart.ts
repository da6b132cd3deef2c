// The chart of one run: its current and best cost over the steps, with the notable steps marked.

import type { Chart, Curve, Mark } from "splitabu";
import uPlot from "uplot";
import { FULL_TURN } from "../../kit/numbers";
import { font, type Theme } from "../../kit/theme";
import { FLOOR_KEY, Floor } from "./floor";
import { FONT_SIZE, type KeyEntry, Plot, paintFrame } from "./plot";
import { type Reading, readingAt } from "./readings";
import { bestBeforeSearch, SEARCH_BAND, StepAxis, searchEndOf, withoutPeaks } from "./step-axis";

/** Two curves are taken to be the same if they agree in this many of their last costs. */
const COMPARED_COSTS = 40;
/** The first band says "no solution yet" if more than this share of it is blank and the words fit. */
const BLANK_SHARE = 0.9;
const BLANK_NOTE_PIXELS = 110;
/** A diamond is this much taller than it is wide. */
const DIAMOND_ASPECT = 1.3;

/** The symbol for steps with one mark. */
interface Marker {
  mark: Mark;
  /** The line that the symbol sits on. */
  line: "cost" | "best";
  shape: "circle" | "square" | "diamond";
  colour: "accent" | "good" | "warn";
  /** Half of its width, in CSS pixels. */
  radius: number;
}

const MARKERS: Marker[] = [
  { mark: "newBest", line: "best", shape: "circle", colour: "accent", radius: 2.5 },
  { mark: "cycle", line: "cost", shape: "square", colour: "good", radius: 3.5 },
  { mark: "intervention", line: "cost", shape: "diamond", colour: "warn", radius: 4 },
];

const RUN_KEY: KeyEntry[] = [
  { name: "current", sample: "thin" },
  { name: "best", sample: "thick" },
];
const ORIGINAL_KEY: KeyEntry = { name: "original run", sample: "dashed" };

/** After the user has intervened, the chart also shows the original run, as a dashed line. */
export class CostChart extends Plot<StepAxis> {
  readonly stepTitle = "step (uneven scale)";
  /** A proof of the run's result puts its lower bound here. */
  readonly floor = new Floor();
  #chart: Chart | undefined;
  /** The chart's run, as it is plotted. */
  #run: Curve | undefined;

  /** Takes the latest data. This sets the axis, which the timeline reads as it renders. */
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
    if (this.floor.progress < 1) queueMicrotask(this.changed);
    const dataKey = JSON.stringify([
      run.steps.at(-1),
      run.cost.slice(-COMPARED_COSTS),
      run.phases,
      original?.steps.at(-1),
      interventions,
      this.floor.appearance,
    ]);
    this.draw(dataKey, (axis) => plotData(run, original, axis));
  }

  get key(): KeyEntry[] {
    const key = [...RUN_KEY];
    if (this.floor.isShown) key.push(FLOOR_KEY);
    if (this.#chart?.original) key.push(ORIGINAL_KEY);
    return key;
  }

  /** This run's costs come first. */
  readingsAt(step: number): Reading[] {
    if (!this.#chart) return [];
    const { run, original } = this.#chart;
    if (!original) return [readingAt(run, step)];
    return [
      { ...readingAt(run, step), runName: "This run" },
      { ...readingAt(original, step), runName: "Original run" },
    ];
  }

  /** Among the explored steps it is a recorded one, so that a click goes to the costs read out. */
  override stepAt(position: number): number {
    const step = super.stepAt(position);
    const run = this.#chart?.run;
    const isExplored = run !== undefined && step <= (run.steps.at(-1) ?? 0);
    return isExplored ? readingAt(run, step).step : step;
  }

  protected override costLimits(
    lowest: number | null,
    highest: number | null,
  ): [number | null, number | null] {
    return [lowest === null ? null : this.floor.axisStart(lowest, highest ?? lowest), highest];
  }

  protected override lowestTick(start: number): number {
    return Math.max(start, this.floor.bound);
  }

  protected zoomCeiling(): number | null {
    return this.#chart ? bestBeforeSearch(this.#chart.run) : null;
  }

  protected series(theme: Theme): uPlot.Series[] {
    const originalCost = { stroke: theme.warn, width: 1, dash: [4, 4] };
    const currentCost = { stroke: theme.muted, width: 1 };
    const bestCost = { stroke: theme.accent, width: 2 };
    return [originalCost, currentCost, bestCost];
  }

  protected hooks(theme: Theme): uPlot.Hooks.Arrays {
    const paintBackground = (plot: uPlot): void => {
      paintFrame(plot, theme, [SEARCH_BAND.start, SEARCH_BAND.end]);
      this.floor.paint(plot, theme);
      if (this.#firstBandIsBlank()) paintBlankNote(plot, theme);
    };
    const paintForeground = (plot: uPlot): void => {
      if (!this.#run || !this.axis) return;
      for (const marker of MARKERS) paintMarkers(plot, theme, this.#run, this.axis, marker);
    };
    return { drawClear: [paintBackground], draw: [paintForeground] };
  }

  /** No cost is plotted until the routes serve everyone, which may take the whole first band. */
  #firstBandIsBlank(): boolean {
    const run = this.#chart?.run;
    const firstFeasibleStep = run?.steps[run.cost.findIndex((cost) => cost !== null)];
    if (firstFeasibleStep === undefined) return true;
    const position = this.axis?.position(firstFeasibleStep) ?? 1;
    return firstFeasibleStep > 1 && position > BLANK_SHARE * SEARCH_BAND.start;
  }
}

/** The positions along the axis, and then the costs of each series in the order of `series`. */
function plotData(run: Curve, original: Curve | null, axis: StepAxis): uPlot.AlignedData {
  const positionsOf = (steps: number[]): number[] => steps.map((step) => axis.position(step));
  const shown = original ? visiblePart(withoutPeaks(original), axis) : { steps: [], cost: [] };
  const [positions = [], currentCost = [], bestCost = [], originalCost = []] = uPlot.join([
    [positionsOf(run.steps), run.cost, run.best],
    [positionsOf(shown.steps), shown.cost],
  ]);
  return [positions, originalCost, currentCost, bestCost] as uPlot.AlignedData;
}

/** The original run up to the end of its search, or of this run's if that comes first. */
function visiblePart(original: Curve, axis: StepAxis): Pick<Curve, "steps" | "cost"> {
  const lastStep = Math.min(axis.searchEnd, searchEndOf(original));
  const steps = original.steps.filter((step) => step <= lastStep);
  return { steps, cost: original.cost.slice(0, steps.length) };
}

/** A curve has one point for each bucket of steps. A point is marked if any of its steps is. */
function paintMarkers(plot: uPlot, theme: Theme, run: Curve, axis: StepAxis, marker: Marker): void {
  const context = plot.ctx;
  const highestShown = plot.scales.y?.max ?? Number.POSITIVE_INFINITY;
  context.save();
  context.beginPath();
  run.marks.forEach((marks, bucket) => {
    const step = run.steps[bucket];
    const cost = run[marker.line][bucket] ?? null;
    if (!marks.includes(marker.mark) || step === undefined || cost === null) return;
    if (cost > highestShown) return;
    const x = plot.valToPos(axis.position(step), "x", true);
    const y = plot.valToPos(cost, "y", true);
    addShape(context, marker.shape, x, y, marker.radius * uPlot.pxRatio);
  });
  context.fillStyle = theme[marker.colour];
  context.fill();
  context.restore();
}

function addShape(
  path: CanvasPath,
  shape: Marker["shape"],
  x: number,
  y: number,
  radius: number,
): void {
  path.moveTo(x + radius, y);
  switch (shape) {
    case "circle":
      path.arc(x, y, radius, 0, FULL_TURN);
      break;
    case "square":
      path.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      break;
    case "diamond":
      path.lineTo(x, y + DIAMOND_ASPECT * radius);
      path.lineTo(x - radius, y);
      path.lineTo(x, y - DIAMOND_ASPECT * radius);
      break;
  }
}

/** Says in the first band why it is blank. */
function paintBlankNote({ ctx: context, bbox }: uPlot, theme: Theme): void {
  const bandWidth = SEARCH_BAND.start * bbox.width;
  if (bandWidth <= BLANK_NOTE_PIXELS * uPlot.pxRatio) return;
  context.save();
  context.fillStyle = theme.muted;
  context.font = font(FONT_SIZE * uPlot.pxRatio);
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.fillText("no solution yet", bbox.left + bandWidth / 2, bbox.top + bbox.height / 2);
  context.restore();
}
