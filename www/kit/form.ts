import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { typedText } from "./controls";

/** A number as people type it, with a point or a comma. `what` names it in the error. */
export function parseNumber(what: string, text: string): number {
  const trimmed = text.trim();
  if (/^[1-9]\d{0,2},\d{3}$/.test(trimmed))
    throw new Error(
      `${what} is “${trimmed}”, which could be read two ways; leave the comma out or use a point`,
    );
  const value = Number(trimmed.replace(",", ".").replace("−", "-"));
  if (trimmed === "" || !Number.isFinite(value))
    throw new Error(`${what} is “${trimmed}”; it must be a number`);
  return value;
}

/** Undefined for an empty box. */
export function parseWhole(what: string, text: string): number | undefined {
  const digits = text.replace(/\s|,(?=\d{3}\b)/g, "");
  if (digits === "") return undefined;
  if (!/^\d+$/.test(digits))
    throw new Error(`${what} is “${text.trim()}”; it must be a whole number, 0 or more`);
  return Number(digits);
}

/** A labelled box that keeps `values[key]` up to date. */
export function textSetting<Key extends string>(
  values: Record<Key, string>,
  key: Key,
  name: string,
  hint = "",
  placeholder = "",
): TemplateResult {
  const typed = (event: Event): void => {
    values[key] = typedText(event);
  };
  return setting(
    name,
    hint,
    html`<input class="field" placeholder=${placeholder} .value=${live(values[key])} @input=${typed} />`,
  );
}

export function switchSetting<Key extends string>(
  values: Record<Key, boolean>,
  key: Key,
  name: string,
  hint: string,
): TemplateResult {
  const flipped = ({ target }: Event): void => {
    values[key] = (target as HTMLInputElement).checked;
  };
  return setting(
    name,
    hint,
    html`<input type="checkbox" .checked=${values[key]} @change=${flipped} />`,
  );
}

export function form(submit: () => void, content: TemplateResult): TemplateResult {
  const submitted = (event: Event): void => {
    event.preventDefault();
    submit();
  };
  return html`<form class="stack" @submit=${submitted}>${content}</form>`;
}

export function setting(name: string, hint: string, control: TemplateResult): TemplateResult {
  return html`<label class="setting"><span>${name}${hint ? html`<small>${hint}</small>` : nothing}</span>${control}</label>`;
}

export function errorMessage(text: string | null | undefined): unknown {
  return text ? html`<p class="message error" role="alert">${text}</p>` : nothing;
}
