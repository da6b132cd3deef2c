// What happens when the user confirms a dialog: it closes, or it stays open and says what is wrong.

import type { DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import { errorMessage } from "../../kit/form";
import { capitalised } from "../../kit/format";
import type { Notices } from "../../kit/notices";

/** Runs a dialog's action, and remembers why it last failed. A failure keeps the user's input. */
export class DialogAction {
  #failure: string | null = null;
  #isRunning = false;

  constructor(
    private readonly dialogs: DialogHost,
    private readonly notices: Notices,
  ) {}

  /**
   * `action` resolves to null on success. On failure it throws, or resolves to a message. Confirming
   * again while it runs does nothing.
   */
  async run(action: () => Promise<string | null>): Promise<void> {
    const dialog = this.dialogs.current;
    if (this.#isRunning || !dialog) return;
    this.#isRunning = true;
    try {
      this.#failure = await action();
    } catch (error) {
      this.#failure = capitalised(messageOf(error));
    }
    this.#isRunning = false;
    // The user may have closed the dialog meanwhile, and opened another.
    if (this.dialogs.current !== dialog) return;
    if (this.#failure) {
      this.#dismissDuplicateNotices();
      this.dialogs.refresh();
    } else {
      this.dialogs.close();
    }
  }

  /** The workspace posts its failures as notices too, but the dialog shows this one itself. */
  #dismissDuplicateNotices(): void {
    const duplicates = this.notices.list.filter((notice) => notice.text === this.#failure);
    for (const notice of duplicates) this.notices.dismiss(notice);
  }

  clearFailure(): void {
    this.#failure = null;
  }

  /** The message of the last failure, or nothing. */
  renderFailure(): unknown {
    return errorMessage(this.#failure);
  }
}
