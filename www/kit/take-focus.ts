// Gives the focus to a part of the page that replaces the control that opened it.

/** For Lit's `ref`, which calls this just before the element enters the page. */
export function takeFocus(element: Element | undefined): void {
  if (element instanceof HTMLElement) queueMicrotask(() => element.focus({ preventScroll: true }));
}
