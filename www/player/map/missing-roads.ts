// Legs that the distance matrix gives no road for, and the crosses that mark them on the map.
// Lengths are in pixels.

import type { Edge, InstanceData } from "splitabu";
import { clamp } from "../../kit/numbers";
import { lengthOf, pointOn } from "./lines";
import type { PaintContext } from "./paint-context";
import type { Point } from "./projection";
import type { Stroke } from "./scene";

type Matrix = InstanceData["matrix"];

/** A leg has several crosses, so that a label cannot hide them all. */
const CROSS = { reach: 5, width: 2.4, haloWidth: 6, spacing: 46, maxPerLeg: 4 };

/** No road is infinite, or null in an instance that has been through JSON. */
function isRoad(distance: number | undefined): boolean {
  return Number.isFinite(distance);
}

export function lacksRoads(matrix: Matrix): boolean {
  return matrix?.some((row) => !row.every(isRoad)) ?? false;
}

/** Those of the legs that have no road. A snapshot lists them only for its current routes. */
export function legsWithoutRoad(matrix: Matrix, legs: Stroke[]): Edge[] {
  if (!matrix) return [];
  return legs
    .filter(({ from, to }) => !isRoad(matrix[from]?.[to]))
    .map(({ from, to }) => [from, to]);
}

function crossPositions({ lines, missingRoads }: PaintContext): Point[] {
  const missing = new Set(missingRoads.map(([from, to]) => `${from} ${to}`));
  return lines.flatMap((line) => {
    const { from, to, change } = line.stroke;
    if (change === "dropped" || !missing.has(`${from} ${to}`)) return [];
    const count = clamp(Math.floor(lengthOf(line) / CROSS.spacing), 1, CROSS.maxPerLeg);
    return Array.from({ length: count }, (_, index) => pointOn(line, (index + 1) / (count + 1)));
  });
}

export function paintMissingRoads(paint: PaintContext): void {
  if (paint.missingRoads.length === 0) return;
  const { context, theme } = paint;
  const { reach } = CROSS;
  context.beginPath();
  for (const { x, y } of crossPositions(paint)) {
    context.moveTo(x - reach, y - reach);
    context.lineTo(x + reach, y + reach);
    context.moveTo(x - reach, y + reach);
    context.lineTo(x + reach, y - reach);
  }
  context.strokeStyle = theme.surface;
  context.lineWidth = CROSS.haloWidth;
  context.stroke();
  context.strokeStyle = theme.bad;
  context.lineWidth = CROSS.width;
  context.stroke();
}
