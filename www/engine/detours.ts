// Looks up the distances behind a candidate move's price, so that a reader can work it out by hand.
// It runs in the worker. The price itself stays the solver's.

import type { Candidate, Route, Solver } from "splitabu";
import { DEPOT } from "./depot";

export interface MeasuredLeg {
  from: number;
  to: number;
  length: number;
}

/** A visit to a customer between two other places, beside the way straight from one to the other. */
export interface Detour {
  route: number;
  there: MeasuredLeg;
  onward: MeasuredLeg;
  /** Null if the customer is the route's only stop. */
  straight: MeasuredLeg | null;
}

export interface MeasuredMove {
  candidate: Candidate;
  /** Null if the route that the customer moves to stops there already. */
  insertion: Detour | null;
  /** One for each route that no longer stops at the customer. A partial move has none. */
  removals: Detour[];
}

/** The solver's distances are whole millionths, so a smaller difference is an error of rounding. */
const HALF_A_MILLIONTH = 5e-7;

/** The depot, the customers that get something, and the depot again. A new route has no customers. */
function placesOn(routes: Route[], id: number): number[] {
  const stops = routes.find((route) => route.id === id)?.stops ?? [];
  const customers = stops.filter(({ quantity }) => quantity > 0).map(({ customer }) => customer);
  return [DEPOT, ...customers, DEPOT];
}

function extraDistance({ there, onward, straight }: Detour): number {
  return there.length + onward.length - (straight?.length ?? 0);
}

/** `routes` are those before the move. */
export function measureMove(solver: Solver, routes: Route[], candidate: Candidate): MeasuredMove {
  const { customer, to: target } = candidate;
  const leg = (from: number, to: number): MeasuredLeg => {
    return { from, to, length: solver.distance(from, to) };
  };
  const detour = (route: number, previous = DEPOT, next = DEPOT): Detour => ({
    route,
    there: leg(previous, customer),
    onward: leg(customer, next),
    straight: previous === next ? null : leg(previous, next),
  });

  const sources = candidate.move === "whole" ? candidate.from : [];
  const removals = sources.map(({ route }) => {
    const places = placesOn(routes, route);
    const position = places.indexOf(customer);
    return detour(route, places[position - 1], places[position + 1]);
  });

  const places = placesOn(routes, target);
  if (places.includes(customer)) return { candidate, insertion: null, removals };
  // Like the solver, this takes the first of the cheapest positions.
  const insertion = places
    .slice(1)
    .map((next, position) => detour(target, places[position], next))
    .reduce((best, other) =>
      extraDistance(other) < extraDistance(best) - HALF_A_MILLIONTH ? other : best,
    );
  return { candidate, insertion, removals };
}
