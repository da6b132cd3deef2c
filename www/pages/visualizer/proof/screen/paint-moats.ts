// Paints a certificate as moats: each set is a band around its customers, as wide as its weight.

import { interpolateRgb } from "d3-interpolate";
import type { Route, Setup, WeightedSet } from "splitabu";
import type { PaintContext } from "../../../../player/map/paint-context";
import { addCircle } from "../../../../player/map/paint-places";
import { type Disc, distance, type Projection } from "../../../../player/map/projection";
import { plainScene } from "../../../../player/map/scene";

/** The share of the bound's colour in each band. Neighbouring bands take these in turn. */
const TINTS = [0.17, 0.07];
const EDGE = { tint: 0.38, width: 1 };
/** The share of the accent colour in the band that is singled out. */
const CHOSEN_TINT = 0.4;
/** In pixels. A moat is drawn together with later ones until they are this wide. */
const LEAST_WIDTH = 3;

export interface MoatPicture {
  sets: WeightedSet[];
  /** The set whose moat is singled out. */
  chosen: WeightedSet | undefined;
  /** The solution, which gives the scale. */
  routes: Route[];
}

/**
 * How many pixels stand for one unit of cost. The routes tell that, even where distances come from a
 * matrix or from latitudes, and so differ from those on the map.
 */
function pixelsPerUnit(projection: Projection, setup: Setup, routes: Route[]): number {
  let pixels = 0;
  for (const { from, to } of plainScene(setup, routes, []).strokes) {
    pixels += distance(projection.disc(from), projection.disc(to));
  }
  return pixels / (routes.reduce((sum, { cost }) => sum + cost, 0) || 1);
}

interface Band {
  /** Its outer edge, as a disc around each of its customers. */
  discs: Disc[];
  isChosen: boolean;
}

/** The smallest set comes first. */
function bandsOf(
  projection: Projection,
  setup: Setup,
  { sets, chosen, routes }: MoatPicture,
): Band[] {
  const scale = pixelsPerUnit(projection, setup, routes);
  const radii = projection.discs.map(() => 0);
  const drawnRadii = [...radii];
  const bands: Band[] = [];
  const addBand = (customers: number[], isChosen: boolean): void => {
    for (const customer of customers) drawnRadii[customer] = radii[customer] ?? 0;
    const discs = customers.map((customer) => ({
      ...projection.disc(customer),
      radius: radii[customer] ?? 0,
    }));
    bands.push({ discs, isChosen });
  };
  const isWideAt = (customer: number): boolean =>
    (radii[customer] ?? 0) - (drawnRadii[customer] ?? 0) >= LEAST_WIDTH;
  for (const set of sets) {
    const { customers, weight } = set;
    // The chosen band must not take in the width of narrow moats before it.
    if (set === chosen) addBand(customers, false);
    for (const customer of customers) radii[customer] = (radii[customer] ?? 0) + weight * scale;
    if (set === chosen || customers.every(isWideAt)) addBand(customers, set === chosen);
  }
  return bands;
}

export function paintMoats(
  { context, projection, setup, theme }: PaintContext,
  picture: MoatPicture,
): void {
  const tinted = interpolateRgb(theme.surface, theme.good);
  const chosenFill = interpolateRgb(theme.surface, theme.accent)(CHOSEN_TINT);
  // Each band is painted as all that its outer edge holds, and the smaller ones then cover its middle.
  for (const [index, { discs, isChosen }] of [
    ...bandsOf(projection, setup, picture).entries(),
  ].reverse()) {
    const fillDiscs = (colour: string, extraRadius: number): void => {
      context.beginPath();
      for (const disc of discs) addCircle(context, disc, extraRadius);
      context.fillStyle = colour;
      context.fill();
    };
    fillDiscs(isChosen ? theme.accent : tinted(EDGE.tint), EDGE.width);
    fillDiscs(isChosen ? chosenFill : tinted(TINTS[index % TINTS.length] ?? 0), 0);
  }
}
