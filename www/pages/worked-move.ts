// Works out one move of the tabu search in sentences, as one would on paper. A lesson and the
// answer to an exercise sheet both show it.

import type { Candidate, Route, Setup } from "splitabu";
import { DEPOT } from "../engine/depot";
import type { Detour, MeasuredMove } from "../engine/detours";
import { amount, cost } from "../kit/format";
import { quantityLabel } from "../player/narration/measures";
import { longName } from "../player/narration/names";
import { IN_FULL, listed, type Prose, route, routes, say } from "../player/narration/prose";

/** Writes a distance or a cost. */
export type CostFormat = (value: number) => string;

/** The routes that a move takes deliveries away from. */
export function sourceRoutes(candidate: Candidate): number[] {
  return candidate.from.map((delivery) => delivery.route);
}

/** "route C" or "a new route". */
export function targetOf({ to, newRoute }: Candidate): Prose {
  return newRoute ? say`a new route` : routes([to]);
}

/** Such as "40 + 61 − 50". */
function sumOf({ there, onward, straight }: Detour, format: CostFormat): string {
  const bothLegs = `${format(there.length)} + ${format(onward.length)}`;
  return straight ? `${bothLegs} − ${format(straight.length)}` : bothLegs;
}

/** Such as "between the depot and customer 6". */
export function positionOf(setup: Setup, { there, onward }: Detour): string {
  const isNumbered = (place: number): boolean => place !== DEPOT && !setup.places[place]?.name;
  if (isNumbered(there.from) && isNumbered(onward.to)) {
    return `between customers ${there.from} and ${onward.to}`;
  }
  return `between ${longName(setup, there.from)} and ${longName(setup, onward.to)}`;
}

function describeRoom(setup: Setup, before: Route[], candidate: Candidate): Prose {
  const target = before.find(({ id }) => id === candidate.to);
  if (!target) return say`A new route has room for ${quantityLabel(setup, setup.capacity)}.`;
  const room = quantityLabel(setup, setup.capacity - target.load);
  return say`Route ${route(target.id)} has a load of ${amount(target.load)}, so it has room for ${room}.`;
}

function describeFit(setup: Setup, before: Route[], candidate: Candidate): Prose {
  const { customer, move, quantity } = candidate;
  const deliveries = sourceRoutes(candidate).map((source) => {
    const stops = before.find(({ id }) => id === source)?.stops ?? [];
    const stop = stops.find((other) => other.customer === customer && other.quantity > 0);
    return say`${quantityLabel(setup, stop?.quantity ?? 0)} from route ${route(source)}`;
  });
  const outcome =
    move === "whole"
      ? "That fits, so this is a whole move."
      : `That does not fit, so this is a partial move of ${quantityLabel(setup, quantity)}.`;
  return say`${describeRoom(setup, before, candidate)} Before the move, ${longName(setup, customer)} gets ${listed(deliveries, IN_FULL)}. ${outcome}`;
}

function describeInsertion(setup: Setup, move: MeasuredMove, format: CostFormat): Prose {
  const { candidate, insertion } = move;
  const customer = longName(setup, candidate.customer);
  if (!insertion) {
    return say`Route ${route(candidate.to)} already stops at ${customer}, so the insertion cost is 0.`;
  }
  const price = `The insertion cost is ${sumOf(insertion, format)} = ${format(candidate.insertionCost)}.`;
  if (!insertion.straight) return say`The new route drives to ${customer} and back. ${price}`;
  return say`Route ${route(candidate.to)} now stops at ${customer} ${positionOf(setup, insertion)}. ${price}`;
}

function describeSaving(setup: Setup, move: MeasuredMove, format: CostFormat): Prose {
  const { candidate, removals } = move;
  if (removals.length === 0) {
    const customer = longName(setup, candidate.customer);
    return say`The rest still comes by ${routes(sourceRoutes(candidate))}, which keeps its stop at ${customer}. So the saving is 0.`;
  }
  const shortCuts = removals.flatMap(({ route: id, straight }) =>
    straight
      ? say`Route ${route(id)} now drives straight from ${longName(setup, straight.from)} to ${longName(setup, straight.to)}. `
      : say`Route ${route(id)} has no other stop, so it is no longer driven. `,
  );
  const sums = removals.map((removal) => sumOf(removal, format));
  const total = sums.length === 1 ? sums.join("") : sums.map((sum) => `(${sum})`).join(" + ");
  return say`${shortCuts}The saving is ${total} = ${format(candidate.savings)}.`;
}

function describeChange({ insertionCost, savings, change }: Candidate, format: CostFormat): Prose {
  const sign = change > 0 ? "+" : "";
  return say`The change in cost is ${format(insertionCost)} − ${format(savings)} = ${sign}${format(change)}.`;
}

/** The four lines of the calculation. `before` has the routes as they were before the move. */
export function workedMove(
  setup: Setup,
  before: Route[],
  move: MeasuredMove,
  format: CostFormat = cost,
): Prose[] {
  return [
    describeFit(setup, before, move.candidate),
    describeInsertion(setup, move, format),
    describeSaving(setup, move, format),
    describeChange(move.candidate, format),
  ];
}
