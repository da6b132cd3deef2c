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
/** A finger does not come down twice on the very same pixel. */
const DOUBLE_TAP_PIXELS = 16;

/** The taps that a guard has found to repeat the one before. */
const repeatedTaps = new WeakSet<MouseEvent>();

/** Whether a click is the second or a later one of a quick series on one spot. */
export function isRepeatedClick(event: MouseEvent): boolean {
  return event.detail > 1 || repeatedTaps.has(event);
}

function isHeldEnter(event: KeyboardEvent): boolean {
  return event.repeat && event.key === "Enter";
}

function isTapSoonAfter(earlier: Event, event: MouseEvent): boolean {
  const isSoon = event.timeStamp - earlier.timeStamp < DOUBLE_TAP_MILLISECONDS;
  return isSoon && matchMedia("(pointer: coarse)").matches;
}

function isDoubleTap(first: MouseEvent, second: MouseEvent): boolean {
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return distance <= DOUBLE_TAP_PIXELS && isTapSoonAfter(first, second);
}

function drop(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Drops the repeated clicks and taps in `root` on a button that acts once, and on whatever the first
 * has brought under the pointer, such as the map beneath a dialog that it closed. An Enter key that
 * is held down also presses such a button only once.
 */
export function guardAgainstDoubleClicks(root: EventTarget, signal: AbortSignal): void {
  let firstClicked: Element | null = null;
  let previousClick: MouseEvent | undefined;
  const onClick = (event: Event): void => {
    const click = event as MouseEvent;
    // No pointer makes the click of a key, or one that a button passes on to a hidden control.
    if (click.detail === 0) return;
    if (previousClick && isDoubleTap(previousClick, click)) repeatedTaps.add(click);
    previousClick = click;
    const clicked = (click.target as Element).closest(CLICKABLE);
    if (!isRepeatedClick(click)) firstClicked = clicked;
    else if (clicked && (clicked !== firstClicked || clicked.closest(ACTS_ONCE))) drop(click);
  };
  const onKey = (event: Event): void => {
    const actsOnce = (event.target as Element).closest(CLICKABLE)?.closest(ACTS_ONCE);
    if (actsOnce && isHeldEnter(event as KeyboardEvent)) drop(event);
  };
  root.addEventListener("click", onClick, { capture: true, signal });
  root.addEventListener("keydown", onKey, { capture: true, signal });
}

/**
 * Call this with a click that changes what lies under the pointer. Whatever lies there next does
 * not get the rest of a double click, or the repeats of an Enter key that is held down.
 */
export function ignoreRepeatsOf(click: Event): void {
  const isRepeat = (event: MouseEvent | KeyboardEvent): boolean => {
    if (event instanceof KeyboardEvent) return isHeldEnter(event);
    return isRepeatedClick(event) || isTapSoonAfter(click, event);
  };

  const watching = new AbortController();
  const ignoreIfRepeat = (event: MouseEvent | KeyboardEvent): void => {
    if (isRepeat(event)) drop(event);
    else watching.abort();
  };
  // A menu opens at "mousedown", before any click.
  for (const type of ["mousedown", "click", "keydown"] as const) {
    window.addEventListener(type, ignoreIfRepeat, { capture: true, signal: watching.signal });
  }
}
