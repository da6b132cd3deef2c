// Short messages that float over the page.

import { html, nothing, type TemplateResult } from "lit";
import { iconButton, textButton } from "./controls";

export interface Notice {
  tone: "info" | "warning" | "error";
  text: string;
  action?: { label: string; run: () => void };
}

const INFO_MILLISECONDS = 7000;

/** The messages on show, one of each tone at most. Warnings and errors stay until dismissed. */
export class Notices {
  list: Notice[] = [];

  constructor(private readonly changed: () => void) {}

  post(notice: Notice): void {
    this.list = [...this.list.filter(({ tone }) => tone !== notice.tone), notice];
    if (notice.tone === "info") setTimeout(() => this.dismiss(notice), INFO_MILLISECONDS);
    this.changed();
  }

  dismiss(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
    this.changed();
  }

  clear(): void {
    this.list = [];
    this.changed();
  }
}

function noticeBox(notices: Notices, notice: Notice): TemplateResult {
  const { tone, text, action } = notice;
  const act = (): void => {
    notices.dismiss(notice);
    action?.run();
  };
  return html`<div class="notice ${tone}" role=${tone === "error" ? "alert" : "status"}>
    <span>${text}</span>${action ? textButton(action.label, act, "small outlined") : nothing}
    ${iconButton("close", "Dismiss", () => notices.dismiss(notice), { small: true })}
  </div>`;
}

/** The notices of every source, in one stack. */
export function noticeList(...sources: Notices[]): TemplateResult {
  const boxes = sources.flatMap((notices) =>
    notices.list.map((notice) => noticeBox(notices, notice)),
  );
  return html`<div class="notices">${boxes}</div>`;
}
