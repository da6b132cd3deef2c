import { amount } from "../../kit/format";
import { font } from "../../kit/theme";
import type { Flow } from "./emphasis";
import type { Label } from "./labels";
import { lengthOf, pointOn } from "./lines";
import { easedProgress, type PaintContext } from "./paint-context";
import type { Point } from "./projection";

const MOST_FLOWS = 8;

function pill(
  { context, theme }: PaintContext,
  label: Label,
  corner: number,
  fill: string,
  ink: string,
  alpha = 1,
): void {
  const { x, y, width, height, text } = label;
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, corner);
  context.lineWidth = 3;
  context.fillStyle = context.strokeStyle = theme.surface;
  context.stroke();
  context.fill();
  context.globalAlpha = alpha;
  context.fillStyle = fill;
  context.fill();
  context.globalAlpha = 1;
  context.fillStyle = ink;
  context.fillText(text, x, y + 0.5);
}

export function paintLabels(brush: PaintContext): void {
  const { context, labels, scene, theme, colours } = brush;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineJoin = "round";
  for (const [place, { text, x, y }] of labels.places) {
    const isSubject = scene.subjects.includes(place) || place === brush.selected;
    context.font = font(labels.fontSize, isSubject ? 750 : 500);
    context.lineWidth = 4;
    context.strokeStyle = theme.surface;
    context.strokeText(text, x, y);
    context.fillStyle = isSubject ? theme.ink : theme.muted;
    context.fillText(text, x, y);
  }
  context.font = font(labels.fontSize, 650);
  for (const [route, label] of labels.routes) {
    const { fill, text } = colours.swatch(route, theme.dark);
    if (brush.isFaded(route)) pill(brush, label, 5, fill, theme.muted, 0.2);
    else pill(brush, label, 5, fill, text);
  }
  const tops: Point[] = [];
  for (const flow of scene.flows.slice(0, MOST_FLOWS)) paintFlow(brush, flow, tops);
}

/** How far the top of an arc is from the nearest place, letter, other arc's top or edge of the map. */
function roomAt(
  { projection, labels, scene }: PaintContext,
  { x, y }: Point,
  tops: Point[],
): number {
  const discs = [0, ...scene.subjects].map((place) => projection.disc(place));
  const things = [...labels.places.values(), ...labels.routes.values(), ...discs, ...tops];
  const gaps = things.map((thing) => Math.hypot(thing.x - x, thing.y - y));
  return Math.min(x, projection.width - x, y - 24, projection.height - 24 - y, ...gaps);
}

/** The quantity rides an arrow from one route's letter to the other's, and rests at its top, which joins `tops`. */
function paintFlow(brush: PaintContext, flow: Flow, tops: Point[]): void {
  const { context, labels, theme, progress } = brush;
  const [start, end] = [labels.routes.get(flow.from), labels.routes.get(flow.to)];
  if (!start || !end) return;
  const span = lengthOf({ start, control: null, end }) || 1;
  // Letters that are close get a wide arc, so that the quantity has room beside them.
  const bow = Math.max(0.28, 84 / span - 0.3);
  const toSide = (side: number): Point => ({
    x: (start.x + end.x) / 2 + (end.y - start.y) * bow * side,
    y: (start.y + end.y) / 2 - (end.x - start.x) * bow * side,
  });
  const room = (control: Point): number =>
    roomAt(brush, pointOn({ start, control, end }, 0.5), tops);
  const arc = { start, control: room(toSide(1)) >= room(toSide(-1)) ? toSide(1) : toSide(-1), end };
  tops.push(pointOn(arc, 0.5));
  const clearance = Math.min(0.3, (start.height * 0.85) / (span * Math.hypot(1, 2 * bow)));
  const travelled = easedProgress(progress, 0.1, 0.85);
  const reached = clearance + (1 - 2 * clearance) * travelled;

  const [tip, behind] = [pointOn(arc, reached), pointOn(arc, reached - 0.02)];
  const heading = Math.atan2(tip.y - behind.y, tip.x - behind.x);
  context.beginPath();
  for (let step = 0; step <= 24; step++) {
    const { x, y } = pointOn(arc, clearance + ((reached - clearance) * step) / 24);
    context.lineTo(x, y);
  }
  for (const side of travelled > 0 ? [-0.45, 0.45] : []) {
    context.moveTo(tip.x - 9 * Math.cos(heading + side), tip.y - 9 * Math.sin(heading + side));
    context.lineTo(tip.x, tip.y);
  }
  context.strokeStyle = theme.ink;
  context.lineWidth = 1.6;
  context.stroke();

  const text = amount(flow.quantity);
  const size = { width: context.measureText(text).width + 14, height: labels.fontSize * 1.5 };
  pill(
    brush,
    { text, ...size, ...pointOn(arc, clearance + (0.5 - clearance) * travelled) },
    11,
    theme.ink,
    theme.surface,
  );
}
