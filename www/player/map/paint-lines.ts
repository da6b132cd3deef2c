// Paints the bottom layer of the map: the legs of the routes and of the giant tour.
// Widths are in pixels, and an alpha is an opacity from 0 to 1.

import { addToList } from "../../kit/lists";
import { clamp } from "../../kit/numbers";
import { motionOf } from "./animation";
import { PALETTE_SIZE } from "./colours";
import type { DrawingContext } from "./drawing-context";
import { GIANT_TOUR } from "./emphasis";
import { isDepotLeg, type Line, pointOn } from "./lines";
import type { PaintContext } from "./paint-context";
import type { Stroke } from "./scene";

const MIN_EMPHASISED_WIDTH = 2.6;
/** A faded leg keeps its contrast, so it steps back by being thin. */
const FADED_LEG = { widthFactor: 0.55, minWidth: 1 };
const FADED_TOUR_ALPHA = 0.4;
/** Legs to the depot are thinner and fainter than the rest, because so many of them meet there. */
const DEPOT_LEG = { widthFactor: 0.65, emphasisedAlpha: 0.85 };
/** A dropped leg ends up thin and dashed but still visible, so that a paused move can be read. */
const DROPPED_LEG = { alpha: 0.85, widthLoss: 0.25, dash: 5, firstGap: 1, gapGrowth: 6 };
/** Added legs are drawn wider, unless there are too many for that to single anything out. */
const ADDED_LEG = { widthFactor: 1.6, maxWidened: 12 };

/** Legs are wider where places are further apart. */
function baseWidth({ projection }: PaintContext): number {
  return clamp(projection.spacing / 26 + 0.4, 1, 3 * projection.magnification);
}

/** The more routes there are, the fainter their legs to the depot. */
function plainDepotLegAlpha({ scene }: PaintContext): number {
  return Math.max(0.3, 0.6 - scene.shownRoutes.length / 100);
}

/** A faded colour is light already, so it loses less than a full one. */
function fadedDepotLegAlpha({ scene }: PaintContext): number {
  return Math.max(0.6, 1 - scene.shownRoutes.length / 100);
}

export function paintLines(paint: PaintContext): void {
  paintUnchangedLegs(paint);
  paintTurnedLegs(paint);
  paintChangedLegs(paint);
  paint.context.globalAlpha = 1;
}

/** Adds a line to the canvas's path, from its start up to `share` of the way along it. */
export function addToPath(context: DrawingContext, line: Line, share = 1): void {
  const { start, control } = line;
  const end = share === 1 ? line.end : pointOn(line, share);
  context.moveTo(start.x, start.y);
  if (!control) {
    context.lineTo(end.x, end.y);
    return;
  }
  // The first part of a quadratic curve is another, with its control point drawn in by that share.
  const controlX = start.x + (control.x - start.x) * share;
  const controlY = start.y + (control.y - start.y) * share;
  context.quadraticCurveTo(controlX, controlY, end.x, end.y);
}

/** A route's own colour, or `tourColour` for the giant tour. */
function colourOf(paint: PaintContext, route: number, tourColour: string): string {
  return route === GIANT_TOUR ? tourColour : paint.colourOf(route);
}

function isFadedLeg(paint: PaintContext, { route }: Stroke): boolean {
  return paint.isFaded(route) || (route === GIANT_TOUR && paint.scene.tourIsBackdrop);
}

/**
 * Legs that look alike share a layer, and higher layers are painted over lower ones. From the
 * bottom come the giant tour, the legs to the depot by colour, and the other legs by colour: first
 * all that are faded, and then the same again for the rest.
 */
function layerOf(paint: PaintContext, stroke: Stroke): number {
  const layersOfFadedLegs = 1 + 2 * PALETTE_SIZE;
  const tourLayer = isFadedLeg(paint, stroke) ? 0 : layersOfFadedLegs;
  if (stroke.route === GIANT_TOUR) return tourLayer;
  const depotLegLayer = tourLayer + 1 + paint.colours.index(stroke.route);
  return isDepotLeg(stroke) ? depotLegLayer : depotLegLayer + PALETTE_SIZE;
}

function isEmphasisedLeg(paint: PaintContext, stroke: Stroke): boolean {
  return paint.scene.routes.length > 0 && stroke.route !== GIANT_TOUR && !isFadedLeg(paint, stroke);
}

