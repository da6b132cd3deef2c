// The small pieces that panels are made of.

import { html, type TemplateResult } from "lit";
import type { RouteColours } from "../map/colours";
import { routeLetter } from "../narration/names";
import type { Prose } from "../narration/prose";
import type { HighlightTarget, View } from "../state/view";

/** A route's letter on its colour. */
export function routeChip(colours: RouteColours, route: number): TemplateResult {
  const { fill, text } = colours.swatch(route);
  return html`<span class="chip" style="background: ${fill}; color: ${text}">${routeLetter(route)}</span>`;
}

/** Text in which each route is shown as its chip. */
export function renderProse(colours: RouteColours, parts: Prose): unknown[] {
  return parts.map((part) => (typeof part === "string" ? part : routeChip(colours, part.route)));
}

/** A small button that lights what it is about on the map, and the reverse. */
export function highlightButton(
  view: View,
  about: HighlightTarget,
  content: unknown,
): TemplateResult {
  const [point, unpoint] = [() => view.point(about), () => view.point(null)];
  return html`<button type="button" class=${view.isHighlighted(about.customers, about.routes) ? "lit" : ""} @pointerenter=${point} @focus=${point}
    @pointerleave=${unpoint} @blur=${unpoint}>${content}</button> `;
}

export function emptyMessage(text: string): TemplateResult {
  return html`<p class="empty">${text}</p>`;
}
