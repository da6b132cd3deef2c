import { html, nothing } from "lit";
import { iconButton } from "../../kit/controls";

const KEY = "splitabu.hint.1";

/** Storage may be blocked, and then the hint is merely shown at each visit. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

let dismissed = attempt(() => localStorage.getItem(KEY)) === "dismissed";

/** One line of help for a first visit. */
export function firstVisitHint(changed: () => void): unknown {
  if (dismissed) return nothing;
  const dismiss = (): void => {
    dismissed = true;
    attempt(() => localStorage.setItem(KEY, "dismissed"));
    changed();
  };
  return html`<p class="hint">
    <span>Press <b>Play</b> to watch a run, or begin with the <a href="#learn">lessons</a>.</span>
    ${iconButton("close", "Dismiss the hint", dismiss, { small: true })}
  </p>`;
}
