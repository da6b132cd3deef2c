// A table that is being opened: what the user has corrected and typed, and how the solver then
// understands the table.

import type { Options, TablePreview } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { parseNumber } from "../../kit/form";
import { sentenceOf } from "../../kit/format";
import type { Point } from "../../player/map/projection";
import type { InputFile } from "../files/input-file";
import { parsePosition, pointOf, typedOrder } from "./depot-position";
import { sitesOf } from "./table-map";

/**
 * Used for the preview of a table that gives no capacity. Without one, the solver would report only
 * that the capacity is missing, and none of the table's other faults. It is the largest allowed.
 */
const STAND_IN_CAPACITY = 1e12;
const NO_CAPACITY_ERROR = /gives no vehicle capacity/;

/** Undefined while the text cannot be read, as when the user is still typing it. */
function ifReadable<Value>(parse: () => Value): Value | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

function medianOf(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}

export class TableDraft {
  /** Undefined if the file cannot even be split into cells, as with an empty sheet. */
  preview: TablePreview | undefined;
  /** Why the table cannot be read as it stands. Empty if it can. */
  error = "";
  /** The sheet, the encoding, the columns, the depot's row and the decimal mark. */
  corrections: Options = {};
  /** What the user has typed as the capacity. Undefined while the table's own stands. */
  #typedCapacity: string | undefined;
  /** What the user has typed as the depot's position. Undefined while the depot is a row. */
  typedDepot: string | undefined;
  #isUpdating = false;
  #isOutOfDate = false;

  /** `first` is the preview without any corrections. `changed` is called when there is a new one. */
  constructor(
    private readonly worker: EngineClient,
    readonly file: InputFile,
    public matrix: InputFile | undefined,
    readonly first: TablePreview,
    private readonly changed: () => void,
  ) {
    this.preview = first;
  }

  get capacityText(): string {
    return this.#typedCapacity ?? String(this.preview?.capacity ?? "");
  }

  get isGeographic(): boolean {
    return this.preview?.geographic ?? false;
  }

  /** In the table's coordinates. Undefined if the depot has no position yet. */
  get depotPoint(): Point | undefined {
    const { typedDepot, isGeographic, preview } = this;
    if (typedDepot !== undefined) {
      return ifReadable(() => pointOf(parsePosition(typedDepot, isGeographic), isGeographic));
    }
    const position = preview?.positions[(preview.depot ?? 0) - 1];
    return position ? { x: position[0], y: position[1] } : undefined;
  }

  /** Each of these changes shows in the preview after the next `update`. */
  correct(changes: Options): void {
    this.corrections = { ...this.corrections, ...changes };
  }

  /** What was corrected on one sheet says nothing about another. */
  chooseSheet(sheet: number): void {
    this.corrections = { sheet };
    this.typedDepot = undefined;
  }

  chooseDepotRow(depot: number): void {
    this.typedDepot = undefined;
    this.correct({ depot });
  }

  typeDepot(text: string): void {
    this.typedDepot = text;
    this.correct({ depot: undefined });
  }

  placeDepot(point: Point): void {
    this.typeDepot(typedOrder(point, this.isGeographic).join(", "));
  }

  typeCapacity(text: string): void {
    this.#typedCapacity = text;
  }

  /** The options to open the table with. It throws if something is missing or cannot be read. */
  readOptions(): Options {
    const { typedDepot } = this;
    const depotAt =
      typedDepot === undefined ? undefined : parsePosition(typedDepot, this.isGeographic);
    if (this.capacityText.trim() === "") {
      throw new Error("the capacity is missing: type how much a vehicle holds");
    }
    return { ...this.corrections, matrix: this.matrix?.bytes, depotAt, capacity: this.#capacity() };
  }

  /** Undefined for the table's own. */
  #capacity(): number | undefined {
    const text = this.#typedCapacity;
    return text === undefined ? undefined : parseNumber("the capacity", text);
  }

  /** Brings the preview up to date. Changes that come while it works are taken together. */
  async update(): Promise<void> {
    this.#isOutOfDate = true;
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    while (this.#isOutOfDate) {
      this.#isOutOfDate = false;
      await this.#fetchPreview();
    }
    this.#isUpdating = false;
    this.changed();
  }

  async #fetchPreview(): Promise<void> {
    const options = {
      ...this.corrections,
      matrix: this.matrix?.bytes,
      depotAt: this.#depotToPreview(),
    };
    const previewWith = (capacity?: number): Promise<TablePreview> =>
      this.worker.call((engine) =>
        engine.library.previewTable(this.file.bytes, { ...options, capacity }),
      );

    let own: TablePreview;
    try {
      // Any capacity in the options would hide a fault in the table's own, such as a wrong unit.
      own = await previewWith();
    } catch (error) {
      this.preview = undefined;
      this.error = sentenceOf(error);
      return;
    }
    this.#dropWhatNoLongerFits(own);
    try {
      this.preview = await this.#withCapacity(own, previewWith);
      this.error = sentenceOf(this.preview.error ?? "");
    } catch (error) {
      this.preview = own;
      this.error = sentenceOf(error);
    }
  }

  /** The preview with the typed capacity or, where the table gives none, with the stand-in. */
  async #withCapacity(
    own: TablePreview,
    previewWith: (capacity: number) => Promise<TablePreview>,
  ): Promise<TablePreview> {
    const typed = ifReadable(() => this.#capacity());
    if (typed !== undefined) return previewWith(typed);
    if (!NO_CAPACITY_ERROR.test(own.error ?? "")) return own;
    const preview = await previewWith(STAND_IN_CAPACITY);
    const isAboutStandIn = (warning: string): boolean =>
      warning.includes("the capacity") && !own.warnings.includes(warning);
    return { ...preview, warnings: preview.warnings.filter((warning) => !isAboutStandIn(warning)) };
  }

  /** What the user has typed stays, unless the table gives another capacity, unit or kind of position. */
  #dropWhatNoLongerFits({ capacity, unit, geographic, positions }: TablePreview): void {
    const previous = this.preview;
    if (!previous) return;
    const hasOtherCapacity = capacity !== null && capacity !== previous.capacity;
    const hasOtherUnit = unit !== null && previous.unit !== null && unit !== previous.unit;
    if (hasOtherCapacity || hasOtherUnit) this.#typedCapacity = undefined;
    const hasOtherPositions =
      geographic !== previous.geographic ||
      positions.some(Boolean) !== previous.positions.some(Boolean);
    if (this.typedDepot !== undefined && hasOtherPositions) {
      this.typedDepot = "";
      this.#isOutOfDate = true;
    }
  }

  /** Until it has a position, a depot outside the table stands among the sites, to cause no warning. */
  #depotToPreview(): Options["depotAt"] {
    if (this.typedDepot === undefined) return undefined;
    const sites = this.preview ? sitesOf(this.preview) : [];
    const middle = { x: medianOf(sites.map(({ x }) => x)), y: medianOf(sites.map(({ y }) => y)) };
    return typedOrder(this.depotPoint ?? middle, this.isGeographic);
  }
}
