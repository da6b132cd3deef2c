// The key to the map's symbols.

import { html, svg, type TemplateResult } from "lit";
import type { Snapshot } from "splitabu";
import type { RouteColours } from "../map/colours";
import type { MapView } from "../map/map-view";

export interface LegendEntry {
  name: string;
  /** Drawn in a box 18 wide and 14 high. */
  symbol: TemplateResult;
}

export const DEPOT_ENTRY: LegendEntry = {
  name: "depot",
  symbol: svg`<rect x="4" y="2" width="10" height="10" rx="2" fill="var(--ink)" />`,
};

const DEMAND_ENTRY: LegendEntry = {
  name: "area = demand",
  symbol: svg`<g fill="none" stroke="currentColor">
    <circle cx="3" cy="9" r="2.5" /><circle cx="12.5" cy="7" r="5" />
  </g>`,
};

const NEIGHBOUR_ENTRY: LegendEntry = {
  name: "neighbour",
  symbol: svg`<circle cx="9" cy="7" r="6" fill="none"
    stroke="var(--accent)" stroke-width="1.6" stroke-dasharray="1.5 2.5" />`,
};

const HELD_ENTRY: LegendEntry = {
  name: "on the tabu list",
  symbol: svg`<rect x="4.5" y="6" width="9" height="7" rx="1.5" fill="currentColor" />
    <path d="M6.5 6V4a2.5 2.5 0 0 1 5 0v2" fill="none" stroke="currentColor" stroke-width="1.4" />`,
};

const TURNED_ENTRY: LegendEntry = {
  name: "turned",
  symbol: svg`<path d="M1 7h16" stroke="var(--ink)" stroke-width="2" />
    <path d="M14 7 5 2.5v9z" fill="var(--ink)" />`,
};

const CANDIDATE_ENTRY: LegendEntry = {
  name: "candidate",
  symbol: svg`<path d="M2 7h15" stroke="var(--ink)" stroke-width="2.2" stroke-dasharray="0.1 4.5"
    stroke-linecap="round" />`,
};

/** A pie in the colours of the first two routes. */
function splitEntry(colours: RouteColours): LegendEntry {
  return {
    name: "split",
    symbol: svg`<circle cx="9" cy="7" r="6" fill=${colours.swatch(0).fill} />
      <path d="M9 7V1a6 6 0 0 1 5.2 9z" fill=${colours.swatch(1).fill} stroke="var(--surface)" />`,
  };
}

/** Changed legs have their route's colour, but on the giant tour they have colours of their own. */
function changedLegEntries(isGiantTour: boolean): LegendEntry[] {
  const addedColour = isGiantTour ? "var(--accent)" : "currentColor";
  const droppedColour = isGiantTour ? "var(--bad)" : "currentColor";
  return [
    {
      name: "added",
      symbol: svg`<path d="M2 7h14" stroke=${addedColour} stroke-width="3.5" stroke-linecap="round" />`,
    },
    {
      name: "dropped",
      symbol: svg`<path d="M1 7h16" stroke=${droppedColour} stroke-width="1.6" stroke-dasharray="4 2" />`,
    },
  ];
}

function entriesFor(map: MapView, colours: RouteColours, snapshot: Snapshot): LegendEntry[] {
  if (map.draft) return [DEPOT_ENTRY, DEMAND_ENTRY];
  const isTabuSearch = snapshot.phase === "tabuSearch" && !map.routesOverride;
  // The legend has room for five entries, and the earlier phases have shown what the area means.
  const entries = [DEPOT_ENTRY, isTabuSearch ? HELD_ENTRY : DEMAND_ENTRY];
  const isGiantTour = snapshot.phase === "giantTour";
  entries.push(isGiantTour ? NEIGHBOUR_ENTRY : splitEntry(colours));
  if (map.routesOverride) return entries;
  // A stage with a symbol of its own has no dropped or added legs to explain.
  const stage = map.sceneOverride?.scene;
  if (stage?.entrance === "ghosts" || stage?.entrance === "bars")
    return [...entries, CANDIDATE_ENTRY];
  if (isGiantTour && stage?.strokes.some(({ change }) => change === "turned")) {
    return [...entries, TURNED_ENTRY];
  }
  return [...entries, ...changedLegEntries(isGiantTour)];
}

/** Lists only the symbols that the map can show at present. */
export function legend(map: MapView, colours: RouteColours, snapshot: Snapshot): TemplateResult {
  return legendList(entriesFor(map, colours, snapshot));
}

export function legendList(entries: LegendEntry[]): TemplateResult {
  const items = entries.map(
    ({ name, symbol }) =>
      html`<li><svg viewBox="0 0 18 14" aria-hidden="true">${symbol}</svg>${name}</li>`,
  );
  return html`<ul class="legend" aria-label="Legend">${items}</ul>`;
}
