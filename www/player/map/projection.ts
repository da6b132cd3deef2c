import type { ZoomTransform } from "d3-zoom";
import type { Place } from "splitabu";

export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  radius: number;
}

export interface Bounds {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** Keeps the drawing clear of the caption and the legend. */
const MARGIN = { side: 16, top: 40, bottom: 38 };
const LARGEST_RADIUS = 19;
const SMALLEST_RADIUS = 1.6;

export function boundsOf(places: Point[]): Bounds {
  const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
  return {
    left: Math.min(...xs),
    right: Math.max(...xs),
    bottom: Math.min(...ys),
    top: Math.max(...ys),
  };
}

/** Where each place lies on the canvas, and how large it is drawn. */
export class Projection {
  readonly discs: Disc[];
  /** The typical distance between neighbouring places, in pixels. It sets the level of detail. */
  readonly spacing: number;
  readonly #scale: number;
  readonly #origin: Point;

  constructor(
    places: Place[],
    bounds: Bounds,
    readonly width: number,
    readonly height: number,
    zoom: ZoomTransform,
  ) {
    const room = { x: width - 2 * MARGIN.side, y: height - MARGIN.top - MARGIN.bottom };
    const fittedSpacing = Math.sqrt(Math.max(Math.min(room.x, room.y), 1) ** 2 / places.length);
    const radiusAt = (spacing: number): number => Math.min(LARGEST_RADIUS, spacing * 0.17 + 1);
    const pad = 2 * radiusAt(fittedSpacing) + 6;
    const span = { x: bounds.right - bounds.left, y: bounds.top - bounds.bottom };
    const fit = Math.min(Math.max(room.x - pad, 1) / span.x, Math.max(room.y - pad, 1) / span.y);
    const scale = Number.isFinite(fit) ? fit : room.y / 100;
    this.#scale = scale * zoom.k;
    this.#origin = {
      x: zoom.applyX(width / 2 - (scale * (bounds.left + bounds.right)) / 2),
      y: zoom.applyY(MARGIN.top + room.y / 2 + (scale * (bounds.top + bounds.bottom)) / 2),
    };
    this.spacing = fittedSpacing * zoom.k;
    const largestRadius = radiusAt(fittedSpacing * zoom.k ** 0.8);
    const largestDemand = Math.max(...places.map(({ demand }) => demand)) || 1;
    this.discs = places.map(({ x, y, demand }, index) => ({
      x: this.#origin.x + x * this.#scale,
      y: this.#origin.y - y * this.#scale,
      radius:
        index === 0
          ? Math.max(6, largestRadius * 0.55)
          : Math.max(SMALLEST_RADIUS, largestRadius * Math.sqrt(demand / largestDemand)),
    }));
  }

  /** The instance's units in one pixel. */
  get resolution(): number {
    return 1 / this.#scale;
  }

  disc(place: number): Disc {
    return this.discs[place] ?? { x: 0, y: 0, radius: 0 };
  }

  toInstance({ x, y }: Point): Point {
    return { x: (x - this.#origin.x) / this.#scale, y: (this.#origin.y - y) / this.#scale };
  }

  isVisible({ x, y, radius }: Disc): boolean {
    return x > -radius && y > -radius && x < this.width + radius && y < this.height + radius;
  }

  /** The place under a point, within `reach` pixels of its edge. */
  placeAt(point: Point, reach: number): number | null {
    let nearest: number | null = null;
    let least = reach;
    this.discs.forEach(({ x, y, radius }, place) => {
      const gap = Math.hypot(x - point.x, y - point.y) - radius;
      if (gap < least) [nearest, least] = [place, gap];
    });
    return nearest;
  }
}
