// Takes the drawing calls of a canvas, and records them as the elements of an SVG picture.

import { type Path, pathRound } from "d3-path";
import type { DrawingContext } from "../../player/map/drawing-context";

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
/** Lengths are written to a hundredth of a pixel. */
const DECIMALS = 2;
/** What XML cannot hold, even when it is escaped, and the other control characters. */
const UNWRITABLE_CHARACTERS = /[\p{Cc}\ufffe\uffff]/gu;
/** The start of a font as `font` in kit/theme.ts writes it. */
const WEIGHT_AND_SIZE = /^(?<weight>\d+) (?<size>[\d.]+)px/;
/** Many drawing programs know only the weights that are multiples of this. */
const WEIGHT_INTERVAL = 100;
const TEXT_ANCHORS: Partial<Record<CanvasTextAlign, string>> = {
  center: "middle",
  right: "end",
  end: "end",
};

/** An attribute that is undefined is left out. */
type Attributes = Record<string, string | number | undefined>;

function rounded(value: number): number {
  return Number(value.toFixed(DECIMALS));
}

/** An element of an SVG picture. `text` stays text, whatever characters it holds. */
export function svgElement(tag: string, attributes: Attributes, text = ""): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    element.setAttribute(name, typeof value === "number" ? String(rounded(value)) : value);
  }
  element.textContent = text.replace(UNWRITABLE_CHARACTERS, " ");
  return element;
}

/** Colours must be plain ones, not gradients or patterns. Text takes the typeface of `parent`. */
export class SvgContext implements DrawingContext {
  fillStyle = "#000";
  strokeStyle = "#000";
  globalAlpha = 1;
  lineWidth = 1;
  lineCap: CanvasLineCap = "butt";
  lineJoin: CanvasLineJoin = "miter";
  font = "400 10px sans-serif";
  textAlign: CanvasTextAlign = "start";
  textBaseline: CanvasTextBaseline = "alphabetic";

  #dashes: number[] = [];
  #path: Path = pathRound(DECIMALS);
  readonly #ruler = document.createElement("canvas").getContext("2d");

  /** What is drawn is appended to `parent`. */
  constructor(private readonly parent: SVGElement) {}

  setLineDash(dashes: Iterable<number>): void {
    this.#dashes = [...dashes];
  }

  beginPath(): void {
    this.#path = pathRound(DECIMALS);
  }

  closePath(): void {
    this.#path.closePath();
  }

  moveTo(x: number, y: number): void {
    this.#path.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.#path.lineTo(x, y);
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.#path.quadraticCurveTo(controlX, controlY, x, y);
  }

  arc(...arc: Parameters<Path["arc"]>): void {
    this.#path.arc(...arc);
  }

  /** All four corners have the same radius. */
  roundRect(left: number, top: number, width: number, height: number, cornerRadius = 0): void {
    const radius = Math.min(cornerRadius, Math.abs(width) / 2, Math.abs(height) / 2);
    const right = left + width;
    const bottom = top + height;
    this.#path.moveTo(left + width / 2, top);
    this.#path.arcTo(right, top, right, bottom, radius);
    this.#path.arcTo(right, bottom, left, bottom, radius);
    this.#path.arcTo(left, bottom, left, top, radius);
    this.#path.arcTo(left, top, right, top, radius);
    this.#path.closePath();
  }

  fill(): void {
    this.#addPath(this.#path, this.#fillAttributes());
  }

  stroke(): void {
    this.#addPath(this.#path, this.#strokeAttributes());
  }

  fillRect(left: number, top: number, width: number, height: number): void {
    const rectangle = pathRound(DECIMALS);
    rectangle.rect(left, top, width, height);
    this.#addPath(rectangle, this.#fillAttributes());
  }

  fillText(text: string, x: number, y: number): void {
    this.#addText(text, x, y, this.#fillAttributes());
  }

  /** An outline is the halo of a text that is also filled, so a screen reader skips it. */
  strokeText(text: string, x: number, y: number): void {
    this.#addText(text, x, y, { ...this.#strokeAttributes(), "aria-hidden": "true" });
  }

  get #opacity(): number | undefined {
    return this.globalAlpha < 1 ? this.globalAlpha : undefined;
  }

  #fillAttributes(): Attributes {
    return { fill: this.fillStyle, "fill-opacity": this.#opacity };
  }

  #strokeAttributes(): Attributes {
    return {
      fill: "none",
      stroke: this.strokeStyle,
      "stroke-opacity": this.#opacity,
      "stroke-width": this.lineWidth,
      "stroke-linecap": this.lineCap,
      "stroke-linejoin": this.lineJoin,
      "stroke-dasharray": this.#dashes.map(rounded).join(" ") || undefined,
    };
  }

  #addPath(path: Path, paint: Attributes): void {
    const data = path.toString();
    if (data) this.parent.append(svgElement("path", { d: data, ...paint }));
  }

  #addText(text: string, x: number, y: number, paint: Attributes): void {
    if (!text) return;
    const { weight, size } = WEIGHT_AND_SIZE.exec(this.font)?.groups ?? {};
    const attributes = {
      x,
      y: y + this.#dropToAlphabeticBaseline(),
      "font-size": Number(size),
      // A lighter weight is narrower, so the text still fits the room that was measured for it.
      "font-weight": Math.floor(Number(weight) / WEIGHT_INTERVAL) * WEIGHT_INTERVAL,
      "text-anchor": TEXT_ANCHORS[this.textAlign],
      ...paint,
    };
    this.parent.append(svgElement("text", attributes, text));
  }

  /** Office programs ignore SVG's other baselines, so all text stands on the alphabetic one. */
  #dropToAlphabeticBaseline(): number {
    const ruler = this.#ruler;
    if (!ruler) return 0;
    ruler.font = this.font;
    const heightAbove = (baseline: CanvasTextBaseline): number => {
      ruler.textBaseline = baseline;
      return ruler.measureText("H").actualBoundingBoxAscent;
    };
    return heightAbove("alphabetic") - heightAbove(this.textBaseline);
  }
}
