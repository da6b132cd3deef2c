// Modal dialogs.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { iconButton } from "./controls";
import { inlineStyle } from "./style-directives";

/** What a dialog shows. The host adds the frame and the Close button. */
export interface Dialog {
  title: string;
  /** In pixels. A narrow screen makes the dialog narrower. */
  width?: number;
  /** Called on every render. */
  body(): TemplateResult;
}

const DEFAULT_WIDTH = 480;

/** Shows one modal dialog at a time. */
export class DialogHost {
  #current: Dialog | null = null;
  #element: HTMLDialogElement | undefined;

  /** A dialog calls `refresh` when its body has to be rendered again. */
  constructor(readonly refresh: () => void) {}

  /** The dialog that is open, if any. */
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

  /** The open dialog, for the page to include in its own template. */
  render(): unknown {
    const dialog = this.#current;
    if (!dialog) return nothing;
    // The browser reports a close late, by when another dialog may have been shown.
    const onClosed = (): void => {
      if (this.#current === dialog) this.show(null);
    };
    const width = dialog.width ?? DEFAULT_WIDTH;
    const closeButton = iconButton("close", "Close", () => this.close());
    // The key gives each dialog a new element, which is then opened afresh.
    return keyed(
      dialog,
      html`<dialog ${ref(this.#openModally)} aria-labelledby="dialog-title" ${inlineStyle({ "--width": `${width}px` })} @close=${onClosed}>
        <div class="dialog-bar"><h2 id="dialog-title">${dialog.title}</h2>${closeButton}</div>
        ${dialog.body()}
      </dialog>`,
    );
  }
}
