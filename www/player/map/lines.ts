import { TOUR } from "./emphasis";
import type { Point, Projection } from "./projection";
import type { Scene, Stroke } from "./scene";

/** A stroke on the canvas: a quadratic curve, straight unless it shares its edge with others. */
export interface Line {
  stroke: Stroke;
  start: Point;
  control: Point | null;
  end: Point;
}

/** Up to here, strokes on one edge are bowed apart. */
const MOST_BOWED_ROUTES = 60;
/** Beyond here, a faded leg to the depot is only a stub that points the way. */
const MOST_ROUTES_WITH_DEPOT_LEGS = 70;

export function pointOn({ start, control, end }: Omit<Line, "stroke">, t: number): Point {
  const via = control ?? { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  const blend = (axis: "x" | "y"): number =>
    (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * via[axis] + t ** 2 * end[axis];
  return { x: blend("x"), y: blend("y") };
}

export function lengthOf({ start, end }: Omit<Line, "stroke">): number {
  return Math.hypot(end.x - start.x, end.y - start.y);
}

export function isDepotLeg({ route, from, to }: Stroke): boolean {
  return route !== TOUR && (from === 0 || to === 0);
}

/** How much of a leg to the depot is drawn. */
export function stubLength(projection: Projection): number {
  return projection.spacing * 0.9;
}

export function linesOf(scene: Scene, projection: Projection): Line[] {
  const lines: Line[] = scene.strokes.map((stroke) => {
    return {
      stroke,
      start: projection.disc(stroke.from),
      control: null,
      end: projection.disc(stroke.to),
    };
  });
  const vivid = new Set(scene.routes);
  const isPlain = ({ stroke }: Line): boolean => !vivid.has(stroke.route);
  bowApart(scene.routeCount <= MOST_BOWED_ROUTES ? lines : lines.filter((line) => !isPlain(line)));
  if (scene.routeCount > MOST_ROUTES_WITH_DEPOT_LEGS) {
    const stub = stubLength(projection);
    for (const line of lines) if (isDepotLeg(line.stroke) && isPlain(line)) shorten(line, stub);
  }
  return lines;
}

function shorten(line: Line, length: number): void {
  const kept = Math.min(1, length / lengthOf(line));
  if (line.stroke.from === 0) line.start = pointOn(line, 1 - kept);
  else line.end = pointOn(line, kept);
}

function bowApart(lines: Line[]): void {
  const byEdge = new Map<number, Line[]>();
  for (const line of lines.filter(({ stroke }) => stroke.route !== TOUR)) {
    const { from, to } = line.stroke;
    const key = Math.min(from, to) * 1e4 + Math.max(from, to);
    const sharing = byEdge.get(key);
    if (sharing) sharing.push(line);
    else byEdge.set(key, [line]);
  }
  for (const sharing of byEdge.values()) {
    if (sharing.length < 2) continue;
    sharing.forEach((line, rank) => {
      const { start, end, stroke } = line;
      const length = lengthOf(line) || 1;
      const gap = Math.min(15, length * 0.14, 90 / sharing.length);
      const bow =
        ((rank - (sharing.length - 1) / 2) * gap * (stroke.from < stroke.to ? 1 : -1)) / length;
      line.control = {
        x: (start.x + end.x) / 2 - (end.y - start.y) * bow,
        y: (start.y + end.y) / 2 + (end.x - start.x) * bow,
      };
    });
  }
}

/** The route that passes within `reach` pixels of a point. */
export function routeAt(lines: Line[], point: Point, reach: number): number | null {
  let nearest: number | null = null;
  let least = reach;
  for (const line of lines) {
    const { stroke, start, end } = line;
    if (stroke.route === TOUR || stroke.change === "dropped") continue;
    const along =
      ((point.x - start.x) * (end.x - start.x) + (point.y - start.y) * (end.y - start.y)) /
      lengthOf(line) ** 2;
    const foot = pointOn(line, Math.min(1, Math.max(0, along)));
    const gap = Math.hypot(foot.x - point.x, foot.y - point.y);
    if (gap < least) [nearest, least] = [stroke.route, gap];
  }
  return nearest;
}
