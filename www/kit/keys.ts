// Keyboard shortcuts.

/** What each key does, by its `KeyboardEvent.key`. */
export type KeyBindings = Record<string, () => void>;

export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches("input, select, textarea");
}

/** A key that means something to the focused control, or to the browser, is left to it. */
export function handleKey(keys: KeyBindings, event: KeyboardEvent): void {
  if (event.defaultPrevented || isTyping(event) || event.ctrlKey || event.metaKey || event.altKey)
    return;
  if (event.key === " " && event.composedPath()[0] instanceof HTMLButtonElement) return;
  const action = keys[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
