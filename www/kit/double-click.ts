// Makes a double click act once on a button that gives way to another when it is pressed.

/** Not every browser counts taps, so on a touch screen a tap this soon after another repeats it. */
const DOUBLE_TAP_MILLISECONDS = 300;

/**
 * Call this with a click that changes what lies under the pointer. Whatever lies there next does
 * not get the rest of a double click, or the repeats of an Enter key that is held down.
 */
export function ignoreRepeatsOf(click: Event): void {
  const isTouchScreen = matchMedia("(pointer: coarse)").matches;
  const isRepeat = (event: MouseEvent | KeyboardEvent): boolean => {
    if (event instanceof KeyboardEvent) return event.repeat && event.key === "Enter";
    const isSoon = event.timeStamp - click.timeStamp < DOUBLE_TAP_MILLISECONDS;
    return event.detail > 1 || (isTouchScreen && isSoon);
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
