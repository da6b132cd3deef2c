// The algorithm's pseudocode, with the line of the present step marked.

import { html, nothing, type TemplateResult } from "lit";
import { pseudocodeFor } from "../narration/pseudocode";
import type { ViewModel } from "../state/view-model";

export function pseudocodePanel({ setup, snapshot }: ViewModel): TemplateResult {
  const { lines, lit } = pseudocodeFor(setup, snapshot);
  return html`<ol class="pseudocode" aria-label="Pseudocode">
      ${lines.map((line, index) => html`<li class=${line.startsWith(" ") ? "inner" : ""} aria-current=${index === lit ? "step" : nothing}>${line.trim()}</li>`)}
    </ol>`;
}
