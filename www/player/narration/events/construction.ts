// Sentences for the ways of starting that several algorithms share: a given solution, direct trips,
// and Clarke and Wright's savings.

import type { Setup, Snapshot } from "splitabu";
import { mergesNeighboursOnly } from "../../../engine/limits";
import { HALF_A_MILLIONTH } from "../../../engine/precision";
import { amount, cost, plural } from "../../../kit/format";
import { quantityLabel } from "../measures";
import { longName, openingName } from "../names";
import type { Narrators } from "../narrator";
import { route, say } from "../prose";

function whyNoSolutionYet({ rules }: Setup, routeCount: number): string {
  const vehicles = Number(rules?.vehicles);
  const fault =
    routeCount > vehicles
      ? `There are still ${amount(routeCount)} routes for ${plural(vehicles, "vehicle")}`
      : "A route is still too long";
  return `${fault}, so this is not yet a solution.`;
}

function whySavingsEnd(setup: Setup): string {
  if (mergesNeighboursOnly(setup)) return "The savings method finds no more neighbours to link.";
  return setup.rules?.maxRouteLength
    ? "No merge is left that saves distance, fits in a vehicle and keeps the route short enough."
    : "No merge is left that both fits in a vehicle and saves distance.";
}

function firstSolution(
  setup: Setup,
  snapshot: Snapshot | undefined,
  solution: { routes: number; cost: number },
): string {
  if (snapshot?.feasible === false) return whyNoSolutionYet(setup, solution.routes);
  return `The first solution has ${plural(solution.routes, "route")} and costs ${cost(solution.cost)}.`;
}

export const CONSTRUCTION_NARRATORS = {
  startLoaded(event, { setup }) {
    // The solver shortens the given legs, so the cost may be below that of the user's file.
    const shortCuts = setup.passThrough
      ? " Each leg takes any short cut past other customers."
      : "";
    return {
      title: "Your solution",
      text: say`Your solution passes the checker, and the run starts from it: ${plural(event.routes, "route")} at a cost of ${cost(event.cost)}.${shortCuts}`,
    };
  },

  directTrips({ customer, demand, trips, firstRoute, left }, { setup }) {
    const title = "Direct trip";
    const need = `${openingName(setup, customer)} wants ${amount(demand)} and a vehicle holds ${amount(setup.capacity)}`;
    if (left - (demand - trips * setup.capacity) > HALF_A_MILLIONTH) {
      const trip = trips === 1 ? "a direct trip" : plural(trips, "direct trip");
      return {
        title,
        text: say`${need}, so it gets ${trip}. To leave enough for a minimum delivery, it gets only ${quantityLabel(setup, demand - left)} for now.`,
      };
    }
    const delivery =
      trips === 1
        ? say`route ${route(firstRoute)} takes a full load there and serves nobody else`
        : say`${amount(trips)} vehicles take full loads there and serve nobody else`;
    const remainder =
      left > 0
        ? `That leaves ${quantityLabel(setup, left)} to deliver.`
        : "That meets its whole demand.";
    return { title, text: say`${need}, so ${delivery}. ${remainder}` };
  },

  noDirectTrips(_event, { setup }) {
    return {
      title: "No direct trips",
      text: say`No customer wants as much as a full load of ${amount(setup.capacity)}, so no vehicle makes a direct trip.`,
    };
  },

  savingsStarted({ routes: added }) {
    const title = "One route each";
    if (added === 0) {
      return { title, text: say`No demand is left to deliver, so no route is added.` };
    }
    return {
      title,
      text: say`Each customer with demand left gets a route of its own, which adds ${plural(added, "route")}. The savings method looks for routes that are shorter merged than apart.`,
    };
  },

  savingsMerge(event, { setup }) {
    const [oneEnd, otherEnd] = event.ends;
    const join = `Linking ${longName(setup, oneEnd)} and ${longName(setup, otherEnd)}`;
    const load = `${amount(event.load)} of ${quantityLabel(setup, setup.capacity)}`;
    const allowedMerge = setup.rules?.maxRouteLength ? "allowed merge" : "merge that fits";
    const ranking = mergesNeighboursOnly(setup) ? "" : `, and no ${allowedMerge} saves more`;
    return {
      title: "Savings merge",
      text: say`${join} lowers the cost by ${cost(event.saving)}${ranking}. Route ${route(event.route)} absorbs route ${route(event.absorbed)} and carries ${load}.`,
    };
  },

  savingsFinished(event, { setup, snapshot }) {
    const text = say`${whySavingsEnd(setup)} ${firstSolution(setup, snapshot, event)}`;
    return { title: "No merge is left", text };
  },

  routesRefilled({ customers, change }) {
    return {
      title: "Fuller routes",
      text: say`Some routes are far from full, so a quick tour gives their ${plural(customers, "customer")} new routes. That lowers the cost by ${cost(-change)}.`,
    };
  },

  quickRoutes(event, { setup, snapshot }) {
    return {
      title: "Out of time",
      text: say`Time is up, so a quick tour gives ${plural(event.customers, "customer")} new routes. ${firstSolution(setup, snapshot, event)}`,
    };
  },
} satisfies Partial<Narrators>;
