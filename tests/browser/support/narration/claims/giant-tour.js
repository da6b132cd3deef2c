// The claims of the giant tour and its cut, by kind of event.

import { DEPOT, sameList, sameSet } from "../arithmetic.js";

/** The most edges that each type of move drops. One that it adds again is not listed. */
const DROPPED_EDGES = {
  insertion: { plain: 1, I: 3, II: 4 },
  removal: { plain: 2, I: 4, II: 5 },
};

function isOfType(event, noun, type) {
  return event[noun].type === type && event[noun].dropped.length <= DROPPED_EDGES[noun][type];
}

const tourChange = ({ before, after }) => after.tourLength - before.tourLength;

function lengthClaims(lead) {
  return {
    [`${lead} lengthens the tour by {cost}`]: (step, rise) =>
      rise.shown > 0 && rise.is(tourChange(step)),
    [`${lead} shortens the tour by {cost}`]: (step, fall) =>
      fall.shown > 0 && fall.is(-tourChange(step)),
    [`${lead} leaves the tour's length as it is`]: (step) => tourChange(step) === 0,
  };
}

/** The customer lies beside one of its `count` nearest places, and no plain insertion there is cheaper. */
function isCheapestBesideNearest(step, count) {
  const { problem, before, after, event, options } = step;
  const { vertex, insertion } = event;
  const tour = [DEPOT, ...before.tour];
  const distanceFrom = (place) => problem.distances[place][vertex];
  const furthest = Math.max(...insertion.neighbours.map(distanceFrom));
  const others = tour.filter((place) => !insertion.neighbours.includes(place));
  const plainChanges = insertion.neighbours.map((place) => {
    const inserted = before.tour.toSpliced(tour.indexOf(place), 0, vertex);
    return problem.length(inserted) - before.tourLength;
  });
  const position = after.tour.indexOf(vertex);
  const beside = [after.tour[position - 1] ?? DEPOT, after.tour[position + 1] ?? DEPOT];
  return (
    count === Math.min(options.neighbours ?? 5, tour.length) &&
    count === insertion.neighbours.length &&
    others.every((place) => distanceFrom(place) >= furthest) &&
    beside.some((place) => insertion.neighbours.includes(place)) &&
    tourChange(step) <= Math.min(...plainChanges)
  );
}

/** The cost of the solution that comes of serving the customers in this order. */
function costOfCut({ problem, after }, order, splitting) {
  const routes = [[]];
  let spare = problem.capacity;
  for (const customer of order) {
    let wanted = problem.remainder(customer);
    if (wanted > spare) {
      if (splitting && spare > 0) {
        routes.at(-1).push(customer);
        wanted -= spare;
      }
      routes.push([]);
      spare = problem.capacity;
    }
    routes.at(-1).push(customer);
    spare -= wanted;
  }
  return routes.reduce((cost, route) => cost + problem.length(route), after.cost);
}

/** The cuts from each customer, in both directions, with and without splitting. */
function allCuts(step) {
  const { tour } = step.after;
  return tour.flatMap((first, index) => {
    const rest = [...tour.slice(index + 1), ...tour.slice(0, index)];
    return [rest, rest.toReversed()].flatMap((others) =>
      [true, false].map((splitting) => ({
        first,
        splitting,
        cost: costOfCut(step, [first, ...others], splitting),
      })),
    );
  });
}

const costFromDepot = (step) => costOfCut(step, step.after.tour, true);

/** Keeps those of the cuts that the sentence may still mean, and says whether there are any. */
function narrowCuts({ said }, fits) {
  said.cuts = said.cuts.filter(fits);
  return said.cuts.length > 0;
}

/** The customers who still lack something and are next to the route's last stop on the tour. */
function nextOnTour({ before, after, said }) {
  const { tour } = before;
  const position = tour.indexOf(after.order(said.route).at(-1));
  const beside = [tour.at(position - 1), tour[(position + 1) % tour.length]];
  return beside.filter((customer) => after.lacking(customer) > 0);
}

