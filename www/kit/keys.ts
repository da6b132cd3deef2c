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

/**
 * Runs the key's shortcut, unless the key means something to the browser, to a text field, or to a
 * control that the user has reached by keyboard. A control that was clicked never gets the key.
 */
export function handleKey(bindings: KeyBindings, event: KeyboardEvent): void {
  const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
  if (event.defaultPrevented || hasModifier || isTyping(event)) return;

  if (comesFromClickedControl(event) && CONTROL_KEYS.test(event.key)) {
    event.preventDefault();
    releaseFocus(originOf(event) as HTMLElement);
  } else if (event.key === " " && comesFrom(event, BUTTONS)) {
    return;
  }

  const action = bindings[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

/**
 * Calls `onKey` for the keys meant for one part of a longer page: those pressed within it, and
 * those pressed while nothing has the focus, if that part was the last to be used.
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
  const onPageKey = (event: KeyboardEvent): void => {
    if (wasUsedLast && event.target === document.body) onKey(event);
  };
  part.addEventListener("keydown", onKey, { signal });
  window.addEventListener("keydown", onPageKey, { signal });
}
