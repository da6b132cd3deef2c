// The positions that a place's name or a route's letter may take, best first. Lengths are in pixels.

import { routeLetter } from "../narration/names";
import type { Label } from "./label-placer";
import { isDepotLeg, type Line, lengthOf, pointOn } from "./lines";
import type { Disc, Point } from "./projection";

/** The eight directions in which a label may stand from what it names, in radians. */
const DIRECTIONS = [-45, -135, 45, 135, -90, 90, 0, 180].map(
  (degrees) => (degrees * Math.PI) / 180,
);

/** The estimated width of a character in a name, in font sizes. */
const CHARACTER_WIDTH = 0.62;
/** The size of the chip behind a route's letters, in font sizes. */
const CHIP = { padding: 0.85, widthPerLetter: 0.65, height: 1.5 };

/** A route's letter is tried on this many of its legs. */
const MAX_ANCHOR_LEGS = 4;
/** It is tried at these shares of the way along each leg. */
const SHARES_ALONG_LEG = [0.5, 0.64, 0.36, 0.76, 0.24];
/** A letter beside a leg is tried at these distances from it, in chip heights. */
const DISTANCES_BESIDE_LEG = [1.4, 2.2];
/** Legs to the depot crowd together, so they count as this much of their length. */
const DEPOT_LEG_WEIGHT = 0.3;
/** A dropped leg is gone at the next step, so it is a last resort. */
const DROPPED_LEG_WEIGHT = 0.01;

/**
 * How far to move a label along one axis, as a share of its size, so that its edge and not its
 * centre meets the disc. `component` is the direction's cosine or sine.
 */
function outwardShift(component: number): number {
  const isCentred = Math.abs(component) < 0.1;
  return isCentred ? 0 : Math.sign(component) / 2;
}

/**
 * Positions for a name around a disc, `gap` away from its edge.
 * The side away from the depot comes first, because most legs arrive on the other.
 */
export function nameCandidates(
  { x, y, radius }: Disc,
  depot: Point,
  text: string,
  fontSize: number,
  gap: number,
): Label[] {
  const width = text.length * fontSize * CHARACTER_WIDTH;
  const height = fontSize;
  const awayFromDepot = Math.atan2(y - depot.y, x - depot.x);
  const alignment = (angle: number): number => Math.cos(angle - awayFromDepot);
  return DIRECTIONS.toSorted((a, b) => alignment(b) - alignment(a)).map((angle) => {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return {
      text,
      width,
      height,
      x: x + cos * (radius + gap) + outwardShift(cos) * width,
      y: y + sin * (radius + gap) + outwardShift(sin) * height,
    };
  });
}

/** How well a leg suits carrying its route's letter. Longer is better. */
function suitability(line: Line): number {
  let score = lengthOf(line);
  if (isDepotLeg(line.stroke)) score *= DEPOT_LEG_WEIGHT;
  if (line.stroke.change === "dropped") score *= DROPPED_LEG_WEIGHT;
  return score;
}

function pointsAround({ x, y }: Point, radius: number): Point[] {
  return DIRECTIONS.map((angle) => ({
    x: x + Math.cos(angle) * radius,
    y: y + Math.sin(angle) * radius,
  }));
}

/**
 * Positions for a route's letter on its `lines`. A very short route has no room on them, so a
 * letter that is required may also stand beside the best one.
 */
export function letterCandidates(
  lines: Line[],
  route: number,
  fontSize: number,
  { isRequired }: { isRequired: boolean },
): Label[] {
  const text = routeLetter(route);
  const width = fontSize * (CHIP.padding + CHIP.widthPerLetter * text.length);
  const height = fontSize * CHIP.height;

  const anchors = lines
    .toSorted((a, b) => suitability(b) - suitability(a))
    .slice(0, MAX_ANCHOR_LEGS);
  const points = anchors.flatMap((line) => SHARES_ALONG_LEG.map((share) => pointOn(line, share)));
  const [bestPoint] = points;
  if (isRequired && bestPoint) {
    for (const distance of DISTANCES_BESIDE_LEG) {
      points.push(...pointsAround(bestPoint, distance * height));
    }
  }
  return points.map((point) => ({ text, width, height, ...point }));
}
