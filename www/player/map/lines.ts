// Turns a scene's strokes into curves on the canvas, and finds the route under the pointer.
// Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { addToList } from "../../kit/lists";
import { clamp } from "../../kit/numbers";
import { GIANT_TOUR } from "./emphasis";
import type { Ghost } from "./ghosts";
import { isHugeMap } from "./instance-size";
import { distance, midpoint, type Point, type Projection } from "./projection";
import type { Scene, Stroke } from "./scene";

/** A quadratic Bézier curve, or a straight line if it has no control point. */
export interface Bezier {
  start: Point;
  control: Point | null;
  end: Point;
}

/** A stroke on the canvas. It is straight unless other strokes join the same two places. */
export interface Line extends Bezier {
  stroke: Stroke;
}

/** With more routes than this, only the emphasised ones are bowed apart where they overlap. */
const MAX_BOWED_ROUTES = 60;
/** With more routes than this, a leg to the depot is only a stub, unless its route is emphasised. */
const MAX_ROUTES_WITH_FULL_DEPOT_LEGS = 70;
/** A stub's length, as a share of the distance between neighbouring places. */
const STUB_SHARE_OF_SPACING = 0.9;
/** A ghost's leg to the depot is drawn only this far, so that it does not cross the whole map. */
const GHOST_STUB_LENGTH = 80;
/** A map with no more places than this has room for the whole of that leg. */
const MAX_PLACES_WITH_FULL_GHOSTS = 13;
/** Limits on the gap between the control points of lines that are bowed apart. */
const BOW = { maxGap: 15, maxShareOfLength: 0.14, maxTotalWidth: 90 };
/** Exceeds any place's number, so that two of them make one numeric key. */
const EDGE_KEY_BASE = 1e6;

