// The Routes tab: each route with its stops, its load and its length.

import { html, type TemplateResult } from "lit";
import type { Route } from "splitabu";
import { amount, cost, plural } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import { showsIncumbent } from "../map/scene";
import { quantityIn } from "../narration/measures";
import { shortName } from "../narration/names";
import type { HighlightTarget, View } from "../state/view";
import { emptyMessage, forScreenReaders, routeChip } from "./elements";
import type { PanelProps } from "./panel-props";
import { virtualList } from "./virtual-list";

function routeCells({ model, colours }: PanelProps, route: Route): TemplateResult {
  const { setup } = model;
  const itinerary = route.stops.map(({ customer }) => shortName(setup, customer)).join(" › ");
  const percentFull = (100 * route.load) / setup.capacity;
  const barStyle = { width: `${percentFull}%`, background: colours.swatch(route.id).fill };
  const loadDigits = amount(setup.capacity).length;
  return html`${routeChip(colours, route.id)}
    <span class="what" tabindex="0">${itinerary}</span>
    <span class="bar"><i ${inlineStyle(barStyle)}></i></span>
    <span class="count muted" ${inlineStyle({ width: `${loadDigits}ch` })}>${forScreenReaders("load ")}${amount(route.load)}</span>
    <b class="figure">${forScreenReaders("length ")}${cost(route.cost)}</b>`;
}

/**
 * Pointing at a customer on the map highlights the rows of its routes, so a row's target then
 * includes its customers. Otherwise it does not, or pointing at the row would ring them all.
 */
function targetOf(view: View, { id, stops }: Route): HighlightTarget {
  const isPointerOnMap = view.pointed?.at !== undefined;
  return { routes: [id], customers: isPointerOnMap ? stops.map(({ customer }) => customer) : [] };
}

export function routesPanel(props: PanelProps): TemplateResult {
  const { model, view } = props;
  const { setup, snapshot } = model;
  const isIncumbent = showsIncumbent(view, snapshot);
  const routes = isIncumbent ? snapshot.best.routes : snapshot.routes;
  if (routes.length === 0) {
    return emptyMessage("There are no routes yet. Each will be listed here with its load.");
  }
  const list = virtualList(view, {
    label: "Routes",
    items: routes,
    cells: (route) => routeCells(props, route),
    about: (route) => targetOf(view, route),
  });
  const distanceUnit = setup.units?.distance;
  const lengthHeading = distanceUnit ? `length in ${distanceUnit}` : "length";
  return html`<div class="panel-bar">
      <p>${plural(routes.length, "route")}${isIncumbent ? " of the best solution" : ""}</p>
      <p>load of ${quantityIn(setup, setup.capacity)}&emsp;${lengthHeading}</p>
    </div>
    ${list}`;
}
