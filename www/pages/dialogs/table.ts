// The dialog that opens a spreadsheet. It shows how the solver has understood the table, and lets
// the user correct that before the instance is made.

import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { DecimalMark, Options, TablePreview } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { type Choice, dropdown, textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import { fileButton } from "../../kit/file-button";
import { errorMessage, form, parseNumber, setting, textSetting } from "../../kit/form";
import { amount, capitalised, plural } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { optionsForNewInstance } from "../../player/state/options";
import { newRun, type Workspace, type WorkspaceRun } from "../../player/state/workspace";
import { type InputFile, namedAfterFile, readInputFile } from "../files/input-file";
import { DialogAction } from "./dialog-action";
import { submitButton, warningMessages } from "./dialog-parts";
import { PREVIEW_ROWS, previewTable } from "./table-columns";

const DECIMAL_MARK_CHOICES: Choice[] = [
  ["", "as they look"],
  ["point", "1,234.5"],
  ["comma", "1.234,5"],
];

/**
 * Used for the preview of a table that gives no capacity. Without one, the solver would report only
 * that the capacity is missing, and none of the table's other faults.
 */
const STAND_IN_CAPACITY = 1e9;

export interface TableProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
}

export class TableDialog implements Dialog {
  readonly title: string;
  readonly width = 720;
  readonly #action: DialogAction;
  /** The form's text field, as it was typed. */
  readonly #texts: { capacity: string };
  /** What the user has corrected: the columns, the depot and the decimal mark. */
  #corrections: Options = {};
  /** Why the table cannot be read with these corrections. Empty if it can. */
  #previewError = "";

  private constructor(
    private readonly props: TableProps,
    private readonly file: InputFile,
    private matrix: InputFile | undefined,
    private preview: TablePreview,
  ) {
    this.title = `Open ${file.name}`;
    this.#action = new DialogAction(props.dialogs, props.notices);
    this.#texts = { capacity: String(preview.capacity ?? "") };
  }

  /** `matrix` is a file of distances that came with the table. Rejects if `file` is unreadable. */
  static async create(
    props: TableProps,
    file: InputFile,
    matrix: InputFile | undefined,
  ): Promise<TableDialog> {
    const preview = await props.worker.call((engine) =>
      engine.library.previewTable(file.bytes, { matrix: matrix?.bytes }),
    );
    const dialog = new TableDialog(props, file, matrix, preview);
    // The first preview told whether the table gives a capacity. This one finds its faults.
    await dialog.#updatePreview();
    return dialog;
  }

  #readOptions(capacity: number): Options {
    return { ...this.#corrections, matrix: this.matrix?.bytes, capacity };
  }

  async #updatePreview(): Promise<void> {
    const previousCapacity = this.preview.capacity;
    const options = this.#readOptions(previousCapacity ?? STAND_IN_CAPACITY);
    try {
      this.preview = await this.props.worker.call((engine) =>
        engine.library.previewTable(this.file.bytes, options),
      );
      // What the user has typed stays, unless the table itself now gives another capacity.
      if (this.preview.capacity !== previousCapacity) {
        this.#texts.capacity = String(this.preview.capacity ?? this.#texts.capacity);
      }
      this.#previewError = this.preview.error ?? "";
    } catch (error) {
      this.#previewError = messageOf(error);
    }
    this.#action.clearFailure();
    this.props.dialogs.refresh();
  }

  #correct(changes: Options): void {
    this.#corrections = { ...this.#corrections, ...changes };
    void this.#updatePreview();
  }

  /** Takes the distances from `file`, or from the coordinates if it is undefined. */
  async #setMatrix(file: File | undefined): Promise<void> {
    try {
      this.matrix = file && (await readInputFile(file));
      await this.#updatePreview();
    } catch (error) {
      this.#previewError = messageOf(error);
      this.props.dialogs.refresh();
    }
  }

  /** Opens the table as an instance, in the way that `DialogAction.run` expects. */
  #open(): Promise<string | null> {
    const { worker, workspace } = this.props;
    if (this.#texts.capacity.trim() === "") {
      throw new Error("the table gives no capacity: type how much a vehicle holds");
    }
    const options = this.#readOptions(parseNumber("the capacity", this.#texts.capacity));
    const readTable = async (): Promise<WorkspaceRun> => {
      const { instance } = await worker.call((engine) =>
        engine.library.readInstance(this.file.bytes, options),
      );
      return newRun(namedAfterFile(instance, this.file), optionsForNewInstance(workspace.options));
    };
    return workspace.open(readTable, { announce: `Opened ${this.file.name}.` });
  }

  /** For example "40 rows, of which the first 6 are shown". */
  #describeRows(): string {
    const { labels, rows } = this.preview;
    const total = plural(labels.length, "row");
    if (labels.length <= PREVIEW_ROWS) return total;
    return `${total}, of which the first ${amount(Math.min(rows.length, PREVIEW_ROWS))} are shown`;
  }

  #depotField(): TemplateResult {
    const { labels, depot, depotIsGuess } = this.preview;
    // The menu may list thousands of rows, so it is rendered only when the preview changes.
    const menu = guard([this.preview], () => {
      const choices = labels.map((label, index): Choice => [String(index + 1), label]);
      const chooseRow = (row: string): void => this.#correct({ depot: Number(row) });
      return dropdown("Depot", choices, String(depot), chooseRow);
    });
    return setting("Depot", depotIsGuess ? "This is a guess." : "", html`${menu}`);
  }

  #capacityField(): TemplateResult {
    const hint = "What one vehicle holds, in the demands' units.";
    return textSetting(this.#texts, "capacity", "Capacity", hint, "needed");
  }

  #decimalMarkField(): TemplateResult {
    const choose = (mark: string): void => {
      this.#correct({ decimal: mark === "" ? undefined : (mark as DecimalMark) });
    };
    const current = this.#corrections.decimal ?? "";
    return setting("Numbers", "", dropdown("Numbers", DECIMAL_MARK_CHOICES, current, choose));
  }

  #distancesField(): TemplateResult {
    const { matrix } = this;
    const hint = matrix ? `From ${matrix.name}.` : "From the coordinates, unless you add a matrix.";
    const button = matrix
      ? textButton("Remove the matrix", () => this.#setMatrix(undefined))
      : fileButton("Add a matrix…", "outlined", ([file]) => this.#setMatrix(file), false);
    return html`<div class="setting"><span>Distances<small>${hint}</small></span>${button}</div>`;
  }

  #renderFailure(): unknown {
    if (this.#previewError) return errorMessage(capitalised(this.#previewError));
    return this.#action.renderFailure();
  }

  body(): TemplateResult {
    return form(
      () => this.#action.run(() => this.#open()),
      html`<p class="muted">${this.#describeRows()}. Check what each column holds.</p>
        ${previewTable(this.preview, (columns) => this.#correct({ columns }))}
        ${this.#depotField()}
        ${this.#capacityField()}
        ${this.#decimalMarkField()}
        ${this.#distancesField()}
        ${warningMessages(this.preview.warnings)}
        ${this.#renderFailure()}
        <div class="actions last">${submitButton("Open the table")}</div>`,
    );
  }
}
