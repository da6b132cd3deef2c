import { html, type TemplateResult } from "lit";
import type { Route } from "splitabu";
import { amount, cost, plural, shortName } from "../../kit/format";
import type { Ui } from "../player";
import { chip, empty, rows } from "./virtual-list";
import type { Shown } from "../state/view-model";

export function routesPanel(ui: Ui, { setup, snapshot }: Shown): TemplateResult {
  const showsBest = ui.view.showBest && snapshot.best.routes.length > 0;
  const items = showsBest ? snapshot.best.routes : snapshot.routes;
  if (items.length === 0)
    return empty("There are no routes yet. Each will be listed here with its load.");
  const cells = ({ id, stops, load, cost: length }: Route): TemplateResult =>
    html`${chip(ui, id)}
      <span class="what" tabindex="0">${stops.map(({ customer }) => shortName(setup, customer)).join(" › ")}</span>
      <span class="bar"><i style="width: ${(100 * load) / setup.capacity}%; background: ${ui.colours.swatch(id).fill}"></i></span>
      <span class="count muted" style="width: ${amount(setup.capacity).length}ch"><span class="unseen">load </span>${amount(load)}</span>
      <b class="figure"><span class="unseen">length </span>${cost(length)}</b>`;
  // Pointing at a customer on the map lights its routes, but pointing at a row rings nobody.
  const about = ({ id, stops }: Route) => ({
    routes: [id],
    customers: ui.view.pointed?.at ? stops.map(({ customer }) => customer) : [],
  });
  return html`<div class="panel-bar">
      <p>${plural(items.length, "route")}${showsBest ? " of the best solution" : ""}</p>
      <p>load of ${amount(setup.capacity)}&emsp;length</p>
    </div>
    ${rows(ui, { label: "Routes", items, cells, about })}`;
}
