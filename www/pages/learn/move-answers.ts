import type { Candidate, Setup } from "splitabu";
import { plural } from "../../kit/format";
import { longName } from "../../player/narration/names";
import { type Prose, route, routes, say } from "../../player/narration/prose";
import { reasonFor } from "../../player/panels/candidates";
import type { Answer } from "./quiz";

export function describeMove(
  setup: Setup,
  { customer, move, quantity, from, to, newRoute }: Candidate,
): Prose {
  const who =
    move === "whole"
      ? longName(setup, customer, true)
      : `${plural(quantity, "unit")} for ${longName(setup, customer)}`;
  return say`${who} from ${routes(from.map((share) => share.route))} to ${newRoute ? "a new route" : route(to)}`;
}

/** In customer order, so that the position gives nothing away. */
export function moveAnswers(
  setup: Setup,
  candidates: Candidate[],
  figures: (candidate: Candidate) => string,
): Answer[] {
  return candidates
    .toSorted((a, b) => a.customer - b.customer || a.to - b.to)
    .map((candidate) => ({
      label: say`${describeMove(setup, candidate)}: ${figures(candidate)}`,
      right: candidate.chosen,
      why: reasonFor(setup, candidate),
      about: {
        customers: [candidate.customer],
        routes: [candidate.to, ...candidate.from.map((share) => share.route)],
      },
    }));
}
