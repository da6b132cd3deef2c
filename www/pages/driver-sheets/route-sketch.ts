// The small map on a driver's sheet: one route, with its stops numbered in driving order.
// Lengths are in the units of the SVG's view box.

import { html, nothing, svg, type TemplateResult } from "lit";
import type { Route, Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import type { Swatch } from "../../player/map/colours";
import { distance, type Point } from "../../player/map/projection";
import { routeLetter } from "../../player/narration/names";
import { FittedView } from "../fitted-view";

const SIZE = { width: 680, height: 270 };
const MARGIN = 30;
const DEPOT_SIDE = 14;
const DOT_RADIUS = 2.2;
const BADGE = { radius: 10, radiusOnLongRoute: 8, gap: 1.5, fontSizePerRadius: 1.1 };
const MAX_STOPS_OF_SHORT_ROUTE = 25;
/** A number that has no room on its stop is tried in this many directions, at these distances. */
const DIRECTIONS = 8;
const DISTANCES_IN_RADII = [2.2, 4.4];

function spotsAround(stop: Point, radius: number): Point[] {
  const ring = (distanceInRadii: number): Point[] =>
    Array.from({ length: DIRECTIONS }, (_, direction) => {
      const angle = (2 * Math.PI * direction) / DIRECTIONS;
      const reach = distanceInRadii * radius;
      return { x: stop.x + reach * Math.cos(angle), y: stop.y + reach * Math.sin(angle) };
    });
  const isOnSketch = ({ x, y }: Point): boolean =>
    Math.min(x, y, SIZE.width - x, SIZE.height - y) >= radius;
  return DISTANCES_IN_RADII.flatMap(ring).filter(isOnSketch);
}

/** Where each stop's number stands, clear of the others. Undefined where there is no room. */
function placeBadges(depot: Point, stops: Point[], radius: number): (Point | undefined)[] {
  const taken = [depot];
  const isFree = (spot: Point): boolean =>
    taken.every((other) => distance(spot, other) >= 2 * radius + BADGE.gap);
  const takeFirstFree = (spots: Point[]): Point | undefined => {
    const spot = spots.find(isFree);
    if (spot) taken.push(spot);
    return spot;
  };
  // Numbers that fit on their stops go first, so that one which is moved aside displaces no other.
  const onStops = stops.map((stop) => takeFirstFree([stop]));
  return stops.map((stop, index) => onStops[index] ?? takeFirstFree(spotsAround(stop, radius)));
}

export function routeSketch(setup: Setup, route: Route, { fill, text }: Swatch): TemplateResult {
  const positionOf = (place: number): Point => setup.places[place] ?? { x: 0, y: 0 };
  const customers = route.stops.map(({ customer }) => positionOf(customer));
  const view = new FittedView([positionOf(DEPOT), ...customers], SIZE, MARGIN);
  const depot = view.toPixel(positionOf(DEPOT));
  const stops = customers.map((customer) => view.toPixel(customer));
  const radius = stops.length > MAX_STOPS_OF_SHORT_ROUTE ? BADGE.radiusOnLongRoute : BADGE.radius;
  const badges = placeBadges(depot, stops, radius);
  const wayBack = setup.rules?.openRoutes ? [] : [...stops.slice(-1), depot];
  const pathThrough = (points: Point[]): string => points.map(({ x, y }) => `${x},${y}`).join(" ");

  const dot = (stop: Point, index: number): TemplateResult => svg`
    <polyline class="pointer" points=${pathThrough([stop, badges[index] ?? stop])} />
    <circle cx=${stop.x} cy=${stop.y} r=${DOT_RADIUS} />`;
  const badge = (spot: Point | undefined, index: number): unknown => {
    if (!spot) return nothing;
    return svg`<circle class="badge" cx=${spot.x} cy=${spot.y} r=${radius} fill=${fill} />
      <text x=${spot.x} y=${spot.y} fill=${text}>${index + 1}</text>`;
  };

  return html`<svg viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="img"
    aria-label="The stops of route ${routeLetter(route.id)}" font-size=${radius * BADGE.fontSizePerRadius}>
    <polyline class="legs" stroke=${fill} points=${pathThrough([depot, ...stops])} />
    <polyline class="legs back" stroke=${fill} points=${pathThrough(wayBack)} />
    ${stops.map(dot)}
    <rect x=${depot.x - DEPOT_SIDE / 2} y=${depot.y - DEPOT_SIDE / 2} width=${DEPOT_SIDE} height=${DEPOT_SIDE} rx="3" />
    ${badges.map(badge)}
  </svg>`;
}
