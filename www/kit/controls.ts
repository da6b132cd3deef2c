import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type IconName, icon } from "./icons";

/** An unavailable button stays focusable, so that reaching the end of a run does not drop the focus. */
export function iconButton(
  name: IconName,
  label: string,
  press: () => void,
  { available = true, small = false } = {},
): TemplateResult {
  return html`<button type="button" class="button square ${small ? "small" : ""}" aria-label=${label} title=${label}
    aria-disabled=${!available} @click=${() => available && press()}>${icon(name)}</button>`;
}

export function textButton(label: string, press: () => void, look = "outlined"): TemplateResult {
  return html`<button type="button" class="button ${look}" @click=${press}>${label}</button>`;
}

export type Choice = [value: string, label: string];

export interface ChoiceGroup {
  label: string;
  choices: Choice[];
}

export function dropdown(
  label: string,
  choices: (Choice | ChoiceGroup)[],
  value: string,
  choose: (value: string) => void,
  look = "",
): TemplateResult {
  const option = ([own, text]: Choice): TemplateResult =>
    html`<option value=${own} .selected=${live(own === value)}>${text}</option>`;
  return html`<span class="select ${look}">
    <select aria-label=${label} @change=${(event: Event) => choose(typedText(event))}>
      ${choices.map((choice) => (Array.isArray(choice) ? option(choice) : html`<optgroup label=${choice.label}>${choice.choices.map(option)}</optgroup>`))}
    </select>${icon("down")}
  </span>`;
}

/** Two buttons, of which the second stands for "on". */
export function segments(
  label: string,
  names: [string, string],
  on: boolean,
  set: (on: boolean) => void,
): TemplateResult {
  return html`<fieldset class="segments" aria-label=${label}>
    ${names.map((name, index) => html`<button type="button" aria-pressed=${on === (index === 1)} @click=${() => set(index === 1)}>${name}</button>`)}
  </fieldset>`;
}

export function typedText(event: Event): string {
  return (event.target as HTMLInputElement).value;
}
