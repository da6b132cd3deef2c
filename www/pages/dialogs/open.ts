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

export function openDialog({ dialogs, openFiles, openText, showGenerator }: OpenProps): Dialog {
  let text = "";
  const take = (files: File[]): void => {
    dialogs.close();
    openFiles(files);
  };
  const takeText = (): void => {
    dialogs.close();
    openText(text);
  };
  const generate = (): void => {
    // Closed first, since it would cover the notice if the generator failed to load.
    dialogs.close();
    showGenerator();
  };
  return {
    title: "Open",
    body: () => html`<div class="stack">
      <p class="muted">
        An instance (DIMACS, CVRPLIB, TSPLIB, Solomon, OR-Library, JSON), a spreadsheet saved as CSV, a solution,
        or a saved run. You can also drop or paste it anywhere on the page. Nothing leaves your device.
      </p>
      <div class="actions">
        ${fileButton("Choose files…", "primary", take)}${textButton("Generate one…", generate)}
      </div>
      <textarea class="field" aria-label="Text to open" spellcheck="false" placeholder="Or paste its text, or cells from a spreadsheet"
        @input=${(event: Event) => {
          text = typedText(event);
        }}></textarea>
      <div class="actions last">${textButton("Open the text", takeText)}</div>
    </div>`,
  };
}
