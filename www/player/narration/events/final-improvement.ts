// Sentences for phase 3: removing t-split cycles, and reordering each route with GENIUS.

import type { CycleLink, Setup } from "splitabu";
import { amount, cost, plural } from "../../../kit/format";
import { quantityLabel } from "../measures";
import { longName, shortName } from "../names";
import { changesCost, type Narrators } from "../narrator";
import { listed, type Prose, route, routes, say } from "../prose";

/** A cycle with more routes than this has them counted, not named. */
const MAX_NAMED_LINKS = 3;
/** More dropped stops than this are counted, not named. */
const MAX_NAMED_STOPS = 2;

/** The numbers that are spoken with a vowel first: eight, eighty, eleven and so on. */
const TAKES_AN = /^(8\d*|11|18)$/;

function whatIsLinked(links: CycleLink[], setup: Setup): Prose {
  if (links.length > MAX_NAMED_LINKS)
    return say`Split customers link ${amount(links.length)} routes`;
  const customers = listed(links.map((link) => shortName(setup, link.lowers.customer)));
  return say`Customers ${customers} link ${routes(links.map((link) => link.route))}`;
}

/** The links whose lowered stop is left with nothing to deliver. */
function droppedLinks(links: CycleLink[], shift: number): CycleLink[] {
  return links.filter((link) => link.lowers.quantity === shift);
}

/** The other way round shifts a quantity of its own, so only its cost is compared. */
function otherWayRound(change: number, changeOtherWay: number): string {
  // The solver passes over the cheaper way only for this reason.
  if (changeOtherWay < change) return "the other way round breaks a rule";
  if (changeOtherWay === change) return "the other way round is no better";
  return `the other way round is ${cost(changeOtherWay - change)} worse`;
}

function droppedStops(dropped: CycleLink[], setup: Setup): Prose {
  if (dropped.length > MAX_NAMED_STOPS) return say`${amount(dropped.length)} stops are gone`;
  return listed(
    dropped.map((link) => {
      const customer = longName(setup, link.lowers.customer);
      return say`route ${route(link.route)} no longer serves ${customer}`;
    }),
  );
}

/** A shift can leave a stop with less than its minimum, or make a route longer. */
function mayForbidShifts({ rules }: Setup): boolean {
  return Boolean(rules?.minDelivery || rules?.maxRouteLength);
}

export const FINAL_IMPROVEMENT_NARRATORS = {
  cycleFound({ links, shift, change, changeOtherWay }, { setup }) {
    const stops = plural(droppedLinks(links, shift).length, "stop");
    const article = TAKES_AN.test(String(links.length)) ? "An" : "A";
    return {
      title: `${article} ${links.length}-split cycle`,
      text: say`${whatIsLinked(links, setup)} in a cycle. Shifting ${quantityLabel(setup, shift)} around it drops ${stops} and ${changesCost(change)}; ${otherWayRound(change, changeOtherWay)}.`,
    };
  },

  cycleRemoved({ links, shift, change }, { setup }) {
    return {
      title: "Cycle removed",
      text: say`Shifting ${quantityLabel(setup, shift)} around the cycle changes no route's load. Now ${droppedStops(droppedLinks(links, shift), setup)}, which ${changesCost(change)}.`,
    };
  },

  cycleKept({ change }, { setup }) {
    if (mayForbidShifts(setup)) {
      return {
        title: "Cycle kept",
        text: say`Each way round, the shift would break a rule of the fleet or raise the cost. So the cycle stays.`,
      };
    }
    return {
      title: "Cycle kept",
      text: say`Even the better shift ${changesCost(change)}, so the cycle stays. These distances break the triangle inequality: going by way of a stop can be shorter than skipping it.`,
    };
  },

  noCycle({ removed, kept }, { setup }) {
    const tally = `This phase removed ${plural(removed, "t-split cycle")}`;
    if (kept > 0) {
      const harm = mayForbidShifts(setup) ? "broken a rule or raised the cost" : "raised the cost";
      // The search ignores a stop of each kept cycle, so it may miss others through that stop.
      return {
        title: "No more cycles to try",
        text: say`${tally}, and kept ${amount(kept)} whose removal would have ${harm}.`,
      };
    }
    if (removed > 0) return { title: "No cycle is left", text: say`${tally}, and none is left.` };
    return {
      title: "No t-cycle",
      text: say`This solution has no t-split cycle: no ring of routes in which each shares a different customer with the next. There is nothing to remove.`,
    };
  },

  routePolished({ route: id, before, after }) {
    const text =
      after < before
        ? say`GENIUS finds a better order for the stops of route ${route(id)}, which shortens it by ${cost(before - after)} to a length of ${cost(after)}.`
        : say`GENIUS finds no shorter order for the stops of route ${route(id)}, so its length stays at ${cost(after)}.`;
    return { title: "Polish", text };
  },
} satisfies Partial<Narrators>;
