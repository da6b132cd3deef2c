// Sentences for phase 3: removing t-split cycles, and reordering each route with GENIUS.

import { amount, cost, plural, signed } from "../../../kit/format";
import { longName, shortName } from "../names";
import { type Narrators, units } from "../narrator";
import { listed, route, routes, say } from "../prose";

export const FINAL_IMPROVEMENT_NARRATORS = {
  cycleFound({ links, shift, change, changeOtherWay }, { setup }) {
    const customers = listed(links.map((link) => shortName(setup, link.lowers.customer)));
    const linkedRoutes = routes(links.map((link) => link.route));
    return {
      title: `A ${links.length}-split cycle`,
      text: say`Customers ${customers} link ${linkedRoutes} in a cycle. Shifting ${units(shift)} around it removes a stop: ${signed(change)} this way, ${signed(changeOtherWay)} the other.`,
    };
  },

  cycleRemoved({ links, shift, change }, { setup }) {
    const removedStops = links
      .filter((link) => link.lowers.quantity === shift)
      .map((link) => {
        const customer = longName(setup, link.lowers.customer);
        return say`route ${route(link.route)} no longer visits ${customer}`;
      });
    return {
      title: "Cycle removed",
      text: say`Shifting ${units(shift)} around the cycle changes no route's load. Now ${listed(removedStops)}: ${signed(change)}.`,
    };
  },

  cycleKept({ change }) {
    return {
      title: "Cycle kept",
      text: say`Even the cheaper shift would add ${cost(change)}, because these distances break the triangle inequality. The cycle stays.`,
    };
  },

  noCycle({ removed, kept }) {
    if (removed + kept === 0) {
      return {
        title: "No t-cycle",
        text: say`This solution has no t-split cycle: no ring of routes in which each shares a customer with the next. There is nothing to remove.`,
      };
    }
    const andKept = kept > 0 ? ` and kept ${amount(kept)}` : "";
    return {
      title: "No cycle is left",
      text: say`This phase removed ${plural(removed, "t-split cycle")}${andKept}. There is no other cycle.`,
    };
  },

  routePolished({ route: id, before, after }) {
    const text =
      after < before
        ? say`GENIUS finds a better order for route ${route(id)}, which shrinks from ${cost(before)} to ${cost(after)}.`
        : say`GENIUS finds no shorter order for route ${route(id)}, so its length stays at ${cost(after)}.`;
    return { title: "Polish", text };
  },
} satisfies Partial<Narrators>;
