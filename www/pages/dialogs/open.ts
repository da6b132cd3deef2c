import { html } from "lit";
import { receive, receiveText } from "../shell/file-opener";
import type { Ui } from "../../player/player";
import { textButton, typedText } from "../../kit/controls";
import { closeDialog, type Dialog } from "../../kit/dialog";
import { fileButton } from "../../kit/file-button";
import { generatorDialog } from "./generator";

export function openDialog(ui: Ui): Dialog {
  let text = "";
  const take = (files: File[]): void => {
    closeDialog(ui);
    void receive(ui, files);
  };
  const takeText = (): void => {
    closeDialog(ui);
    void receiveText(ui, text);
  };
  return {
    title: "Open",
    body: () => html`<div class="stack">
      <p class="muted">
        An instance (DIMACS, CVRPLIB, TSPLIB, Solomon, OR-Library, JSON), a spreadsheet saved as CSV, a solution,
        or a saved run. You can also drop or paste it anywhere on the page. Nothing leaves your device.
      </p>
      <div class="actions">
        ${fileButton("Choose files…", "primary", take)}${textButton("Generate one…", () => ui.show(generatorDialog(ui)))}
      </div>
      <textarea class="field" aria-label="Text to open" spellcheck="false" placeholder="Or paste its text, or cells from a spreadsheet"
        @input=${(event: Event) => {
          text = typedText(event);
        }}></textarea>
      <div class="actions last">${textButton("Open the text", takeText)}</div>
    </div>`,
  };
}
