// The dialog that opens an instance's file again in another character encoding. A table has this
// choice in its own dialog.

import { html, type TemplateResult } from "lit";
import type { InstanceData } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { errorMessage, form } from "../../kit/form";
import { sentenceOf } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import type { RunToOpen, Workspace } from "../../player/state/workspace";
import type { InputFile } from "../files/input-file";
import { runOfFile } from "../files/run-of-file";
import { DialogAction } from "./dialog-action";
import { submitButton } from "./dialog-parts";
import { encodingSetting } from "./encoding-menu";

const MAX_NAMES_SHOWN = 5;
const NOT_ASCII = /\P{ASCII}/u;

export interface EncodingProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
}

/** The first few of the names that a wrong encoding would garble. */
function tellingNames({ name, depot, customers }: InstanceData): string[] {
  const names = [name, ...[depot, ...customers].map((site) => site.name ?? "")];
  return names.filter((text) => NOT_ASCII.test(text)).slice(0, MAX_NAMES_SHOWN);
}

export class EncodingDialog implements Dialog {
  readonly title: string;
  readonly #action: DialogAction;
  /** Undefined while the solver's guess stands. */
  #encoding: string | undefined;
  #names: string[] = [];
  /** Why the file cannot be read in this encoding. Empty if it can. */
  #previewError = "";

  constructor(
    private readonly props: EncodingProps,
    private readonly file: InputFile,
  ) {
    this.title = `Open ${file.name}`;
    this.#action = new DialogAction(props.dialogs, props.notices);
    void this.#choose(undefined);
  }

  async #read(): Promise<InstanceData> {
    const options = { encoding: this.#encoding };
    const { instance } = await this.props.worker.call((engine) =>
      engine.library.readInstance(this.file.bytes, options),
    );
    return instance;
  }

  async #choose(encoding: string | undefined): Promise<void> {
    this.#encoding = encoding;
    this.#action.clearFailure();
    try {
      this.#names = tellingNames(await this.#read());
      this.#previewError = "";
    } catch (error) {
      this.#names = [];
      this.#previewError = sentenceOf(error);
    }
    this.props.dialogs.refresh();
  }

  #open(): Promise<string | null> {
    const { dialogs, workspace } = this.props;
    const readAgain = { label: "Choose the encoding…", run: () => dialogs.show(this) };
    const readRun = async (): Promise<RunToOpen> =>
      runOfFile(this.file, await this.#read(), workspace.options, readAgain);
    return workspace.open(readRun, { announce: `Opened ${this.file.name}.` });
  }

  body(): TemplateResult {
    return form(
      () => this.#action.run(() => this.#open()),
      html`${encodingSetting(this.#encoding, undefined, (encoding) => this.#choose(encoding))}
        <ul class="sample-names" aria-label="Names in the file" aria-live="polite">
          ${this.#names.map((name) => html`<li>${name}</li>`)}
        </ul>
        ${this.#previewError ? errorMessage(this.#previewError) : this.#action.renderFailure()}
        <div class="actions last">${submitButton("Open the file")}</div>`,
    );
  }
}
