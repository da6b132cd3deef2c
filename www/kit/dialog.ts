import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import type { Ui } from "../player/player";
import { iconButton } from "./controls";

export interface Dialog {
  title: string;
  width?: number;
  body(): TemplateResult;
}

let opened: HTMLDialogElement | undefined;

function openModally(element: Element | undefined): void {
  if (!(element instanceof HTMLDialogElement)) return;
  opened = element;
  // A ref fires before its element is in the document.
  queueMicrotask(() => element.showModal());
}

/** Closes the dialog natively, which hands the focus back to whatever opened it. */
export function closeDialog(ui: Ui): void {
  opened?.close();
  ui.show(null);
}

export function dialogFrame(ui: Ui): unknown {
  const { dialog } = ui;
  if (!dialog) return nothing;
  return keyed(
    dialog,
    html`<dialog ${ref(openModally)} aria-labelledby="dialog-title" style="--width: ${dialog.width ?? 480}px"
      @close=${() => ui.dialog === dialog && ui.show(null)}>
      <div class="dialog-bar"><h2 id="dialog-title">${dialog.title}</h2>${iconButton("close", "Close", () => closeDialog(ui))}</div>
      ${dialog.body()}
    </dialog>`,
  );
}

export function setting(name: string, hint: string, control: TemplateResult): TemplateResult {
  return html`<label class="setting"><span>${name}${hint ? html`<small>${hint}</small>` : nothing}</span>${control}</label>`;
}

export function errorMessage(text: string | null | undefined): unknown {
  return text ? html`<p class="message error" role="alert">${text}</p>` : nothing;
}
