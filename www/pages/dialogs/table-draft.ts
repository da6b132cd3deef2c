// A table that is being opened: what the user has corrected and typed, and how the solver then
// understands the table.

import type { Options, TablePreview } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { sentenceOf } from "../../kit/format";
import { medianOf } from "../../kit/numbers";
import { parseQuantity } from "../../kit/typed-quantity";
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
  /** Whether the table was on the globe when the depot's position was typed. */
  #isTypedDepotGeographic = false;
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

  /** What was corrected on one sheet says nothing about another, but a typed depot may serve both. */
  chooseSheet(sheet: number): void {
    this.corrections = { sheet };
    if (this.typedDepot === "") this.typedDepot = undefined;
  }

  chooseDepotRow(depot: number): void {
    this.typedDepot = undefined;
    this.correct({ depot });
  }

  typeDepot(text: string): void {
    this.typedDepot = text;
    this.#isTypedDepotGeographic = this.isGeographic;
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
    const capacity = this.#capacity(this.preview?.unit);
    return { ...this.corrections, matrix: this.matrix?.bytes, depotAt, capacity };
  }

  /** Undefined unless one is typed. It throws if that cannot be read as a quantity in `unit`. */
  #capacity(unit: string | null | undefined): number | undefined {
    const text = this.#typedCapacity;
    if (!text?.trim()) return undefined;
    return parseQuantity("the capacity", text, unit ?? undefined, this.corrections.decimal);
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
    this.#dropCapacityIfOutdated(own);
    this.#dropDepotIfOutdated(own);
    try {
      this.preview = await this.#withCapacity(own, previewWith);
      this.error = sentenceOf(this.preview.error ?? "");
    } catch (error) {
      this.preview = own;
      this.error = sentenceOf(error);
    }
  }

  /**
   * The preview with the typed capacity or, where the table gives none, with the stand-in.
   * It throws if the typed capacity cannot be read.
   */
  async #withCapacity(
    own: TablePreview,
    previewWith: (capacity: number) => Promise<TablePreview>,
  ): Promise<TablePreview> {
    const typed = this.#capacity(own.unit);
    if (typed !== undefined) return previewWith(typed);
    if (!NO_CAPACITY_ERROR.test(own.error ?? "")) return own;
    const preview = await previewWith(STAND_IN_CAPACITY);
    const isAboutStandIn = (warning: string): boolean =>
      warning.includes("the capacity") && !own.warnings.includes(warning);
    return { ...preview, warnings: preview.warnings.filter((warning) => !isAboutStandIn(warning)) };
  }

  /** A typed capacity stays, unless the table gives another capacity or unit. */
  #dropCapacityIfOutdated({ capacity, unit }: TablePreview): void {
    const previous = this.preview;
    if (!previous) return;
    const hasOtherCapacity = capacity !== null && capacity !== previous.capacity;
    const hasOtherUnit = unit !== null && previous.unit !== null && unit !== previous.unit;
    if (hasOtherCapacity || hasOtherUnit) this.#typedCapacity = undefined;
  }

  /** A typed depot stays, unless the table has another kind of coordinates. */
  #dropDepotIfOutdated({ geographic, positions, sheet }: TablePreview): void {
    const isOtherKind = positions.some(Boolean) && geographic !== this.#isTypedDepotGeographic;
    if (this.typedDepot === undefined || !isOtherKind) return;
    // Another sheet may well have its depot among its rows.
    this.typedDepot = sheet === this.preview?.sheet ? "" : undefined;
    this.#isTypedDepotGeographic = geographic;
    this.#isOutOfDate = true;
  }

  /** Until it has a position, a depot outside the table stands among the sites, to cause no warning. */
  #depotToPreview(): Options["depotAt"] {
    if (this.typedDepot === undefined) return undefined;
    const sites = this.preview ? sitesOf(this.preview) : [];
    const middle = { x: medianOf(sites.map(({ x }) => x)), y: medianOf(sites.map(({ y }) => y)) };
    return typedOrder(this.depotPoint ?? middle, this.isGeographic);
  }
}
