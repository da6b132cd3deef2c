import { html, nothing, type TemplateResult } from "lit";
import type { Mark } from "splitabu";
import { MARKS } from "../narration/names";
import { introduce, type Narration, narrate, summarise } from "../narration/narration";
import { pseudocodeFor } from "../narration/pseudocode";
import type { Ui } from "../player";
import { prose } from "./virtual-list";
import type { Shown } from "../state/view-model";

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

function narrationOf({ setup, snapshot, explanation }: Shown, hurried: boolean): Narration {
  if (!snapshot.lastEvent) return introduce(setup);
  return hurried
    ? summarise(setup, snapshot)
    : narrate(snapshot.lastEvent, { setup, marks: snapshot.marks, explanation });
}

export function story(ui: Ui, shown: Shown): TemplateResult {
  const { hurried, activity } = ui.session;
  const { title, text } = narrationOf(shown, hurried);
  return html`
    <div class="story" role="group" tabindex="0" aria-label="Narration" aria-live=${activity === "playing" || hurried ? "off" : "polite"} aria-atomic="true">
      <div class="heading"><b class="title">${title}</b> ${hurried ? nothing : markTags(shown.snapshot.marks, 3)}</div>
      <p>${prose(ui, text)}</p>
    </div>`;
}

export function pseudocode({ setup, snapshot }: Shown): TemplateResult {
  const { lines, lit } = pseudocodeFor(setup, snapshot);
  return html`<ol class="pseudocode" aria-label="Pseudocode">
      ${lines.map((line, index) => html`<li class=${line.startsWith(" ") ? "inner" : ""} aria-current=${index === lit ? "step" : nothing}>${line.trim()}</li>`)}
    </ol>`;
}
