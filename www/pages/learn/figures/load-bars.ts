// Vehicles drawn as bars, which show how much of each vehicle's capacity its deliveries fill.

import { html, nothing, type TemplateResult } from "lit";
import type { Route } from "splitabu";
import { amount } from "../../../kit/format";
import { inlineStyle } from "../../../kit/style-directives";
import { routeLetter } from "../../../player/narration/names";

/** A smaller share of the bar has no room for the word "spare". A bare number would look like a delivery. */
const MIN_SHARE_FOR_WORD = 0.15;

export type RouteStops = Pick<Route, "id" | "stops">;

/** Routes A, B and so on, from the deliveries of each as `[customer, quantity]`. */
export function routesOf(...deliveries: [number, number][][]): RouteStops[] {
  return deliveries.map((pairs, id) => ({
    id,
    stops: pairs.map(([customer, quantity]) => ({ customer, quantity })),
  }));
}

/** Each block is one delivery, and shows its quantity. Those to the customer `stressed` stand out. */
export function loadBars(
  capacity: number,
  routes: RouteStops[],
  stressed?: number,
): TemplateResult {
  const block = (quantity: number, look: string, text: string): TemplateResult =>
    html`<span class=${look} ${inlineStyle({ width: `${(100 * quantity) / capacity}%` })}>${text}</span> `;
  const spareLabel = (spare: number): string =>
    spare / capacity < MIN_SHARE_FOR_WORD ? "" : `${amount(spare)} spare`;
  const row = ({ id, stops }: RouteStops): TemplateResult => {
    const spare = stops.reduce((left, { quantity }) => left - quantity, capacity);
    const blocks = stops.map(({ customer, quantity }) =>
      block(quantity, customer === stressed ? "stressed" : "", amount(quantity)),
    );
    return html`<dt>Route ${routeLetter(id)}</dt>
      <dd>${blocks}${spare > 0 ? block(spare, "spare", spareLabel(spare)) : nothing}</dd>`;
  };
  return html`<dl class="load-bars">${routes.map(row)}</dl>`;
}

/** Bars above their caption. */
export function loadFigure(bars: TemplateResult, caption: unknown): TemplateResult {
  return html`<figure>${bars}<figcaption>${caption}</figcaption></figure>`;
}
