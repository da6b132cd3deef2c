// One line of help for a first visit, which stays away once it has been dismissed.

import { html, nothing } from "lit";
import { iconButton } from "../../kit/controls";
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

export function firstVisitHint(_session: Session, changed: () => void): unknown {
  if (isDismissed) return nothing;
  const dismiss = (): void => {
    isDismissed = true;
    rememberDismissal();
    changed();
  };
  return html`<p class="hint">
    <span>Press <b>Play</b> to watch a run, or begin with the <a href="#learn">lessons</a>.</span>
    ${iconButton("close", "Dismiss the hint", dismiss, { small: true })}
  </p>`;
}
