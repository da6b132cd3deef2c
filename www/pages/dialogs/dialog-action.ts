import type { DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import { errorMessage } from "../../kit/form";
import { capitalised } from "../../kit/format";
import type { Notices } from "../../kit/notices";

/** A dialog's action: it closes the dialog on success, and otherwise says why, with the input kept. */
export class DialogAction {
  #failure: string | null = null;

  constructor(
    private readonly dialogs: DialogHost,
    private readonly notices: Notices,
  ) {}

  /** `action` throws or resolves to a message on failure. */
  async run(action: () => Promise<string | null>): Promise<void> {
    try {
      this.#failure = await action();
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    // The dialog shows the failure itself, so a notice with the same text would be a duplicate.
    const { notices } = this;
    for (const notice of notices.list.filter(({ text }) => text === this.#failure))
      notices.dismiss(notice);
    if (this.#failure) this.dialogs.refresh();
    else this.dialogs.close();
  }

  forget(): void {
    this.#failure = null;
  }

  message(): unknown {
    return errorMessage(this.#failure);
  }
}
