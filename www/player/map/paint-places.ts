// Paints the middle layer of the map: each customer as a pie with a slice for every route that
// serves it, the depot as a square, and rings around the places that matter to the step.
// Lengths are in pixels.

import type { Share } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { FULL_TURN } from "../../kit/numbers";
import { easedProgress, type Interval } from "./animation";
import { PALETTE_SIZE } from "./colours";
import { adjustedShares, adjustmentsOf } from "./moving-shares";
import { CROWDED_SPACING, FADED_ALPHA, type PaintContext } from "./paint-context";
import type { Disc } from "./projection";

/** A pie has lines between its slices only if it is this large and has no more slices than this. */
const MIN_DIVIDED_RADIUS = 5;
const MAX_DIVIDED_SLICES = 12;
/** How far the halo reaches beyond a pie. */
const HALO_WIDTH = { smallPie: 0.5, largePie: 1.5 };
/** The outline of a customer that is not fully served lies this far inside its disc. */
const OUTLINE_INSET = 0.6;
/** Outlines and dividers are thick where places are further apart than this. */
const SPACING_FOR_THICK_OUTLINES = 40;
const OUTLINE_WIDTH = { thin: 1, thick: 1.5 };
/** A customer is fully served at this share of its demand, which allows for rounding in the sum. */
const FULLY_SERVED = 0.999999;
const FADED_SLICE_ALPHA = FADED_ALPHA + 0.08;
/** The first slice starts at the top, a quarter of a turn before the canvas's angle of zero. */
const FIRST_SLICE_TURNS = -0.25;

const DEPOT_SQUARE = { haloWidth: 4, cornerShareOfRadius: 0.3, extraRingGap: 4 };

interface RingStyle {
  lineWidth: number;
  /** The distance from the edge of the disc. */
  gap: number;
}

const CONSIDERED_RING: RingStyle = { lineWidth: 2, gap: 5 };
const CONSIDERED_RING_DASHES = [1, 4];
const SUBJECT_RING: RingStyle = { lineWidth: 2, gap: 4 };
const SELECTED_RING: RingStyle = { lineWidth: 3, gap: 5 };
/** To catch the eye, a subject's ring starts this much further out and closes in. */
const SUBJECT_RING_TRAVEL = 9;
const SUBJECT_RING_CLOSING: Interval = { start: 0, end: 0.3 };

/** The shapes of all customers, with one path for each look, so that few drawing calls are needed. */
interface CustomerPaths {
  /** Discs in the background's colour, which hide the lines beneath the pies. */
  halos: Path2D;
  /** The outlines of customers that are not fully served. */
  unserved: Path2D;
  /** The same for those on the giant tour, which are also filled with grey. */
  onTour: Path2D;
  /** The slices of each colour, faded or not, with one of the routes that look so. */
  slices: Map<number, { path: Path2D; route: number }>;
  /** The lines between slices. */
  dividers: Path2D;
}

export function paintPlaces(paint: PaintContext): void {
  paintCustomers(paint, customerPaths(paint));
  paintDepot(paint);
  paintRings(paint);
}

function addCircle(path: CanvasPath, { x, y, radius }: Disc, extraRadius = 0): void {
  path.moveTo(x + radius + extraRadius, y);
  path.arc(x, y, radius + extraRadius, 0, FULL_TURN);
}

/** The path that collects the slices that look like this route's. */
function slicePath(paint: PaintContext, { slices }: CustomerPaths, route: number): Path2D {
  const colour = paint.colours.index(route);
  const key = paint.isFaded(route) ? colour : colour + PALETTE_SIZE;
  const entry = slices.get(key) ?? { path: new Path2D(), route };
  slices.set(key, entry);
  return entry.path;
}

/** Adds one customer's slices and dividers, and returns the quantity that they stand for. */
function addPie(
  paint: PaintContext,
  paths: CustomerPaths,
  disc: Disc,
  shares: Share[],
  demand: number,
): number {
  const { x, y, radius } = disc;
  const hasDividers = radius >= MIN_DIVIDED_RADIUS && shares.length <= MAX_DIVIDED_SLICES;
  let served = 0;
  for (const { route, quantity } of shares) {
    const path = slicePath(paint, paths, route);
    const startAngle = (served / demand + FIRST_SLICE_TURNS) * FULL_TURN;
    served += quantity;
    if (quantity >= demand) {
      addCircle(path, disc);
      continue;
    }
    path.moveTo(x, y);
    path.arc(x, y, radius, startAngle, startAngle + (quantity / demand) * FULL_TURN);
    if (hasDividers) {
      paths.dividers.moveTo(x, y);
      paths.dividers.lineTo(x + radius * Math.cos(startAngle), y + radius * Math.sin(startAngle));
    }
  }
  return served;
}

