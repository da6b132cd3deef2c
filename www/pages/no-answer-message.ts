// Says why a search has no answer, and offers pass-through where the solver advises that.

import { html, nothing, type TemplateResult } from "lit";
import { textButton } from "../kit/controls";
import { advises } from "../kit/errors";
import { sentenceOf } from "../kit/format";
import { PASS_THROUGH } from "../player/state/refusal";

/** `reason` is in the solver's words. */
export function noAnswerMessage(reason: string, turnOnPassThrough: () => void): TemplateResult {
  const button = advises(reason, PASS_THROUGH.flag)
    ? textButton(PASS_THROUGH.label, turnOnPassThrough)
    : nothing;
  return html`<div class="message error with-remedy">
    <p role="alert">${sentenceOf(reason)}.</p>
    ${button}
  </div>`;
}
