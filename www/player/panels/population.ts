import { html, nothing, type TemplateResult } from "lit";
import type { Event } from "splitabu";
import { cost, signed } from "../../kit/format";
import { shortName, solutionName } from "../narration/names";
import { highlightButton, routeChip } from "./elements";
import type { PanelProps } from "./panel-props";

type Breeding = Extract<Event, { kind: "roundEnded" | "crossover" }>;

/** What the step made of each plan in the pool. */
function rolesIn(event: Breeding): [string, number | null][] {
  return [
    event.kind === "crossover" ? ["donor", event.donor] : ["new", event.place],
    ["parent", event.parent],
  ];
}

/** The end of a round or a crossover taken apart, and the pool that it draws on. */
export function populationPanel(
  { model, view, colours }: PanelProps,
  event: Breeding,
): TemplateResult {
  const { setup, snapshot } = model;
  const plan = (price: number, place: number): TemplateResult => {
    const roles = rolesIn(event).flatMap(([role, holder]) => (holder === place ? [role] : []));
    return html`<li class=${roles.length > 0 ? "drawn" : ""}>
      <span class="muted">${solutionName(place)}</span> ${cost(price)} ${roles.length > 0 ? html`<b>${roles.join(", ")}</b>` : nothing}
    </li>`;
  };
  const onSeam = (customer: number): TemplateResult =>
    highlightButton(view, { customers: [customer], routes: [] }, shortName(setup, customer));
  const grafted = (route: number): TemplateResult =>
    highlightButton(view, { customers: [], routes: [route] }, routeChip(colours, route));
  return html`<div class="tour-move" tabindex="0" role="group" aria-label="The pool">
    ${
      event.kind === "crossover"
        ? html`<span>Grafted</span><p>${event.routes.map(grafted)}</p>
          <span>Seam</span><p>${event.seam.length > 0 ? event.seam.map(onSeam) : "none"}</p>
          <span>Change</span><p><b>${signed(event.change)}</b></p>`
        : html`<span>Round's best</span>
          <p><b>${cost(event.cost)}</b> <span class="tag ${event.place === null ? "bad" : "good"}">${event.place === null ? "dropped" : "kept"}</span></p>`
    }
    <span>Pool</span><ul class="pool">${snapshot.pool.map(plan)}</ul>
  </div>`;
}
