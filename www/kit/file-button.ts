// A button for choosing files. The browser's own file input cannot be styled, so it is kept hidden.

import { html, type TemplateResult } from "lit";

/** A button that opens the system's file chooser. `onChoose` is called with at least one file. */
export function fileButton(
  content: unknown,
  classes: string,
  onChoose: (files: File[]) => void,
  multiple = true,
): TemplateResult {
  const openChooser = (event: Event): void => {
    const button = event.currentTarget as HTMLButtonElement;
    const input = button.nextElementSibling as HTMLInputElement;
    input.click();
  };
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again, perhaps after correcting it, would do nothing.
    input.value = "";
    if (files.length > 0) onChoose(files);
  };
  return html`<button type="button" class="button ${classes}" @click=${openChooser}>${content}</button>
    <input type="file" hidden ?multiple=${multiple} @change=${onChange} />`;
}
