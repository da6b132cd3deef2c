// Says why the tabu search allowed or refused a move, for the side panels and the lessons.

import type { Candidate, ClosedRoute, Explanation, Route, Setup, TabuEntry } from "splitabu";
import { amount, plural } from "../../kit/format";
import { longName } from "../narration/names";
import { type Prose, route, say } from "../narration/prose";

/** An entry closes its route to the customer's moves both in and out, whichever way it came about. */
export function describeEntry(setup: Setup, entry: TabuEntry): Prose {
  return say`Route ${route(entry.route)} is tabu for ${longName(setup, entry.customer)}`;
}

function byExpiry(entries: TabuEntry[]): TabuEntry[] {
  return entries.toSorted((a, b) => a.remaining - b.remaining);
}

/** Of the entries that forbid a move, the one that decides when it is allowed again. */
export function lastToExpire(entries: TabuEntry[]): TabuEntry | undefined {
  return byExpiry(entries).at(-1);
}

/**
 * The entry that decides when a closed route opens, given the routes before the move. The route
 * itself must be free, but a partial move needs only one free route to take from.
 */
export function entryThatCloses(closed: ClosedRoute, routes: Route[]): TabuEntry | undefined {
  const ofTarget = closed.blockedBy.filter((entry) => entry.route === closed.route);
  const ofSources = closed.blockedBy.filter((entry) => entry.route !== closed.route);
  const [firstToExpire] = byExpiry(ofSources);
  if (!firstToExpire) return ofTarget[0];
  const isSource = ({ id, stops }: Route): boolean =>
    id !== closed.route &&
    stops.some(({ customer, quantity }) => customer === firstToExpire.customer && quantity > 0);
  const hasFreeSource = routes.filter(isSource).length > ofSources.length;
  return lastToExpire(hasFreeSource ? ofTarget : [...ofTarget, firstToExpire]);
}

/** The verdict on a move, as a sentence. */
export function reasonFor(setup: Setup, { verdict, chosen, blockedBy }: Candidate): Prose {
  const entry = lastToExpire(blockedBy);
  if (entry) {
    const rule = describeEntry(setup, entry);
    if (verdict === "aspiration") return say`${rule}, but this gives a new best.`;
    if (entry.remaining === 1) return say`${rule} until this iteration is over.`;
    return say`${rule} in this iteration and ${amount(entry.remaining - 1)} more.`;
  }
  if (verdict === "tied") return say`As cheap as the search's choice, but it lost the tie-break.`;
  if (verdict === "worse") return say`Allowed, but more expensive than the search's choice.`;
  if (!chosen) return say`The cheapest allowed move, which you overruled.`;
  return say`The cheapest allowed move.`;
}

/** The move made and the search's choice end the list even if cheaper moves are left out. */
function isListedOnlyForItsCost({ chosen, verdict }: Candidate): boolean {
  return !chosen && verdict !== "best" && verdict !== "aspiration";
}

/** For example "cheapest 40 of 112", or "12 candidates" if all are listed. */
export function countCandidates({ candidates, total }: Explanation): string {
  if (candidates.length === total) return plural(total, "candidate");
  const cheapestCount = Math.max(1, candidates.findLastIndex(isListedOnlyForItsCost) + 1);
  return `cheapest ${cheapestCount} of ${amount(total)}`;
}
