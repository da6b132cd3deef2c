// Works out the change in cost of one tabu search move, in sentences, as one would on paper.

import type { Candidate, Explanation, Leg, Setup } from "splitabu";
import { amount, cost, signed } from "../../kit/format";
import { longName, shortName } from "../../player/narration/names";
import { listed, type Prose, route, routes, say } from "../../player/narration/prose";
import { reasonFor } from "../../player/panels/move-reasons";
import { sourceRoutes } from "./move-answers";

/** The legs that `belongs` picks, as in "drop 3–5, add 3–4 and 4–5". Empty if there are none. */
function describeLegs(setup: Setup, { legs }: Candidate, belongs: (leg: Leg) => boolean): Prose {
  const nameOf = (leg: Leg): string => `${shortName(setup, leg.from)}–${shortName(setup, leg.to)}`;
  const dropped = legs.dropped.filter(belongs).map(nameOf);
  const added = legs.added.filter(belongs).map(nameOf);
  if (dropped.length > 0 && added.length > 0) {
    return say`drop ${listed(dropped)}, add ${listed(added)}`;
  }
  if (dropped.length > 0) return say`drop ${listed(dropped)}`;
  if (added.length > 0) return say`add ${listed(added)}`;
  return [];
}

function describeQuantity(setup: Setup, candidate: Candidate, targetLoad: number): Prose {
  const target = route(candidate.to);
  const spareCapacity = amount(setup.capacity - targetLoad);
  const taken = `${candidate.move === "whole" ? "all" : "only"} ${amount(candidate.quantity)}`;
  const customer = longName(setup, candidate.customer);
  const sources = routes(sourceRoutes(candidate));
  return say`Route ${target} has room for ${spareCapacity}, so it can take ${taken} of what ${customer} gets from ${sources}.`;
}

function describeInsertion(setup: Setup, candidate: Candidate): Prose {
  const customer = longName(setup, candidate.customer);
  const legs = describeLegs(setup, candidate, (leg) => leg.route === candidate.to);
  if (legs.length === 0) return say`It stops at ${customer} already, so the insertion is free.`;
  return say`Insert ${customer} where it is cheapest: ${legs}. That costs ${cost(candidate.insertionCost)}.`;
}

function describeRemoval(setup: Setup, candidate: Candidate): Prose {
  const sources = routes(sourceRoutes(candidate));
  if (candidate.move !== "whole") {
    return say`The rest must still come by ${sources}, so nothing is saved. The customer is split.`;
  }
  const legs = describeLegs(setup, candidate, (leg) => leg.route !== candidate.to);
  return say`Remove it from ${sources}: ${legs}. That saves ${cost(candidate.savings)}.`;
}

function describeChange(setup: Setup, candidate: Candidate): Prose {
  const { insertionCost, savings, change } = candidate;
  const sum = `${cost(insertionCost)} − ${cost(savings)} = ${signed(change)}`;
  return say`The change is ${sum}. ${reasonFor(setup, candidate)}`;
}

/** The lines of the calculation, for one of the candidates of `explanation`. */
export function workedMove(setup: Setup, explanation: Explanation, candidate: Candidate): Prose[] {
  // An explanation has the routes as they were before the move. A new route is not among them.
  const targetLoad = explanation.routes.find(({ id }) => id === candidate.to)?.load ?? 0;
  return [
    describeQuantity(setup, candidate, targetLoad),
    describeInsertion(setup, candidate),
    describeRemoval(setup, candidate),
    describeChange(setup, candidate),
  ];
}
