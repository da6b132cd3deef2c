// A huge map takes too long to paint while it is panned or zoomed. So its last painting is moved and
// stretched instead, until the view holds still.

import type { ZoomTransform } from "d3-zoom";
import type { Size } from "./boxes";

/** The view counts as still once it has not changed for this long. */
const STILL_MILLISECONDS = 150;

export class ZoomPreview {
  /** The pan and zoom of the last full painting, if that may be stretched. */
  #paintedAt: ZoomTransform | undefined;
  /** A copy of that painting, made when the view first moves. */
  #copy: HTMLCanvasElement | undefined;
  #latest: ZoomTransform | undefined;
  /** Set while the view is moving. */
  #timer: number | undefined;

  /** `onStill` should have the map painted in full. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly onStill: () => void,
  ) {}

  get isShown(): boolean {
    return this.#timer !== undefined;
  }

  /** Call this after each full painting. Undefined stands for a map that needs no preview. */
  notePainting(transform: ZoomTransform | undefined): void {
    this.#paintedAt = transform;
    this.#latest = transform;
    this.#copy = undefined;
  }

  /** Call this with the present pan and zoom, before asking `isShown`. */
  follow(transform: ZoomTransform): void {
    const latest = this.#latest;
    if (!latest || String(latest) === String(transform)) return;
    this.#latest = transform;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      this.#timer = undefined;
      this.onStill();
    }, STILL_MILLISECONDS);
  }

  /** `context` is scaled to CSS pixels, in which the map has this `size`. */
  paint(context: CanvasRenderingContext2D, { width, height }: Size, background: string): void {
    const [from, to] = [this.#paintedAt, this.#latest];
    if (!from || !to) return;
    this.#copy ??= copyOf(this.canvas);
    const scale = to.k / from.k;
    const [left, top] = [to.x - scale * from.x, to.y - scale * from.y];
    context.fillStyle = background;
    context.fillRect(0, 0, width, height);
    context.drawImage(this.#copy, left, top, scale * width, scale * height);
  }
}

function copyOf(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const copy = document.createElement("canvas");
  copy.width = canvas.width;
  copy.height = canvas.height;
  copy.getContext("2d")?.drawImage(canvas, 0, 0);
  return copy;
}
