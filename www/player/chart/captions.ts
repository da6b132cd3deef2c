// The words around a chart: the titles of its axes, the key to its lines, its two switches, and the
// costs at the step that is pointed at.

import { html, nothing, type TemplateResult } from "lit";
import { amount, cost } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import type { Plot } from "./plot";
import type { Reading } from "./readings";
import type { Axis } from "./step-axis";

/** The visible `word` is part of `label`, which is the accessible name and the tooltip. */
function toggle(word: string, label: string, isOn: boolean, onPress: () => void): TemplateResult {
  return html`<button type="button" class="button small outlined" aria-label=${label} title=${label}
    aria-pressed=${isOn} @click=${onPress}>${word}</button>`;
}

export function chartCaptions(chart: Plot<Axis>): TemplateResult {
  const keyEntries = chart.key.map(
    ({ name, sample }) => html`<span><i class=${sample}></i>${name}</span>`,
  );
  return html`<span class="cost-title">cost</span>
    <div class="chart-margin">
      <div class="line-key">${keyEntries}</div>
      <span class="step-title">${chart.stepTitle}</span>
      <div class="chart-switches">
        ${toggle("Enlarge", "Enlarge the chart", chart.isEnlarged, () => chart.toggleEnlarged())}
        ${toggle("Zoom", "Zoom to the best line", chart.isZoomed, () => chart.toggleZoomed())}
      </div>
    </div>`;
}

function costsOf({ current, best, bound }: Reading): unknown {
  if (current === null || best === null) return "no solution yet";
  const name = bound === undefined ? "current" : "lower bound";
  return html`${name} <b>${cost(bound ?? current)}</b> · best <b>${cost(best)}</b>`;
}

function readingLine(reading: Reading): TemplateResult {
  const { runName, step } = reading;
  const costs = costsOf(reading);
  return html`<p>${runName ? `${runName}: ` : nothing}<span>step <b>${amount(step)}</b> · ${costs}</span></p>`;
}

/** A hairline at a position of the axis, and above it a line of figures for each run. */
export function readout(readings: Reading[], position: number): unknown {
  if (readings.length === 0) return nothing;
  return html`<div class="readout" ${inlineStyle({ "--position": `${100 * position}%` })}>
    <div>${readings.map(readingLine)}</div>
  </div>`;
}
