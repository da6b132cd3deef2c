// The claims of ruin and recreate, by kind of event. An attempt that is undone leaves no trace in
// the routes, so its event is replayed on the deliveries before it and must add up.

import { millionths, sameList, sameSet, sum } from "../arithmetic.js";
import { costClaims } from "./cost.js";

/** The deliveries of a state, by route and customer. */
function deliveriesOf(state) {
  const entriesOf = (id) =>
    [...state.stops.get(id)].map(([at, quantity]) => [`${id} ${at}`, quantity]);
  return new Map(state.ids.flatMap(entriesOf));
}

/** Whether every removed stop was there and, if the attempt was kept, it led to the next state. */
function addsUp({ before, after, event }) {
  const deliveries = deliveriesOf(before);
  const add = (id, customer, quantity) => {
    const key = `${id} ${customer}`;
    const total = (deliveries.get(key) ?? 0) + millionths(quantity);
    if (total === 0) deliveries.delete(key);
    else deliveries.set(key, total);
    return total;
  };
  const transfer = ({ customer, quantity, from, to }) => {
    add(from, customer, -quantity);
    add(to, customer, quantity);
  };
  event.kicked.forEach(transfer);
  const wereThere = event.removed.every(
    (stop) => add(stop.route, stop.customer, -stop.quantity) === 0,
  );
  if (!event.accepted) return wereThere;
  for (const stop of event.placed) add(stop.route, stop.customer, stop.quantity);
  event.shifted.forEach(transfer);
  return wereThere && sameSet([...deliveries], [...deliveriesOf(after)]);
}

/** The attempt's change in cost, even if it was undone. */
function attemptChange({ event, change, problem }) {
  if (event.accepted) return change;
  // A leg that is only turned round is not listed, and with one-way distances that has a cost.
  if (!problem.isSymmetric) return millionths(event.change);
  const lengthOf = (legs) => sum(legs.map(({ from, to }) => problem.distances[from][to]));
  return lengthOf(event.tried.added) - lengthOf(event.tried.dropped);
}

const ruinedRoutes = ({ event }) => [...new Set(event.removed.map((stop) => stop.route))];
const thresholdOf = ({ event }) => millionths(event.threshold);
const isCentre = ({ event }, place) => place === event.centre;

function isKick({ event }, count, staysOnRoute) {
  const { kicked } = event;
  return count === kicked.length && kicked.every(({ from, to }) => (from === to) === staysOnRoute);
}

const isUnchanged = (step) => sameList(step.before.population, step.after.population);

/** The stops that are left over form one route, if the attempt is kept. */
function areLeftOver({ event, after }, count) {
  const customers = event.elimination.leftOver.map(({ customer }) => customer);
  const formRoute = after.ids.some((id) => sameSet(after.order(id), customers));
  return count === customers.length && (formRoute || !event.accepted);
}

/** Why a route is to be eliminated. */
export const FAULT_CLAIMS = {
  "Route {route} is too long": ({ before }, id) => before.isTooLong(id),
  "There is no vehicle for route {route}": ({ before }, id) =>
    before.hasTooManyRoutes && before.stops.has(id),
};

/** What a whole step, or its last stage, says of route elimination. */
export const ELIMINATION_CLAIMS = {
  ...FAULT_CLAIMS,
  "so the search tries to put its stops on other routes": addsUp,
  "It finds no way to do that within the rules": ({ event }) => event.change === null,
  "Every stop finds a place": (step) =>
    step.event.elimination.leftOver.length === 0 && step.after.isFeasible,
  "1 stop is left over": (step) => areLeftOver(step, 1),
  "{number} stops are left over": (step, count) => count > 1 && areLeftOver(step, count),
  "but that is no step back": ({ event }) => event.accepted,
  "and that is no progress": ({ event }) => !event.accepted,
  "so the result is kept": ({ event }) => event.accepted,
  "so all is undone": ({ event, keepsRoutes }) => !event.accepted && keepsRoutes,
};

