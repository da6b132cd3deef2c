// Buttons, menus and two-way switches. Their styles are in controls.css.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type IconName, icon } from "./icons";

/**
 * A button that shows only an icon. `label` is its tooltip and its accessible name.
 *
 * An unavailable button stays focusable, so that reaching the end of a run does not drop the focus.
 */
export function iconButton(
  name: IconName,
  label: string,
  onPress: () => void,
  { available = true, small = false } = {},
): TemplateResult {
  const onClick = (): void => {
    if (available) onPress();
  };
  return html`<button type="button" class="button square ${small ? "small" : ""}"
    aria-label=${label} title=${label} aria-disabled=${!available}
    @click=${onClick}>${icon(name)}</button>`;
}

/** A button that shows its label. `classes` chooses its look, such as "primary" or "small outlined". */
export function textButton(
  label: string,
  onPress: () => void,
  classes = "outlined",
): TemplateResult {
  return html`<button type="button" class="button ${classes}" @click=${onPress}>${label}</button>`;
}

/** One option of a dropdown. */
export type Choice = [value: string, label: string];

/** Options of a dropdown that are listed under a heading. */
export interface ChoiceGroup {
  label: string;
  choices: Choice[];
}

/** A native menu. `label` is its accessible name, and is not shown. */
export function dropdown(
  label: string,
  choices: (Choice | ChoiceGroup)[],
  selectedValue: string,
  onChoose: (value: string) => void,
  classes = "",
): TemplateResult {
  // `live` resets the menu when the user has picked an option that the caller did not accept.
  const option = ([value, text]: Choice): TemplateResult =>
    html`<option value=${value} .selected=${live(value === selectedValue)}>${text}</option>`;
  const optionOrGroup = (entry: Choice | ChoiceGroup): TemplateResult => {
    if (Array.isArray(entry)) return option(entry);
    return html`<optgroup label=${entry.label}>${entry.choices.map(option)}</optgroup>`;
  };
  return html`<span class="select ${classes}">
    <select aria-label=${label} @change=${(event: Event) => onChoose(typedText(event))}>
      ${choices.map(optionOrGroup)}
    </select>${icon("down")}
  </span>`;
}

/** A switch made of two buttons side by side, of which the second stands for "on". */
export function segments(
  label: string,
  [offName, onName]: [string, string],
  isOn: boolean,
  onSwitch: (isOn: boolean) => void,
): TemplateResult {
  const segment = (name: string, value: boolean): TemplateResult =>
    html`<button type="button" aria-pressed=${isOn === value} @click=${() => onSwitch(value)}>${name}</button>`;
  return html`<fieldset class="segments" aria-label=${label}>
    ${segment(offName, false)}${segment(onName, true)}
  </fieldset>`;
}

/** The value of the field or menu that fired `event`. */
export function typedText(event: Event): string {
  return (event.target as HTMLInputElement).value;
}