function customerPaths(paint: PaintContext): CustomerPaths {
  const { setup, scene, projection } = paint;
  const paths: CustomerPaths = {
    halos: new Path2D(),
    unserved: new Path2D(),
    onTour: new Path2D(),
    slices: new Map(),
    dividers: new Path2D(),
  };
  const adjustments = adjustmentsOf(paint);
  // Lines would show through a faded pie, so even a crowded map needs halos while any route fades.
  const needsHalos = scene.routes.length > 0 || projection.spacing > CROWDED_SPACING;

  setup.places.forEach(({ demand }, place) => {
    const disc = projection.disc(place);
    if (place === DEPOT || !projection.isVisible(disc)) return;
    if (needsHalos) {
      const isLarge = disc.radius > MIN_DIVIDED_RADIUS;
      addCircle(paths.halos, disc, isLarge ? HALO_WIDTH.largePie : HALO_WIDTH.smallPie);
    }
    const shares = adjustedShares(place, scene.shares.get(place) ?? [], adjustments);
    const served = addPie(paint, paths, disc, shares, demand);
    if (served < demand * FULLY_SERVED || demand === 0) {
      const isOnTour = scene.onTour.has(place) && !scene.tourIsBackdrop;
      addCircle(isOnTour ? paths.onTour : paths.unserved, disc, -OUTLINE_INSET);
    }
  });
  return paths;
}

function paintCustomers(paint: PaintContext, paths: CustomerPaths): void {
  const { context, projection, theme, colours } = paint;
  context.fillStyle = theme.surface;
  context.fill(paths.halos);

  const isSpacious = projection.spacing > SPACING_FOR_THICK_OUTLINES;
  context.lineWidth = isSpacious ? OUTLINE_WIDTH.thick : OUTLINE_WIDTH.thin;
  context.strokeStyle = theme.muted;
  context.stroke(paths.unserved);
  context.fillStyle = theme.lineStrong;
  context.fill(paths.onTour);
  context.stroke(paths.onTour);

  for (const { path, route } of paths.slices.values()) {
    context.globalAlpha = paint.isFaded(route) ? FADED_SLICE_ALPHA : 1;
    context.fillStyle = colours.swatch(route, theme.dark).fill;
    context.fill(path);
  }
  context.globalAlpha = 1;
  context.strokeStyle = theme.surface;
  context.stroke(paths.dividers);
}

function paintDepot({ context, projection, theme }: PaintContext): void {
  const { x, y, radius } = projection.disc(DEPOT);
  const cornerRadius = radius * DEPOT_SQUARE.cornerShareOfRadius;
  context.beginPath();
  context.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, cornerRadius);
  context.lineWidth = DEPOT_SQUARE.haloWidth;
  context.strokeStyle = theme.surface;
  context.stroke();
  context.fillStyle = theme.ink;
  context.fill();
}

function paintRings({ context, scene, projection, theme, progress, selected }: PaintContext): void {
  const ring = (places: number[], colour: string, { lineWidth, gap }: RingStyle): void => {
    context.beginPath();
    for (const place of places) {
      // The depot's ring must clear the corners of its square.
      const extraGap = place === DEPOT ? DEPOT_SQUARE.extraRingGap : 0;
      addCircle(context, projection.disc(place), gap + extraGap);
    }
    context.strokeStyle = colour;
    context.lineWidth = lineWidth;
    context.stroke();
  };

  context.setLineDash(CONSIDERED_RING_DASHES);
  ring(scene.considered, theme.accent, CONSIDERED_RING);
  context.setLineDash([]);

  const stillToClose = SUBJECT_RING_TRAVEL * (1 - easedProgress(progress, SUBJECT_RING_CLOSING));
  ring(scene.subjects, theme.ink, { ...SUBJECT_RING, gap: SUBJECT_RING.gap + stillToClose });

  if (selected !== null) ring([selected], theme.accent, SELECTED_RING);
}
