// A small plot of a search's cost at each iteration. Positions are percentages of the plot's area, so
// that it fits any width while its text keeps its size.

import { html, nothing, svg, type TemplateResult } from "lit";
import { amount, cost } from "../../../kit/format";

/** A few words that point at one iteration. */
export interface PlotNote {
  iteration: number;
  text: string;
  side: "above" | "below";
}

export interface CostPlotProps {
  /** What a screen reader says in its place. */
  description: string;
  /** The cost before the search, and then after each iteration. */
  costs: number[];
  /** The lowest and the highest cost of the axis, where several plots are to share one. */
  range?: [number, number];
  /** The last iteration of the axis, if it is to go beyond the costs. */
  lastIteration?: number;
  /** The number of the iteration that the first cost belongs to. */
  firstIteration?: number;
  /** The iterations whose dots are hollow. */
  hollow?: number[];
  /** The iteration whose dot is ringed. */
  current?: number;
  notes?: PlotNote[];
  /** Set where the axes' numbers would give an answer away. */
  hidesNumbers?: boolean;
}

/** With more iterations than these, the plot has no dots, and numbers only the ends of its axis. */
const MAX_ITERATIONS = { withDots: 45, allNumbered: 12 };
/** In pixels. */
const DOT_RADIUS = { sparse: 4.5, dense: 3, ringGap: 4.5 };
const NOTE_OFFSET = { above: -13, below: 22 };
const TICK_OFFSET = { cost: -12, iteration: 42 };
/** A note this near to either end of the axis is aligned to that end. */
const END_OF_AXIS_PERCENT = 18;

function alignmentAt(percent: number): string {
  if (percent < END_OF_AXIS_PERCENT) return "start";
  return percent > 100 - END_OF_AXIS_PERCENT ? "end" : "middle";
}

export function costPlot(props: CostPlotProps): TemplateResult {
  const { description, costs, hollow = [], current, notes = [], firstIteration = 0 } = props;
  if (costs.length === 0) return html`<div class="cost-plot"></div>`;
  const [lowest, highest] = props.range ?? [Math.min(...costs), Math.max(...costs)];
  const span = Math.max(
    1,
    (props.lastIteration ?? firstIteration + costs.length - 1) - firstIteration,
  );
  const xOf = (index: number): number => (100 * index) / span;
  const yOf = (value: number): number => 100 * ((highest - value) / (highest - lowest || 1));

  const radius = span <= MAX_ITERATIONS.allNumbered ? DOT_RADIUS.sparse : DOT_RADIUS.dense;
  const dot = (value: number, index: number): TemplateResult => {
    const [x, y] = [`${xOf(index)}%`, `${yOf(value)}%`];
    const ring = svg`<circle class="ring" cx=${x} cy=${y} r=${radius + DOT_RADIUS.ringGap} />`;
    return svg`<circle class="dot ${hollow.includes(index) ? "hollow" : ""}" cx=${x} cy=${y} r=${radius} />
      ${index === current ? ring : nothing}`;
  };
  const note = ({ iteration, text, side }: PlotNote): TemplateResult =>
    svg`<text class="note" x="${xOf(iteration)}%" y="${yOf(costs[iteration] ?? lowest)}%"
      dy=${NOTE_OFFSET[side]} text-anchor=${alignmentAt(xOf(iteration))}>${text}</text>`;
  const costTick = (value: number): TemplateResult =>
    svg`<line class="grid" x2="100%" y1="${yOf(value)}%" y2="${yOf(value)}%" />
      <text dx=${TICK_OFFSET.cost} y="${yOf(value)}%" text-anchor="end"
        dominant-baseline="central">${props.hidesNumbers ? "" : cost(value)}</text>`;
  const iterationTick = (index: number): TemplateResult =>
    svg`<text x="${xOf(index)}%" y="100%" dy=${TICK_OFFSET.iteration}
      text-anchor="middle">${amount(firstIteration + index)}</text>`;
  const numbered =
    span <= MAX_ITERATIONS.allNumbered
      ? Array.from({ length: span + 1 }, (_, index) => index)
      : [0, span];
  const points = costs.map((value, index) => `${xOf(index)},${yOf(value)}`).join(" ");

  return html`<div class="cost-plot" role="img" aria-label=${description}>
    <span class="y-title">cost</span>
    <svg width="100%" height="100%">
      ${[lowest, highest].map(costTick)}
      ${props.hidesNumbers ? nothing : numbered.map(iterationTick)}
      <svg viewBox="0 0 100 100" preserveAspectRatio="none"><polyline points=${points} /></svg>
      ${span <= MAX_ITERATIONS.withDots || costs.length === 1 ? costs.map(dot) : nothing}
      ${notes.map(note)}
    </svg>
    <span class="x-title">iteration</span>
  </div>`;
}
