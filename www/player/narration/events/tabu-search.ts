// Sentences for phase 2 of SPLITABU, the tabu search.

import type { Setup, TabuMove } from "splitabu";
import { amount } from "../../../kit/format";
import { quantityLabel } from "../measures";
import { longName, openingName } from "../names";
import { changesCost, type NarrationContext, type Narrators } from "../narrator";
import { type Prose, route, routes, say } from "../prose";

function whatMoved(move: TabuMove, setup: Setup): Prose {
  const customer = openingName(setup, move.customer);
  const sources = routes(move.from.map((share) => share.route));
  const target = say`${move.newRoute ? "a new route" : "route"} ${route(move.to)}`;
  if (move.move === "whole") {
    return say`${customer} leaves ${sources} and joins ${target} with ${quantityLabel(setup, move.quantity)}`;
  }
  return say`${customer} stays on ${sources} but shifts ${quantityLabel(setup, move.quantity)} to fill ${target}`;
}

/** The most telling reason for which this move was made. */
function whyThisMove(move: TabuMove, { marks, explanation }: NarrationContext): string {
  if (move.forced) return "You forced it, instead of letting the search choose.";
  if (move.aspiration) return "The move is tabu, but it gives a new best, so aspiration allows it.";
  if (marks.includes("newBest")) return "That is the best solution so far.";

  const cheaperTabuMoves = explanation?.cheaperTabu ?? 0;
  if (cheaperTabuMoves === 1) return "The one cheaper move is tabu.";
  if (cheaperTabuMoves === 2) return "Both cheaper moves are tabu.";
  if (cheaperTabuMoves > 2) return `All ${amount(cheaperTabuMoves)} cheaper moves are tabu.`;
  if (move.change > 0) return "The search must move, and no allowed move is cheaper.";
  return "No allowed move is cheaper.";
}

export const TABU_SEARCH_NARRATORS = {
  tabuMove(move, context) {
    return {
      title: `Iteration ${amount(move.iteration)}`,
      text: say`${whatMoved(move, context.setup)}, which ${changesCost(move.change)}. ${whyThisMove(move, context)}`,
    };
  },

  noMove({ iteration }) {
    return {
      title: `Iteration ${amount(iteration)}`,
      text: say`The rules allow no move here, so the routes stay as they are. The iteration still counts, and any tabu entries count down.`,
    };
  },

  tabuLifted(event, { setup }) {
    return {
      title: "What if",
      text: say`You lifted an entry from the tabu list, so route ${route(event.route)} is no longer tabu for ${longName(setup, event.customer)}.`,
    };
  },
} satisfies Partial<Narrators>;
