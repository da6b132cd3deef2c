// The dialog that opens a spreadsheet. It shows how the solver has understood the table, and lets
// the user correct that before the instance is made.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { DecimalMark, InstanceData, Options, TablePreview } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { type Choice, dropdown, textButton, typedText } from "../../kit/controls";
import type { Dialog, DialogHost } from "../../kit/dialog";
import { fileButton } from "../../kit/file-button";
import { errorMessage, form, setting } from "../../kit/form";
import { amount, plural, sentenceOf } from "../../kit/format";
import type { Notices } from "../../kit/notices";
import { warningList } from "../../kit/warning-list";
import type { Point } from "../../player/map/projection";
import { isAboutUnreadParts, orderedWarnings } from "../../player/state/warnings";
import type { RunToOpen, Workspace } from "../../player/state/workspace";
import { type InputFile, namedAfterFile, readInputFile } from "../files/input-file";
import { runOfFile } from "../files/run-of-file";
import { coordinateNames } from "./depot-position";
import { DialogAction } from "./dialog-action";
import { submitButton } from "./dialog-parts";
import { encodingSetting } from "./encoding-menu";
import { PREVIEW_ROWS, previewTable } from "./table-columns";
import { TableDraft } from "./table-draft";
import { tableMap } from "./table-map";

const DECIMAL_MARK_CHOICES: Choice[] = [
  ["", "automatic"],
  ["point", "point: 1,234.5"],
  ["comma", "comma: 1.234,5"],
];

/** The depot menu's other values are the numbers of rows. */
const NO_ROW = "none";
/** A menu with more rows takes long to build, so it is filled only when the user turns to it. */
const MAX_ROWS_LISTED_AT_ONCE = 2000;

const FAR_SITE_ADVICE = "Once the table is open, you can correct or delete a site with Edit.";

export interface TableProps {
  dialogs: DialogHost;
  notices: Notices;
  worker: EngineClient;
  workspace: Workspace;
}

/** For example "40 rows, of which the first 6 are shown". */
function describeRows({ labels, rows }: TablePreview): string {
  const total = plural(labels.length, "row");
  if (labels.length <= PREVIEW_ROWS) return total;
  return `${total}, of which the first ${amount(Math.min(rows.length, PREVIEW_ROWS))} are shown`;
}

/** The solver says in which unit it takes a typed capacity, but so does the field's label. */
function isWorthShowing(warning: string): boolean {
  return !warning.startsWith("the capacity that you set is taken in");
}

/** Adds the sheet to the name of an instance from a workbook that has several: "week51, Tuesday". */
function namedAfterSheet(instance: InstanceData, sheets: string[], sheet: number): InstanceData {
  if (sheets.length < 2) return instance;
  return { ...instance, name: `${instance.name}, ${sheets[sheet - 1]}` };
}

export class TableDialog implements Dialog {
  #isDepotMenuInUse = false;
  readonly title: string;
  readonly width = 760;
  readonly #action: DialogAction;

  private constructor(
    private readonly props: TableProps,
    private readonly draft: TableDraft,
  ) {
    this.title = `Open ${draft.file.name}`;
    this.#action = new DialogAction(props.dialogs, props.notices);
  }

  /** `matrix` is a file of distances that came with the table. Rejects if `file` is unreadable. */
  static async create(
    props: TableProps,
    file: InputFile,
    matrix: InputFile | undefined,
  ): Promise<TableDialog> {
    const { worker, dialogs } = props;
    const first = await worker.call((engine) => engine.library.previewTable(file.bytes));
    const draft = new TableDraft(worker, file, matrix, first, dialogs.refresh);
    await draft.update();
    return new TableDialog(props, draft);
  }

