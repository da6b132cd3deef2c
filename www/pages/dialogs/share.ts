import { html, type TemplateResult } from "lit";
import { EMBED_PREFIX, fragmentOf, LONGEST_LINK } from "../../engine/records/link";
import type { RunRecord } from "../../engine/records/run-record";
import { textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { amount } from "../../kit/format";
import { download } from "../files/download";

/** No record this large deflates to a usable link, so none is tried. */
const LARGEST_LINKED_RECORD = 2_000_000;

function iframeOf(link: string): string {
  const source = link.replace("#run=", EMBED_PREFIX).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Splitabu" width="100%" height="600" style="border: 0"></iframe>`;
}

/** Offers a run as a link, as an iframe and as a file. */
export async function shareDialog(dialogs: DialogHost, record: RunRecord): Promise<Dialog> {
  const json = JSON.stringify(record);
  const fragment = json.length <= LARGEST_LINKED_RECORD ? await fragmentOf(record) : null;
  const link =
    fragment && fragment.length <= LONGEST_LINK ? location.href.split("#")[0] + fragment : null;
  let status = "";
  const copy = async (text: string): Promise<void> => {
    const copied = await (async () => navigator.clipboard.writeText(text))().then(
      () => true,
      () => false,
    );
    status = copied ? "Copied." : "Select the text and copy it.";
    dialogs.refresh();
  };
  const copyable = (
    name: string,
    text: string,
    button: string,
    look: string,
  ): TemplateResult => html`<div class="copyable">
    <label>${name}<input class="field" readonly .value=${text} @focus=${({ target }: Event) => (target as HTMLInputElement).select()} /></label>
    ${textButton(button, () => copy(text), look)}
  </div>`;
  const save = (): void => download(record.instance, ".run.json", json);
  return {
    title: "Share this moment",
    body: () => html`<div class="stack">
      <p class="muted">Whoever opens it gets this instance, these settings and your changes, at step ${amount(record.step)}. Nothing is stored on a server.</p>
      ${
        link
          ? html`${copyable("Link", link, "Copy the link", "primary")}${copyable("Embed in a page", iframeOf(link), "Copy the code", "outlined")}
              <div class="actions last">
                <span class="muted" role="status">${status}</span>${textButton("Save as a file", save)}
              </div>`
          : html`<p class="message">This run is too large for a link. Save it as a file, which Open reads back.</p>
              <div class="actions last">${textButton("Save as a file", save, "primary")}</div>`
      }
    </div>`,
  };
}
