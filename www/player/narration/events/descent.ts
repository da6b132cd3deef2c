// Sentences for the moves of Dror and Trudeau's descent. SPLITABU-DT also makes the node
// interchanges and 2-opt moves, at each new best.

import { amount, cost, signed } from "../../../kit/format";
import { longName, openingName } from "../names";
import { type Narrators, units } from "../narrator";
import { listed, route, routes, say } from "../prose";

export const DESCENT_NARRATORS = {
  nodeMove({ customer, quantity, from, to, change }, { setup }) {
    return {
      title: "Node interchange",
      text: say`The stop at ${longName(setup, customer)} moves with its ${units(quantity)} from route ${route(from)} to route ${route(to)}: ${signed(change)}.`,
    };
  },

  nodeSwap({ first, second, change }, { setup }) {
    const firstStop = say`${openingName(setup, first.customer)} on route ${route(first.route)}`;
    const secondStop = say`${longName(setup, second.customer)} on route ${route(second.route)}`;
    return {
      title: "Node interchange",
      text: say`${firstStop} and ${secondStop} swap routes: ${signed(change)}.`,
    };
  },

  twoOpt(event, { setup }) {
    const stops = `from ${longName(setup, event.first)} to ${longName(setup, event.last)}`;
    return {
      title: "2-opt",
      text: say`Route ${route(event.route)} now makes its stops ${stops} in reverse order: ${signed(event.change)}.`,
    };
  },

  kSplit({ customer, from, to, change }, { setup }) {
    const oldRoutes = routes(from.map((share) => share.route));
    const newShares = listed(
      to.map((share) => say`${amount(share.quantity)} on ${route(share.route)}`),
    );
    return {
      title: "k-split interchange",
      text: say`${openingName(setup, customer)} leaves ${oldRoutes}, and its demand goes to routes with room: ${newShares}. The cost changes by ${signed(change)}.`,
    };
  },

  routeAddition(event, { setup }) {
    const cutRoutes = listed(event.routes.map(route));
    return {
      title: "Route addition",
      text: say`Routes ${cutRoutes} are cut at ${longName(setup, event.customer)}, whom they shared, and regrouped with a new route ${route(event.newRoute)}. That ends the split: ${signed(event.change)}.`,
    };
  },

  localOptimum(event) {
    return {
      title: "A local optimum",
      text: say`No interchange, 2-opt, k-split or route addition improves on ${cost(event.cost)}. This method never accepts a worse solution, so it stops.`,
    };
  },
} satisfies Partial<Narrators>;
