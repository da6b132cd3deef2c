// The Share dialog, which offers the run at its present step as a link, an iframe and a file.

import { html, type TemplateResult } from "lit";
import { EMBED_PREFIX, fragmentOf, LONGEST_LINK } from "../../engine/records/link";
import type { RunRecord } from "../../engine/records/run-record";
import { textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { amount } from "../../kit/format";
import { download } from "../files/download";

/** In characters of JSON. A longer record never compresses to a usable link, so it is not tried. */
const MAX_LINKED_RECORD_LENGTH = 2_000_000;

/** The link that opens `record`, or null if it would be too long. `json` is the record as text. */
async function linkTo(record: RunRecord, json: string): Promise<string | null> {
  if (json.length > MAX_LINKED_RECORD_LENGTH) return null;
  const fragment = await fragmentOf(record);
  if (fragment.length > LONGEST_LINK) return null;
  const siteAddress = location.href.split("#")[0];
  return siteAddress + fragment;
}

/** The HTML that shows a link's run on someone else's page, which may forbid inline styles. */
function iframeCodeFor(link: string): string {
  const source = link.replace("#run=", EMBED_PREFIX).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Splitabu" width="100%" height="600" frameborder="0"></iframe>`;
}

/** A read-only field, whose text is selected when it gets the focus, with a button beside it. */
function copyableField(label: string, text: string, copyButton: TemplateResult): TemplateResult {
  const selectAll = (event: Event): void => (event.target as HTMLInputElement).select();
  return html`<div class="copyable">
    <label>${label}<input class="field" readonly .value=${text} @focus=${selectAll} /></label>
    ${copyButton}
  </div>`;
}

export async function shareDialog(dialogs: DialogHost, record: RunRecord): Promise<Dialog> {
  const json = JSON.stringify(record);
  const link = await linkTo(record, json);
  let copyStatus = "";

  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      copyStatus = "Copied.";
    } catch {
      // The browser may refuse, and a page served over plain HTTP has no clipboard at all.
      copyStatus = "Select the text and copy it.";
    }
    dialogs.refresh();
  };

  const saveFile = (): void => download(record.instance, ".run.json", json);

  const everyWay = (address: string): TemplateResult => {
    const iframeCode = iframeCodeFor(address);
    const copyLink = textButton("Copy the link", () => copy(address), "primary");
    const copyCode = textButton("Copy the code", () => copy(iframeCode));
    return html`${copyableField("Link", address, copyLink)}
      ${copyableField("Embed in a page", iframeCode, copyCode)}
      <div class="actions last">
        <span class="muted" role="status">${copyStatus}</span>
        ${textButton("Save as a file", saveFile)}
      </div>`;
  };

  const fileOnly = (): TemplateResult =>
    html`<p class="message">
        This run is too large for a link. Save it as a file, which Open reads back.
      </p>
      <div class="actions last">${textButton("Save as a file", saveFile, "primary")}</div>`;

  return {
    title: "Share this moment",
    body: () => html`<div class="stack">
      <p class="muted">
        Whoever opens it gets this instance, these settings and your changes, at step
        ${amount(record.step)}. Nothing is stored on a server.
      </p>
      ${link ? everyWay(link) : fileOnly()}
    </div>`,
  };
}
