// One driver's sheet: the route's totals, a sketch of it, and its stops in driving order.

import { html, nothing, type TemplateResult } from "lit";
import type { Route, Setup, Stop } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { amount, plural } from "../../kit/format";
import { inlineStyle } from "../../kit/style-directives";
import type { Swatch } from "../../player/map/colours";
import { quantityIn } from "../../player/narration/measures";
import { openingName, routeLetter } from "../../player/narration/names";
import { describeLength } from "../../player/narration/rules";
import { titleOf } from "../files/figure-words";
import { routeSketch } from "./route-sketch";

/** Five decimals of a degree are about a metre. */
const COORDINATE_DECIMALS = 5;
const MAX_NAMED_ROUTES = 5;
const LIST = new Intl.ListFormat("en-GB");

export interface SheetProps {
  setup: Setup;
  route: Route;
  /** What the exported files call the route. Undefined if they simply count A, B, C… as 1, 2, 3… */
  numberInFiles: number | undefined;
  swatch: Swatch;
  /** The routes that deliver to a customer. */
  routesServing(customer: number): number[];
}

/** For example "routes C and D". */
function describeRoutes(routes: number[]): string {
  if (routes.length > MAX_NAMED_ROUTES) return plural(routes.length, "other route");
  return `${routes.length === 1 ? "route" : "routes"} ${LIST.format(routes.map(routeLetter))}`;
}

function delivery({ setup, route, routesServing }: SheetProps, stop: Stop): TemplateResult {
  const { customer, quantity } = stop;
  if (quantity === 0) return html`Nothing: drive past`;
  const others = routesServing(customer).filter((id) => id !== route.id);
  if (others.length === 0) return html`<b>${quantityIn(setup, quantity)}</b>`;
  const demand = quantityIn(setup, setup.places[customer]?.demand ?? 0);
  return html`<b>${amount(quantity)}</b> of ${demand}, <span>the rest by ${describeRoutes(others)}</span>`;
}

/** The latitude and then the longitude, as a navigation device takes them. */
function coordinates({ places, xScale }: Setup, place: number): string {
  const { x = 0, y = 0 } = places[place] ?? {};
  return [y, x / xScale].map((degrees) => degrees.toFixed(COORDINATE_DECIMALS)).join(", ");
}

/** The load after each stop. It is summed from the end, so that the last is exactly 0. */
function loadsLeft({ stops }: Route): number[] {
  const loads: number[] = [];
  let load = 0;
  for (const { quantity } of stops.toReversed()) {
    loads.push(load);
    load += quantity;
  }
  return loads.reverse();
}

interface Row {
  /** The stop's number, or a word for the depot. */
  order: string;
  place: number;
  task: unknown;
  onBoard: string;
  hasBox: boolean;
}

function rowsOf(props: SheetProps): Row[] {
  const { setup, route } = props;
  const loads = loadsLeft(route);
  const stops = route.stops.map((stop, index) => ({
    order: String(index + 1),
    place: stop.customer,
    task: delivery(props, stop),
    onBoard: quantityIn(setup, loads[index] ?? 0),
    hasBox: stop.quantity > 0,
  }));
  const load = quantityIn(setup, route.load);
  const start = { order: "Start", place: DEPOT, task: `Load ${load}`, onBoard: load, hasBox: true };
  const end = { order: "End", place: DEPOT, task: "", onBoard: "", hasBox: false };
  return setup.rules?.openRoutes ? [start, ...stops] : [start, ...stops, end];
}

/** A long route runs on to further pages. Each repeats the headings, which name the route. */
function stopTable(props: SheetProps): TemplateResult {
  const { setup, route } = props;
  const row = ({ order, place, task, onBoard, hasBox }: Row): TemplateResult =>
    html`<tr class=${place === DEPOT ? "depot" : ""}>
      <th scope="row">${order}</th>
      <td class="name"><bdi>${openingName(setup, place)}</bdi></td>
      <td class="task">${task}</td>
      <td class="figure">${onBoard}</td>
      ${setup.geographic ? html`<td class="figure position">${coordinates(setup, place)}</td>` : nothing}
      <td class="done">${hasBox ? html`<i></i>` : nothing}</td>
    </tr>`;
  return html`<table>
    <thead><tr>
      <th scope="col">Stop</th>
      <th scope="col">Place on route ${routeLetter(route.id)}</th>
      <th scope="col">Deliver</th>
      <th scope="col" class="figure">Left on board</th>
      ${setup.geographic ? html`<th scope="col" class="figure">Latitude, longitude</th>` : nothing}
      <th scope="col" class="done">Done</th>
    </tr></thead>
    <tbody>${rowsOf(props).map(row)}</tbody>
  </table>`;
}

export function routeSheet(props: SheetProps): TemplateResult {
  const { setup, route, numberInFiles, swatch } = props;
  const letter = routeLetter(route.id);
  const deliveries = route.stops.filter(({ quantity }) => quantity > 0).length;
  const ending = setup.rules?.openRoutes
    ? "the route ends at its last stop"
    : "the dashed line is the way back";
  const caveat = setup.approximate ? " Positions are approximate." : "";
  return html`<article aria-label="Route ${letter}">
    <header>
      <h3>Route <span ${inlineStyle({ background: swatch.fill, color: swatch.text })}>${letter}</span></h3>
      <p><bdi>${titleOf(setup)}</bdi></p>
    </header>
    <dl>
      <div><dt>Deliveries</dt> <dd>${amount(deliveries)}</dd></div>
      <div><dt>Load</dt> <dd>${amount(route.load)} of ${quantityIn(setup, setup.capacity)}</dd></div>
      <div><dt>Length</dt> <dd>${describeLength(setup, route)}</dd></div>
      ${numberInFiles ? html`<div><dt>In exported files</dt> <dd>Route ${numberInFiles}</dd></div>` : nothing}
      <div class="to-fill-in"><dt>Driver</dt> <dd></dd></div>
    </dl>
    <figure>
      ${routeSketch(setup, route, swatch)}
      <figcaption>The square is the depot, and ${ending}. Lines show the order, not the roads.${caveat}</figcaption>
    </figure>
    <div class="stops" tabindex="0">${stopTable(props)}</div>
  </article>`;
}
