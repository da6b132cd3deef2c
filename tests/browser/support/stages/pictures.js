// Reads a stage's scene as a viewer would: which legs it shows, and which of them come and go.

import { DEPOT, millionths, sameSet } from "../narration/arithmetic.js";

const GIANT_TOUR = -1;

export const directed = ({ route, from, to }) => `${route}: ${from} ${to}`;
const undirected = ({ route, from, to }) =>
  directed({ route, from: Math.min(from, to), to: Math.max(from, to) });
export const turnedRound = (leg) => ({ ...leg, from: leg.to, to: leg.from });

/** The legs of a round trip through these places. */
function roundTrip(route, places) {
  return places.map((from, index) => ({ route, from, to: places[(index + 1) % places.length] }));
}

export const legsOfTour = (tour) => roundTrip(GIANT_TOUR, tour);

export function legsOfRoutes(routes) {
  return routes.flatMap(({ id, stops }) =>
    roundTrip(id, [DEPOT, ...stops.map((stop) => stop.customer)]),
  );
}

export const tourStrokes = ({ strokes }) => strokes.filter(({ route }) => route === GIANT_TOUR);
export const flagged = (strokes, change) => strokes.filter((stroke) => stroke.change === change);
export const except = (strokes, change) => strokes.filter((stroke) => stroke.change !== change);

export function areSameLegs(some, others, key = directed) {
  return sameSet(some.map(key), others.map(key));
}

/** Whether a scene ends up showing exactly these routes, with their directions and deliveries. */
export function showsRoutes({ strokes, shares }, routes) {
  const drawn = [...shares].flatMap(([customer, slices]) =>
    slices.map(({ route, quantity }) => `${route} ${customer} ${millionths(quantity)}`),
  );
  const delivered = routes.flatMap(({ id, stops }) =>
    stops
      .filter(({ quantity }) => quantity > 0)
      .map(({ customer, quantity }) => `${id} ${customer} ${millionths(quantity)}`),
  );
  return areSameLegs(except(strokes, "dropped"), legsOfRoutes(routes)) && sameSet(drawn, delivered);
}

/** Whether a scene's animation leads from the routes `before` to those `after`. */
export function showsChange(scene, before, after) {
  const atFirst = except(scene.strokes, "added");
  return areSameLegs(atFirst, legsOfRoutes(before), undirected) && showsRoutes(scene, after);
}
