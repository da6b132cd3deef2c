import { html, nothing, type TemplateResult } from "lit";
import { amount, cost, plural } from "../../kit/format";
import type { MapView } from "../map/map-view";
import { longName } from "../narration/names";
import { routeChip } from "./elements";
import type { PanelProps } from "./panel-props";

const MOST_SHARES = 6;
const OFFSET = 16;

export interface TooltipProps extends PanelProps {
  map: MapView;
}

function aboutPlace({ model, map, colours }: TooltipProps, place: number): TemplateResult {
  const { setup } = model;
  const title = html`<b>${longName(setup, place, true)}</b>`;
  if (place === 0) return html`${title}<br />Vehicles hold ${amount(setup.capacity)}`;
  const shares = map.picture?.scene.shares.get(place) ?? [];
  return html`${title} wants ${amount(setup.places[place]?.demand ?? 0)}
    ${shares.slice(0, MOST_SHARES).map(({ route, quantity }) => html`<br />${routeChip(colours, route)} brings ${amount(quantity)}`)}
    ${shares.length > MOST_SHARES ? html`<br />and ${plural(shares.length - MOST_SHARES, "more route")}` : nothing}`;
}

function aboutRoute(
  { model, map, view, colours }: TooltipProps,
  id: number | undefined,
): TemplateResult | undefined {
  const { setup, snapshot } = model;
  const { best } = snapshot;
  const route = (
    map.routesOverride ?? (view.showBest && best.routes.length > 0 ? best : snapshot).routes
  ).find((other) => other.id === id);
  return (
    route &&
    html`<b>Route</b> ${routeChip(colours, route.id)} ${plural(route.stops.length, "stop")}<br />
      load ${amount(route.load)} of ${amount(setup.capacity)}, length ${cost(route.cost)}`
  );
}

/** It opens towards the middle of the map, so that it is never cut off. */
export function tooltip(props: TooltipProps): unknown {
  const { view, map } = props;
  const [pointed, projection] = [view.pointed, map.picture?.projection];
  if (!pointed?.at || !projection) return nothing;
  const [place] = pointed.customers;
  const content =
    place === undefined ? aboutRoute(props, pointed.routes[0]) : aboutPlace(props, place);
  const [{ x, y }, { width, height }] = [pointed.at, projection];
  const across = x < width / 2 ? `left: ${x + OFFSET}px` : `right: ${width - x + OFFSET}px`;
  const down = y < height / 2 ? `top: ${y + OFFSET}px` : `bottom: ${height - y + OFFSET}px`;
  return content
    ? html`<div class="tooltip" role="tooltip" style="${across}; ${down}">${content}</div>`
    : nothing;
}
