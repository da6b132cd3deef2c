// The positions that a label may take: around a disc, or along a route. Lengths are in pixels.

import { FULL_TURN } from "../../kit/numbers";
import type { Size } from "./boxes";
import type { Position } from "./label-placer";
import { isDepotLeg, type Line, lengthOf, pointOn } from "./lines";
import { type Disc, distance, type Point } from "./projection";

/** A label is tried in this many directions from what it names. */
const DIRECTION_COUNT = 16;
/** The drawback of standing opposite the preferred side, off a corner, and each pixel further away. */
const DRAWBACK_AROUND_DISC = { wrongSide: 12, diagonal: 6, perPixel: 6 };

/** A route's letter is tried on this many of its legs. */
const MAX_ANCHOR_LEGS = { atRest: 4, inAMove: 14 };
/** It is tried at these shares of the way along each leg. */
const SHARES_ALONG_LEG = [0.5, 0.64, 0.36, 0.76, 0.24];
/** In a move, also at these distances from either end, since a leg may run far out of view. */
const DISTANCES_FROM_END = [45, 70, 100, 140];
/** A letter beside a leg is tried at these distances from it, in its own heights. */
const DISTANCES_BESIDE_LEG = [0.95, 1.6, 2.6];
/** Legs to the depot crowd together, so they count as this much of their length. */
const DEPOT_LEG_WEIGHT = 0.3;
/** In a move, a letter stands best at this distance from the customer. */
const IDEAL_LETTER_DISTANCE = 75;
const DRAWBACK_ALONG_ROUTE = { perPixelFromIdeal: 0.5, perHeightBeside: 60, droppedLeg: 40 };

/**
 * Positions around a disc, at each of the `gaps` from its edge. The side away from `crowdedSide`
 * is preferred.
 */
export function positionsAround(
  disc: Disc,
  { width, height }: Size,
  gaps: number[],
  crowdedSide: Point,
): Position[] {
  const preferredAngle = Math.atan2(disc.y - crowdedSide.y, disc.x - crowdedSide.x);
  const [smallestGap = 0] = gaps;
  const positions: Position[] = [];
  for (const gap of gaps) {
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      const angle = (direction / DIRECTION_COUNT) * FULL_TURN;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const misalignment = (1 - Math.cos(angle - preferredAngle)) / 2;
      const isDiagonal = outwardShift(cos) !== 0 && outwardShift(sin) !== 0;
      positions.push({
        x: disc.x + cos * (disc.radius + gap) + outwardShift(cos) * width,
        y: disc.y + sin * (disc.radius + gap) + outwardShift(sin) * height,
        width,
        height,
        drawback:
          misalignment * DRAWBACK_AROUND_DISC.wrongSide +
          (isDiagonal ? DRAWBACK_AROUND_DISC.diagonal : 0) +
          (gap - smallestGap) * DRAWBACK_AROUND_DISC.perPixel,
      });
    }
  }
  return positions;
}

/**
 * How far to move a label along one axis, as a share of its size, so that its edge and not its
 * centre meets the disc. `component` is the direction's cosine or sine.
 */
function outwardShift(component: number): number {
  const isCentred = Math.abs(component) < 0.1;
  return isCentred ? 0 : Math.sign(component) / 2;
}

/** Positions on a route's longest legs, for a route that takes no part in a move. */
export function positionsOnRoute(lines: Line[], size: Size): Position[] {
  const suitability = (line: Line): number =>
    lengthOf(line) * (isDepotLeg(line.stroke) ? DEPOT_LEG_WEIGHT : 1);
  return lines
    .toSorted((a, b) => suitability(b) - suitability(a))
    .slice(0, MAX_ANCHOR_LEGS.atRest)
    .flatMap((line) => SHARES_ALONG_LEG.map((share) => ({ ...size, ...pointOn(line, share) })));
}

function sharesToTry(line: Line): number[] {
  const length = lengthOf(line);
  const nearEnds = DISTANCES_FROM_END.filter((pixels) => pixels < length / 2).flatMap((pixels) => [
    pixels / length,
    1 - pixels / length,
  ]);
  return [...SHARES_ALONG_LEG, ...nearEnds];
}

/** Positions on a route's legs and beside them, as near to the move at `focus` as is useful. */
export function positionsNearMove(lines: Line[], size: Size, focus: Point): Position[] {
  const nearness = ({ start, end }: Line): number =>
    Math.min(distance(start, focus), distance(end, focus));
  const anchors = lines
    .toSorted((a, b) => nearness(a) - nearness(b))
    .slice(0, MAX_ANCHOR_LEGS.inAMove);
  const sideSteps = [0, ...DISTANCES_BESIDE_LEG.flatMap((heights) => [heights, -heights])];

  const positions: Position[] = [];
  for (const line of anchors) {
    const heading = Math.atan2(line.end.y - line.start.y, line.end.x - line.start.x);
    const drawbackOfLeg = line.stroke.change === "dropped" ? DRAWBACK_ALONG_ROUTE.droppedLeg : 0;
    for (const share of sharesToTry(line)) {
      const onLeg = pointOn(line, share);
      const fromIdeal = Math.abs(distance(onLeg, focus) - IDEAL_LETTER_DISTANCE);
      for (const heights of sideSteps) {
        positions.push({
          ...size,
          x: onLeg.x - Math.sin(heading) * heights * size.height,
          y: onLeg.y + Math.cos(heading) * heights * size.height,
          drawback:
            drawbackOfLeg +
            fromIdeal * DRAWBACK_ALONG_ROUTE.perPixelFromIdeal +
            Math.abs(heights) * DRAWBACK_ALONG_ROUTE.perHeightBeside,
        });
      }
    }
  }
  return positions;
}
