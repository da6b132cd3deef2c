// Sentences for the ways of starting that several algorithms share: a given solution, direct trips,
// and Clarke and Wright's savings.

import { amount, cost, plural } from "../../../kit/format";
import { longName, openingName } from "../names";
import { type Narrators, units } from "../narrator";
import { route, say } from "../prose";

export const CONSTRUCTION_NARRATORS = {
  startLoaded(event) {
    return {
      title: "Your solution",
      text: say`Your solution passes the checker: ${plural(event.routes, "route")} at a cost of ${cost(event.cost)}. It takes the place of phase 1.`,
    };
  },

  directTrips({ customer, demand, trips, firstRoute, left }, { setup }) {
    const delivery =
      trips === 1
        ? say`route ${route(firstRoute)} takes a full load`
        : say`${amount(trips)} vehicles take full loads`;
    const remainder =
      left > 0 ? `That leaves ${units(left)} to deliver.` : "That meets its whole demand.";
    return {
      title: "Direct trip",
      text: say`${openingName(setup, customer)} wants ${amount(demand)} and a vehicle holds ${amount(setup.capacity)}, so ${delivery} straight there. ${remainder}`,
    };
  },

  noDirectTrips(_event, { setup }) {
    return {
      title: "No direct trips",
      text: say`No customer wants a full load of ${amount(setup.capacity)}, so no vehicle makes a direct trip.`,
    };
  },

  savingsStarted(event) {
    return {
      title: "One route each",
      text: say`Each customer with demand left gets a route of its own, ${plural(event.routes, "route")} in all. Merging them will save journeys to the depot.`,
    };
  },

  savingsMerge(event, { setup }) {
    const [oneEnd, otherEnd] = event.ends;
    const join = `Joining ${longName(setup, oneEnd)} to ${longName(setup, otherEnd)}`;
    const load = `${amount(event.load)} of ${amount(setup.capacity)}`;
    return {
      title: "Savings merge",
      text: say`${join} saves ${cost(event.saving)}, the most of any pair that fits. Route ${route(event.route)} absorbs ${route(event.absorbed)} and carries ${load}.`,
    };
  },

  savingsFinished(event) {
    return {
      title: "No merge is left",
      text: say`No further merge fits in a vehicle and saves distance. The first solution has ${plural(event.routes, "route")} and costs ${cost(event.cost)}.`,
    };
  },
} satisfies Partial<Narrators>;
