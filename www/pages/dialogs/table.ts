import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Columns, DecimalMark, Options, Role, TablePreview } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { type Choice, dropdown, textButton } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { messageOf } from "../../kit/errors";
import { fileButton } from "../../kit/file-button";
import { errorMessage, form, parseNumber, setting, textSetting } from "../../kit/form";
import { amount, capitalised, plural } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { newRun, optionsForNewInstance, type Workspace } from "../../player/state/workspace";
import { type InputFile, readInputFile, withoutExtension } from "../files/input-file";
import { DialogAction } from "./dialog-action";

const ROLES: Role[] = ["name", "demand", "x", "y", "latitude", "longitude", "capacity"];
const ROLE_CHOICES: Choice[] = [["", "not used"], ...ROLES.map((role): Choice => [role, role])];
const DECIMALS: Choice[] = [
  ["", "as they look"],
  ["point", "1,234.5"],
  ["comma", "1.234,5"],
];

export interface TableProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
}

/** What was understood of a spreadsheet, to be corrected and confirmed. */
export class TableDialog implements Dialog {
  readonly title: string;
  readonly width = 720;
  readonly #attempt: DialogAction;
  readonly #typed: { capacity: string };
  #choices: Options = {};
  #trouble = "";

  private constructor(
    private readonly props: TableProps,
    private readonly file: InputFile,
    private matrix: InputFile | undefined,
    private preview: TablePreview,
  ) {
    this.title = `Open ${file.name}`;
    this.#attempt = new DialogAction(props.dialogs, props.notices);
    this.#typed = { capacity: String(preview.capacity ?? "") };
  }

  static async of(
    props: TableProps,
    file: InputFile,
    matrix: InputFile | undefined,
  ): Promise<TableDialog> {
    const preview = await props.worker.call((engine) =>
      engine.library.previewTable(file.bytes, { matrix: matrix?.bytes }),
    );
    const dialog = new TableDialog(props, file, matrix, preview);
    await dialog.#choose({});
    return dialog;
  }

  async #choose(changes: Options): Promise<void> {
    this.#choices = { ...this.#choices, ...changes };
    // Any capacity will do here: without one, its absence would hide every other fault.
    const options = {
      ...this.#choices,
      matrix: this.matrix?.bytes,
      capacity: this.preview.capacity ?? 1e9,
    };
    try {
      const { capacity } = this.preview;
      this.preview = await this.props.worker.call((engine) =>
        engine.library.previewTable(this.file.bytes, options),
      );
      if (this.preview.capacity !== capacity)
        this.#typed.capacity = String(this.preview.capacity ?? this.#typed.capacity);
      this.#trouble = this.preview.error ?? "";
    } catch (error) {
      this.#trouble = messageOf(error);
    }
    this.#attempt.forget();
    this.props.dialogs.refresh();
  }

  /** Every role is named, so that the reader does not guess one back that the user took away. */
  #assign(column: number, role: string): void {
    const roles = this.preview.roles.map((own, index) =>
      index === column ? role : own === role ? null : own,
    );
    const rivals =
      role === "x" || role === "y"
        ? ["latitude", "longitude"]
        : role === "latitude" || role === "longitude"
          ? ["x", "y"]
          : [];
    const columns: Columns = Object.fromEntries(
      ROLES.map((own) => [own, rivals.includes(own) ? 0 : roles.indexOf(own) + 1]),
    );
    void this.#choose({ columns });
  }

  async #takeMatrix(file: File | undefined): Promise<void> {
    try {
      this.matrix = file && (await readInputFile(file));
      await this.#choose({});
    } catch (error) {
      this.#trouble = messageOf(error);
      this.props.dialogs.refresh();
    }
  }

  #open(): Promise<string | null> {
    const { worker, workspace } = this.props;
    if (!this.#typed.capacity.trim())
      throw new Error("the table gives no capacity: type how much a vehicle holds");
    const options = {
      ...this.#choices,
      matrix: this.matrix?.bytes,
      capacity: parseNumber("the capacity", this.#typed.capacity),
    };
    return workspace.open(
      async () => {
        const { instance } = await worker.call((engine) =>
          engine.library.readInstance(this.file.bytes, options),
        );
        return newRun(
          { ...instance, name: instance.name || withoutExtension(this.file.name) },
          optionsForNewInstance(workspace.options),
        );
      },
      { announce: `Opened ${this.file.name}.` },
    );
  }

  #table(): TemplateResult {
    const { headers, rows, roles, depot } = this.preview;
    const heading = (header: string, column: number): TemplateResult =>
      html`<th scope="col">${header || `Column ${column + 1}`}
        ${dropdown(`Column “${header || column + 1}”`, ROLE_CHOICES, roles[column] ?? "", (role) => this.#assign(column, role), "small")}</th>`;
    const row = (cells: string[], index: number): TemplateResult =>
      html`<tr class=${index + 1 === depot ? "depot" : ""}>${cells.map((cell, column) => html`<td class=${roles[column] ? "" : "unused"}>${cell}</td>`)}</tr>`;
    return html`<div class="preview"><table><thead><tr>${headers.map(heading)}</tr></thead><tbody>${rows.slice(0, 6).map(row)}</tbody></table></div>`;
  }

  body(): TemplateResult {
    const { labels, depot, depotIsGuess, warnings, rows } = this.preview;
    const depots = (): Choice[] => labels.map((label, index) => [String(index + 1), label]);
    const depotMenu = guard([this.preview], () =>
      dropdown("Depot", depots(), String(depot), (row) => this.#choose({ depot: Number(row) })),
    );
    const decimalMenu = dropdown("Numbers", DECIMALS, this.#choices.decimal ?? "", (mark) =>
      this.#choose({ decimal: (mark || undefined) as DecimalMark | undefined }),
    );
    return form(
      () => this.#attempt.run(() => this.#open()),
      html`<p class="muted">${plural(labels.length, "row")}${labels.length > 6 ? `, of which the first ${amount(Math.min(rows.length, 6))} are shown` : ""}. Check what each column holds.</p>
        ${this.#table()}
        ${setting("Depot", depotIsGuess ? "This is a guess." : "", html`${depotMenu}`)}
        ${textSetting(this.#typed, "capacity", "Capacity", "What one vehicle holds, in the demands' units.", "needed")}
        ${setting("Numbers", "", decimalMenu)}
        <div class="setting">
          <span>Distances<small>${this.matrix ? `From ${this.matrix.name}.` : "From the coordinates, unless you add a matrix."}</small></span>
          ${this.matrix ? textButton("Remove the matrix", () => this.#takeMatrix(undefined)) : fileButton("Add a matrix…", "outlined", ([file]) => this.#takeMatrix(file), false)}
        </div>
        ${warnings.map((warning) => html`<p class="message">${capitalised(warning)}</p>`)}
        ${this.#trouble ? errorMessage(capitalised(this.#trouble)) : this.#attempt.message()}
        <div class="actions last"><button type="submit" class="button primary">Open the table</button></div>`,
    );
  }
}
