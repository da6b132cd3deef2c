// Keyboard shortcuts, and which keys the focused control keeps for itself.

import { isFocusedByPointer, originOf, releaseFocus } from "./pointer-focus";

/** What each key does, by its `KeyboardEvent.key`. */
export type KeyBindings = Record<string, () => void>;

/** The controls that Space presses. */
const BUTTONS = "button, summary";
/** The controls that take keys, but no text. */
const CHOOSERS = "select, input:is([type=range], [type=checkbox], [type=radio])";
/** The keys with which a browser presses or changes the focused control. */
const CONTROL_KEYS = /^( |Arrow.+|Home|End|PageUp|PageDown)$/;

function comesFrom(event: Event, selector: string): boolean {
  const origin = originOf(event);
  return origin instanceof Element && origin.matches(selector);
}

/** Whether the event comes from a control that was clicked, and has no claim on the keys. */
function comesFromClickedControl(event: Event): boolean {
  return comesFrom(event, `${BUTTONS}, ${CHOOSERS}`) && isFocusedByPointer(originOf(event));
}

/** Whether the event comes from a control that takes typed input. */
export function isTyping(event: Event): boolean {
  return comesFrom(event, "input, select, textarea") && !comesFromClickedControl(event);
}

/** Keeps a clicked control from acting on a key. The key may still scroll the page. */
function withholdFromClickedControl(event: KeyboardEvent): void {
  if (!comesFromClickedControl(event) || !CONTROL_KEYS.test(event.key)) return;
  // A button is pressed only once Space comes up, but a chooser would act even without the focus.
  if (comesFrom(event, CHOOSERS)) event.preventDefault();
  releaseFocus(originOf(event) as HTMLElement);
}

function hasModifier(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey;
}

/**
 * Runs the key's shortcut, unless the key means something to the browser, to a text field, or to a
 * control that the user has reached by keyboard. A control that was clicked never gets the key.
 */
export function handleKey(bindings: KeyBindings, event: KeyboardEvent): void {
  if (event.defaultPrevented || hasModifier(event) || isTyping(event)) return;

  const pressesButton = event.key === " " && comesFrom(event, BUTTONS);
  if (pressesButton && !comesFromClickedControl(event)) return;
  withholdFromClickedControl(event);

  const action = bindings[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

/** Whether any of `part` is shown within the window. */
function isInView(part: HTMLElement): boolean {
  const { top, right, bottom, left } = part.getBoundingClientRect();
  const overlapsWindow = bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
  return overlapsWindow && getComputedStyle(part).visibility === "visible";
}

/**
 * Calls `onKey` for the keys meant for one part of a longer page: those pressed within it, and
 * those pressed while nothing has the focus, if that part was the last to be used. While the part
 * is hidden or scrolled away, the page keeps its keys.
 */
export function listenForOwnKeys(
  part: HTMLElement,
  onKey: (event: KeyboardEvent) => void,
  signal: AbortSignal,
): void {
  let wasUsedLast = false;
  const noteUseOfPage = (): void => {
    wasUsedLast = false;
  };
  const noteUseOfPart = (): void => {
    wasUsedLast = true;
  };
  // An event is captured by the window first, and then by the part if it is bound there.
  for (const type of ["pointerdown", "focusin"]) {
    window.addEventListener(type, noteUseOfPage, { capture: true, signal });
    part.addEventListener(type, noteUseOfPart, { capture: true, signal });
  }
  const onOwnKey = (event: KeyboardEvent): void => {
    if (isInView(part)) onKey(event);
    else if (!hasModifier(event)) withholdFromClickedControl(event);
  };
  const onPageKey = (event: KeyboardEvent): void => {
    if (wasUsedLast && event.target === document.body) onOwnKey(event);
  };
  part.addEventListener("keydown", onOwnKey, { signal });
  window.addEventListener("keydown", onPageKey, { signal });
}
