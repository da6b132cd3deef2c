// The panel that tells the current step in a sentence or two.

import { html, nothing, type TemplateResult } from "lit";
import type { RouteColours } from "../map/colours";
import { narrateFrame } from "../narration/narration";
import type { Activity } from "../state/session";
import type { ViewModel } from "../state/view-model";
import { markTags, renderProse } from "./elements";

const MAX_TAGS = 3;

export interface NarrationProps {
  model: ViewModel;
  colours: RouteColours;
  activity: Activity;
}

/** Screen readers announce the narration only while the run stands still. */
export function narrationPanel({ model, colours, activity }: NarrationProps): TemplateResult {
  const { title, text } = narrateFrame(model.setup, model, model.fastForward);
  const tags = model.fastForward ? nothing : markTags(model.snapshot.marks, MAX_TAGS);
  const isMoving = activity === "playing" || model.fastForward;
  return html`
    <div class="narration" role="group" tabindex="0" aria-label="Narration"
      aria-live=${isMoving ? "off" : "polite"} aria-atomic="true">
      <div class="heading"><b class="title">${title}</b> ${tags}</div>
      <p>${renderProse(colours, text)}</p>
    </div>`;
}
