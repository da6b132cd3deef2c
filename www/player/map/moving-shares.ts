// Animates the customers' pies. A scene holds each route's share of a customer as it is after the
// step, so the frames before the end are drawn by adjusting those shares.

import type { RouteStop, RuinRecreateIteration, Share } from "splitabu";
import { easedProgress, HANDOVER, type Motion, motionOf } from "./animation";
import type { Flow } from "./emphasis";
import type { PaintContext } from "./paint-context";

/** A quantity to add to one route's share of one customer. It may be negative. */
export type Adjustment = RouteStop;

function scaled(stops: RouteStop[], factor: number): Adjustment[] {
  return stops.map((stop) => ({ ...stop, quantity: stop.quantity * factor }));
}

export function sourcesOf(flows: Flow[]): RouteStop[] {
  return flows.map(({ customer, quantity, from }) => ({ customer, quantity, route: from }));
}

export function targetsOf(flows: Flow[]): RouteStop[] {
  return flows.map(({ customer, quantity, to }) => ({ customer, quantity, route: to }));
}

function adjustmentsOfRuinRecreate(iteration: RuinRecreateIteration, motion: Motion): Adjustment[] {
  const { stage, leaving, arriving } = motion;
  const transfers = [...iteration.kicked, ...iteration.shifted];
  const removed = [...iteration.removed, ...sourcesOf(transfers)];
  const inserted = [...iteration.placed, ...targetsOf(transfers)];
  switch (stage) {
    case "change":
      return [...scaled(removed, 1 - leaving), ...scaled(inserted, arriving - 1)];
    // An undone iteration ends where it began. Its attempt moves away from the scene's shares, and
    // its undoing moves back to them.
    case "attempt":
      return [...scaled(removed, -leaving), ...scaled(inserted, arriving)];
    case "undoing":
      return [...scaled(inserted, 1 - leaving), ...scaled(removed, arriving - 1)];
  }
}

/** What must be added to the scene's shares to show them as they are in this frame. */
export function adjustmentsOf(paint: PaintContext): Adjustment[] {
  const { scene, progress } = paint;
  if (progress >= 1) return [];
  if (scene.ruinRecreate) return adjustmentsOfRuinRecreate(scene.ruinRecreate, motionOf(paint));
  const stillToMove = 1 - easedProgress(progress, HANDOVER);
  const { removed, inserted } = scene.handover ?? {
    removed: sourcesOf(scene.flows),
    inserted: targetsOf(scene.flows),
  };
  return [...scaled(removed, stillToMove), ...scaled(inserted, -stillToMove)];
}

/** A customer's shares, with those of the adjustments that concern it applied. */
export function adjustedShares(
  customer: number,
  shares: Share[],
  adjustments: Adjustment[],
): Share[] {
  const relevant = adjustments.filter((adjustment) => adjustment.customer === customer);
  if (relevant.length === 0) return shares;
  const quantityByRoute = new Map(shares.map(({ route, quantity }) => [route, quantity]));
  for (const { route, quantity } of relevant) {
    quantityByRoute.set(route, (quantityByRoute.get(route) ?? 0) + quantity);
  }
  return [...quantityByRoute]
    .map(([route, quantity]) => ({ route, quantity }))
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => a.route - b.route);
}
