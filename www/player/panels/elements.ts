// The small pieces that panels are made of.

import { html, type TemplateResult } from "lit";
import type { Mark } from "splitabu";
import { inlineStyle } from "../../kit/style-directives";
import type { TermMarker } from "../glossary/terms";
import type { RouteColours } from "../map/colours";
import { MARKS, routeLetter } from "../narration/names";
import type { Prose } from "../narration/prose";
import type { HighlightTarget, View } from "../state/view";

/** A route's letter on its colour. */
export function routeChip(colours: RouteColours, route: number): TemplateResult {
  const { fill, text } = colours.swatch(route);
  return html`<span class="chip" ${inlineStyle({ background: fill, color: text })}>${routeLetter(route)}</span>`;
}

const LEADING_PUNCTUATION = /^[.,;:]/;

/**
 * Text in which each route is shown as its chip. No line breaks between a chip and its comma.
 * With `markTerms`, the glossary's terms are underlined.
 */
export function renderProse(
  colours: RouteColours,
  parts: Prose,
  markTerms?: TermMarker,
): unknown[] {
  const pieces = parts.filter((part) => part !== "");
  return pieces.map((piece, index) => {
    if (typeof piece === "string") {
      const followsChip = typeof pieces[index - 1] === "object";
      const text = followsChip ? piece.replace(LEADING_PUNCTUATION, "") : piece;
      return markTerms ? markTerms(text) : text;
    }
    const chip = routeChip(colours, piece.route);
    const next = pieces[index + 1];
    const punctuation = typeof next === "string" ? next.match(LEADING_PUNCTUATION)?.[0] : undefined;
    return punctuation ? html`<span class="unbroken">${chip}${punctuation}</span>` : chip;
  });
}

/** The colour of a tag. Without one, it is grey. */
type Tone = "good" | "bad" | "accent";

/** A word or two that give a status. */
export function tag(text: unknown, tone?: Tone): TemplateResult {
  return html`<span class="tag ${tone ?? ""}">${text}</span>`;
}

/** The marks that are shown as tags, most important first. */
const TAGGED_MARKS: { mark: Mark; tone?: Tone }[] = [
  { mark: "intervention", tone: "accent" },
  { mark: "newBest", tone: "good" },
  { mark: "aspiration", tone: "accent" },
  { mark: "worsening", tone: "bad" },
  { mark: "splitCreated" },
  { mark: "splitMerged" },
  { mark: "routeEmptied" },
];

/** Tags for the most important of a step's marks. */
export function markTags(marks: Mark[], maxTags: number, markTerms?: TermMarker): TemplateResult[] {
  return TAGGED_MARKS.filter(({ mark }) => marks.includes(mark))
    .slice(0, maxTags)
    .map(({ mark, tone }) => html`${tag(markTerms?.(MARKS[mark]) ?? MARKS[mark], tone)} `);
}

/** The class for an element about `target`: it is highlighted while the same is pointed at on the map. */
export function highlightClass(view: View, { customers, routes }: HighlightTarget): string {
  return view.isHighlighted(customers, routes) ? "highlighted" : "";
}

/** A small button that highlights `target` on the map, and the reverse. A space follows it. */
export function highlightButton(
  view: View,
  target: HighlightTarget,
  content: unknown,
): TemplateResult {
  const highlight = (): void => view.point(target);
  const clear = (): void => view.point(null);
  return html`<button type="button" class=${highlightClass(view, target)}
    @pointerenter=${highlight} @focus=${highlight}
    @pointerleave=${clear} @blur=${clear}>${content}</button> `;
}

/** One row of a `.move-details` grid: a name on the left, and its value on the right. */
export function detailRow(name: unknown, value: unknown): TemplateResult {
  return html`<span>${name}</span><p>${value}</p>`;
}

/** Content that is read aloud but not shown. */
export function forScreenReaders(content: unknown): TemplateResult {
  return html`<span class="visually-hidden">${content}</span>`;
}

/** What a panel says while it has nothing to list. */
export function emptyMessage(text: unknown): TemplateResult {
  return html`<p class="empty">${text}</p>`;
}
