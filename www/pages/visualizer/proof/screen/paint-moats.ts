// Paints a certificate as moats: each set is a band around its customers, as wide as its weight.

import { interpolateRgb } from "d3-interpolate";
import type { Route, WeightedSet } from "splitabu";
import { DEPOT } from "../../../../engine/depot";
import type { PaintContext } from "../../../../player/map/paint-context";
import { addCircle } from "../../../../player/map/paint-places";
import { type Disc, distance, type Projection } from "../../../../player/map/projection";

/** The share of the bound's colour in each band. Neighbouring bands take these in turn. */
const TINTS = [0.3, 0.12, 0.22, 0.06];
/** In pixels. A moat is drawn together with later ones until they are this wide. */
const LEAST_WIDTH = 1.5;

/**
 * How many pixels stand for one unit of cost. The routes tell that, even where distances come from a
 * matrix or from latitudes, and so differ from those on the map.
 */
function pixelsPerUnit(projection: Projection, routes: Route[]): number {
  let pixels = 0;
  for (const { stops } of routes) {
    const places = [DEPOT, ...stops.map(({ customer }) => customer)];
    for (const [position, place] of places.entries()) {
      pixels += distance(projection.disc(place), projection.disc(places[position + 1] ?? DEPOT));
    }
  }
  return pixels / (routes.reduce((sum, { cost }) => sum + cost, 0) || 1);
}

/** The outer edge of each band, as a disc around each of its customers. The smallest set comes first. */
function bandsOf(projection: Projection, sets: WeightedSet[], scale: number): Disc[][] {
  const radii = projection.discs.map(() => 0);
  const drawnRadii = [...radii];
  const bands: Disc[][] = [];
  for (const { customers, weight } of sets) {
    for (const customer of customers) radii[customer] = (radii[customer] ?? 0) + weight * scale;
    const growthOf = (customer: number): number =>
      (radii[customer] ?? 0) - (drawnRadii[customer] ?? 0);
    if (customers.some((customer) => growthOf(customer) < LEAST_WIDTH)) continue;
    for (const customer of customers) drawnRadii[customer] = radii[customer] ?? 0;
    bands.push(
      customers.map((customer) => ({ ...projection.disc(customer), radius: radii[customer] ?? 0 })),
    );
  }
  return bands;
}

export function paintMoats(
  { context, projection, theme }: PaintContext,
  sets: WeightedSet[],
  routes: Route[],
): void {
  const bands = bandsOf(projection, sets, pixelsPerUnit(projection, routes));
  const tinted = interpolateRgb(theme.surface, theme.good);
  // Each band is painted as all that its outer edge holds, and the smaller ones then cover its middle.
  for (const [index, discs] of [...bands.entries()].reverse()) {
    context.beginPath();
    for (const disc of discs) addCircle(context, disc);
    context.fillStyle = tinted(TINTS[index % TINTS.length] ?? 0);
    context.fill();
  }
}
