// Paints the arrowheads that show which way a route is driven. Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { clamp } from "../../kit/numbers";
import { GIANT_TOUR } from "./emphasis";
import { type Line, lengthOf, pointOn } from "./lines";
import { CROWDED_SPACING, type PaintContext } from "./paint-context";

/** An arrowhead's length grows with the distance between places. */
const HEAD = { minLength: 6, maxLength: 10, shareOfSpacing: 0.085, widthShare: 0.85 };
const EMPHASISED_HEAD_FACTOR = 1.3;
/** An arrowhead stands this far from its customer's disc, since the leg may run out of view. */
const DISTANCE_FROM_DISC = 22;
/** A leg needs this many arrowheads' lengths between its discs to carry one. */
const MIN_FREE_LENGTH_IN_HEADS = 2;

/**
 * A route of the move has an arrowhead on each leg that stays. Any other route has only one, on
 * its way out of the depot, and on a crowded map none.
 */
function hasArrowhead(paint: PaintContext, { stroke }: Line, isEmphasised: boolean): boolean {
  if (stroke.change === "dropped") return false;
  if (stroke.change && paint.progress < 1) return false;
  if (isEmphasised) return true;
  return stroke.from === DEPOT && paint.projection.spacing > CROWDED_SPACING;
}

export function paintDirections(paint: PaintContext): void {
  const { scene, projection, lines } = paint;
  const emphasisedRoutes = new Set(scene.routes);
  emphasisedRoutes.delete(GIANT_TOUR);
  const length = clamp(projection.spacing * HEAD.shareOfSpacing, HEAD.minLength, HEAD.maxLength);
  for (const line of lines) {
    const isEmphasised = emphasisedRoutes.has(line.stroke.route);
    if (!hasArrowhead(paint, line, isEmphasised)) continue;
    const widening = line.stroke.change ? EMPHASISED_HEAD_FACTOR : 1;
    paintArrowhead(paint, line, isEmphasised ? length * EMPHASISED_HEAD_FACTOR * widening : length);
  }
}

function paintArrowhead(paint: PaintContext, line: Line, headLength: number): void {
  const { context, projection, theme } = paint;
  const { route, from, to } = line.stroke;
  const startRadius = projection.disc(from).radius;
  const endRadius = projection.disc(to).radius;
  const length = lengthOf(line);
  const freeLength = length - startRadius - endRadius;
  if (freeLength < MIN_FREE_LENGTH_IN_HEADS * headLength) return;

  const gap = Math.min(DISTANCE_FROM_DISC, freeLength / 2);
  const middle = to === DEPOT ? startRadius + gap : length - endRadius - gap;
  const tip = pointOn(line, (middle + headLength / 2) / length);
  const base = pointOn(line, (middle - headLength / 2) / length);
  if (!projection.isVisible({ ...tip, radius: headLength })) return;

  const acrossX = ((tip.y - base.y) * HEAD.widthShare) / 2;
  const acrossY = ((base.x - tip.x) * HEAD.widthShare) / 2;
  context.beginPath();
  context.moveTo(tip.x, tip.y);
  context.lineTo(base.x + acrossX, base.y + acrossY);
  context.lineTo(base.x - acrossX, base.y - acrossY);
  context.closePath();
  const tourColour = line.stroke.change ? theme.accent : theme.muted;
  context.fillStyle = route === GIANT_TOUR ? tourColour : paint.colourOf(route);
  context.fill();
}
