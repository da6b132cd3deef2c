// The Moves tab for a crossover or the end of a round, with ruin and recreate's population.

import { html, nothing, type TemplateResult } from "lit";
import { cost, signed } from "../../kit/format";
import { term, withTerms } from "../glossary/terms";
import { shortName, solutionName } from "../narration/names";
import type { EventOf } from "../narration/narrator";
import { detailRow, highlightButton, routeChip, tag } from "./elements";
import type { PanelProps } from "./panel-props";

type PopulationEvent = EventOf<"roundEnded" | "crossover">;

/** The parts that the solution at `index` in the population plays in this step. */
function rolesOf(event: PopulationEvent, index: number): string[] {
  const roles: string[] = [];
  if (event.kind === "crossover" && event.donor === index) roles.push("donor");
  if (event.kind === "roundEnded" && event.place === index) roles.push("new");
  if (event.parent === index) roles.push("parent");
  return roles;
}

function solutionItem(event: PopulationEvent, solutionCost: number, index: number): TemplateResult {
  const roles = rolesOf(event, index);
  const hasRole = roles.length > 0;
  return html`<li class=${hasRole ? "has-role" : ""}>
    <span class="muted">${solutionName(index)}:</span> ${cost(solutionCost)}
    ${hasRole ? html`<b>${roles.join(", ")}</b>` : nothing}
  </li>`;
}

function crossoverRows(
  { model, view, colours }: PanelProps,
  event: EventOf<"crossover">,
): TemplateResult {
  const donatedRoutes = event.routes.map((route) =>
    highlightButton(view, { customers: [], routes: [route] }, routeChip(colours, route)),
  );
  // The seam is the customers to whom the mixed routes brought too much or too little.
  const repairedCustomers = event.seam.map((customer) =>
    highlightButton(view, { customers: [customer], routes: [] }, shortName(model.setup, customer)),
  );
  return html`${detailRow(withTerms("From donor"), donatedRoutes)}
    ${detailRow("Repaired", repairedCustomers.length > 0 ? repairedCustomers : "none")}
    ${detailRow("Change", html`<b>${signed(event.change)}</b>`)}`;
}

function roundEndRow(event: EventOf<"roundEnded">): TemplateResult {
  const verdict = event.place === null ? tag("dropped", "bad") : tag("kept", "good");
  return detailRow("Round's best", html`<b>${cost(event.cost)}</b> ${verdict}`);
}

export function populationPanel(props: PanelProps, event: PopulationEvent): TemplateResult {
  const populationCosts = props.model.snapshot.pool;
  const solutions = populationCosts.map((value, index) => solutionItem(event, value, index));
  return html`<div class="move-details" tabindex="0" role="group" aria-label="The population">
    ${event.kind === "crossover" ? crossoverRows(props, event) : roundEndRow(event)}
    <span>${term("Population")}</span><ul class="population">${solutions}</ul>
  </div>`;
}
