// The algorithm's pseudocode, with the line of the current step highlighted.

import { html, nothing, type TemplateResult } from "lit";
import { pseudocodeFor } from "../narration/pseudocode";
import type { ViewModel } from "../state/view-model";

export function pseudocodePanel({ setup, snapshot }: ViewModel): TemplateResult {
  const { lines, currentLine } = pseudocodeFor(setup, snapshot);
  const items = lines.map(
    (line, index) =>
      html`<li class=${line.startsWith(" ") ? "indented" : ""}
        aria-current=${index === currentLine ? "step" : nothing}>${line.trim()}</li>`,
  );
  return html`<ol class="pseudocode" aria-label="Pseudocode">${items}</ol>`;
}
