// Pieces of markup that several dialogs share.

import { html, type TemplateResult } from "lit";
import { sentenceOf } from "../../kit/format";

/** A paragraph for each of the solver's warnings. */
export function warningMessages(warnings: string[] = []): TemplateResult[] {
  return warnings.map((warning) => html`<p class="message">${sentenceOf(warning)}</p>`);
}

/** The button that submits a dialog's form. */
export function submitButton(label: string): TemplateResult {
  return html`<button type="submit" class="button primary">${label}</button>`;
}
