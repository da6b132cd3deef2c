// The map's pan and zoom, and the gestures and keys by which the user changes them.

import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Point } from "./projection";

/** Which way the drawing moves for each arrow key, pressed with Shift. */
const PAN_DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
const PAN_PIXELS = 60;
/** The limits of the zoom, at which 1 fits the whole instance. */
const MIN_ZOOM = 0.5;
const MAX_ZOOM = 200;
/** A press that moves less than this many pixels is a click. */
export const MIN_DRAG_PIXELS = 4;

export interface PanZoomHandler {
  /** Whether a turn of the wheel, a press or a touch starts to pan or zoom the map. */
  mayStart(event: MouseEvent | TouchEvent): boolean;
  /** Called after each change, except those made with `set`. */
  changed(isDeliberate: boolean): void;
}

export class PanZoom {
  transform = zoomIdentity;
  readonly #behaviour = zoom<HTMLCanvasElement, unknown>().scaleExtent([MIN_ZOOM, MAX_ZOOM]);
  #atStartOfGesture = zoomIdentity;
  #isBeingSet = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    handler: PanZoomHandler,
  ) {
    this.#behaviour
      .filter((event: MouseEvent | TouchEvent) => handler.mayStart(event))
      .on("start", () => {
        this.#atStartOfGesture = this.transform;
      })
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        this.transform = transform;
        if (this.#isBeingSet) return;
        const { x, y, k } = this.#atStartOfGesture;
        const pixelsPanned = Math.hypot(transform.x - x, transform.y - y);
        handler.changed(transform.k !== k || pixelsPanned >= MIN_DRAG_PIXELS);
      });
    // A double click does not zoom, because a click selects a customer or, in the editor, adds one.
    select(canvas).call(this.#behaviour).on("dblclick.zoom", null);
    canvas.addEventListener("keydown", (event) => this.#panByKey(event));
  }

  /** For a change that is not the user's. */
  set(transform: ZoomTransform): void {
    if (transform === this.transform) return;
    this.#isBeingSet = true;
    this.#behaviour.transform(select(this.canvas), transform);
    this.#isBeingSet = false;
  }

  /** Zooms about the middle of the map. A factor above 1 zooms in. */
  zoomBy(factor: number): void {
    this.#behaviour.scaleBy(select(this.canvas), factor);
  }

  #panByKey(event: KeyboardEvent): void {
    const direction = PAN_DIRECTIONS[event.key];
    if (!direction || !event.shiftKey) return;
    event.preventDefault();
    // d3 multiplies a translation by the zoom, k.
    const distance = PAN_PIXELS / this.transform.k;
    const { x, y } = direction;
    this.#behaviour.translateBy(select(this.canvas), x * distance, y * distance);
  }
}
