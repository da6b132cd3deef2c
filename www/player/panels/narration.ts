// The panel that tells the current step in a sentence or two.

import { html, nothing, type TemplateResult } from "lit";
import { termMarker } from "../glossary/terms";
import type { RouteColours } from "../map/colours";
import { narrateFrame } from "../narration/narration";
import type { Narration } from "../narration/narrator";
import type { Activity } from "../state/session";
import type { ViewModel } from "../state/view-model";
import { markTags, renderProse } from "./elements";

const MAX_TAGS = 3;

export interface NarrationProps {
  model: ViewModel;
  colours: RouteColours;
  activity: Activity;
  /** Said in place of the step's own narration, and without its tags. */
  narration?: Narration;
  /** Small buttons for the foot of the panel. */
  tools?: TemplateResult;
}

/**
 * Screen readers announce the narration only while the run stands still. The tools stand outside it,
 * so that they are not read out with every step.
 */
export function narrationPanel(props: NarrationProps): TemplateResult {
  const { model, colours, activity, narration, tools } = props;
  const { title, text } = narration ?? narrateFrame(model.setup, model, model.fastForward);
  const hasTags = !narration && !model.fastForward;
  // The sentences come first, so that a term which is also in the heading is underlined in them.
  const markTerms = termMarker({ setup: model.setup });
  const sentences = renderProse(colours, text, markTerms);
  const heading = markTerms(title);
  const tags = hasTags ? markTags(model.snapshot.marks, MAX_TAGS, markTerms) : nothing;
  const isMoving = activity === "playing" || model.fastForward;
  return html`
    <div class="narration" role="group" tabindex="0" aria-label="Narration"
      aria-live=${isMoving ? "off" : "polite"} aria-atomic="true">
      <div class="heading"><b class="title">${heading}</b> ${tags}</div>
      <p>${sentences}</p>
    </div>
    ${tools ? html`<div class="narration-tools">${tools}</div>` : nothing}`;
}
