// A line of costs, from low to high, on which a few costs are marked and one stretch is shaded.

import { html, type TemplateResult } from "lit";
import { cost } from "../../../kit/format";
import { inlineStyle } from "../../../kit/style-directives";

export interface CostLineProps {
  range: [number, number];
  marks: { cost: number; name: string }[];
  shaded: { from: number; to: number; meaning: string };
}

export function costLine({ range: [low, high], marks, shaded }: CostLineProps): TemplateResult {
  const percentAt = (value: number): number => (100 * (value - low)) / (high - low);
  const stretch = {
    left: `${percentAt(shaded.from)}%`,
    width: `${percentAt(shaded.to) - percentAt(shaded.from)}%`,
  };
  const items = marks.map(
    (mark) => html`<p class="mark" ${inlineStyle({ left: `${percentAt(mark.cost)}%` })}>
      <b>${cost(mark.cost)}</b> ${mark.name}
    </p>`,
  );
  return html`<div class="cost-line">
    <div><p class="shaded" ${inlineStyle(stretch)}>${shaded.meaning}</p>${items}</div>
  </div>`;
}
