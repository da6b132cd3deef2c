// The claims of the tabu search, by kind of event.

import { sameSet, sum } from "../arithmetic.js";
import { costClaims } from "./cost.js";

/** Whether `quantity` of the customer's demand went from exactly these routes to the target. */
function isHandedOver(step, customer, sources, target, quantity) {
  const givers = step.before.serving(customer).filter((id) => step.gain(id, customer) < 0);
  Object.assign(step.said, { customer, routes: [...givers, target] });
  return (
    sources.are(givers) &&
    step.gain(target, customer) === quantity &&
    sum(givers.map((id) => step.gain(id, customer))) === -quantity
  );
}

function isWholeMove(step, customer, sources, target, quantity) {
  return (
    isHandedOver(step, customer, sources, target, quantity) && sources.are(step.leftBy(customer))
  );
}

/** Whether the search chose this move, and just `count` were cheaper, all of them forbidden. */
function hasCheaperTabuMoves(step, count) {
  const cheaper = step.tabuMoves.filter((move) => move.change < step.change);
  return (
    !step.isWhatIf("force") && cheaper.length === count && !cheaper.some((move) => move.isAllowed)
  );
}

function isCheapestAllowed(step) {
  const allowed = step.tabuMoves.filter((move) => move.isAllowed);
  return !step.isWhatIf("force") && step.change === Math.min(...allowed.map((move) => move.change));
}

export const TABU_SEARCH_CLAIMS = {
  tabuMove: {
    "{place} leaves {routes} and joins route {route} with {units}": (
      step,
      customer,
      from,
      to,
      quantity,
    ) => isWholeMove(step, customer, from, to, quantity) && step.opened.length === 0,
    "{place} leaves {routes} and joins a new route {route} with {units}": (
      step,
      customer,
      from,
      to,
      quantity,
    ) =>
      isWholeMove(step, customer, from, to, quantity) &&
      sameSet(step.opened, [step.said.routes.at(-1)]),
    "{place} stays on {routes} but shifts {units} to fill route {route}": (
      step,
      customer,
      sources,
      quantity,
      target,
    ) =>
      isHandedOver(step, customer, sources, target, quantity) &&
      step.leftBy(customer).length === 0 &&
      step.after.spare(target) === 0,
    ...costClaims("which"),
    "You forced it, instead of letting the search choose": (step) => step.isWhatIf("force"),
    "The move is tabu, but it gives a new best, so aspiration allows it": (step) =>
      step.isNewBest &&
      isCheapestAllowed(step) &&
      step.said.routes.some((id) => step.before.isTabu(step.said.customer, id)),
    "That is the best solution so far": ({ isNewBest }) => isNewBest,
    "The one cheaper move is tabu": (step) => hasCheaperTabuMoves(step, 1),
    "Both cheaper moves are tabu": (step) => hasCheaperTabuMoves(step, 2),
    "All {number} cheaper moves are tabu": hasCheaperTabuMoves,
    "The search must move, and no allowed move is cheaper": isCheapestAllowed,
    "No allowed move is cheaper": isCheapestAllowed,
  },

  noMove: {
    "The rules allow no move here, so the routes stay as they are": (step) =>
      step.keepsRoutes && !step.tabuMoves.some((move) => move.isAllowed),
    "The iteration still counts, and any tabu entries count down": ({ before, after }) => {
      const remaining = ({ snapshot }) => snapshot.tabuList.map((entry) => entry.remaining);
      const aged = remaining(before).map((iterations) => iterations - 1);
      return (
        after.snapshot.iteration === before.snapshot.iteration + 1 &&
        sameSet(remaining(after), aged.filter(Boolean))
      );
    },
  },

  tabuLifted: {
    "You lifted an entry from the tabu list": (step) => step.isWhatIf("lift"),
    "so route {route} is no longer tabu for {place}": ({ before, after }, id, customer) =>
      before.isTabu(customer, id) && !after.isTabu(customer, id),
  },
};
