// The whole glossary and the whole list of references, which the Learn page shows like lessons.

import { html, type TemplateResult } from "lit";
import { GLOSSARY } from "../../player/glossary/entries";
import { definitionOf } from "../../player/glossary/terms";
import { citation, REFERENCES, type Reference } from "../references";

export function glossaryList(): TemplateResult {
  const entries = GLOSSARY.toSorted((a, b) => a.name.localeCompare(b.name, "en")).map(
    (entry) => html`<dt>${entry.name}</dt><dd>${definitionOf(entry)}</dd>`,
  );
  return html`<p>
      You do not have to come here to look a word up. Wherever a word has a dotted underline, press
      it to see what it means.
    </p>
    <dl class="glossary">${entries}</dl>`;
}

export function sourceList(references: Reference[]): TemplateResult {
  const items = references.map(
    (reference) => html`<li>${citation(reference)} ${reference.subject}</li>`,
  );
  return html`<ul class="sources">${items}</ul>`;
}

export function referenceList(): TemplateResult {
  return html`<p>
      This site follows the first paper below. That paper is a short one for a conference, and its
      authors published a longer version in the journal Transportation Science. Neither that version
      nor the other papers were consulted. So this site's version of their methods may differ from
      the originals in some details.
    </p>
    ${sourceList(Object.values(REFERENCES))}`;
}
