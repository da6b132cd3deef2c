// Fits some points into a small drawing, in proportion. Their y points up, and the drawing's down.

import type { Size } from "../player/map/boxes";
import { boundsOf, type Point } from "../player/map/projection";

/** If all points coincide, the drawing is this many of their units high. */
const FALLBACK_HEIGHT = 1;

export class FittedView {
  /** Pixels for each of the points' units. */
  readonly scale: number;
  readonly #centre: Point;

  /** `margin` is the least room that is left around the points, in pixels. */
  constructor(
    points: Point[],
    private readonly size: Size,
    margin: number,
  ) {
    const { left, right, bottom, top } = boundsOf(points);
    const scale = Math.min(
      (size.width - 2 * margin) / (right - left),
      (size.height - 2 * margin) / (top - bottom),
    );
    this.scale = Number.isFinite(scale) ? scale : size.height / FALLBACK_HEIGHT;
    this.#centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
  }

  toPixel({ x, y }: Point): Point {
    return {
      x: this.size.width / 2 + (x - this.#centre.x) * this.scale,
      y: this.size.height / 2 - (y - this.#centre.y) * this.scale,
    };
  }

  fromPixel({ x, y }: Point): Point {
    return {
      x: this.#centre.x + (x - this.size.width / 2) / this.scale,
      y: this.#centre.y - (y - this.size.height / 2) / this.scale,
    };
  }

  contains(point: Point): boolean {
    const { x, y } = this.toPixel(point);
    return x >= 0 && x <= this.size.width && y >= 0 && y <= this.size.height;
  }
}
