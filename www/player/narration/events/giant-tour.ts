// Sentences for phase 1 of SPLITABU: GENIUS builds a giant tour, which is then cut into routes.

import type { Setup, TourMove } from "splitabu";
import { amount, cost, plural } from "../../../kit/format";
import { quantityLabel } from "../measures";
import { longName, openingName } from "../names";
import type { EventOf, Narrators } from "../narrator";
import { listed, route, say } from "../prose";

/** "a plain insertion" or "a type II removal". */
function moveName({ type }: TourMove, noun: "insertion" | "removal"): string {
  return type === "plain" ? `a plain ${noun}` : `a type ${type} ${noun}`;
}

/** A change in the tour's length, as what a step does: "lengthens the tour by 11". */
function changesTour(change: number): string {
  if (change === 0) return "leaves the tour's length as it is";
  return `${change < 0 ? "shortens" : "lengthens"} the tour by ${cost(Math.abs(change))}`;
}

function whyRouteEnds({ carriedOver, last, load }: EventOf<"routeCut">, setup: Setup): string {
  if (carriedOver) {
    const customer = openingName(setup, carriedOver.customer);
    return `${customer} is split, with ${quantityLabel(setup, carriedOver.quantity)} left for the next route.`;
  }
  if (last) return "Now every demand is met.";
  if (load === setup.capacity) return "The vehicle is full, so the route ends.";
  return "The next customer's demand does not fit, so the route ends.";
}

export const GIANT_TOUR_NARRATORS = {
  tourStarted({ vertices, waiting }, { setup }) {
    const places = listed(vertices.map((vertex) => longName(setup, vertex)));
    const rest = waiting > 0 ? plural(waiting, "customer") : "no customer";
    return {
      title: "The tour begins",
      text: say`GENI starts one giant tour through ${places}, ignoring capacity for now. That leaves ${rest} to insert.`,
    };
  },

  geniInsertion({ vertex, insertion, length }, { setup }) {
    const count = insertion.neighbours.length;
    const places = count === 1 ? "place" : `${amount(count)} places`;
    return {
      title: "GENI insertion",
      text: say`GENI adds ${longName(setup, vertex)} by ${moveName(insertion, "insertion")}, after searching around the ${places} nearest to it. That ${changesTour(insertion.change)}, so it measures ${cost(length)}.`,
    };
  },

  usChange({ vertex, removal, insertion, change, improved }, { setup }) {
    const outcome = improved
      ? "No tour so far was as short, so US starts a new pass."
      : "That does not beat the best tour, but US keeps it for now.";
    return {
      title: "US change",
      text: say`US takes ${longName(setup, vertex)} out by ${moveName(removal, "removal")} and back in by ${moveName(insertion, "insertion")}, which ${changesTour(change)}. ${outcome}`,
    };
  },

  tourFinished({ gain, length }) {
    const outcome =
      gain > 0
        ? `with the best tour that it saw, which is ${cost(gain)} shorter than GENI's`
        : "without finding a tour shorter than GENI's";
    return {
      title: "The tour is ready",
      text: say`US ends ${outcome}. The giant tour measures ${cost(length)}.`,
    };
  },

  cutChosen(event, { setup }) {
    const title = "Where to cut";
    const rule = event.splitting
      ? "may split a delivery to fill a vehicle"
      : "keeps deliveries whole";
    const cut = `begins at ${longName(setup, event.first)} and ${rule}`;
    const outcome = `It gives a solution that costs ${cost(event.cost)}`;
    if (event.tried === 1) {
      return { title, text: say`The cut from the depot ${cut}. ${outcome}.` };
    }
    const gain = event.costFromDepot - event.cost;
    const comparison = gain > 0 ? `which is ${cost(gain)} less than` : "the same as";
    return {
      title,
      text: say`The cheapest of ${amount(event.tried)} cuts ${cut}. ${outcome}, ${comparison} the cut from the depot.`,
    };
  },

  routeCut(event, { setup }) {
    const customers = plural(event.stops.length, "customer");
    const load = `${amount(event.load)} of ${quantityLabel(setup, setup.capacity)}`;
    return {
      title: "Cut",
      text: say`Route ${route(event.route)} serves ${customers} along the tour and carries ${load}. ${whyRouteEnds(event, setup)}`,
    };
  },
} satisfies Partial<Narrators>;
