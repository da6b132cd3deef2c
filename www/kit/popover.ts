// A small card that opens beside the words that it explains. Lengths are in pixels.
//
// It is a modal `<dialog>`, because the oldest supported browsers lack the `popover` attribute. That
// puts it above everything else, gives it the focus, and hands the focus back when it closes.

import { html, render, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { iconButton } from "./controls";
import { isRepeatedClick } from "./double-click";
import { clamp } from "./numbers";

const GAP_FROM_ANCHOR = 6;
const MARGIN_IN_WINDOW = 8;
/** The card's type follows that of the words, so that it can be read in a presentation too. */
const FONT_SIZE = { shareOfAnchors: 0.85, least: 14.5, most: 24 };
/** Any other key closes the card, and then does what it does on the page. */
const OWN_KEYS = ["Tab", "Shift", "Enter", " ", "Escape"];

/** The open card, and where the words were when it opened. They may have changed since. */
let current: { card: HTMLDialogElement; anchorBox: DOMRect } | undefined;

export function closePopover(): void {
  current?.card.close();
  current?.card.remove();
  current = undefined;
}

/** Below the words if there is room, and otherwise above them. */
function place(card: HTMLElement, anchorBox: DOMRect): void {
  const { width, height } = card.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const below = anchorBox.bottom + GAP_FROM_ANCHOR;
  const above = anchorBox.top - GAP_FROM_ANCHOR - height;
  const fitsBelow = below + height <= innerHeight - MARGIN_IN_WINDOW;
  const top = fitsBelow ? below : Math.max(above, MARGIN_IN_WINDOW);
  const left = clamp(anchorBox.left, MARGIN_IN_WINDOW, clientWidth - width - MARGIN_IN_WINDOW);
  card.style.top = `${top}px`;
  card.style.left = `${left}px`;
}

/** A press on the backdrop has the card as its target, but lies outside the card's box. */
function closeOnPressOutside(card: HTMLDialogElement, click: MouseEvent): void {
  const { left, right, top, bottom } = card.getBoundingClientRect();
  const { clientX: x, clientY: y } = click;
  const isInside = x >= left && x <= right && y >= top && y <= bottom;
  if (click.target === card && !isInside && !isRepeatedClick(click)) closePopover();
}

function createCard(anchor: HTMLElement): HTMLDialogElement {
  const card = document.createElement("dialog");
  card.className = "popover";
  const anchorsSize = Number.parseFloat(getComputedStyle(anchor).fontSize);
  const { shareOfAnchors, least, most } = FONT_SIZE;
  card.style.fontSize = `${clamp(shareOfAnchors * anchorsSize, least, most)}px`;
  card.addEventListener("click", (click) => closeOnPressOutside(card, click));
  card.addEventListener("keydown", (event) => {
    if (OWN_KEYS.includes(event.key)) event.stopPropagation();
    else closePopover();
  });

  // The card does not follow its words, so it closes when they may move.
  const isOpen = new AbortController();
  for (const type of ["wheel", "touchmove", "resize", "hashchange"]) {
    window.addEventListener(type, closePopover, { signal: isOpen.signal, passive: true });
  }
  card.addEventListener("close", () => {
    isOpen.abort();
    if (current?.card === card) closePopover();
  });
  // Beside the anchor in its shadow root, the card gets the same styles.
  anchor.getRootNode().appendChild(card);
  return card;
}

/** If `anchor` is itself in the open card, the new text takes the place of the old. */
export function showPopover(anchor: HTMLElement, title: string, text: TemplateResult): void {
  if (!current?.card.contains(anchor)) closePopover();
  current ??= { card: createCard(anchor), anchorBox: anchor.getBoundingClientRect() };
  const { card, anchorBox } = current;
  const closeButton = iconButton("close", "Close", closePopover, { small: true });
  const content = html`<div class="popover-bar"><b>${title}</b>${closeButton}</div>
    <p tabindex="-1">${text}</p>`;
  render(keyed(title, content), card);
  card.ariaLabel = title;
  if (!card.open) card.showModal();
  place(card, anchorBox);
  // A screen reader then reads the text at once.
  card.querySelector("p")?.focus();
}
