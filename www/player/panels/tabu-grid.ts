// The whole tabu list at a glance: a row for each route, a column for each customer, and a cell for
// each entry, which fades as it nears expiry. Lengths are in the units of the SVG's view box.

import { html, svg, type TemplateResult } from "lit";
import type { TabuEntry } from "splitabu";
import { routeLetter } from "../narration/names";
import type { HighlightTarget, View } from "../state/view";
import type { ViewModel } from "../state/view-model";
import { highlightClass } from "./elements";

const GRID = { left: 36, top: 16, width: 366, height: 138 };
const MIN_CELL_SIZE = 5;
const CELL_GAP = 4;
/** The opacity that a cell fades towards. */
const MIN_OPACITY = 0.3;
const MAX_ROW_LABELS = 10;
const MAX_COLUMN_LABELS = { twoDigits: 20, moreDigits: 10 };

/** Both kinds of entry forbid the same moves, and differ only in how they came about. */
const LEGEND = svg`
  <text class="key" x="36" y="167">Tabu, as the customer</text>
  <rect class="removal" x="178" y="162" width="9" height="9" rx="2" />
  <text class="key" x="192" y="167">entered the route</text>
  <rect class="insertion" x="312" y="162" width="9" height="9" rx="9" />
  <text class="key" x="326" y="167">left it</text>`;

/** At most `maxCount` evenly spaced indices below `length`, starting at 0. */
function evenlySpacedIndices(length: number, maxCount: number): number[] {
  const stride = Math.ceil(length / maxCount);
  return Array.from({ length: Math.ceil(length / stride) }, (_, index) => index * stride);
}

export function tabuGrid(view: View, { setup, snapshot }: ViewModel): TemplateResult {
  const columns = setup.places.length - 1;
  // Every id up to the highest has a row, so that rows stay put when a route between them empties.
  const rows = (snapshot.routes.at(-1)?.id ?? 0) + 1;
  // Customers count from 1, and routes from 0.
  const centreX = (customer: number): number =>
    GRID.left + ((customer - 0.5) * GRID.width) / columns;
  const centreY = (route: number): number => GRID.top + ((route + 0.5) * GRID.height) / rows;
  const pitch = Math.min(GRID.width / columns, GRID.height / rows);
  const size = Math.max(MIN_CELL_SIZE, pitch - CELL_GAP);

  const cell = ({ customer, route, forbids, remaining, tenure }: TabuEntry): TemplateResult => {
    const target: HighlightTarget = { customers: [customer], routes: [route] };
    // The two kinds of entry are a square and a circle, so that colour is not the only cue.
    const cornerRadius = forbids === "removal" ? size / 5 : size;
    const opacity = MIN_OPACITY + ((1 - MIN_OPACITY) * remaining) / tenure;
    return svg`<rect class="${forbids} ${highlightClass(view, target)}"
      x=${centreX(customer) - size / 2} y=${centreY(route) - size / 2}
      width=${size} height=${size} rx=${cornerRadius} opacity=${opacity}
      @pointerenter=${() => view.point(target)} @pointerleave=${() => view.point(null)} />`;
  };

  const maxColumnLabels =
    columns < 100 ? MAX_COLUMN_LABELS.twoDigits : MAX_COLUMN_LABELS.moreDigits;
  const columnLabels = evenlySpacedIndices(columns, maxColumnLabels).map((index) => {
    const customer = index + 1;
    return svg`<text x=${centreX(customer)} y="7">${customer}</text>`;
  });
  const rowLabels = evenlySpacedIndices(rows, MAX_ROW_LABELS).map(
    (route) => svg`<text x="20" y=${centreY(route)}>${routeLetter(route)}</text>`,
  );

  return html`<svg class="diagram tabu-grid" viewBox="0 0 416 178" role="img"
    aria-label="The tabu list by route and customer">
    <rect class="frame" x=${GRID.left} y=${GRID.top} width=${GRID.width} height=${GRID.height} rx="4" />
    ${columnLabels}
    ${rowLabels}
    <g>${snapshot.tabuList.map(cell)}</g>
    ${LEGEND}
  </svg>`;
}