function alphaOf(paint: PaintContext, stroke: Stroke): number {
  if (isFadedLeg(paint, stroke)) {
    if (stroke.route === GIANT_TOUR) return FADED_TOUR_ALPHA;
    return isDepotLeg(stroke) ? fadedDepotLegAlpha(paint) : 1;
  }
  if (!isDepotLeg(stroke)) return 1;
  return isEmphasisedLeg(paint, stroke) ? DEPOT_LEG.emphasisedAlpha : plainDepotLegAlpha(paint);
}

function widthOf(paint: PaintContext, stroke: Stroke): number {
  let width = baseWidth(paint);
  if (isEmphasisedLeg(paint, stroke)) width = Math.max(width, MIN_EMPHASISED_WIDTH);
  if (isDepotLeg(stroke)) width *= DEPOT_LEG.widthFactor;
  if (paint.isFaded(stroke.route) && stroke.route !== GIANT_TOUR) {
    return Math.max(FADED_LEG.minWidth, width * FADED_LEG.widthFactor);
  }
  return width;
}

/** Each layer is one path, which keeps thousands of legs to a few dozen drawing calls. */
function paintUnchangedLegs(paint: PaintContext): void {
  const { context, theme } = paint;
  const layers = new Map<number, Line[]>();
  for (const line of paint.lines) {
    if (line.stroke.change) continue;
    addToList(layers, layerOf(paint, line.stroke), line);
  }

  const fromTheBottom = [...layers].sort(([a], [b]) => a - b);
  for (const [_layer, lines] of fromTheBottom) {
    const sample = lines[0]?.stroke;
    if (!sample) continue;
    context.globalAlpha = alphaOf(paint, sample);
    context.lineWidth = widthOf(paint, sample);
    context.strokeStyle = colourOf(paint, sample.route, theme.muted);
    context.beginPath();
    for (const line of lines) addToPath(context, line);
    context.stroke();
  }
}

/** A turned segment stands out from the rest of the tour. Its arrowheads show the turning. */
function paintTurnedLegs(paint: PaintContext): void {
  const { context, theme } = paint;
  context.globalAlpha = 1;
  context.lineWidth = Math.max(baseWidth(paint), MIN_EMPHASISED_WIDTH);
  for (const line of paint.lines) {
    if (line.stroke.change !== "turned") continue;
    context.strokeStyle = colourOf(paint, line.stroke.route, theme.ink);
    context.beginPath();
    addToPath(context, line);
    context.stroke();
  }
}

/** The legs that go break up into dashes, and those that come grow from their start. */
function paintChangedLegs(paint: PaintContext): void {
  const { context, theme } = paint;
  const { stage, leaving, arriving } = motionOf(paint);
  const width = Math.max(baseWidth(paint), MIN_EMPHASISED_WIDTH);
  const dropped = paint.lines.filter(({ stroke }) => stroke.change === "dropped");
  const added = paint.lines.filter(({ stroke }) => stroke.change === "added");
  // An undone iteration's legs are flagged for the undoing, so its attempt does the opposite.
  const going = stage === "attempt" ? added : dropped;
  const coming = stage === "attempt" ? dropped : added;

  const paintLeg = (line: Line, tourColour: string, share: number): void => {
    context.strokeStyle = colourOf(paint, line.stroke.route, tourColour);
    context.beginPath();
    addToPath(context, line, share);
    context.stroke();
  };

  context.setLineDash([DROPPED_LEG.dash, DROPPED_LEG.firstGap + DROPPED_LEG.gapGrowth * leaving]);
  context.globalAlpha = 1 - (1 - DROPPED_LEG.alpha) * leaving;
  context.lineWidth = width * (1 - DROPPED_LEG.widthLoss * leaving);
  for (const line of going) paintLeg(line, theme.bad, 1);
  context.setLineDash([]);

  if (arriving === 0) return;
  const isWidened = stage !== "undoing" && coming.length <= ADDED_LEG.maxWidened;
  context.globalAlpha = 1;
  context.lineWidth = isWidened ? width * ADDED_LEG.widthFactor : width;
  for (const line of coming) paintLeg(line, theme.accent, arriving);
}
