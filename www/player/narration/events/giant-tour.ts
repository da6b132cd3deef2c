// Sentences for phase 1 of SPLITABU: GENIUS builds a giant tour, which is then cut into routes.

import type { Setup, TourMove } from "splitabu";
import { amount, cost, plural, signed } from "../../../kit/format";
import { longName, openingName } from "../names";
import type { EventOf, Narrators } from "../narrator";
import { listed, route, say } from "../prose";

/** "a plain insertion" or "a type II removal". */
function moveName({ type }: TourMove, noun: "insertion" | "removal"): string {
  return type === "plain" ? `a plain ${noun}` : `a type ${type} ${noun}`;
}

function whyRouteEnds({ carriedOver, last }: EventOf<"routeCut">, setup: Setup): string {
  if (carriedOver) {
    const customer = openingName(setup, carriedOver.customer);
    return `${customer} is split: the next route brings the other ${amount(carriedOver.quantity)}.`;
  }
  if (last) return "Now every customer is served.";
  return "The next customer does not fit, so the route ends.";
}

export const GIANT_TOUR_NARRATORS = {
  tourStarted({ vertices, waiting }, { setup }) {
    const places = listed(vertices.map((vertex) => longName(setup, vertex)));
    return {
      title: "The tour begins",
      text: say`GENI starts one giant tour through ${places}, ignoring capacity for now. That leaves ${plural(waiting, "customer")} to insert.`,
    };
  },

  geniInsertion({ vertex, insertion, length }, { setup }) {
    const neighbours = `its ${amount(insertion.neighbours.length)} nearest neighbours`;
    return {
      title: "GENI insertion",
      text: say`${openingName(setup, vertex)} joins by ${moveName(insertion, "insertion")}, the cheapest move near ${neighbours}: ${signed(insertion.change)}. The tour is now ${cost(length)} long.`,
    };
  },

  usChange({ vertex, removal, insertion, change, length, improved }, { setup }) {
    const outcome = improved
      ? `At ${cost(length)} this is the shortest tour yet, so US starts a new pass.`
      : "That is no new best, but US carries on from this tour.";
    return {
      title: "US change",
      text: say`US takes ${longName(setup, vertex)} out by ${moveName(removal, "removal")} and puts it back by ${moveName(insertion, "insertion")}: ${signed(change)}. ${outcome}`,
    };
  },

  tourFinished({ gain, length }) {
    const outcome = gain > 0 ? `saved ${cost(gain)} in all` : "found no shorter tour";
    return {
      title: "The tour is ready",
      text: say`US has tried every vertex and ${outcome}. The giant tour is ${cost(length)} long.`,
    };
  },

  cutChosen(event, { setup }) {
    const title = "Where to cut";
    const first = longName(setup, event.first);
    if (event.tried === 1) {
      return {
        title,
        text: say`The cut starts from the depot, at ${first}, and splits any customer that does not fit. The routes will cost ${cost(event.cost)}.`,
      };
    }
    const rule = event.splitting
      ? "splits any customer that does not fit"
      : "starts a new route whenever a customer does not fit";
    return {
      title,
      text: say`The cheapest of ${amount(event.tried)} cuts begins at ${first} and ${rule}. It costs ${cost(event.cost)}, against ${cost(event.costFromDepot)} for the cut from the depot.`,
    };
  },

  routeCut(event, { setup }) {
    const customers = plural(event.stops.length, "customer");
    const load = `${amount(event.load)} of ${amount(setup.capacity)}`;
    return {
      title: "Cut",
      text: say`Route ${route(event.route)} follows the tour through ${customers} and carries ${load}. ${whyRouteEnds(event, setup)}`,
    };
  },
} satisfies Partial<Narrators>;
