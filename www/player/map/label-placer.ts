// Keeps labels on the map clear of the places, of each other and of the bars at the top and bottom.

import type { Disc, Point, Projection } from "./projection";

/** A rectangle centred on a point, in pixels. */
interface Box extends Point {
  width: number;
  height: number;
}

/** Text centred on a point, with the box that it takes. */
export interface Label extends Box {
  text: string;
}

/** The caption and the legend take this many pixels at the top and the bottom. */
const BAR_HEIGHT = 32;
/** A disc counts as a square of about its own area, whose side is this many radii. */
const DISC_SIDE_IN_RADII = 1.7;
/** An optional label is left out if it would cover this many square pixels of other things. */
const MAX_OPTIONAL_OVERLAP = 40;
/** Sticking out at the side of the map is as bad as covering this many square pixels. */
const CUT_OFF_PENALTY = 400;

function overlapArea(a: Box, b: Box): number {
  const width = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  const height = (a.height + b.height) / 2 - Math.abs(a.y - b.y);
  return width > 0 && height > 0 ? width * height : 0;
}

function boxOfDisc({ x, y, radius }: Disc): Box {
  const side = DISC_SIDE_IN_RADII * radius;
  return { x, y, width: side, height: side };
}

/** Places labels one by one, each where it covers least. The important ones should go first. */
export class LabelPlacer {
  readonly #occupied: Box[];

  constructor(private readonly projection: Projection) {
    const { width, height, discs } = projection;
    // Each bar is centred on an edge of the map, so half of its box lies outside.
    const barAt = (y: number): Box => ({ x: width / 2, y, width, height: 2 * BAR_HEIGHT });
    const visibleDiscs = discs.filter((disc) => projection.isVisible(disc));
    this.#occupied = [barAt(0), barAt(height), ...visibleDiscs.map(boxOfDisc)];
  }

  /**
   * Takes the candidate that covers least, and the earliest of those that tie.
   * A label that is not required is left out if every candidate covers too much.
   */
  place(candidates: Label[], { isRequired }: { isRequired: boolean }): Label | undefined {
    let best: Label | undefined;
    let lowestPenalty = isRequired ? Number.POSITIVE_INFINITY : MAX_OPTIONAL_OVERLAP;
    for (const candidate of candidates) {
      const penalty = this.#penaltyOf(candidate);
      if (penalty < lowestPenalty) {
        best = candidate;
        lowestPenalty = penalty;
      }
      if (lowestPenalty === 0) break;
    }
    if (best) this.#occupied.push(best);
    return best;
  }

  #penaltyOf(box: Box): number {
    const isCutOff = box.x < box.width / 2 || box.x > this.projection.width - box.width / 2;
    let penalty = isCutOff ? CUT_OFF_PENALTY : 0;
    for (const other of this.#occupied) penalty += overlapArea(box, other);
    return penalty;
  }
}
