// The claims of Dror and Trudeau's moves, by kind of event.

import { sameList, sameSet, sum } from "../arithmetic.js";
import { interchangeChanges } from "../moves.js";
import { gainClaim } from "./cost.js";

function isStopMoved(step, customer, from, to) {
  const quantity = step.before.quantity(from, customer);
  return step.leftBy(customer).includes(from) && step.gain(to, customer) === quantity;
}

/** The routes that serve a customer, other than by a direct trip. */
function sharedRoutes(state, customer) {
  return state
    .serving(customer)
    .filter((id) => state.quantity(id, customer) < state.problem.capacity);
}

/** The routes that bring the quantity that a k-split interchange moved. */
function receivers({ before, after, said }) {
  const directTrips = before.serving(said.customer).filter((id) => !said.givers.includes(id));
  return after.serving(said.customer).filter((id) => !directTrips.includes(id));
}

export const DESCENT_CLAIMS = {
  nodeMove: {
    "The stop at {place} moves with its {units} from route {route} to route {route}": (
      step,
      customer,
      quantity,
      from,
      to,
    ) => isStopMoved(step, customer, from, to) && quantity === step.gain(to, customer),
    ...gainClaim("which"),
  },

  nodeSwap: {
    "{place} on route {route} and {place} on route {route} swap routes": (
      step,
      first,
      firstRoute,
      second,
      secondRoute,
    ) =>
      isStopMoved(step, first, firstRoute, secondRoute) &&
      isStopMoved(step, second, secondRoute, firstRoute),
    ...gainClaim("which"),
  },

  twoOpt: {
    "Route {route} reverses the order of its stops from {place} to {place}": (
      step,
      id,
      first,
      last,
    ) => {
      const order = step.before.order(id);
      const start = order.indexOf(first);
      const turned = order.slice(start, order.indexOf(last) + 1).reverse();
      return sameList(step.after.order(id), order.toSpliced(start, turned.length, ...turned));
    },
    ...gainClaim("which"),
  },

  kSplit: {
    "The delivery of {units} to {place} by {routes}": (
      { before, said },
      quantity,
      customer,
      routes,
    ) => {
      const givers = sharedRoutes(before, customer);
      Object.assign(said, { customer, givers });
      return (
        routes.are(givers) && quantity === sum(givers.map((id) => before.quantity(id, customer)))
      );
    },
    "goes to route {route} alone": (step, id) => sameSet(receivers(step), [id]),
    "is shared out among {number} routes": (step, count) => count === receivers(step).length,
    "is shared out as {shares}": (step, shares) =>
      shares.length > 1 &&
      sameSet(
        shares.map((share) => share.route),
        receivers(step),
      ) &&
      shares.every(
        ({ route, quantity }) => quantity === step.after.quantity(route, step.said.customer),
      ),
    ...gainClaim("That"),
  },

  routeAddition: {
    "{routes} are cut at {place} and regrouped, with both deliveries on a new route {route}": (
      step,
      routes,
      customer,
      added,
    ) => {
      step.said.customer = customer;
      const left = step.leftBy(customer);
      const united = sum(left.map((id) => step.before.quantity(id, customer)));
      return (
        left.length === 2 &&
        routes.are(left) &&
        sameSet(step.opened, [added]) &&
        step.after.quantity(added, customer) === united
      );
    },
    ...gainClaim("That"),
    "and ends the split": ({ after, said }) => after.serving(said.customer).length === 1,
    "but {number} routes still share the customer": ({ after, said }, count) =>
      count > 1 && count === after.serving(said.customer).length,
  },

  localOptimum: {
    // Only the first two kinds of move are tried again here.
    "The search finds no interchange, 2-opt, k-split or route addition that lowers the cost from {cost}":
      ({ after }, cost) =>
        cost.is(after.cost) && [...interchangeChanges(after)].every((change) => change >= 0),
    "It never accepts a worse solution, so it stops": ({ after, nextEvent }) =>
      after.cost === after.bestCost && nextEvent.kind === "finished",
  },
};
