// Keyboard shortcuts.

/** What each key does, by its `KeyboardEvent.key`. */
export type KeyBindings = Record<string, () => void>;

/** The element that an event began at. `event.target` would hide one inside a shadow root. */
function originOf(event: Event): EventTarget | undefined {
  return event.composedPath()[0];
}

/** Whether the event comes from a control that takes typed input. */
export function isTyping(event: Event): boolean {
  const origin = originOf(event);
  return origin instanceof Element && origin.matches("input, select, textarea");
}

/** Runs the key's shortcut, unless the key means something to the focused control or the browser. */
export function handleKey(bindings: KeyBindings, event: KeyboardEvent): void {
  const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
  const pressesButton = event.key === " " && originOf(event) instanceof HTMLButtonElement;
  if (event.defaultPrevented || isTyping(event) || hasModifier || pressesButton) return;

  const action = bindings[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
