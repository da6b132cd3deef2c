// Sentences for the moves of Dror and Trudeau's descent. SPLITABU-DT also makes the node
// interchanges and 2-opt moves, at each new best.

import type { Share, Snapshot } from "splitabu";
import { amount, cost } from "../../../kit/format";
import { quantityLabel } from "../measures";
import { longName, openingName } from "../names";
import { changesCost, type Narrators } from "../narrator";
import { listed, MAX_LISTED, type Prose, route, routes, say } from "../prose";

/** Where a k-split interchange puts a delivery. A route that gave it up may get some of it back. */
function newShares(shares: Share[]): Prose {
  if (shares.length === 1) return say`goes to ${routes(shares.map((share) => share.route))} alone`;
  if (shares.length > MAX_LISTED) return say`is shared out among ${amount(shares.length)} routes`;
  const parts = shares.map((share) => say`${amount(share.quantity)} on ${route(share.route)}`);
  return say`is shared out as ${listed(parts)}`;
}

/** A route addition unites two of a customer's deliveries, and the customer may have others. */
function whatIsLeftOfSplit(customer: number, snapshot: Snapshot | undefined): string {
  // A snapshot whose map the worker drew comes without its lists.
  if (!snapshot || snapshot.routes.length === 0) return "";
  const split = snapshot.splitCustomers.find((other) => other.customer === customer);
  if (!split) return ", and ends the split";
  return `, but ${amount(split.shares.length)} routes still share the customer`;
}

export const DESCENT_NARRATORS = {
  nodeMove({ customer, quantity, from, to, change }, { setup }) {
    return {
      title: "Node interchange",
      text: say`The stop at ${longName(setup, customer)} moves with its ${quantityLabel(setup, quantity)} from route ${route(from)} to route ${route(to)}, which ${changesCost(change)}.`,
    };
  },

  nodeSwap({ first, second, change }, { setup }) {
    const firstStop = say`${openingName(setup, first.customer)} on route ${route(first.route)}`;
    const secondStop = say`${longName(setup, second.customer)} on route ${route(second.route)}`;
    return {
      title: "Node interchange",
      text: say`${firstStop} and ${secondStop} swap routes, which ${changesCost(change)}.`,
    };
  },

  twoOpt(event, { setup }) {
    const stops = `from ${longName(setup, event.first)} to ${longName(setup, event.last)}`;
    return {
      title: "2-opt",
      text: say`Route ${route(event.route)} reverses the order of its stops ${stops}, which ${changesCost(event.change)}.`,
    };
  },

  kSplit({ customer, from, to, change }, { setup }) {
    const quantity = from.reduce((sum, share) => sum + share.quantity, 0);
    const oldRoutes = routes(from.map((share) => share.route));
    return {
      title: "k-split interchange",
      text: say`The delivery of ${quantityLabel(setup, quantity)} to ${longName(setup, customer)} by ${oldRoutes} ${newShares(to)}. That ${changesCost(change)}.`,
    };
  },

  routeAddition({ customer, routes: cutRoutes, newRoute, change }, { setup, snapshot }) {
    return {
      title: "Route addition",
      text: say`Routes ${listed(cutRoutes.map(route))} are cut at ${longName(setup, customer)} and regrouped, with both deliveries on a new route ${route(newRoute)}. That ${changesCost(change)}${whatIsLeftOfSplit(customer, snapshot)}.`,
    };
  },

  localOptimum(event) {
    return {
      title: "A local optimum",
      text: say`The search finds no interchange, 2-opt, k-split or route addition that lowers the cost from ${cost(event.cost)}. It never accepts a worse solution, so it stops.`,
    };
  },
} satisfies Partial<Narrators>;
