// Tells a control that the user has navigated to from one where a pointer merely left the focus.
// The first keeps its own keys. The second gives them up to the shortcuts: see keys.ts.
//
// `:focus-visible` cannot tell the two apart: a clicked menu matches it, and so does a clicked
// button as soon as a key is pressed.

/** The element that the pointer last pressed, and its ancestors. Empty once the focus moves on. */
let pressedPath: EventTarget[] = [];
/** The focused element, if a key has brought the focus to it or has been pressed in it. */
let keyboardTarget: EventTarget | undefined;

/** The element that an event began at. `event.target` would hide one inside a shadow root. */
export function originOf(event: Event): EventTarget | undefined {
  return event.composedPath()[0];
}

function passesThroughDialog(path: EventTarget[]): boolean {
  return path.some((target) => target instanceof HTMLDialogElement);
}

/** Whether `control` has the focus only because a pointer pressed it or its label. */
export function isFocusedByPointer(control: EventTarget | undefined): boolean {
  return pressedPath.some(
    (pressed) =>
      pressed === control || (pressed instanceof HTMLLabelElement && pressed.control === control),
  );
}

/** Takes the focus from a control that a pointer has used. Tab still goes on from there. */
export function releaseFocus(control: HTMLElement): void {
  pressedPath = [];
  control.blur();
}

function notePress(event: Event): void {
  pressedPath = event.composedPath();
  keyboardTarget = undefined;
}

function noteKey(event: Event): void {
  keyboardTarget = originOf(event);
  // Tab also comes up here when the user switches back from another window.
  if (event.type === "keydown" && (event as KeyboardEvent).key === "Tab") pressedPath = [];
}

function noteFocus(event: Event): void {
  keyboardTarget = undefined;
  // A dialog only borrows the focus, and hands it back to the button that opened it.
  if (passesThroughDialog(event.composedPath())) return;
  if (passesThroughDialog(pressedPath)) pressedPath = event.composedPath();
  else if (!isFocusedByPointer(originOf(event))) pressedPath = [];
}

/** A menu's list is no part of the page, so a choice by pointer is known by the lack of a key. */
function noteChoice(event: Event): void {
  const menu = originOf(event);
  if (!(menu instanceof HTMLSelectElement) || menu === keyboardTarget) return;
  // A focused menu would make another choice even at a typed letter.
  if (!passesThroughDialog(event.composedPath())) releaseFocus(menu);
}

/** Follows how the controls in `root` get the focus, until `signal` aborts. */
export function trackPointerFocus(root: EventTarget, signal: AbortSignal): void {
  const options = { capture: true, signal };
  root.addEventListener("pointerdown", notePress, options);
  root.addEventListener("keydown", noteKey, options);
  // Tab goes down in one control, and comes up in the next.
  root.addEventListener("keyup", noteKey, options);
  root.addEventListener("focusin", noteFocus, options);
  root.addEventListener("change", noteChoice, options);
}
