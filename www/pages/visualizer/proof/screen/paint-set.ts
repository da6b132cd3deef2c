// Circles a set of customers with an outline that holds no other place. Lengths are in pixels.

import { Delaunay } from "d3-delaunay";
import { interpolateRgb } from "d3-interpolate";
import type { FractionalLeg } from "splitabu";
import { clamp } from "../../../../kit/numbers";
import type { PaintContext } from "../../../../player/map/paint-context";
import { addCircle } from "../../../../player/map/paint-places";
import { distance, type Projection } from "../../../../player/map/projection";

/** How far the area reaches beyond its customers, as a share of the spacing between places. */
const MARGIN = { shareOfSpacing: 0.1, least: 3, most: 12 };
/** Two customers are joined for their nearness alone if they are less than this many spacings apart. */
const LONGEST_SIDE = 1.5;
const BORDER_WIDTH = 2;
/** The share of the accent colour in the area's fill. */
const TINT = 0.13;

/**
 * The triangles between neighbouring places whose corners all lie in the set. None holds a place.
 * `sides` are the short sides that other triangles have in the set.
 */
function trianglesWithin(
  projection: Projection,
  circled: Set<number>,
): { triangles: number[][]; sides: number[][] } {
  const { triangles: corners } = Delaunay.from(
    projection.discs,
    ({ x }) => x,
    ({ y }) => y,
  );
  const areNeighbours = ([a = 0, b = 0]: number[]): boolean =>
    distance(projection.disc(a), projection.disc(b)) < LONGEST_SIDE * projection.spacing;
  const triangles: number[][] = [];
  const sides: number[][] = [];
  for (let first = 0; first < corners.length; first += 3) {
    const within = [...corners.subarray(first, first + 3)].filter((place) => circled.has(place));
    if (within.length === 3) triangles.push(within);
    if (within.length === 2 && areNeighbours(within)) sides.push(within);
  }
  return { triangles, sides };
}

/** Paints the area. It takes in the `legs` within the set, so that those never seem to leave it. */
export function paintSetArea(
  paint: PaintContext,
  circled: Set<number>,
  legs: FractionalLeg[],
): void {
  const { context, projection, theme } = paint;
  const { triangles, sides } = trianglesWithin(projection, circled);
  const innerLegs = legs
    .map(({ from, to }) => [from, to])
    .filter((ends) => ends.every((end) => circled.has(end)));
  const members = [...circled].map((place) => projection.disc(place));
  const margin = clamp(MARGIN.shareOfSpacing * projection.spacing, MARGIN.least, MARGIN.most);
  const reach = margin + Math.max(...members.map(({ radius }) => radius));

  const paintShape = (colour: string, extraReach: number): void => {
    context.fillStyle = colour;
    context.strokeStyle = colour;
    context.lineWidth = 2 * (reach + extraReach);
    context.beginPath();
    for (const corners of [...triangles, ...sides, ...innerLegs]) {
      for (const [position, place] of corners.entries()) {
        const { x, y } = projection.disc(place);
        if (position === 0) context.moveTo(x, y);
        else context.lineTo(x, y);
      }
      if (corners.length === 3) context.closePath();
    }
    context.fill();
    context.stroke();
    context.beginPath();
    for (const disc of members) addCircle(context, { ...disc, radius: reach + extraReach });
    context.fill();
  };
  context.lineCap = "round";
  paintShape(theme.accent, BORDER_WIDTH);
  paintShape(interpolateRgb(theme.surface, theme.accent)(TINT), 0);

  // The margin may have reached other places, so each of those gets a clearing.
  context.fillStyle = theme.surface;
  context.beginPath();
  for (const [place, disc] of projection.discs.entries()) {
    if (!circled.has(place)) addCircle(context, disc, margin / 2);
  }
  context.fill();
}

/** Fills the circled customers, which leaves no doubt about who belongs. */
export function paintMembers(
  { context, projection, theme }: PaintContext,
  circled: Set<number>,
): void {
  context.fillStyle = theme.accent;
  context.beginPath();
  for (const place of circled) addCircle(context, projection.disc(place));
  context.fill();
}
