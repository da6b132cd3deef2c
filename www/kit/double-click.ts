// Makes a double click count as one click wherever a second would do harm. Other buttons, such as
// Step forward and Zoom in, are meant to be pressed in quick succession, and take every click.

const CLICKABLE = "button, a, canvas";
/**
 * The buttons that act once are those of dialogs and forms, those that switch something on and off,
 * and those that have the attribute `data-acts-once`, or lie in an element that has it.
 */
const ACTS_ONCE = "dialog, form, [aria-pressed], [data-acts-once]";

/** Not every browser counts taps, so on a touch screen a tap this soon after another repeats it. */
const DOUBLE_TAP_MILLISECONDS = 300;

/** Whether a click is the second or a later one of a quick series on one spot. */
export function isRepeatedClick(event: MouseEvent): boolean {
  return event.detail > 1;
}

/**
 * Drops the repeated clicks in `root` on a button that acts once, and on whatever the first click
 * has brought under the pointer, such as the map beneath a dialog that it closed.
 */
export function guardAgainstDoubleClicks(root: EventTarget, signal: AbortSignal): void {
  let firstClicked: Element | null = null;
  const onClick = (event: Event): void => {
    const clicked = (event.target as Element).closest(CLICKABLE);
    if (!isRepeatedClick(event as MouseEvent)) {
      // A button may pass its click on to a hidden control, which the user has not clicked.
      if (event.isTrusted) firstClicked = clicked;
    } else if (clicked && (clicked !== firstClicked || clicked.closest(ACTS_ONCE))) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  root.addEventListener("click", onClick, { capture: true, signal });
}

/**
 * Call this with a click that changes what lies under the pointer. Whatever lies there next does
 * not get the rest of a double click, or the repeats of an Enter key that is held down.
 */
export function ignoreRepeatsOf(click: Event): void {
  const isTouchScreen = matchMedia("(pointer: coarse)").matches;
  const isRepeat = (event: MouseEvent | KeyboardEvent): boolean => {
    if (event instanceof KeyboardEvent) return event.repeat && event.key === "Enter";
    const isSoon = event.timeStamp - click.timeStamp < DOUBLE_TAP_MILLISECONDS;
    return isRepeatedClick(event) || (isTouchScreen && isSoon);
  };

  const watching = new AbortController();
  const ignoreIfRepeat = (event: MouseEvent | KeyboardEvent): void => {
    if (isRepeat(event)) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      watching.abort();
    }
  };
  // A menu opens at "mousedown", before any click.
  for (const type of ["mousedown", "click", "keydown"] as const) {
    window.addEventListener(type, ignoreIfRepeat, { capture: true, signal: watching.signal });
  }
}
