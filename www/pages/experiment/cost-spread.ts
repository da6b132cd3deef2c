// The table of an experiment's results. Each setting has a row, with a dot plot of its runs' costs
// on a scale that all rows share.

import { html, type TemplateResult } from "lit";
import { capitalised, cost } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import type { Refusal, Result } from "./results";

/** The scale is divided into this many bins. The dots of one bin are stacked. */
const BINS = 70;

// These heights are in pixels.
/** From one dot of a stack to the next. A stack that would not fit is packed more tightly. */
const DOT_SPACING = 13;
/** The height that the rows share among them for their stacks. */
const TOTAL_STACK_HEIGHT = 260;
/** However many rows there are, each may stack its dots this high. */
const MIN_STACK_HEIGHT = 44;
/** The height of a plot in which no dots are stacked. */
const EMPTY_PLOT_HEIGHT = 24;

/** The costs of some runs. Without any runs, none of these is finite. */
interface CostSummary {
  best: number;
  mean: number;
  worst: number;
}

function summarise(results: Result[]): CostSummary {
  const costs = results.map((result) => result.cost);
  const total = costs.reduce((sum, value) => sum + value, 0);
  return { best: Math.min(...costs), mean: total / costs.length, worst: Math.max(...costs) };
}

/** Where a cost lies on the scale, from 0 at the best to 1 at the worst. */
function positionOn({ best, worst }: CostSummary, value: number): number {
  const hasWidth = worst > best;
  return hasWidth ? (value - best) / (worst - best) : 0.5;
}

function costOrDash(value: number): string {
  return Number.isFinite(value) ? cost(value) : "–";
}

/** What the rows have in common. */
interface PlotProps {
  /** The costs of all runs, which span the scale. */
  scale: CostSummary;
  maxStackHeight: number;
  open(result: Result): void;
}

/** A button for each run, and a line at their mean. */
function dotPlot(results: Result[], { scale, maxStackHeight, open }: PlotProps): TemplateResult {
  const stackSizes = new Map<number, number>();
  const dots = results.map((result) => {
    const bin = Math.round(positionOn(scale, result.cost) * BINS);
    const indexInStack = stackSizes.get(bin) ?? 0;
    stackSizes.set(bin, indexInStack + 1);
    return { result, bin, indexInStack };
  });
  const largestStack = Math.max(1, ...stackSizes.values());
  const spacing = Math.min(DOT_SPACING, maxStackHeight / largestStack);

  const buttons = dots.map(({ result, bin, indexInStack }) => {
    const label = `${result.setting}, seed ${result.options.seed}, cost ${cost(result.cost)}`;
    // Each stack is centred on the middle of the row.
    const middleIndex = ((stackSizes.get(bin) ?? 1) - 1) / 2;
    const offset = (indexInStack - middleIndex) * spacing;
    const left = 100 * positionOn(scale, result.cost);
    return html`<button type="button" class="dot" title=${label} aria-label="Open ${label}"
      ${inlineStyle({ left: `${left}%`, "margin-top": `${offset}px` })} @click=${() => open(result)}></button>`;
  });

  const height = (largestStack - 1) * spacing + EMPTY_PLOT_HEIGHT;
  const meanLeft = 100 * positionOn(scale, summarise(results).mean);
  return html`<div class="dot-plot" ${inlineStyle({ height: `${height}px` })}>
    <i class="mean" ?hidden=${results.length === 0} ${inlineStyle({ left: `${meanLeft}%` })}></i>${buttons}
  </div>`;
}

function settingRow(setting: string, results: Result[], plot: PlotProps): TemplateResult {
  const { best, mean, worst } = summarise(results);
  const isBestOfAll = best === plot.scale.best;
  return html`<tr>
    <th scope="row">${setting}</th>
    <td>${dotPlot(results, plot)}</td>
    <td class=${isBestOfAll ? "gain" : ""}>${costOrDash(best)}</td>
    <td><b>${costOrDash(mean)}</b></td>
    <td>${costOrDash(worst)}</td>
  </tr>`;
}

function unsolvedRow({ setting, reason }: Refusal): TemplateResult {
  return html`<tr>
    <th scope="row">${setting}</th>
    <td colspan="4" class="unsolved muted">${capitalised(reason)}.</td>
  </tr>`;
}

/** `settings` names the rows. One without results gives its reason from `refusals`.
 * `open` is called with the run whose dot the user clicks. */
export function costSpreadTable(
  settings: string[],
  results: Result[],
  refusals: Refusal[],
  open: (result: Result) => void,
): TemplateResult {
  const scale = summarise(results);
  const maxStackHeight = Math.max(MIN_STACK_HEIGHT, TOTAL_STACK_HEIGHT / settings.length);
  const rows = settings.map((setting) => {
    const ofSetting = results.filter((result) => result.setting === setting);
    const refusal = refusals.find((refused) => refused.setting === setting);
    if (refusal && ofSetting.length === 0) return unsolvedRow(refusal);
    return settingRow(setting, ofSetting, { scale, maxStackHeight, open });
  });
  return html`<table class="spread">
    <thead>
      <tr>
        <th scope="col">Setting</th>
        <th scope="col">
          <div class="scale">
            <span>${costOrDash(scale.best)}</span>
            Cost of each run
            <span>${costOrDash(scale.worst)}</span>
          </div>
        </th>
        <th scope="col">Best</th>
        <th scope="col">Mean</th>
        <th scope="col">Worst</th>
      </tr>
    </thead>
    <tbody>${rows}</tbody>
  </table>`;
}
