// Maps an instance's coordinates, in which y points up, to the canvas's pixels, in which it points
// down, and chooses how large each place is drawn.

import type { ZoomTransform } from "d3-zoom";
import type { Place } from "splitabu";
import { DEPOT } from "../../engine/depot";

export interface Point {
  x: number;
  y: number;
}

/** A place as it is drawn, in pixels. */
export interface Disc extends Point {
  radius: number;
}

/** A rectangle in the instance's coordinates. */
export interface Bounds {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** Pixels that keep the drawing clear of the caption and the legend. */
const MARGIN = { side: 16, top: 40, bottom: 38 };
/** On a large screen, the page sets these in larger type, so they are magnified too. */
const BARS = { top: 38, bottom: 33 };
/** Pixels that are left, within the margins, for the rings around the outermost discs. */
const RING_ALLOWANCE = 6;
/** The limits of a customer's radius, in pixels. */
const MAX_RADIUS = 19;
const MIN_RADIUS = 1.6;
/** Among thousands of places, even the least radius must shrink, or the dots would merge. */
const MAX_MIN_RADIUS_IN_SPACINGS = 0.2;
/** A map whose shorter side has more pixels than this is magnified. */
const LARGEST_PLAIN_MAP = 560;
const DEPOT_RADIUS = { min: 6, shareOfLargest: 0.55 };
/** Discs grow by this power of the zoom. It is below 1, so that zooming in separates them. */
const DISC_ZOOM_EXPONENT = 0.8;
/** If all places coincide, the map is this many of the instance's units high. */
const FALLBACK_HEIGHT = 100;

export function distance(a: Point, b: Point): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

export function midpoint(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** The smallest rectangle that holds all the places. */
export function boundsOf(places: Point[]): Bounds {
  // `Math.min(...values)` can overflow the stack on tens of thousands of places.
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y } of places) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.min(bounds.bottom, y);
    bounds.top = Math.max(bounds.top, y);
  }
  return bounds;
}

export function diagonalOf({ left, right, bottom, top }: Bounds): number {
  return Math.hypot(right - left, top - bottom);
}

/** The radius of the customer with the largest demand, where places are `spacing` pixels apart. */
function largestRadiusAt(spacing: number, magnification: number): number {
  return Math.min(MAX_RADIUS * magnification, spacing * 0.17 + 1);
}

/** The pixels per unit at which `bounds` just fits a box, with `padding` pixels to spare each way. */
function scaleToFit(bounds: Bounds, width: number, height: number, padding: number): number {
  const scale = Math.min(
    Math.max(width - padding, 1) / (bounds.right - bounds.left),
    Math.max(height - padding, 1) / (bounds.top - bounds.bottom),
  );
  return Number.isFinite(scale) ? scale : height / FALLBACK_HEIGHT;
}

/** Where each place lies on the canvas, and how large it is drawn. */
export class Projection {
  /** By place. A customer's area is in proportion to its demand. */
  readonly discs: Disc[];
  /** The typical distance between neighbouring places, in pixels. It sets the level of detail. */
  readonly spacing: number;
  /** How much of the top and the bottom the caption and the legend cover, in pixels. */
  readonly bars: { top: number; bottom: number };
  /** 1 on a laptop, and more on a large screen, where discs and lines may grow to match. */
  readonly magnification: number;
  /** 1 while the whole instance just fits the map, and more when zoomed in. */
  readonly zoom: number;
  /** Pixels for each of the instance's units. */
  readonly #scale: number;
  /** Where the instance's point (0, 0) lies on the canvas. */
  readonly #origin: Point;

  /** Centres `bounds` on a canvas of this size in CSS pixels, and then applies the user's `zoom`. */
  constructor(
    places: Place[],
    readonly bounds: Bounds,
    readonly width: number,
    readonly height: number,
    zoom: ZoomTransform,
  ) {
    this.magnification = Math.max(1, Math.min(width, height) / LARGEST_PLAIN_MAP);
    this.bars = { top: BARS.top * this.magnification, bottom: BARS.bottom * this.magnification };
    const innerWidth = width - 2 * MARGIN.side;
    const innerHeight = height - MARGIN.top - MARGIN.bottom;
    // The spacing is estimated as if the places were spread evenly over a square.
    const squareSide = Math.max(Math.min(innerWidth, innerHeight), 1);
    const unzoomedSpacing = Math.sqrt(squareSide ** 2 / places.length);
    const padding = 2 * largestRadiusAt(unzoomedSpacing, this.magnification) + RING_ALLOWANCE;
    const unzoomedScale = scaleToFit(bounds, innerWidth, innerHeight, padding);
    const centreX = (bounds.left + bounds.right) / 2;
    const centreY = (bounds.top + bounds.bottom) / 2;

    this.zoom = zoom.k;
    this.spacing = unzoomedSpacing * zoom.k;
    this.#scale = unzoomedScale * zoom.k;
    this.#origin = {
      x: zoom.applyX(width / 2 - unzoomedScale * centreX),
      y: zoom.applyY(MARGIN.top + innerHeight / 2 + unzoomedScale * centreY),
    };

    const largestRadius = largestRadiusAt(
      unzoomedSpacing * zoom.k ** DISC_ZOOM_EXPONENT,
      this.magnification,
    );
    const largestDemand = places.reduce((most, { demand }) => Math.max(most, demand), 0) || 1;
    const depotRadius = Math.max(DEPOT_RADIUS.min, largestRadius * DEPOT_RADIUS.shareOfLargest);
    const minRadius = Math.min(MIN_RADIUS, this.spacing * MAX_MIN_RADIUS_IN_SPACINGS);
    const customerRadius = (demand: number): number =>
      Math.max(minRadius, largestRadius * Math.sqrt(demand / largestDemand));
    this.discs = places.map(({ x, y, demand }, place) => ({
      x: this.#origin.x + x * this.#scale,
      y: this.#origin.y - y * this.#scale,
      radius: place === DEPOT ? depotRadius : customerRadius(demand),
    }));
  }

  /** The instance's units in one pixel. */
  get resolution(): number {
    return 1 / this.#scale;
  }

  /** A place's disc, or an empty one if the instance has no such place. */
  disc(place: number): Disc {
    return this.discs[place] ?? { x: 0, y: 0, radius: 0 };
  }

  /** Where a point lies on the canvas, given in the same coordinates as the places. */
  toCanvas({ x, y }: Point): Point {
    return { x: this.#origin.x + x * this.#scale, y: this.#origin.y - y * this.#scale };
  }

  /** Turns a point of the canvas into the coordinates in which the places are given. */
  toInstance({ x, y }: Point): Point {
    return { x: (x - this.#origin.x) / this.#scale, y: (this.#origin.y - y) / this.#scale };
  }

  /** Whether any part of a disc may lie on the canvas. */
  isVisible({ x, y, radius }: Disc): boolean {
    return x > -radius && y > -radius && x < this.width + radius && y < this.height + radius;
  }

  /** The place under a point, or the nearest whose edge is within `reach` pixels of it. */
  placeAt(point: Point, reach: number): number | null {
    let nearestPlace: number | null = null;
    let nearestGap = reach;
    for (const [place, disc] of this.discs.entries()) {
      if (Math.abs(disc.x - point.x) > reach + disc.radius) continue;
      const gap = distance(point, disc) - disc.radius;
      if (gap < nearestGap) {
        nearestPlace = place;
        nearestGap = gap;
      }
    }
    return nearestPlace;
  }
}
