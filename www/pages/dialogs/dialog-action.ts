import { messageOf } from "../../kit/notices";
import { capitalised } from "../../kit/format";
import type { Ui } from "../../player/player";
import { closeDialog, errorMessage } from "../../kit/dialog";

/** A dialog's action: it closes the dialog on success, and otherwise says why, with the input kept. */
export class Attempt {
  #failure: string | null = null;

  constructor(private readonly ui: Ui) {}

  /** `action` throws or resolves to a message on failure. */
  async run(action: () => Promise<string | null>): Promise<void> {
    try {
      this.#failure = await action();
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    const { notices } = this.ui;
    for (const notice of notices.list.filter(({ text }) => text === this.#failure))
      notices.dismiss(notice);
    if (this.#failure) this.ui.changed();
    else closeDialog(this.ui);
  }

  forget(): void {
    this.#failure = null;
  }

  message(): unknown {
    return errorMessage(this.#failure);
  }
}