export const GIANT_TOUR_CLAIMS = {
  tourStarted: {
    "GENI starts one giant tour through {places}, ignoring capacity for now": ({ after }, places) =>
      places.are([DEPOT, ...after.tour]),
    "That leaves {#customer} to insert": ({ after, problem }, count) =>
      count > 0 && count === problem.remaining.length - after.tour.length,
    "That leaves no customer to insert": ({ after, problem }) =>
      sameSet(after.tour, problem.remaining),
  },

  geniInsertion: {
    "GENI adds {place}": ({ before, after }, customer) =>
      sameSet(after.tour, [...before.tour, customer]),
    "after searching around the {number} places nearest to it": (step, count) =>
      count > 1 && isCheapestBesideNearest(step, count),
    "after searching around the place nearest to it": (step) => isCheapestBesideNearest(step, 1),
    "by a {type} insertion": ({ event }, type) => isOfType(event, "insertion", type),
    ...lengthClaims("That"),
    "so it measures {cost}": ({ after }, length) => length.is(after.tourLength),
  },

  usChange: {
    "US takes {place} out by a {type} removal and back in by a {type} insertion": (
      { event, before, after },
      place,
      removal,
      insertion,
    ) =>
      sameSet(before.tour, after.tour) &&
      event.removal.dropped.some((edge) => edge.includes(place)) &&
      event.insertion.added.some((edge) => edge.includes(place)) &&
      place === event.vertex &&
      isOfType(event, "removal", removal) &&
      isOfType(event, "insertion", insertion),
    ...lengthClaims("which"),
    "No tour so far was as short, so US starts a new pass": ({ after, history }) =>
      after.tourLength < history.shortestTour,
    "That does not beat the best tour, but US keeps it for now": ({ before, after, history }) =>
      after.tourLength >= history.shortestTour && !sameList(before.tour, after.tour),
  },

  tourFinished: {
    "US ends with the best tour that it saw, which is {cost} shorter than GENI's": (step, gain) =>
      step.after.tourLength === step.history.shortestTour &&
      gain.shown > 0 &&
      gain.is(step.history.geniLength - step.after.tourLength),
    "US ends without finding a tour shorter than GENI's": ({ history }) =>
      history.shortestTour === history.geniLength,
    "The giant tour measures {cost}": ({ after }, length) => length.is(after.tourLength),
  },

  cutChosen: {
    "The cut from the depot": (step) => {
      step.said.cuts = [{ first: step.after.tour[0], splitting: true, cost: costFromDepot(step) }];
      return Boolean(step.options.strictPaper) || step.history.counts.outOfTime > 0;
    },
    "The cheapest of {number} cuts": (step, count) => {
      const cuts = allCuts(step);
      const cheapest = Math.min(...cuts.map((cut) => cut.cost));
      step.said.cuts = cuts.filter((cut) => cut.cost === cheapest);
      return count === cuts.length;
    },
    "begins at {place}": (step, first) => narrowCuts(step, (cut) => cut.first === first),
    "and may split a delivery to fill a vehicle": (step) =>
      narrowCuts(step, (cut) => cut.splitting),
    "and keeps deliveries whole": (step) => narrowCuts(step, (cut) => !cut.splitting),
    "It gives a solution that costs {cost}": ({ said }, cost) => cost.is(said.cuts[0].cost),
    "which is {cost} less than the cut from the depot": (step, gain) =>
      gain.shown > 0 && gain.is(costFromDepot(step) - step.said.cuts[0].cost),
    "the same as the cut from the depot": (step) => costFromDepot(step) === step.said.cuts[0].cost,
  },

  routeCut: {
    "Route {route} serves {#customer} along the tour": (step, id, count) => {
      step.said.route = id;
      const order = step.after.order(id);
      const twiceRound = `,${[...step.before.tour, ...step.before.tour]},`;
      const follows = [order, order.toReversed()].some((way) => twiceRound.includes(`,${way},`));
      return sameSet(step.opened, [id]) && count === order.length && follows;
    },
    "and carries {quantity} of {units}": ({ after, said, problem }, load, capacity) =>
      load === after.load(said.route) && capacity === problem.capacity,
    "{place} is split, with {units} left for the next route": ({ after, said }, customer, left) =>
      after.quantity(said.route, customer) > 0 && left > 0 && left === after.lacking(customer),
    "Now every demand is met": ({ after }) => after.isFeasible,
    "The vehicle is full, so the route ends": ({ after, said }) => after.spare(said.route) === 0,
    "The next customer's demand does not fit, so the route ends": (step) =>
      nextOnTour(step).some((next) => step.after.lacking(next) > step.after.spare(step.said.route)),
  },
};
