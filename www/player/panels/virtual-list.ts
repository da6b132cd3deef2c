import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import type { HighlightTarget, View } from "../state/view";

/** Matches `.row` in panels.css. */
const ROW_HEIGHT = 28;
const SPARE_ROWS = 3;

export interface List<T> {
  label: string;
  items: T[];
  /** Pointing at a row lights this on the map, and the reverse. */
  about(item: T): HighlightTarget;
  cells(item: T): TemplateResult;
  isCurrent?(item: T): boolean;
  /** Scrolls to the row of this index whenever it changes. */
  follows?: number;
}

/** A list that renders only the rows in view, and scrolls to the one pointed at on the map. */
export function virtualList<T>(
  view: View,
  { label, items, about: aboutOf, cells: cellsOf, isCurrent, follows = -1 }: List<T>,
): TemplateResult {
  const isLit = ({ customers, routes }: HighlightTarget): boolean =>
    view.isHighlighted(customers, routes);
  const litIndex = view.pointed?.at ? items.findIndex((item) => isLit(aboutOf(item))) : -1;
  const count = Math.ceil(view.listHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const first = Math.max(
    0,
    Math.min(Math.floor(view.listScroll / ROW_HEIGHT) - SPARE_ROWS, items.length - count),
  );

  const measure = (list: Element): void => view.setListViewport(list.scrollTop, list.clientHeight);
  const reveal = (list: Element | undefined): void => {
    if (!list) return;
    observe(list, measure);
    const index = followed.get(list) === follows || follows < 0 ? litIndex : follows;
    followed.set(list, follows);
    const top = index * ROW_HEIGHT;
    const isHidden = top < view.listScroll || top + ROW_HEIGHT > view.listScroll + view.listHeight;
    // The list has its new length only once this render is done.
    if (index >= 0 && isHidden) queueMicrotask(() => list.scrollTo(0, top - ROW_HEIGHT));
  };
  const row = (item: T, index: number): TemplateResult => {
    const about = aboutOf(item);
    const [point, unpoint] = [() => view.point(about), () => view.point(null)];
    return html`<li class="row ${isLit(about) ? "lit" : ""}" aria-current=${isCurrent?.(item) || nothing}
      aria-posinset=${first + index + 1} aria-setsize=${items.length}
      @pointermove=${(event: PointerEvent) => (event.movementX || event.movementY || !view.pointed) && point()}
      @pointerleave=${(event: PointerEvent) => event.pointerType !== "touch" && unpoint()}
      @focusin=${point} @focusout=${unpoint}>${cellsOf(item)}</li>`;
  };
  return html`<div class="rows" ${ref(reveal)} @scroll=${(event: Event) => measure(event.target as Element)}>
    <ul aria-label=${label} style="padding-top: ${first * ROW_HEIGHT}px; height: ${items.length * ROW_HEIGHT}px">
      ${repeat(items.slice(first, first + count), (_, index) => first + index, row)}
    </ul>
  </div>`;
}

const followed = new WeakMap<Element, number>();
const observed = new WeakSet<Element>();

function observe(list: Element, measure: (list: Element) => void): void {
  if (observed.has(list)) return;
  observed.add(list);
  new ResizeObserver(() => list.isConnected && measure(list)).observe(list);
}
