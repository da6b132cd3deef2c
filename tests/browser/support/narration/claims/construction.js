// The claims of a given start, the direct trips and the savings algorithm, by kind of event.

import { sameSet } from "../arithmetic.js";
import { largestSaving } from "../moves.js";

function areDirectTrips({ opened, after, said, problem }) {
  return opened.every(
    (id) => after.quantity(id, said.customer) === problem.capacity && after.order(id).length === 1,
  );
}

function serveOnlyCustomer({ opened, after, said }) {
  return opened.every((id) => sameSet(after.order(id), [said.customer]));
}

function customersOfLightRoutes({ before, problem }) {
  const isFarFromFull = (id) => before.load(id) < 0.9 * problem.capacity;
  return before.ids.filter(isFarFromFull).flatMap((id) => before.order(id)).length;
}

function isFirstSolution({ after }, count, cost) {
  return after.isFeasible && after.keepsRules && count === after.ids.length && cost.is(after.cost);
}

export const CONSTRUCTION_CLAIMS = {
  startLoaded: {
    "Your solution passes the checker, and the run starts from it": ({ after, options }) =>
      after.isFeasible && after.ids.length === options.start.length,
    "{#route} at a cost of {cost}": ({ after }, count, cost) =>
      count === after.ids.length && cost.is(after.cost),
    "Each leg takes any short cut past other customers": ({ options }) => options.passThrough,
  },

  directTrips: {
    "{place} wants {quantity} and a vehicle holds {quantity}": (step, customer, demand, holds) => {
      step.said.customer = customer;
      return demand === step.problem.demands[customer] && holds === step.problem.capacity;
    },
    "so route {route} takes a full load there and serves nobody else": (step, id) =>
      sameSet(step.opened, [id]) && areDirectTrips(step),
    "so {number} vehicles take full loads there and serve nobody else": (step, count) =>
      count > 1 && step.opened.length === count && areDirectTrips(step),
    "so it gets a direct trip": (step) => step.opened.length === 1 && serveOnlyCustomer(step),
    "so it gets {#direct trip}": (step, count) =>
      count === step.opened.length && serveOnlyCustomer(step),
    "To leave enough for a minimum delivery, it gets only {units} for now": (
      { after, problem, said: { customer } },
      delivered,
    ) =>
      delivered === problem.demands[customer] - after.lacking(customer) &&
      after.lacking(customer) > problem.remainder(customer) &&
      !problem.isTooLittle(customer, after.lacking(customer)),
    "That leaves {units} to deliver": ({ after, said }, left) =>
      left > 0 && left === after.lacking(said.customer),
    "That meets its whole demand": ({ after, said }) => after.lacking(said.customer) === 0,
  },

  noDirectTrips: {
    "No customer wants as much as a full load of {quantity}": ({ problem }, capacity) =>
      capacity === problem.capacity && problem.demands.every((demand) => demand < capacity),
    "so no vehicle makes a direct trip": ({ after }) => after.ids.length === 0,
  },

  savingsStarted: {
    "No demand is left to deliver, so no route is added": (step) =>
      step.before.isFeasible && step.keepsRoutes,
    "Each customer with demand left gets a route of its own": ({ opened, after, problem }) =>
      sameSet(
        opened.map((id) => after.order(id).join()),
        problem.remaining.map(String),
      ),
    "which adds {#route}": ({ opened }, count) => count > 0 && count === opened.length,
    "The savings method looks for routes that are shorter merged than apart": ({ phase }) =>
      phase === "savings",
  },

  savingsMerge: {
    "Linking {place} and {place} lowers the cost by {cost}": (step, one, other, saving) => {
      const areAdjacent = (order) =>
        order.includes(one) &&
        order.includes(other) &&
        Math.abs(order.indexOf(one) - order.indexOf(other)) === 1;
      const areLinked = (state) => state.ids.some((id) => areAdjacent(state.order(id)));
      return !areLinked(step.before) && areLinked(step.after) && saving.is(-step.change);
    },
    "and no merge that fits saves more": ({ before, change }) => largestSaving(before) === -change,
    "and no allowed merge saves more": ({ before, change }) => largestSaving(before) === -change,
    "Route {route} absorbs route {route} and carries {quantity} of {units}": (
      { before, after, emptied, problem },
      kept,
      absorbed,
      load,
      capacity,
    ) =>
      sameSet(emptied, [absorbed]) &&
      sameSet(after.order(kept), [...before.order(kept), ...before.order(absorbed)]) &&
      load === after.load(kept) &&
      capacity === problem.capacity,
  },

  savingsFinished: {
    "No merge is left that both fits in a vehicle and saves distance": ({ after }) =>
      largestSaving(after) === 0,
    "No merge is left that saves distance, fits in a vehicle and keeps the route short enough": ({
      after,
    }) => largestSaving(after) === 0,
    "The savings method finds no more neighbours to link": ({ problem, nextPhase }) =>
      problem.customers.length > 1000 && nextPhase === "annealing",
    "There are still {number} routes for {#vehicle}": ({ after, problem }, routes, vehicles) =>
      routes === after.ids.length && vehicles === problem.vehicles && routes > vehicles,
    "A route is still too long": ({ after }) => after.ids.some((id) => after.isTooLong(id)),
    "so this is not yet a solution": ({ after }) => !after.keepsRules,
    "The first solution has {#route} and costs {cost}": isFirstSolution,
  },

  routesRefilled: {
    "Some routes are far from full, so a quick tour gives their {#customer} new routes": (
      step,
      count,
    ) => count === customersOfLightRoutes(step),
    "That lowers the cost by {cost}": ({ change }, saving) => change < 0 && saving.is(-change),
  },

  quickRoutes: {
    "Time is up, so a quick tour gives {#customer} new routes": (step, count) =>
      step.isCutoff && count === customersOfLightRoutes(step),
    "The first solution has {#route} and costs {cost}": isFirstSolution,
  },
};