  /** Call this after each change to the draft. */
  #showChange(): void {
    this.#action.clearFailure();
    this.props.dialogs.refresh();
    void this.draft.update();
  }

  #correct(changes: Options): void {
    this.draft.correct(changes);
    this.#showChange();
  }

  /** Takes the distances from `file`, or from the coordinates if it is undefined. */
  async #setMatrix(file: File | undefined): Promise<void> {
    try {
      this.draft.matrix = file && (await readInputFile(file));
      this.#showChange();
    } catch (error) {
      this.draft.error = sentenceOf(error);
      this.props.dialogs.refresh();
    }
  }

  /** Opens the table as an instance, in the way that `DialogAction.run` expects. */
  #open(): Promise<string | null> {
    const { dialogs, worker, workspace } = this.props;
    const { file, first } = this.draft;
    const options = this.draft.readOptions();
    const readAgain = { label: "Back to the table…", run: () => dialogs.show(this) };
    const readTable = async (): Promise<RunToOpen> => {
      const { instance } = await worker.call((engine) =>
        engine.library.readInstance(file.bytes, options),
      );
      const sheet = Number(options.sheet ?? first.sheet);
      const named = namedAfterSheet(namedAfterFile(instance, file), first.sheets, sheet);
      // The dialog has shown what is left unread, which need not be said again over the map.
      const notes = instance.notes?.filter(
        (note) => isWorthShowing(note) && !isAboutUnreadParts(note),
      );
      return runOfFile(file, { ...named, notes }, workspace.options, readAgain);
    };
    return workspace.open(readTable, { announce: `Opened ${file.name}.` });
  }

  #sheetField(): unknown {
    const { first, corrections } = this.draft;
    if (first.sheets.length < 2) return nothing;
    const choices = first.sheets.map((name, index): Choice => [String(index + 1), name]);
    const choose = (sheet: string): void => {
      this.draft.chooseSheet(Number(sheet));
      this.#showChange();
    };
    const current = String(corrections.sheet ?? first.sheet);
    return setting("Sheet", "", dropdown("Sheet", choices, current, choose, "wide"));
  }

  #encodingField(): unknown {
    const { first, corrections } = this.draft;
    if (!first.encoding) return nothing;
    const choose = (encoding: string | undefined): void => this.#correct({ encoding });
    return encodingSetting(corrections.encoding, first.encoding, choose);
  }

  #depotField(preview: TablePreview): TemplateResult {
    const { draft } = this;
    const isRow = draft.typedDepot === undefined;
    const choose = (value: string): void => {
      if (value === NO_ROW) draft.typeDepot("");
      else draft.chooseDepotRow(Number(value));
      this.#showChange();
    };
    const current = isRow ? String(draft.corrections.depot ?? preview.depot) : NO_ROW;
    // The menu may list thousands of rows, so it is rendered only when it changes.
    const listsAll = this.#isDepotMenuInUse || preview.labels.length <= MAX_ROWS_LISTED_AT_ONCE;
    const useMenu = (): void => {
      this.#isDepotMenuInUse = true;
      if (!listsAll) this.props.dialogs.refresh();
    };
    const menu = guard([preview, current, listsAll], () => {
      const rows = preview.labels.map((label, index): Choice => [String(index + 1), label]);
      const choices = listsAll ? rows : rows.filter(([value]) => value === current);
      // The solver explains why a table with a matrix, or without positions, cannot have this.
      return dropdown("Depot", [[NO_ROW, "not in the table"], ...choices], current, choose);
    });
    const row = setting(
      "Depot",
      isRow && preview.depotIsGuess ? "This is a guess." : "",
      html`${menu}`,
    );
    return html`<div @pointerover=${useMenu} @focusin=${useMenu}>${row}</div>`;
  }

  #positionField(): unknown {
    const { draft } = this;
    if (draft.typedDepot === undefined) return nothing;
    const onInput = (event: Event): void => {
      draft.typeDepot(typedText(event));
      this.#showChange();
    };
    const names = coordinateNames(draft.isGeographic);
    const field = html`<input class="field" placeholder=${names} .value=${live(draft.typedDepot)} @input=${onInput} />`;
    return setting(
      "Position of the depot",
      `Click on the map, or type its ${names.replace(", ", " and ")}.`,
      field,
    );
  }

  #capacityField({ unit }: TablePreview): TemplateResult {
    const onInput = (event: Event): void => {
      this.draft.typeCapacity(typedText(event));
      this.#showChange();
    };
    const field = html`<input class="field" placeholder="needed" .value=${live(this.draft.capacityText)} @input=${onInput} />`;
    if (!unit) return setting("Capacity", "What one vehicle holds, in the demands' units.", field);
    return setting(`Capacity in ${unit}`, "What one vehicle holds.", field);
  }

  #decimalMarkField(): TemplateResult {
    const choose = (mark: string): void => {
      this.#correct({ decimal: mark === "" ? undefined : (mark as DecimalMark) });
    };
    const current = this.draft.corrections.decimal ?? "";
    return setting(
      "Decimal mark",
      "",
      dropdown("Decimal mark", DECIMAL_MARK_CHOICES, current, choose),
    );
  }

  #distancesField(): TemplateResult {
    const { matrix } = this.draft;
    const hint = matrix
      ? `From ${matrix.name}.`
      : "Straight lines. For distances by road, add a file that lists them.";
    const button = matrix
      ? textButton("Remove the matrix", () => this.#setMatrix(undefined))
      : fileButton("Add a matrix…", "outlined", ([file]) => this.#setMatrix(file), false);
    return html`<div class="setting"><span>Distances<small>${hint}</small></span>${button}</div>`;
  }

  #renderMap(preview: TablePreview): unknown {
    const { draft } = this;
    const place = (position: Point): void => {
      draft.placeDepot(position);
      this.#showChange();
    };
    // A matrix would have no distances for a depot outside the table.
    const placeDepot = draft.matrix ? undefined : place;
    return guard([preview, draft.typedDepot, draft.matrix], () =>
      tableMap({ preview, depot: draft.depotPoint, placeDepot }),
    );
  }

  #renderPreview(preview: TablePreview): TemplateResult {
    return html`<p class="muted">${describeRows(preview)}. Check what each column holds.</p>
      ${previewTable(preview, (columns) => this.#correct({ columns }))}
      <div class="beside-map">
        <div class="stack">
          ${this.#depotField(preview)}
          ${this.#positionField()}
          ${this.#capacityField(preview)}
          ${this.#decimalMarkField()}
          ${this.#distancesField()}
        </div>
        ${this.#renderMap(preview)}
      </div>`;
  }

  /** They stand in the dialog's foot, which is always in view. */
  #renderWarnings(): unknown {
    const warnings = this.draft.preview?.warnings.filter(isWorthShowing) ?? [];
    if (warnings.length === 0) return nothing;
    return html`<div class="message">${warningList(orderedWarnings(warnings, FAR_SITE_ADVICE))}</div>`;
  }

  body(): TemplateResult {
    const { preview, error } = this.draft;
    return form(
      () => this.#action.run(() => this.#open()),
      html`${this.#sheetField()}
        ${this.#encodingField()}
        ${preview ? this.#renderPreview(preview) : nothing}
        <div class="dialog-foot">
          ${this.#renderWarnings()}
          ${error ? errorMessage(error) : this.#action.renderFailure()}
          ${submitButton("Open the table")}
        </div>`,
    );
  }
}
