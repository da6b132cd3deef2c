// The algorithm's pseudocode, with the line of the current step highlighted. It folds to that line.

import { html, nothing, type TemplateResult } from "lit";
import { ignoreRepeatsOf } from "../../kit/double-click";
import { icon } from "../../kit/icons";
import { withTerms } from "../glossary/terms";
import { pseudocodeFor } from "../narration/pseudocode";
import type { View } from "../state/view";
import type { ViewModel } from "../state/view-model";

function foldButton(view: View, isFolded: boolean): TemplateResult {
  const label = isFolded ? "Unfold the pseudocode" : "Fold the pseudocode";
  const text = isFolded ? "Pseudocode" : "Fold";
  const toggle = (click: Event): void => {
    ignoreRepeatsOf(click);
    view.foldPseudocode(!isFolded);
  };
  return html`<button type="button" class="button small" aria-label=${label}
    aria-expanded=${!isFolded} @click=${toggle}>${text}${icon("down")}</button>`;
}

/**
 * It belongs below the tabs, so that folding moves neither them nor its own button. Until the user
 * chooses, it is folded where the column `isShort`, or the Moves tab needs room for two lists.
 */
export function pseudocodePanel(
  view: View,
  model: ViewModel,
  isShort = false,
  stage?: string,
): TemplateResult {
  const isFolded = view.pseudocodeFolded ?? (isShort || view.pairsMovesWithTabuList(model.setup));
  const { lines, currentLine } = pseudocodeFor(model.setup, model.snapshot, stage);
  const items = lines.map((line, index) => {
    // Underlines on every line would draw the eye away from the current one.
    const isCurrent = index === currentLine;
    return html`<li class=${line.startsWith(" ") ? "indented" : ""}
      aria-current=${isCurrent ? "step" : nothing}>${isCurrent ? withTerms(line.trim()) : line.trim()}</li>`;
  });
  return html`<div class="pseudocode ${isFolded ? "folded" : ""}">
    <ol aria-label="Pseudocode">${items}</ol>
    ${foldButton(view, isFolded)}
  </div>`;
}
