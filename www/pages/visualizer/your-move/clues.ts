// What the user needs to know to find a move: which routes have room, and what is tabu.

import { html, type TemplateResult } from "lit";
import { plural } from "../../../kit/format";
import type { RouteColours } from "../../../player/map/colours";
import { quantityLabel } from "../../../player/narration/measures";
import { longName } from "../../../player/narration/names";
import { type Prose, route, say } from "../../../player/narration/prose";
import { renderProse } from "../../../player/panels/elements";
import type { Turn } from "./your-move";

/** A longer list is cut short, since nobody would search it for a move. */
const MAX_ITEMS = 12;

function list(
  heading: string,
  items: Prose[],
  ifEmpty: string,
  colours: RouteColours,
): TemplateResult {
  const shown = items.slice(0, MAX_ITEMS);
  if (items.length === 0) shown.push(say`${ifEmpty}`);
  if (items.length > MAX_ITEMS) shown.push(say`and ${plural(items.length - MAX_ITEMS, "other")}`);
  return html`<div>
    <h3>${heading}</h3>
    <ul aria-label=${heading}>${shown.map((item) => html`<li>${renderProse(colours, item)}</li>`)}</ul>
  </div>`;
}

export function clues({ setup, before }: Turn, colours: RouteColours): TemplateResult {
  const rooms = before.routes
    .filter(({ load }) => load < setup.capacity)
    .toSorted((a, b) => a.load - b.load)
    .map(({ id, load }) => say`${route(id)} ${quantityLabel(setup, setup.capacity - load)}`);
  const entries = before.tabuList.map(
    (entry) => say`${route(entry.route)} for ${longName(setup, entry.customer)}`,
  );
  return html`<div class="clues">
    ${list("Routes with room", rooms, "Every route is full.", colours)}
    ${list("Routes that are tabu", entries, "Nothing is tabu.", colours)}
  </div>`;
}