export const RUIN_RECREATE_CLAIMS = {
  ruinRecreate: {
    ...ELIMINATION_CLAIMS,
    "A kick at {place}": (step, centre) =>
      isCentre(step, centre) &&
      step.event.kicked.some(({ from, to }) =>
        [from, to].some((id) => step.before.quantity(id, centre) > 0),
      ),
    "moves {#stop}, then a ruin": (step, count) => isKick(step, count, false),
    "reverses {#stop}, then a ruin": (step, count) => isKick(step, count, true),
    "A ruin around {place}": ({ before, event }, centre) =>
      event.kicked.length === 0 && before.quantity(event.removed[0].route, centre) > 0,
    "takes {#stop} off": (step, count) => count === step.event.removed.length && addsUp(step),
    "{routes}": (step, routes) => routes.are(ruinedRoutes(step)),
    "{number} routes": (step, count) => count === ruinedRoutes(step).length,
    "The search finds no repair within the threshold of {cost}": (step, limit) =>
      step.event.change === null && !step.event.closing && limit.is(thresholdOf(step)),
    "The search finds no repair within the rules and the threshold of {cost}": (step, limit) =>
      step.event.change === null && !step.event.closing && limit.is(thresholdOf(step)),
    "After the repair the cost": ({ event }) => event.placed.length > 0,

    "is the same": (step) => attemptChange(step) === 0,
    "is down by {cost}": (step, fall) => fall.shown > 0 && fall.is(-attemptChange(step)),
    "is up by {cost}": (step, rise) => rise.shown > 0 && rise.is(attemptChange(step)),
    "within the threshold of {cost}": (step, limit) =>
      limit.is(thresholdOf(step)) && attemptChange(step) <= thresholdOf(step),
    "which is {cost} over the threshold": (step, excess) =>
      excess.shown > 0 && excess.is(attemptChange(step) - thresholdOf(step)),
    "which is a new best": ({ isNewBest }) => isNewBest,
    "To save a vehicle, the deliveries of route {route} move to other routes": (step, id) =>
      sameSet(step.emptied, [id]) && step.opened.length === 0 && addsUp(step),
    "To save a vehicle, the search tries to move the deliveries of route {route} to other routes": (
      step,
      id,
    ) =>
      step.event.closing &&
      step.event.removed.filter((stop) => stop.route === id).length ===
        step.before.order(id).length,
    "It finds no way to fit them in": ({ event }) => event.change === null,
    ...costClaims("which"),
    "This is fleet minimisation, and is kept whatever it costs": ({ event, after }) =>
      event.closing && after.isFeasible,
  },

  roundEnded: {
    "The round's best costs {cost}": ({ history, event, said }, cost) => {
      said.cost = millionths(event.cost);
      return cost.is(said.cost) && history.roundCosts.has(said.cost);
    },
    "and is dropped, as a similar solution or the whole population is cheaper": (step) =>
      isUnchanged(step) && Math.min(...step.after.population) < step.said.cost,
    "and replaces solution {solution}": ({ before, after, said }, index) =>
      sameList(after.population, before.population.with(index, said.cost)),
    "and joins the population as solution {solution}": ({ before, after, said }, index) =>
      index === before.population.length &&
      sameList(after.population, [...before.population, said.cost]),
    "The search reheats, so that a new round can find a different solution": ({ before, after }) =>
      after.snapshot.temperature >= before.snapshot.temperature,
    "The search turns to solution {solution} as its next parent": ({ after, nextEvent }, index) =>
      after.cost === after.population[index] && (nextEvent.parent ?? index) === index,
  },

  crossover: {
    "Solution {solution} takes": ({ before, event }, parent) =>
      parent === event.parent && before.cost === before.population[parent],
    "{#route} near {place}": (step, count, centre) =>
      count === new Set(step.event.routes).size &&
      step.event.routes.every((id) => step.after.stops.has(id)) &&
      isCentre(step, centre),

    "from solution {solution}": ({ event, after }, donor) =>
      donor === event.donor && donor !== event.parent && donor < after.population.length,

    "With a repair for {#customer} who got too much or too little": ({ event, after }, count) =>
      count === new Set(event.seam).size && after.isFeasible,
    "With any repair that the deliveries need": ({ after }) => after.isFeasible && after.keepsRules,
    "No delivery needs repair, and": ({ event, after }) =>
      event.seam.length === 0 && after.isFeasible,
    ...costClaims("the exchange"),
  },

  clockRead: {
    "The search reads the clock to pace its cooling": ({ isCutoff }) => isCutoff,
    "at least {number}% of the time limit has passed": ({ event }, percent) =>
      percent > 0 && millionths(percent / 100) === millionths(event.elapsed),
    "The temperature is {cost}": ({ after }, temperature) =>
      temperature.is(after.snapshot.temperature * 1e6),
  },
};
