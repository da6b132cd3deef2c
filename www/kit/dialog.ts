// Modal dialogs.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { iconButton } from "./controls";

export interface Dialog {
  title: string;
  /** In pixels. */
  width?: number;
  body(): TemplateResult;
}

const DEFAULT_WIDTH = 480;

/** Shows one modal dialog at a time. */
export class DialogHost {
  #current: Dialog | null = null;
  #element: HTMLDialogElement | undefined;

  /** A dialog calls `refresh` when its body has to be rendered again. */
  constructor(readonly refresh: () => void) {}

  get current(): Dialog | null {
    return this.#current;
  }

  /** Shows `dialog` in place of any that is open. */
  show(dialog: Dialog | null): void {
    this.#current = dialog;
    this.refresh();
  }

  /** Closes the dialog natively, which hands the focus back to whatever opened it. */
  close(): void {
    this.#element?.close();
    this.show(null);
  }

  readonly #openModally = (element: Element | undefined): void => {
    if (!(element instanceof HTMLDialogElement)) return;
    this.#element = element;
    // A ref fires before its element is in the document.
    queueMicrotask(() => element.showModal());
  };

  render(): unknown {
    const dialog = this.#current;
    if (!dialog) return nothing;
    // The browser reports a close late, by when another dialog may have been shown.
    const onClosed = (): void => {
      if (this.#current === dialog) this.show(null);
    };
    return keyed(
      dialog,
      html`<dialog ${ref(this.#openModally)} aria-labelledby="dialog-title" style="--width: ${dialog.width ?? DEFAULT_WIDTH}px" @close=${onClosed}>
        <div class="dialog-bar"><h2 id="dialog-title">${dialog.title}</h2>${iconButton("close", "Close", () => this.close())}</div>
        ${dialog.body()}
      </dialog>`,
    );
  }
}
