// The parts of a form, and the parsing of numbers typed into one. Their styles are in form.css.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { typedText } from "./controls";

/** Text such as "1,500", in which the comma may mark either thousands or decimals. */
const AMBIGUOUS_COMMA = /^[1-9]\d{0,2},\d{3}$/;
/** White space, and a comma before a group of three digits. */
const THOUSANDS_SEPARATORS = /\s|,(?=\d{3}\b)/g;

/**
 * Reads a number as people type it, with a decimal point or a decimal comma.
 * Other text throws an error for the user, which begins with `fieldName`.
 */
export function parseNumber(fieldName: string, text: string): number {
  const trimmed = text.trim();
  if (trimmed === "") throw new Error(`${fieldName} is empty; it must be a number`);
  if (AMBIGUOUS_COMMA.test(trimmed)) {
    throw new Error(
      `${fieldName} is “${trimmed}”, which could be read two ways; leave the comma out for thousands, or type ${trimmed.replace(",", ".")} for decimals`,
    );
  }
  const value = Number(trimmed.replace(",", ".").replace("−", "-"));
  if (!Number.isFinite(value)) {
    throw new Error(`${fieldName} is “${trimmed}”; it must be a number`);
  }
  return value;
}

/** Reads a percentage, with or without its sign, as a share from 0 to 1. It throws as `parseNumber` does. */
export function parsePercentage(fieldName: string, text: string): number {
  const percent = parseNumber(fieldName, text.replace(/%\s*$/, ""));
  if (percent > 0 && percent <= 1 && !text.includes("%")) {
    throw new Error(
      `${fieldName} is “${text.trim()}”, which could be read two ways; type it with a percent sign, such as 25%`,
    );
  }
  if (percent < 0 || percent > 100) {
    throw new Error(`${fieldName} is “${text.trim()}”; it must be from 0% to 100%`);
  }
  // Dividing leaves noise in the last digits, which would show in saved files.
  return Number((percent / 100).toPrecision(12));
}

/**
 * Reads a whole number, 0 or more, or returns undefined for an empty field.
 * Other text throws an error for the user, which begins with `fieldName`.
 */
export function parseWhole(fieldName: string, text: string): number | undefined {
  const digits = text.replace(THOUSANDS_SEPARATORS, "");
  if (digits === "") return undefined;
  if (!/^\d+$/.test(digits)) {
    throw new Error(`${fieldName} is “${text.trim()}”; it must be a whole number, 0 or more`);
  }
  return Number(digits);
}

/** A form that calls `onSubmit` in place of loading another page. */
export function form(onSubmit: () => void, content: TemplateResult): TemplateResult {
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return html`<form class="stack" @submit=${submit}>${content}</form>`;
}

/** One row of a form: a name, a hint beneath it unless that is empty, and a control beside them. */
export function setting(name: string, hint: string, control: TemplateResult): TemplateResult {
  const smallPrint = hint ? html`<small>${hint}</small>` : nothing;
  return html`<label class="setting"><span>${name}${smallPrint}</span>${control}</label>`;
}

/** A row with a text field that keeps `values[key]` up to date. */
export function textSetting<Key extends string>(
  values: Record<Key, string>,
  key: Key,
  name: string,
  hint = "",
  placeholder = "",
): TemplateResult {
  const onInput = (event: Event): void => {
    values[key] = typedText(event);
  };
  const field = html`<input class="field" placeholder=${placeholder} .value=${live(values[key])} @input=${onInput} />`;
  return setting(name, hint, field);
}

/** A row with an on-off switch that keeps `values[key]` up to date. */
export function switchSetting<Key extends string>(
  values: Record<Key, boolean>,
  key: Key,
  name: string,
  hint: string,
): TemplateResult {
  const onChange = (event: Event): void => {
    values[key] = (event.target as HTMLInputElement).checked;
  };
  const checkbox = html`<input type="checkbox" .checked=${values[key]} @change=${onChange} />`;
  return setting(name, hint, checkbox);
}

/** An error that screen readers announce at once. Without text, nothing is rendered. */
export function errorMessage(text: string | null | undefined): unknown {
  return text ? html`<p class="message error" role="alert">${text}</p>` : nothing;
}
