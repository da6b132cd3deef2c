// What the solver says about moving one customer to one route, in words and on the map.

import type { Candidate, ClosedRoute, Explanation, Setup, Snapshot, TabuEntry } from "splitabu";
import { plural } from "../../../kit/format";
import { heldCustomers, plainScene, type Scene, sceneOfCandidate } from "../../../player/map/scene";
import { quantityLabel } from "../../../player/narration/measures";
import { longName, routeLetter } from "../../../player/narration/names";
import { changesCost } from "../../../player/narration/narrator";
import { type Prose, route, routes, say } from "../../../player/narration/prose";
import { lastToExpire } from "../../../player/panels/move-reasons";

/** A move with its price, or the reason why there is none. */
export type Offer = { move: Candidate; closed?: never } | { closed: ClosedRoute; move?: never };

/** Whether the search itself could make this move. */
export function isAllowed({ verdict }: Candidate): boolean {
  return verdict !== "tabu";
}

/**
 * The offer for each route, from an explanation of one customer's moves. A route may have two moves,
 * of which one respects the tabu list and the other does not. The cheapest allowed one is offered.
 */
export function offersByRoute({ candidates, closed }: Explanation): Map<number, Offer> {
  const offers = new Map<number, Offer>(closed.map((entry) => [entry.route, { closed: entry }]));
  const byPreference = [...candidates.filter(isAllowed), ...candidates];
  for (const move of byPreference) {
    if (!offers.has(move.to)) offers.set(move.to, { move });
  }
  return new Map([...offers].sort(([a], [b]) => a - b));
}

export function opensNewRoute({ move, closed }: Offer): boolean {
  return (move ?? closed).newRoute;
}

/** The move that the search chooses, from an explanation of all moves. It lists them in its order. */
export function choiceOfSearch({ candidates }: Explanation): Candidate | undefined {
  return candidates.find(isAllowed);
}

/** "28 units of customer 8 from route A to route D, which lowers the cost by 11" */
export function describeMove(setup: Setup, move: Candidate): Prose {
  const what = `${quantityLabel(setup, move.quantity)} of ${longName(setup, move.customer)}`;
  const sources = routes(move.from.map((share) => share.route));
  const target = say`${move.newRoute ? "a new route" : "route"} ${route(move.to)}`;
  return say`${what} from ${sources} to ${target}, which ${changesCost(move.change)}`;
}

/** Names the entry that stays longest, since that one decides when the move is allowed again. */
function tabuRule(setup: Setup, entries: TabuEntry[]): Prose {
  const entry = lastToExpire(entries);
  if (!entry) return say`the move is tabu`;
  const duration = plural(entry.remaining, "more iteration");
  return say`route ${route(entry.route)} is tabu for ${longName(setup, entry.customer)} for ${duration}`;
}

function whyClosed(setup: Setup, closed: ClosedRoute): Prose {
  if (closed.reason === "noChange") return say`That would leave the routes as they are.`;
  if (closed.room === 0) return say`Not possible: route ${route(closed.route)} is full.`;
  const room = say`route ${route(closed.route)} has room for only ${quantityLabel(setup, closed.room)}`;
  if (closed.reason === "noRoom") return say`Not possible: ${room}.`;
  const blocking = closed.blockedBy.map((entry) => entry.route);
  if (blocking.includes(closed.route)) {
    return say`Not allowed: ${room}, and it is tabu for this customer.`;
  }
  const verb = blocking.length === 1 ? "is" : "are";
  return say`Not allowed: ${room}. That part would have to leave ${routes(blocking)}, which ${verb} tabu for this customer.`;
}

function judgementOf(setup: Setup, move: Candidate): Prose {
  if (move.verdict === "tabu") return say`Not allowed: ${tabuRule(setup, move.blockedBy)}.`;
  if (move.verdict === "aspiration")
    return say`It is tabu, but allowed because it gives a new best.`;
  return say`It is allowed.`;
}

export function describeOffer(setup: Setup, { move, closed }: Offer): Prose {
  if (closed) return whyClosed(setup, closed);
  return say`This moves ${describeMove(setup, move)}. ${judgementOf(setup, move)}`;
}

/** Sets the user's move beside the one that the search would have made. */
export function compareWithSearch(setup: Setup, move: Candidate, choice?: Candidate): Prose {
  if (!choice) return say`The search had no allowed move, so it would have changed nothing.`;
  const isSame =
    choice.customer === move.customer && choice.to === move.to && choice.verdict === move.verdict;
  if (isSame) return say`The search would have made the same move.`;
  const other = say`The search would have moved ${describeMove(setup, choice)}.`;
  if (!isAllowed(move)) return say`Your move was tabu, so the search could not make it. ${other}`;
  return move.change === choice.change ? say`${other} Yours is just as cheap.` : other;
}

function asText(prose: Prose): string {
  return prose.map((part) => (typeof part === "string" ? part : routeLetter(part.route))).join("");
}

/** The routes before the user's move, with the customer picked up and the offer marked, if any. */
export function sceneOfOffer(
  setup: Setup,
  before: Snapshot,
  customer: number | null,
  offer: Offer | undefined,
): Scene {
  const held = heldCustomers(before);
  if (offer?.move) {
    const scene = sceneOfCandidate(setup, before.routes, offer.move);
    const reasons = [asText(judgementOf(setup, offer.move))];
    return { ...scene, held, summary: scene.summary && { ...scene.summary, reasons } };
  }
  const subjects = customer === null ? [] : [customer];
  const scene = { ...plainScene(setup, before.routes, []), held, subjects };
  if (!offer) return scene;
  const summary = { loads: [], reasons: [asText(whyClosed(setup, offer.closed))] };
  const ownRoutes = subjects.flatMap((place) => scene.shares.get(place) ?? []);
  const emphasised = [offer.closed.route, ...ownRoutes.map((share) => share.route)];
  return { ...scene, routes: emphasised, summary };
}