/** The point of a curve at `t`, which runs from 0 at its start to 1 at its end. */
export function pointOn({ start, control, end }: Bezier, t: number): Point {
  const via = control ?? midpoint(start, end);
  const blend = (axis: "x" | "y"): number =>
    (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * via[axis] + t ** 2 * end[axis];
  return { x: blend("x"), y: blend("y") };
}

/** The straight distance between a curve's ends. */
export function lengthOf({ start, end }: Bezier): number {
  return distance(start, end);
}

/**
 * A control point that bows a line to one side, by `bow` times the line's length.
 * A positive value is to the right, on the screen, of the way from `start` to `end`.
 */
function bowedControl(start: Point, end: Point, bow: number): Point {
  const middle = midpoint(start, end);
  return { x: middle.x - (end.y - start.y) * bow, y: middle.y + (end.x - start.x) * bow };
}

/** Whether a stroke is the first or last leg of a route. The giant tour's legs do not count. */
export function isDepotLeg({ route, from, to }: Stroke): boolean {
  return route !== GIANT_TOUR && (from === DEPOT || to === DEPOT);
}

/** How much of a leg to the depot is drawn on a crowded map. */
export function stubLength(projection: Projection): number {
  return projection.spacing * STUB_SHARE_OF_SPACING;
}

/** Whether both ends of a line lie beyond the same edge of the canvas. */
function isOffCanvas({ start, end }: Line, { width, height }: Projection): boolean {
  const margin = BOW.maxTotalWidth;
  return (
    Math.max(start.x, end.x) < -margin ||
    Math.max(start.y, end.y) < -margin ||
    Math.min(start.x, end.x) > width + margin ||
    Math.min(start.y, end.y) > height + margin
  );
}

/** A line for each of the scene's strokes, in the same order. A huge map keeps only those in view. */
export function linesOf(scene: Scene, projection: Projection): Line[] {
  const lines: Line[] = scene.strokes.map((stroke) => ({
    stroke,
    start: projection.disc(stroke.from),
    control: null,
    end: projection.disc(stroke.to),
  }));
  const emphasisedRoutes = new Set(scene.routes);
  const isEmphasised = ({ stroke }: Line): boolean => emphasisedRoutes.has(stroke.route);

  const linesToBow =
    scene.shownRoutes.length <= MAX_BOWED_ROUTES ? lines : lines.filter(isEmphasised);
  for (const group of groupByEdge(linesToBow)) {
    if (group.length > 1) bowApart(group);
  }

  if (scene.shownRoutes.length > MAX_ROUTES_WITH_FULL_DEPOT_LEGS) {
    const length = stubLength(projection);
    for (const line of lines) {
      if (isDepotLeg(line.stroke) && !isEmphasised(line)) shortenToStub(line, length);
    }
  }
  if (!isHugeMap(projection)) return lines;
  return lines.filter((line) => isEmphasised(line) || !isOffCanvas(line, projection));
}

/** The lines of a ghost. They bow a little, so that they never lie along a real leg. */
export function ghostLines({ legs }: Ghost, projection: Projection): Line[] {
  return legs.map((stroke) => {
    const start = projection.disc(stroke.from);
    const line: Line = { stroke, start, control: null, end: projection.disc(stroke.to) };
    const hasRoom = projection.discs.length <= MAX_PLACES_WITH_FULL_GHOSTS;
    if (isDepotLeg(stroke) && !hasRoom) shortenToStub(line, GHOST_STUB_LENGTH);
    return { ...line, control: bowedControl(line.start, line.end, BOW.maxShareOfLength) };
  });
}

/** Keeps only the customer's end of a leg to or from the depot. */
function shortenToStub(line: Line, length: number): void {
  const keptShare = Math.min(1, length / lengthOf(line));
  if (line.stroke.from === DEPOT) line.start = pointOn(line, 1 - keptShare);
  else line.end = pointOn(line, keptShare);
}

/** Groups the routes' lines by the two places that they join, in either direction. */
function groupByEdge(lines: Line[]): Iterable<Line[]> {
  const groups = new Map<number, Line[]>();
  for (const line of lines) {
    const { route, from, to } = line.stroke;
    if (route === GIANT_TOUR) continue;
    const key = Math.min(from, to) * EDGE_KEY_BASE + Math.max(from, to);
    addToList(groups, key, line);
  }
  return groups.values();
}

/**
 * Fans out lines that join the same two places, so that each can be seen. The command's picture has
 * the same rule, in src/formats/picture/legs.rs.
 */
function bowApart(group: Line[]): void {
  const middleIndex = (group.length - 1) / 2;
  group.forEach((line, index) => {
    const length = lengthOf(line) || 1;
    const gap = Math.min(
      BOW.maxGap,
      length * BOW.maxShareOfLength,
      BOW.maxTotalWidth / group.length,
    );
    // Left and right swap for a line that runs the other way.
    const direction = line.stroke.from < line.stroke.to ? 1 : -1;
    const offset = (index - middleIndex) * gap * direction;
    line.control = bowedControl(line.start, line.end, offset / length);
  });
}

/** The distance from a point to a line. It is approximate for a bowed line. */
function distanceToLine(point: Point, line: Line): number {
  const { start, end } = line;
  const dotProduct =
    (point.x - start.x) * (end.x - start.x) + (point.y - start.y) * (end.y - start.y);
  const shareAlong = clamp(dotProduct / lengthOf(line) ** 2, 0, 1);
  return distance(pointOn(line, shareAlong), point);
}

/** The nearest route that passes within `reach` pixels of a point. */
export function routeAt(lines: Line[], point: Point, reach: number): number | null {
  let nearestRoute: number | null = null;
  let nearestDistance = reach;
  for (const line of lines) {
    const { route, change } = line.stroke;
    if (route === GIANT_TOUR || change === "dropped") continue;
    const gap = distanceToLine(point, line);
    if (gap < nearestDistance) {
      nearestRoute = route;
      nearestDistance = gap;
    }
  }
  return nearestRoute;
}
