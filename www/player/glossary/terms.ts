// Underlined terms, which open their definition in place when they are pressed.

import { html, nothing, type TemplateResult } from "lit";
import { isFocusedByPointer } from "../../kit/pointer-focus";
import { closePopover, showPopover } from "../../kit/popover";
import type { GlossaryEntry, Phrase } from "./entries";
import { entryOf, type FoundTerm, type Passage, termFinder } from "./find-terms";

/** Turns a piece of text into the same text with its terms underlined. */
export type TermMarker = (text: string) => unknown[];

/** Undefined in a player on someone else's page, which has no lessons to link to. */
let lessonAddress: ((lesson: number) => string) | undefined;

/** From now on, a definition links to the lesson that explains its term. */
export function linkTermsToLessons(addressOfLesson: (lesson: number) => string): void {
  lessonAddress = addressOfLesson;
}

/** An entry's definition, whose own terms can be opened too, and the link to its lesson. */
export function definitionOf(entry: GlossaryEntry): TemplateResult {
  const { definition, lesson } = entry;
  const address = lesson && lessonAddress?.(lesson);
  const link =
    address && address !== location.hash
      ? html`<a href=${address} @click=${closePopover}>See lesson ${lesson}</a>`
      : nothing;
  return html`${termMarker({ defines: entry })(definition)} ${link}`;
}

/** It is no `<button>`, because a button cannot be broken across two lines. */
function termButton({ words, entry }: FoundTerm): TemplateResult {
  const open = (event: Event): void => {
    showPopover(event.currentTarget as HTMLElement, entry.name, definitionOf(entry));
  };
  const openByKey = (event: KeyboardEvent): void => {
    // After a click, Space goes on playing and pausing the run.
    const takesSpace = !isFocusedByPointer(event.currentTarget ?? undefined);
    if (event.key !== "Enter" && !(event.key === " " && takesSpace)) return;
    event.preventDefault();
    open(event);
  };
  return html`<span class="term" role="button" tabindex="0" aria-haspopup="dialog"
    @click=${open} @keydown=${openByKey}>${words}</span>`;
}

/** One term, as a lesson or a label names it. */
export function term(words: Phrase): unknown {
  const entry = entryOf(words);
  return entry ? termButton({ words, entry }) : words;
}

/** Use one marker for all the pieces of a passage, so that each term is underlined once. */
export function termMarker(passage: Passage = {}): TermMarker {
  const findTerms = termFinder(passage);
  return (text) =>
    findTerms(text).map((part) => (typeof part === "string" ? part : termButton(part)));
}

/** A text that names no place, with its terms underlined. */
export function withTerms(text: string): unknown[] {
  return termMarker()(text);
}
