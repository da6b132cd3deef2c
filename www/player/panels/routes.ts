// The Routes tab: each route with its stops, its load and its length.

import { html, nothing, type TemplateResult } from "lit";
import type { Route, Setup } from "splitabu";
import { HALF_A_MILLIONTH } from "../../engine/precision";
import { amount, cost, plural, withUnit } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import { showsIncumbent } from "../map/scene";
import { quantityIn } from "../narration/measures";
import { shortName } from "../narration/names";
import { lengthWithService } from "../narration/rules";
import type { HighlightTarget, View } from "../state/view";
import { emptyMessage, forScreenReaders, routeChip } from "./elements";
import type { PanelProps } from "./panel-props";
import { virtualList } from "./virtual-list";

/** A bar that is filled to `share` in a route's colour. */
function gauge(share: number, colour: string): TemplateResult {
  const style = { width: `${100 * share}%`, background: colour };
  return html`<span class="bar"><i ${inlineStyle(style)}></i></span>`;
}

/** Under a limit, the length counts the service time, and has a bar like the load's. */
function lengthCells(setup: Setup, route: Route, colour: string): TemplateResult {
  const limit = setup.rules?.maxRouteLength;
  if (limit === undefined) {
    return html`<b class="figure">${forScreenReaders("length ")}${cost(route.cost)}</b>`;
  }
  const length = lengthWithService(setup, route);
  const isTooLong = length - limit > HALF_A_MILLIONTH;
  return html`${isTooLong ? html`<span class="bar-text loss">too long</span>` : gauge(length / limit, colour)}
    <b class="figure">${forScreenReaders("length ")}${cost(length)}</b>`;
}

function routeCells({ model, colours }: PanelProps, route: Route): TemplateResult {
  const { setup } = model;
  const itinerary = route.stops.map(({ customer }) => shortName(setup, customer)).join(" › ");
  const { fill } = colours.swatch(route.id);
  const loadDigits = amount(setup.capacity).length;
  return html`${routeChip(colours, route.id)}
    <span class="what" tabindex="0">${itinerary}</span>
    ${gauge(route.load / setup.capacity, fill)}
    <span class="count muted" ${inlineStyle({ width: `${loadDigits}ch` })}>${forScreenReaders("load ")}${amount(route.load)}</span>
    ${lengthCells(setup, route, fill)}`;
}

function lengthHeading({ rules, units }: Setup): string {
  const unit = units?.distance;
  if (rules?.maxRouteLength === undefined) return unit ? `length in ${unit}` : "length";
  return `length of ${withUnit(amount(rules.maxRouteLength), unit)}`;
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
  const countsService = setup.rules?.maxRouteLength && setup.rules.serviceTime;
  return html`<div class="panel-bar">
      <p>${plural(routes.length, "route")}${isIncumbent ? " of the best solution" : ""}</p>
      <p>load of ${quantityIn(setup, setup.capacity)}&emsp;${lengthHeading(setup)}</p>
    </div>
    ${list}
    ${countsService ? html`<p class="list-note muted">Lengths include the service time.</p>` : nothing}`;
}
