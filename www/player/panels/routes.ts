import { html, type TemplateResult } from "lit";
import type { Route } from "splitabu";
import { amount, cost, plural } from "../../kit/format";
import { shortName } from "../narration/names";
import { emptyMessage, routeChip } from "./elements";
import type { PanelProps } from "./panel-props";
import { virtualList } from "./virtual-list";

export function routesPanel({ model, view, colours }: PanelProps): TemplateResult {
  const { setup, snapshot } = model;
  const showsBest = view.showBest && snapshot.best.routes.length > 0;
  const items = showsBest ? snapshot.best.routes : snapshot.routes;
  if (items.length === 0)
    return emptyMessage("There are no routes yet. Each will be listed here with its load.");
  const cells = ({ id, stops, load, cost: length }: Route): TemplateResult =>
    html`${routeChip(colours, id)}
      <span class="what" tabindex="0">${stops.map(({ customer }) => shortName(setup, customer)).join(" › ")}</span>
      <span class="bar"><i style="width: ${(100 * load) / setup.capacity}%; background: ${colours.swatch(id).fill}"></i></span>
      <span class="count muted" style="width: ${amount(setup.capacity).length}ch"><span class="unseen">load </span>${amount(load)}</span>
      <b class="figure"><span class="unseen">length </span>${cost(length)}</b>`;
  // Pointing at a customer on the map lights its routes, but pointing at a row rings nobody.
  const about = ({ id, stops }: Route) => ({
    routes: [id],
    customers: view.pointed?.at ? stops.map(({ customer }) => customer) : [],
  });
  return html`<div class="panel-bar">
      <p>${plural(items.length, "route")}${showsBest ? " of the best solution" : ""}</p>
      <p>load of ${amount(setup.capacity)}&emsp;length</p>
    </div>
    ${virtualList(view, { label: "Routes", items, cells, about })}`;
}
