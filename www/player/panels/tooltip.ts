import { html, nothing, type TemplateResult } from "lit";
import { amount, cost, longName, plural } from "../../kit/format";
import type { Ui } from "../player";
import { chip } from "./virtual-list";
import type { Shown } from "../state/view-model";

const MOST_SHARES = 6;
const OFFSET = 16;

function aboutPlace(ui: Ui, { setup }: Shown, place: number): TemplateResult {
  const title = html`<b>${longName(setup, place, true)}</b>`;
  if (place === 0) return html`${title}<br />Vehicles hold ${amount(setup.capacity)}`;
  const shares = ui.map.picture?.scene.shares.get(place) ?? [];
  return html`${title} wants ${amount(setup.places[place]?.demand ?? 0)}
    ${shares.slice(0, MOST_SHARES).map(({ route, quantity }) => html`<br />${chip(ui, route)} brings ${amount(quantity)}`)}
    ${shares.length > MOST_SHARES ? html`<br />and ${plural(shares.length - MOST_SHARES, "more route")}` : nothing}`;
}

function aboutRoute(
  ui: Ui,
  { setup, snapshot }: Shown,
  id: number | undefined,
): TemplateResult | undefined {
  const { best } = snapshot;
  const route = (
    ui.map.plan ?? (ui.view.showBest && best.routes.length > 0 ? best : snapshot).routes
  ).find((other) => other.id === id);
  return (
    route &&
    html`<b>Route</b> ${chip(ui, route.id)} ${plural(route.stops.length, "stop")}<br />
      load ${amount(route.load)} of ${amount(setup.capacity)}, length ${cost(route.cost)}`
  );
}

/** It opens towards the middle of the map, so that it is never cut off. */
export function tooltip(ui: Ui, shown: Shown): unknown {
  const [pointed, projection] = [ui.view.pointed, ui.map.picture?.projection];
  if (!pointed?.at || !projection) return nothing;
  const [place] = pointed.customers;
  const content =
    place === undefined ? aboutRoute(ui, shown, pointed.routes[0]) : aboutPlace(ui, shown, place);
  const [{ x, y }, { width, height }] = [pointed.at, projection];
  const across = x < width / 2 ? `left: ${x + OFFSET}px` : `right: ${width - x + OFFSET}px`;
  const down = y < height / 2 ? `top: ${y + OFFSET}px` : `bottom: ${height - y + OFFSET}px`;
  return content
    ? html`<div class="tooltip" role="tooltip" style="${across}; ${down}">${content}</div>`
    : nothing;
}
