// Paints the middle layer of the map: each customer as a pie with a slice for every route that
// serves it, the depot as a square, and rings around the places that matter to the step.
// Lengths are in pixels.

import type { Share } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { addToList } from "../../kit/lists";
import { FULL_TURN } from "../../kit/numbers";
import { easedProgress, type Interval } from "./animation";
import type { DrawingContext } from "./drawing-context";
import { adjustedShares, adjustmentsOf } from "./moving-shares";
import { CROWDED_SPACING, type PaintContext } from "./paint-context";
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

/** Only a map with thousands of places has customers smaller than this. */
const MAX_SPECK_RADIUS = 1.6;
/** A customer smaller than this is no wider than the legs that meet there. */
const MAX_RADIUS_HIDDEN_BY_LEGS = 0.9;

/** A part of a pie, between two angles in radians. */
interface Slice {
  disc: Disc;
  startAngle: number;
  endAngle: number;
}

/** The shapes of all customers, grouped by their look, so that few drawing calls are needed. */
interface CustomerShapes {
  /** Discs in the background's colour, which hide the lines beneath the pies. */
  halos: Disc[];
  /** The outlines of customers that are not fully served. */
  unserved: Disc[];
  /** The same for those on the giant tour, which are also filled with grey. */
  onTour: Disc[];
  slicesByColour: Map<string, Slice[]>;
  /** The slices that begin with a dividing line. */
  divided: Slice[];
  /** Customers that are too small for a pie. Each is a square, which is far quicker to paint. */
  specksByColour: Map<string, Disc[]>;
}

export function paintPlaces(paint: PaintContext): void {
  paintCustomers(paint, customerShapes(paint));
  paintDepot(paint);
  paintRings(paint);
}

export function addCircle(path: DrawingContext, { x, y, radius }: Disc, extraRadius = 0): void {
  path.moveTo(x + radius + extraRadius, y);
  path.arc(x, y, radius + extraRadius, 0, FULL_TURN);
}

function grown(disc: Disc, extraRadius: number): Disc {
  return { ...disc, radius: disc.radius + extraRadius };
}

/** Adds one customer's slices, and returns the quantity that they stand for. */
function addPie(
  paint: PaintContext,
  shapes: CustomerShapes,
  disc: Disc,
  shares: Share[],
  demand: number,
): number {
  const hasDividers = disc.radius >= MIN_DIVIDED_RADIUS && shares.length <= MAX_DIVIDED_SLICES;
  const angleAt = (quantity: number): number => (quantity / demand + FIRST_SLICE_TURNS) * FULL_TURN;
  let served = 0;
  for (const { route, quantity } of shares) {
    const slice = { disc, startAngle: angleAt(served), endAngle: angleAt(served + quantity) };
    served += quantity;
    const { fill, fadedSlice } = paint.colours.swatch(route, paint.theme.dark);
    const colour = paint.isFaded(route) ? fadedSlice : fill;
    addToList(shapes.slicesByColour, colour, slice);
    if (hasDividers && quantity < demand) shapes.divided.push(slice);
  }
  return served;
}

function customerShapes(paint: PaintContext): CustomerShapes {
  const { setup, scene, projection } = paint;
  const shapes: CustomerShapes = {
    halos: [],
    unserved: [],
    onTour: [],
    slicesByColour: new Map(),
    divided: [],
    specksByColour: new Map(),
  };
  const adjustments = adjustmentsOf(paint);
  const needsHalos = projection.spacing > CROWDED_SPACING;

  setup.places.forEach(({ demand }, place) => {
    const disc = projection.disc(place);
    if (place === DEPOT || !projection.isVisible(disc)) return;
    if (disc.radius < MAX_SPECK_RADIUS) {
      const route = scene.shares.get(place)?.[0]?.route;
      if (route !== undefined && disc.radius < MAX_RADIUS_HIDDEN_BY_LEGS) return;
      addToList(
        shapes.specksByColour,
        route === undefined ? paint.theme.muted : paint.colourOf(route),
        disc,
      );
      return;
    }
    if (needsHalos) {
      const isLarge = disc.radius > MIN_DIVIDED_RADIUS;
      shapes.halos.push(grown(disc, isLarge ? HALO_WIDTH.largePie : HALO_WIDTH.smallPie));
    }
    const shares = adjustedShares(place, scene.shares.get(place) ?? [], adjustments);
    const served = addPie(paint, shapes, disc, shares, demand);
    if (served < demand * FULLY_SERVED || demand === 0) {
      const isOnTour = scene.onTour.has(place) && !scene.tourIsBackdrop;
      const outlines = isOnTour ? shapes.onTour : shapes.unserved;
      outlines.push(grown(disc, -OUTLINE_INSET));
    }
  });
  return shapes;
}

/** Makes these discs the current path. */
function traceDiscs(context: DrawingContext, discs: Disc[]): void {
  context.beginPath();
  for (const disc of discs) addCircle(context, disc);
}

function paintCustomers(
  { context, projection, theme }: PaintContext,
  shapes: CustomerShapes,
): void {
  context.fillStyle = theme.surface;
  traceDiscs(context, shapes.halos);
  context.fill();

  const isSpacious = projection.spacing > SPACING_FOR_THICK_OUTLINES;
  context.lineWidth = isSpacious ? OUTLINE_WIDTH.thick : OUTLINE_WIDTH.thin;
  context.strokeStyle = theme.muted;
  traceDiscs(context, shapes.unserved);
  context.stroke();
  context.fillStyle = theme.lineStrong;
  traceDiscs(context, shapes.onTour);
  context.fill();
  context.stroke();

  for (const [colour, specks] of shapes.specksByColour) {
    context.fillStyle = colour;
    for (const { x, y, radius } of specks) {
      context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    }
  }

  for (const [colour, slices] of shapes.slicesByColour) {
    context.beginPath();
    for (const { disc, startAngle, endAngle } of slices) {
      context.moveTo(disc.x, disc.y);
      context.arc(disc.x, disc.y, disc.radius, startAngle, endAngle);
    }
    context.fillStyle = colour;
    context.fill();
  }

  context.beginPath();
  for (const { disc, startAngle } of shapes.divided) {
    const { x, y, radius } = disc;
    context.moveTo(x, y);
    context.lineTo(x + radius * Math.cos(startAngle), y + radius * Math.sin(startAngle));
  }
  context.strokeStyle = theme.surface;
  context.stroke();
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
