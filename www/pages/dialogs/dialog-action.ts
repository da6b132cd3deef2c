// What happens when the user confirms a dialog: it closes, or it stays open and says what is wrong.

import { html } from "lit";
import { textButton } from "../../kit/controls";
import type { DialogHost } from "../../kit/dialog";
import { errorMessage } from "../../kit/form";
import { sentenceOf } from "../../kit/format";
import type { NoticeAction, Notices } from "../../kit/notices";

/** Runs a dialog's action, and remembers why it last failed. A failure keeps the user's input. */
export class DialogAction {
  #failure: string | null = null;
  /** What the workspace offers to do about the failure. */
  #remedy: NoticeAction | undefined;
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
      this.#failure = sentenceOf(error);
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
    this.#remedy = duplicates[0]?.action;
    for (const notice of duplicates) this.notices.dismiss(notice);
  }

  clearFailure(): void {
    this.#failure = null;
  }

  /** The message of the last failure, or nothing. */
  renderFailure(): unknown {
    const remedy = this.#remedy;
    if (!this.#failure || !remedy) return errorMessage(this.#failure);
    const applyRemedy = (): void => {
      this.dialogs.close();
      remedy.run();
    };
    return html`<div class="message error with-remedy">
      <p role="alert">${this.#failure}</p>
      ${textButton(remedy.label, applyRemedy)}
    </div>`;
  }
}
