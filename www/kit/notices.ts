// Short messages that float over the page.

import { html, nothing, type TemplateResult } from "lit";
import { iconButton, textButton } from "./controls";
import { warningList } from "./warning-list";

/** A button in a message. Pressing it also dismisses the message. */
export interface NoticeAction {
  label: string;
  run: () => void;
}

/** One message. */
export interface Notice {
  tone: "info" | "warning" | "error";
  text: string;
  /** Less serious warnings, which are listed after `text`. */
  further?: string[];
  action?: NoticeAction;
  /** The message tells of something under way, so it stays until its poster dismisses it. */
  isOngoing?: boolean;
  /** The message is about the site, so neither `clear` nor one about the run removes it. */
  isAboutSite?: boolean;
}

const INFO_LIFETIME_MILLISECONDS = 7000;

/** The messages on show. Only information goes by itself. Any can be dismissed, replaced or cleared. */
export class Notices {
  /** Oldest first. */
  list: Notice[] = [];

  /** `changed` is called whenever the list changes. */
  constructor(private readonly changed: () => void) {}

  /** Shows a message, in place of any other of its tone and subject. */
  post(notice: Notice): void {
    const isReplaced = ({ tone, isAboutSite }: Notice): boolean =>
      tone === notice.tone && isAboutSite === notice.isAboutSite;
    this.list = [...this.list.filter((other) => !isReplaced(other)), notice];
    const goesByItself = notice.tone === "info" && !notice.isOngoing;
    if (goesByItself) setTimeout(() => this.dismiss(notice), INFO_LIFETIME_MILLISECONDS);
    this.changed();
  }

  dismiss(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
    this.changed();
  }

  /** Removes the messages about the run that was open, or the page that was left. */
  clear(): void {
    for (const notice of this.list) {
      if (!notice.isAboutSite) this.dismiss(notice);
    }
  }
}

function noticeBox(notices: Notices, notice: Notice): TemplateResult {
  const { tone, text, further, action } = notice;
  const runAction = (): void => {
    notices.dismiss(notice);
    action?.run();
  };
  const actionButton = action ? textButton(action.label, runAction, "small outlined") : nothing;
  return html`<div class="notice ${tone}" role=${tone === "error" ? "alert" : "status"}>
    ${further ? warningList([text, ...further]) : html`<span>${text}</span>`}${actionButton}
    ${iconButton("close", "Dismiss", () => notices.dismiss(notice), { small: true })}
  </div>`;
}

/** The notices of every source, in one stack. */
export function noticeList(...sources: Notices[]): TemplateResult {
  const boxes = sources.flatMap((notices) =>
    notices.list.map((notice) => noticeBox(notices, notice)),
  );
  return html`<div class="notices" data-acts-once>${boxes}</div>`;
}
