// The tooltip that describes the place or route under the pointer on the map.

import { html, nothing, type TemplateResult } from "lit";
import type { Route } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { amount, plural } from "../../kit/format";
import { type Declarations, inlineStyle } from "../../kit/style-directives";
import type { MapView } from "../map/map-view";
import type { Point, Projection } from "../map/projection";
import { quantityIn } from "../narration/measures";
import { openingName } from "../narration/names";
import { describeLength } from "../narration/rules";
import type { HighlightTarget } from "../state/view";
import { routeChip } from "./elements";
import type { PanelProps } from "./panel-props";

/** A customer's routes beyond this many are only counted. */
const MAX_LISTED_SHARES = 6;
/** The distance from the pointer along each axis, in pixels. */
const POINTER_GAP = 16;

export interface TooltipProps extends PanelProps {
  map: MapView;
}

function describePlace({ model, map, colours }: TooltipProps, place: number): TemplateResult {
  const { setup } = model;
  const title = html`<b>${openingName(setup, place)}</b>`;
  if (place === DEPOT)
    return html`${title}<br />Vehicles hold ${quantityIn(setup, setup.capacity)}`;

  const shares = map.picture?.scene.shares.get(place) ?? [];
  const shareLines = shares
    .slice(0, MAX_LISTED_SHARES)
    .map(
      ({ route, quantity }) =>
        html`<br />${routeChip(colours, route)} brings ${quantityIn(setup, quantity)}`,
    );
  const unlisted = shares.length - shareLines.length;
  return html`${title} wants ${quantityIn(setup, setup.places[place]?.demand ?? 0)}
    ${shareLines}
    ${unlisted > 0 ? html`<br />and ${plural(unlisted, "more route")}` : nothing}`;
}

function describeRoute({ model, colours }: TooltipProps, route: Route): TemplateResult {
  return html`<b>Route</b> ${routeChip(colours, route.id)} ${plural(route.stops.length, "stop")}<br />
    load ${amount(route.load)} of ${quantityIn(model.setup, model.setup.capacity)}, length ${describeLength(model.setup, route)}`;
}

/** Undefined if the route that was pointed at has since left the map. */
function describe(props: TooltipProps, pointed: HighlightTarget): TemplateResult | undefined {
  const [place] = pointed.customers;
  if (place !== undefined) return describePlace(props, place);
  const route = props.map.picture?.scene.shownRoutes.find(({ id }) => id === pointed.routes[0]);
  return route && describeRoute(props, route);
}

/** The tooltip opens towards the middle of the map, so that it is never cut off. */
function positionStyle({ x, y }: Point, { width, height }: Projection): Declarations {
  const horizontal: Declarations =
    x < width / 2 ? { left: `${x + POINTER_GAP}px` } : { right: `${width - x + POINTER_GAP}px` };
  const vertical: Declarations =
    y < height / 2 ? { top: `${y + POINTER_GAP}px` } : { bottom: `${height - y + POINTER_GAP}px` };
  return { ...horizontal, ...vertical };
}

/** Renders nothing unless the pointer is on a place or a route of the map. */
export function tooltip(props: TooltipProps): unknown {
  const { pointed } = props.view;
  const projection = props.map.picture?.projection;
  if (!pointed?.at || !projection) return nothing;
  const content = describe(props, pointed);
  if (!content) return nothing;
  return html`<div class="tooltip" role="tooltip" ${inlineStyle(positionStyle(pointed.at, projection))}>${content}</div>`;
}
