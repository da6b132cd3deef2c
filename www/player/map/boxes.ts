// Rectangles on the canvas, and what they overlap. Lengths are in pixels.

import type { Disc, Point } from "./projection";

export interface Size {
  width: number;
  height: number;
}

/** A rectangle centred on a point. */
export interface Box extends Point, Size {}

export function overlapArea(a: Box, b: Box): number {
  const width = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  const height = (a.height + b.height) / 2 - Math.abs(a.y - b.y);
  if (width <= 0 || height <= 0) return 0;
  return Math.min(width, a.width, b.width) * Math.min(height, a.height, b.height);
}

/** The box with a margin on every side. */
export function padded({ x, y, width, height }: Box, sideways: number, upAndDown = sideways): Box {
  return { x, y, width: width + 2 * sideways, height: height + 2 * upAndDown };
}

/** How far a point lies outside a box. It is 0 for a point within it. */
export function distanceFromBox(box: Box, point: Point): number {
  const gapX = Math.max(0, Math.abs(point.x - box.x) - box.width / 2);
  const gapY = Math.max(0, Math.abs(point.y - box.y) - box.height / 2);
  return Math.sqrt(gapX * gapX + gapY * gapY);
}

export function touchesDisc(box: Box, disc: Disc): boolean {
  return distanceFromBox(box, disc) < disc.radius;
}

/** Whether a straight line enters a box. It does unless an axis or the line itself parts them. */
export function touchesSegment(box: Box, start: Point, end: Point): boolean {
  const halfX = (end.x - start.x) / 2;
  const halfY = (end.y - start.y) / 2;
  const offsetX = start.x + halfX - box.x;
  const offsetY = start.y + halfY - box.y;
  if (Math.abs(offsetX) > box.width / 2 + Math.abs(halfX)) return false;
  if (Math.abs(offsetY) > box.height / 2 + Math.abs(halfY)) return false;
  const reachAcrossLine = (box.width * Math.abs(halfY) + box.height * Math.abs(halfX)) / 2;
  return Math.abs(offsetX * halfY - offsetY * halfX) <= reachAcrossLine;
}
