// Warnings in a small space, as in a notice or at the foot of a dialog. The styles are in notices.css.

import { html, nothing, type TemplateResult } from "lit";
import { plural } from "./format";

/** Of more warnings than this, all but the first are folded away. */
const MAX_UNFOLDED = 2;

function bullets(warnings: string[]): TemplateResult {
  return html`<ul>${warnings.map((warning) => html`<li>${warning}</li>`)}</ul>`;
}

/** The most serious warning should come first. */
export function warningList(warnings: string[]): TemplateResult {
  if (warnings.length === 1) return html`<span>${warnings[0]}</span>`;
  const shownCount = warnings.length > MAX_UNFOLDED ? 1 : warnings.length;
  const folded = warnings.slice(shownCount);
  const more = html`<details>
    <summary>${plural(folded.length, "more warning")}</summary>${bullets(folded)}
  </details>`;
  return html`<div class="warning-list">
    ${bullets(warnings.slice(0, shownCount))}${folded.length > 0 ? more : nothing}
  </div>`;
}
