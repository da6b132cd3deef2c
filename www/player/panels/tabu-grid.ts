import { html, svg, type TemplateResult } from "lit";
import type { TabuEntry } from "splitabu";
import { routeLetter } from "../narration/names";
import type { View } from "../state/view";
import type { ViewModel } from "../state/view-model";

const GRID = { left: 36, top: 16, width: 366, height: 138 };
const SMALLEST_CELL = 5;

/** Evenly spread indices below `count`, `most` of them at most. */
function spread(count: number, most: number): number[] {
  const every = Math.ceil(count / most);
  return Array.from({ length: Math.ceil(count / every) }, (_, index) => index * every);
}

/** The whole tabu list at a glance: a row for each route and a column for each customer. */
export function tabuGrid(view: View, { setup, snapshot }: ViewModel): TemplateResult {
  const customers = setup.places.length - 1;
  const routes = (snapshot.routes.at(-1)?.id ?? 0) + 1;
  const x = (customer: number): number => GRID.left + ((customer - 0.5) * GRID.width) / customers;
  const y = (route: number): number => GRID.top + ((route + 0.5) * GRID.height) / routes;
  const size = Math.max(SMALLEST_CELL, Math.min(GRID.width / customers, GRID.height / routes) - 4);
  const cell = ({ customer, route, forbids, remaining, tenure }: TabuEntry): TemplateResult =>
    svg`<rect class="${forbids} ${view.isHighlighted([customer], [route]) ? "lit" : ""}" x=${x(customer) - size / 2} y=${y(route) - size / 2}
      width=${size} height=${size} rx=${forbids === "removal" ? size / 5 : size} opacity=${0.3 + (0.7 * remaining) / tenure}
      @pointerenter=${() => view.point({ customers: [customer], routes: [route] })} @pointerleave=${() => view.point(null)} />`;
  return html`<svg class="diagram tabu-grid" viewBox="0 0 416 178" role="img" aria-label="The tabu list by route and customer">
    <rect class="frame" x=${GRID.left} y=${GRID.top} width=${GRID.width} height=${GRID.height} rx="4" />
    ${spread(customers, customers > 99 ? 10 : 20).map((index) => svg`<text x=${x(index + 1)} y="7">${index + 1}</text>`)}
    ${spread(routes, 10).map((route) => svg`<text x="20" y=${y(route)}>${routeLetter(route)}</text>`)}
    <g>${snapshot.tabuList.map(cell)}</g>
    <rect class="removal" x="104" y="162" width="9" height="9" rx="2" /><text x="156" y="167">may not leave</text>
    <rect class="insertion" x="220" y="162" width="9" height="9" rx="9" /><text x="280" y="167">may not re-enter</text>
  </svg>`;
}
