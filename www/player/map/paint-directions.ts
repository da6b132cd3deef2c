// Paints the arrowheads that show which way a route is driven. Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { clamp } from "../../kit/numbers";
import { easedProgress, TURNING } from "./animation";
import { GIANT_TOUR } from "./emphasis";
import { type Line, lengthOf, pointOn } from "./lines";
import { CROWDED_SPACING, type PaintContext } from "./paint-context";
import { midpoint, type Point } from "./projection";
import type { Stroke } from "./scene";

/** An arrowhead's length grows with the distance between places. */
const HEAD = { minLength: 7.5, maxLength: 11, shareOfSpacing: 0.09, widthShare: 0.95 };
const EMPHASISED_HEAD_FACTOR = 1.2;
/** An arrowhead stands this far from its customer's disc, since the leg may run out of view. */
const DISTANCE_FROM_DISC = 22;
/** A leg needs this many arrowheads' lengths between its discs to carry one. */
const MIN_FREE_LENGTH_IN_HEADS = 2;

/**
 * A route of the move has an arrowhead on each leg that stays. Any other route has only one, on
 * its way out of the depot, and on a crowded map none. A turned leg always has one.
 */
function hasArrowhead(paint: PaintContext, { stroke }: Line, isEmphasised: boolean): boolean {
  if (stroke.change === "dropped") return false;
  if (stroke.change === "turned") return true;
  if (stroke.change && paint.progress < 1) return false;
  if (isEmphasised) return true;
  return stroke.from === DEPOT && paint.projection.spacing > CROWDED_SPACING;
}

export function paintDirections(paint: PaintContext): void {
  const { scene, projection, lines } = paint;
  const emphasisedRoutes = new Set(scene.routes);
  if (!scene.showsTourDirection) emphasisedRoutes.delete(GIANT_TOUR);
  const length = clamp(projection.spacing * HEAD.shareOfSpacing, HEAD.minLength, HEAD.maxLength);
  for (const line of lines) {
    const isEmphasised = emphasisedRoutes.has(line.stroke.route) || line.stroke.change === "turned";
    if (!hasArrowhead(paint, line, isEmphasised)) continue;
    const widening = line.stroke.change ? EMPHASISED_HEAD_FACTOR : 1;
    paintArrowhead(paint, line, isEmphasised ? length * EMPHASISED_HEAD_FACTOR * widening : length);
  }
}

function rotated(point: Point, centre: Point, angle: number): Point {
  const [x, y] = [point.x - centre.x, point.y - centre.y];
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  return { x: centre.x + x * cosine - y * sine, y: centre.y + x * sine + y * cosine };
}

function colourOfHead(paint: PaintContext, { route, change }: Stroke): string {
  if (route !== GIANT_TOUR) return paint.colourOf(route);
  if (change === "turned") return paint.theme.ink;
  return change ? paint.theme.accent : paint.theme.muted;
}

function paintArrowhead(paint: PaintContext, line: Line, headLength: number): void {
  const { context, projection, progress } = paint;
  const { from, to, change } = line.stroke;
  const startRadius = projection.disc(from).radius;
  const endRadius = projection.disc(to).radius;
  const length = lengthOf(line);
  const freeLength = length - startRadius - endRadius;
  if (freeLength < MIN_FREE_LENGTH_IN_HEADS * headLength) return;

  const isTurned = change === "turned";
  const gap = isTurned ? freeLength / 2 : Math.min(DISTANCE_FROM_DISC, freeLength / 2);
  const middle = to === DEPOT ? startRadius + gap : length - endRadius - gap;
  const front = pointOn(line, (middle + headLength / 2) / length);
  const back = pointOn(line, (middle - headLength / 2) / length);
  const angleToGo = isTurned ? Math.PI * (1 - easedProgress(progress, TURNING)) : 0;
  const tip = rotated(front, midpoint(front, back), angleToGo);
  const base = rotated(back, midpoint(front, back), angleToGo);
  if (!projection.isVisible({ ...tip, radius: headLength })) return;

  const acrossX = ((tip.y - base.y) * HEAD.widthShare) / 2;
  const acrossY = ((base.x - tip.x) * HEAD.widthShare) / 2;
  context.beginPath();
  context.moveTo(tip.x, tip.y);
  context.lineTo(base.x + acrossX, base.y + acrossY);
  context.lineTo(base.x - acrossX, base.y - acrossY);
  context.closePath();
  context.fillStyle = colourOfHead(paint, line.stroke);
  context.fill();
}
