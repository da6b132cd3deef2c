// The claims of phase 3, by kind of event.

import { millionths, sameSet, sum } from "../arithmetic.js";
import { costClaims } from "./cost.js";

/** What shifting round the event's cycle would do, if each route gives up its stop named `side`. */
function shiftOf({ before, event, problem }, side = "lowers") {
  const stops = event.links.map((link) => ({ id: link.route, customer: link[side].customer }));
  const quantityOf = ({ id, customer }) => before.quantity(id, customer);
  const quantity = Math.min(...stops.map(quantityOf));
  const dropped = stops.filter((stop) => quantityOf(stop) === quantity);
  const savings = dropped.map(({ id, customer }) => problem.saving(before.order(id), customer));
  const service = millionths(problem.rules.serviceTime ?? 0);
  const getsTooLong = ({ id }, index) =>
    before.lengthWithService(id) - service - savings[index] > problem.maxLength;
  const keepsTooLittle = (stop) => {
    const left = quantityOf(stop) - quantity;
    return left > 0 && problem.isTooLittle(stop.customer, left);
  };
  const breaksRule = dropped.some(getsTooLong) || stops.some(keepsTooLittle);
  return { quantity, dropped, change: -sum(savings), breaksRule };
}

const otherWayExcess = (step) => shiftOf(step, "raises").change - shiftOf(step).change;

/** Whether the event's routes are all different, and each shares a customer with the next. */
function isRing({ before, event: { links } }) {
  const isShared = ({ route, raises: { customer } }, index) => {
    const next = links[(index + 1) % links.length];
    const serving = before.serving(customer);
    return (
      next.lowers.customer === customer && serving.includes(route) && serving.includes(next.route)
    );
  };
  return new Set(links.map((link) => link.route)).size === links.length && links.every(isShared);
}

const isDropped = (step, id, customer) => step.leftBy(customer).includes(id);
const droppedCount = ({ before, after }) => before.stopCount - after.stopCount;

export const FINAL_IMPROVEMENT_CLAIMS = {
  cycleFound: {
    "Customers {labels} link {routes} in a cycle": (step, customers, routes) =>
      isRing(step) &&
      customers.are(step.event.links.map((link) => link.lowers.customer)) &&
      routes.are(step.event.links.map((link) => link.route)),
    "Split customers link {number} routes in a cycle": (step, count) =>
      isRing(step) && count === step.event.links.length,
    "Shifting {units} around it drops {#stop}": (step, quantity, count) =>
      quantity === shiftOf(step).quantity && count === shiftOf(step).dropped.length,
    ...costClaims("and", (step) => shiftOf(step).change),
    "the other way round breaks a rule": (step) => shiftOf(step, "raises").breaksRule,
    "the other way round is no better": (step) => otherWayExcess(step) === 0,
    "the other way round is {cost} worse": (step, excess) =>
      excess.shown > 0 && excess.is(otherWayExcess(step)),
  },

  cycleRemoved: {
    "Shifting {units} around the cycle changes no route's load": (step, quantity) =>
      step.event.links.every((link) => step.gain(link.route, link.raises.customer) === quantity) &&
      step.before.ids.every((id) => step.before.load(id) === step.after.load(id)),
    "Now route {route} no longer serves {place}": (step, id, customer) =>
      isDropped(step, id, customer) && droppedCount(step) === 1,
    "Now route {route} no longer serves {place} and route {route} no longer serves {place}": (
      step,
      ...stops
    ) =>
      isDropped(step, ...stops.slice(0, 2)) &&
      isDropped(step, ...stops.slice(2)) &&
      droppedCount(step) === 2,
    "Now {number} stops are gone": (step, count) => count === droppedCount(step),
    ...costClaims("which"),
  },

  cycleKept: {
    "Even the better shift raises the cost by {cost}, so the cycle stays": (step, rise) =>
      rise.is(shiftOf(step).change) && otherWayExcess(step) >= 0 && step.keepsRoutes,
    "Each way round, the shift would break a rule of the fleet or raise the cost": (step) =>
      ["lowers", "raises"]
        .map((side) => shiftOf(step, side))
        .every(({ breaksRule, change }) => breaksRule || change > 0),
    "So the cycle stays": (step) => step.keepsRoutes,
    "These distances break the triangle inequality: going by way of a stop can be shorter than skipping it":
      (step) => shiftOf(step).change > 0,
  },

  noCycle: {
    "This phase removed {#t-split cycle}": ({ history }, count) =>
      count === (history.counts.cycleRemoved ?? 0),
    "and kept {number} whose removal would have raised the cost": ({ history }, count) =>
      count === history.counts.cycleKept,
    "and kept {number} whose removal would have broken a rule or raised the cost": (
      { history },
      count,
    ) => count === history.counts.cycleKept,
    "and none is left": ({ after }) => !after.hasCycle,
    "This solution has no t-split cycle: no ring of routes in which each shares a different customer with the next":
      ({ after }) => !after.hasCycle,
    "There is nothing to remove": ({ history }) => !history.counts.cycleFound,
  },

  routePolished: {
    "GENIUS finds a better order for the stops of route {route}, which shortens it by {cost} to a length of {cost}":
      ({ before, after }, id, gain, length) =>
        sameSet([...before.stops.get(id)], [...after.stops.get(id)]) &&
        gain.shown > 0 &&
        gain.is(before.length(id) - after.length(id)) &&
        length.is(after.length(id)),
    "GENIUS finds no shorter order for the stops of route {route}, so its length stays at {cost}": (
      { after, keepsRoutes },
      id,
      length,
    ) => keepsRoutes && length.is(after.length(id)),
  },
};
