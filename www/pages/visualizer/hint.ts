// One line of help for a first visit, which stays away once it is dismissed or a run is played.

import { html, nothing } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { iconButton } from "../../kit/controls";
import { inlineStyle } from "../../kit/style-directives";
import type { Session } from "../../player/state/session";

/** In local storage. See docs/saved-runs.md. */
const STORAGE_KEY = "splitabu.hint.1";
const DISMISSED = "dismissed";

function wasDismissedEarlier(): boolean {
  try {
    return localStorage.getItem(STORAGE_KEY) === DISMISSED;
  } catch {
    // Storage may be blocked.
    return false;
  }
}

function rememberDismissal(): void {
  try {
    localStorage.setItem(STORAGE_KEY, DISMISSED);
  } catch {
    // Where storage is blocked, the hint is merely shown again at the next visit.
  }
}

let isDismissed = wasDismissedEarlier();
const hintElement = createRef<HTMLElement>();
/**
 * A blank of the hint's size, once the hint has gone by itself. Where the hint has a line of its
 * own, the controls would otherwise jump under the pointer that has just pressed Play.
 */
let blank: unknown = nothing;

function dismiss(): void {
  isDismissed = true;
  rememberDismissal();
}

/** The blank is given up when the user goes to another page, where all moves anyway. */
function leaveBlank(): void {
  if (!hintElement.value) return;
  const { width, height } = hintElement.value.getBoundingClientRect();
  blank = html`<div ${inlineStyle({ width: `min(${width}px, 100%)`, height: `${height}px` })}></div>`;
  const removeBlank = (): void => {
    blank = nothing;
  };
  window.addEventListener("hashchange", removeBlank, { once: true });
}

/** Call this before each render, even of a screen without the hint. */
export function dismissHintIfPlaying(session: Session): void {
  if (isDismissed || session.activity !== "playing") return;
  leaveBlank();
  dismiss();
}

export function firstVisitHint(changed: () => void): unknown {
  if (isDismissed) return blank;
  const onClose = (): void => {
    dismiss();
    changed();
  };
  return html`<p class="hint" ${ref(hintElement)}>
    <span>Press <b>Play</b> to watch a run, or begin with the <a href="#learn">lessons</a>.</span>
    ${iconButton("close", "Dismiss the hint", onClose, { small: true })}
  </p>`;
}
