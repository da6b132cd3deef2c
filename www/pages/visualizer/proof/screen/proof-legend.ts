// The key to the map's symbols while it shows a proof.

import { svg, type TemplateResult } from "lit";
import type { ProofEvent } from "splitabu";
import { DEPOT_ENTRY, type LegendEntry, legendList } from "../../../../player/panels/legend";
import { stressColourOf } from "./proof-layer";

const MOAT: LegendEntry = {
  name: "moat",
  symbol: svg`<circle cx="9" cy="7" r="5" fill="none" stroke="var(--good)" stroke-width="4" opacity="0.35" />`,
};

const LEGS: LegendEntry[] = [
  {
    name: "times driven",
    symbol: svg`<circle cx="9" cy="7" r="7" fill="var(--muted)" />
      <text x="9" y="10.5" fill="var(--surface)" font-size="10" text-anchor="middle">2</text>`,
  },
  { name: "whole leg", symbol: svg`<path d="M1 7h16" stroke="var(--muted)" stroke-width="2.4" />` },
  {
    name: "fraction of a leg",
    symbol: svg`<path d="M1 7h16" stroke="var(--muted)" stroke-width="1.7" stroke-dasharray="6 4" />`,
  },
];

export function proofLegend(event: ProofEvent, showsRoutes: boolean): TemplateResult {
  if (showsRoutes)
    return legendList(event.kind === "finished" ? [DEPOT_ENTRY, MOAT] : [DEPOT_ENTRY]);
  const colour = `var(--${stressColourOf(event)})`;
  const crossing: LegendEntry = {
    name: "crosses the border",
    symbol: svg`<path d="M1 7h16" stroke=${colour} stroke-width="3.6" />`,
  };
  return legendList([DEPOT_ENTRY, ...LEGS, ...("customers" in event ? [crossing] : [])]);
}
