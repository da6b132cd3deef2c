// Turns the candidate moves of a tabu search iteration into the answers of a quiz.

import type { Candidate, Setup } from "splitabu";
import { plural } from "../../kit/format";
import { longName, openingName } from "../../player/narration/names";
import { type Prose, route, routes, say } from "../../player/narration/prose";
import { reasonFor } from "../../player/panels/move-reasons";
import type { Answer } from "./question";

/** The routes that a move takes deliveries away from. */
export function sourceRoutes(candidate: Candidate): number[] {
  return candidate.from.map((delivery) => delivery.route);
}

/** For example "Customer 4 from route A to route C". */
function describeMove(setup: Setup, candidate: Candidate): Prose {
  const { customer, move, quantity, to, newRoute } = candidate;
  const moved =
    move === "whole"
      ? openingName(setup, customer)
      : `${plural(quantity, "unit")} for ${longName(setup, customer)}`;
  const target = newRoute ? "a new route" : route(to);
  return say`${moved} from ${routes(sourceRoutes(candidate))} to ${target}`;
}

/**
 * One answer for each candidate, in order of customer so that the position gives nothing away.
 * `describeFigures` gives the numbers from which the reader is to judge a move.
 */
export function moveAnswers(
  setup: Setup,
  candidates: Candidate[],
  describeFigures: (candidate: Candidate) => string,
): Answer[] {
  return candidates
    .toSorted((a, b) => a.customer - b.customer || a.to - b.to)
    .map((candidate) => ({
      label: say`${describeMove(setup, candidate)}: ${describeFigures(candidate)}`,
      isRight: candidate.chosen,
      whyWrong: reasonFor(setup, candidate),
      highlight: {
        customers: [candidate.customer],
        routes: [candidate.to, ...sourceRoutes(candidate)],
      },
    }));
}
