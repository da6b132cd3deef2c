// Turns the candidate moves of a tabu search iteration into the answers of a quiz.

import type { Candidate, Setup } from "splitabu";
import { openingName } from "../../../player/narration/names";
import { type Prose, routes, say } from "../../../player/narration/prose";
import { sourceRoutes, targetOf } from "../../worked-move";
import type { Answer } from "./question";

/** For example "Customer 4 from route A to route C". */
function describeMove(setup: Setup, candidate: Candidate): Prose {
  const { customer, move } = candidate;
  const kind = move === "whole" ? "" : ", as a partial move";
  return say`${openingName(setup, customer)} from ${routes(sourceRoutes(candidate))} to ${targetOf(candidate)}${kind}`;
}

function whyNotMade({ verdict }: Candidate, offered: Candidate[]): Prose {
  if (verdict === "tabu") {
    return say`The move that you chose is not allowed.`;
  }
  if (offered.every(({ blockedBy }) => blockedBy.length === 0)) {
    return say`Another move has a lower change in cost.`;
  }
  return say`The move that you chose is allowed, but another allowed move has a lower change in cost.`;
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
      label: say`${describeMove(setup, candidate)}. ${describeFigures(candidate)}`,
      isRight: candidate.chosen,
      whyWrong: whyNotMade(candidate, candidates),
      highlight: {
        customers: [candidate.customer],
        routes: [candidate.to, ...sourceRoutes(candidate)],
      },
    }));
}
