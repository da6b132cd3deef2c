import { html, nothing, type TemplateResult } from "lit";
import type { Mark } from "splitabu";
import type { RouteColours } from "../map/colours";
import { MARKS } from "../narration/names";
import { introduce, type Narration, narrate, summarise } from "../narration/narration";
import type { Activity } from "../state/session";
import type { ViewModel } from "../state/view-model";
import { renderProse } from "./elements";

const TAGS: [Mark, string][] = [
  ["intervention", "accent"],
  ["newBest", "good"],
  ["aspiration", "accent"],
  ["worsening", "bad"],
  ["splitCreated", ""],
  ["splitMerged", ""],
  ["routeEmptied", ""],
];

export function markTags(marks: Mark[], most: number): TemplateResult[] {
  const present = TAGS.filter(([mark]) => marks.includes(mark)).slice(0, most);
  return present.map(([mark, tone]) => html`<span class="tag ${tone}">${MARKS[mark]}</span> `);
}

function narrationOf({ setup, snapshot, explanation, fastForward }: ViewModel): Narration {
  if (!snapshot.lastEvent) return introduce(setup);
  return fastForward
    ? summarise(setup, snapshot)
    : narrate(snapshot.lastEvent, { setup, marks: snapshot.marks, explanation });
}

export interface NarrationProps {
  model: ViewModel;
  colours: RouteColours;
  activity: Activity;
}

/** The present step in a sentence or two. Screen readers hear it only while the run stands still. */
export function narrationPanel({ model, colours, activity }: NarrationProps): TemplateResult {
  const { fastForward } = model;
  const { title, text } = narrationOf(model);
  return html`
    <div class="story" role="group" tabindex="0" aria-label="Narration" aria-live=${activity === "playing" || fastForward ? "off" : "polite"} aria-atomic="true">
      <div class="heading"><b class="title">${title}</b> ${fastForward ? nothing : markTags(model.snapshot.marks, 3)}</div>
      <p>${renderProse(colours, text)}</p>
    </div>`;
}
