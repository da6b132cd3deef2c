// Pieces of markup that the lessons share.

import { html, type TemplateResult } from "lit";
import { typedText } from "../../kit/controls";
import { cost } from "../../kit/format";
import type { Phrase } from "../../player/glossary/entries";
import { term } from "../../player/glossary/terms";

/** A term, in the sentence that defines it. */
export function newTerm(words: Phrase): TemplateResult {
  return html`<dfn>${term(words)}</dfn>`;
}

/** Figures in a row, or on a phone one above the other. */
export function sideBySide(...figures: unknown[]): TemplateResult {
  return html`<div class="side-by-side">${figures}</div>`;
}

/** Counts of what a search did, each under its name. */
export function tally(
  entries: [name: string, value: number | string | null | undefined][],
): TemplateResult {
  const items = entries.map(
    ([name, value]) => html`<div><dt>${name}</dt><dd>${liveValue(value)}</dd></div>`,
  );
  return html`<dl class="tally">${items}</dl>`;
}

/** Marks a value in the text as one that the solver has worked out. Shows "…" until it is in. */
export function liveValue(value: number | string | null | undefined): TemplateResult {
  const text = typeof value === "number" ? cost(value) : value;
  return html`<b class="live">${text ?? "…"}</b>`;
}

export interface SliderProps {
  label: string;
  min: number;
  max: number;
  value: number;
  /** What is shown and read out for the value, where that is not the plain number. */
  valueText?: string;
  set(value: number): void;
}

/** A labelled slider over whole numbers, with its value beside it. */
export function slider(props: SliderProps): TemplateResult {
  const { label, min, max, value, valueText = cost(value), set } = props;
  const onInput = (event: Event): void => set(Number(typedText(event)));
  return html`<label class="slider">
    ${label}
    <input type="range" aria-label=${label} min=${min} max=${max} .value=${String(value)}
      aria-valuetext=${valueText} @input=${onInput} />
    <b>${valueText}</b>
  </label>`;
}
