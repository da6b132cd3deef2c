// The Open dialog, which takes files or pasted text, and leads to the generator.

import { html } from "lit";
import { textButton, typedText } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { fileButton } from "../../kit/file-button";

export interface OpenProps {
  dialogs: DialogHost;
  openFiles(files: File[]): void;
  openText(text: string): void;
  showGenerator(): void;
}

/** Each action closes the dialog first, since the dialog would cover the notice of a failure. */
export function openDialog({ dialogs, openFiles, openText, showGenerator }: OpenProps): Dialog {
  let text = "";
  const rememberText = (event: Event): void => {
    text = typedText(event);
  };
  const openChosenFiles = (files: File[]): void => {
    dialogs.close();
    openFiles(files);
  };
  const openTypedText = (): void => {
    dialogs.close();
    openText(text);
  };
  const goToGenerator = (): void => {
    dialogs.close();
    showGenerator();
  };
  return {
    title: "Open",
    body: () => html`<div class="stack">
      <p class="muted">
        Open a table of customers (CSV, an xlsx, xls or ods workbook, or GeoJSON points), alone or
        together with its distance matrix. Or open an instance (DIMACS, CVRPLIB, TSPLIB, Solomon,
        OR-Library, JSON), a solution, or a saved run.
      </p>
      <p class="muted">
        You can also drop or paste it anywhere on the page. Nothing leaves your device.
      </p>
      <div class="actions">
        ${fileButton("Choose files…", "primary", openChosenFiles)}
        ${textButton("Generate one…", goToGenerator)}
      </div>
      <textarea class="field" aria-label="Text to open" spellcheck="false"
        placeholder="Or paste its text, or cells from a spreadsheet"
        @input=${rememberText}></textarea>
      <div class="actions last">${textButton("Open the text", openTypedText)}</div>
    </div>`,
  };
}
