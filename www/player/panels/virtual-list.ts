// A scrolling list that renders only the rows in view, so that it stays quick with thousands.
// It is linked with the map: pointing at a row highlights its subject there, and the reverse.

import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { clamp } from "../../kit/numbers";
import { inlineStyle } from "../../kit/style-directives";
import type { HighlightTarget, View } from "../state/view";
import { highlightClass } from "./elements";

/** In pixels. It matches `.row` in lists.css. */
const ROW_HEIGHT = 28;
/** This many rows are rendered beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 3;

export interface List<Item> {
  /** The list's accessible name, which no other list of the player has. */
  label: string;
  items: Item[];
  /** The customers and routes that a row is about. */
  about(item: Item): HighlightTarget;
  /** The content of a row. */
  cells(item: Item): TemplateResult;
  /** Whether a row is marked as the current one. */
  isCurrent?(item: Item): boolean;
  /** The list scrolls to the row of this index whenever the index changes. */
  follows?: number;
}

/** For each list's scrolling box, the value of `follows` at its last render. */
const lastFollowed = new WeakMap<Element, number | undefined>();
const observedBoxes = new WeakSet<Element>();

function reportViewport(view: View, label: string, box: Element): void {
  view.setListViewport(label, { scroll: box.scrollTop, height: box.clientHeight });
}

/** Keeps the view told of the box's size. Calling this again for the same box does nothing. */
function observeSize(view: View, label: string, box: Element): void {
  if (observedBoxes.has(box)) return;
  observedBoxes.add(box);
  const observer = new ResizeObserver(() => {
    if (box.isConnected) reportViewport(view, label, box);
    else view.setListViewport(label);
  });
  observer.observe(box);
}

/** The index of the first row that is in view, of the list with this label. */
export function firstRowInView(view: View, label: string): number {
  return Math.floor(view.listViewport(label).scroll / ROW_HEIGHT);
}

/** The index of the first row about what is pointed at on the map. */
function firstHighlightedRow<Item>(view: View, list: List<Item>): number | undefined {
  if (!view.pointed?.at) return undefined;
  const index = list.items.findIndex((item) => {
    const { customers, routes } = list.about(item);
    return view.isHighlighted(customers, routes);
  });
  return index >= 0 ? index : undefined;
}

/** Scrolls to the followed row if that has changed, and otherwise to the highlighted one. */
function revealRow<Item>(view: View, list: List<Item>, box: Element): void {
  const followsNewRow = list.follows !== undefined && list.follows !== lastFollowed.get(box);
  lastFollowed.set(box, list.follows);
  const index = followsNewRow ? list.follows : firstHighlightedRow(view, list);
  if (index === undefined) return;

  const top = index * ROW_HEIGHT;
  const { scroll, height } = view.listViewport(list.label);
  const isHidden = top < scroll || top + ROW_HEIGHT > scroll + height;
  // The list has its new length only once this render is done.
  if (isHidden) queueMicrotask(() => box.scrollTo(0, top - ROW_HEIGHT));
}

function row<Item>(view: View, list: List<Item>, item: Item, index: number): TemplateResult {
  const target = list.about(item);
  const highlight = (): void => view.point(target);
  const clear = (): void => view.point(null);
  const onPointerMove = (event: PointerEvent): void => {
    // A row that scrolls under a resting pointer must not take the highlight from the keyboard.
    const hasMoved = event.movementX !== 0 || event.movementY !== 0;
    if (hasMoved || !view.pointed) highlight();
  };
  const onPointerLeave = (event: PointerEvent): void => {
    // A finger leaves as soon as it lifts, and what it tapped should stay highlighted.
    if (event.pointerType !== "touch") clear();
  };
  return html`<li class="row ${highlightClass(view, target)}"
    aria-current=${list.isCurrent?.(item) ? "true" : nothing}
    aria-posinset=${index + 1} aria-setsize=${list.items.length}
    @pointermove=${onPointerMove} @pointerleave=${onPointerLeave}
    @focusin=${highlight} @focusout=${clear}>${list.cells(item)}</li>`;
}

export function virtualList<Item>(view: View, list: List<Item>): TemplateResult {
  const { label, items } = list;
  const renderedCount = Math.ceil(view.listViewport(label).height / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const firstInView = firstRowInView(view, label);
  const firstRendered = clamp(firstInView - SPARE_ROWS, 0, items.length - renderedCount);
  // Rows are keyed by their index in the whole list, so that one keeps the focus as it scrolls.
  const rows = repeat(
    items.slice(firstRendered, firstRendered + renderedCount),
    (_item, offset) => firstRendered + offset,
    (item, offset) => row(view, list, item, firstRendered + offset),
  );

  // Lit calls this at every render, because it is a new function each time.
  const onRender = (box: Element | undefined): void => {
    if (!box) return;
    observeSize(view, label, box);
    revealRow(view, list, box);
  };
  const onScroll = (event: Event): void => reportViewport(view, label, event.target as Element);
  const listStyle = {
    "padding-top": `${firstRendered * ROW_HEIGHT}px`,
    height: `${items.length * ROW_HEIGHT}px`,
  };
  return html`<div class="rows" ${ref(onRender)} @scroll=${onScroll}>
    <ul aria-label=${label} ${inlineStyle(listStyle)}>
      ${rows}
    </ul>
  </div>`;
}
