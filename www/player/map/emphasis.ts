// Which routes, customers and quantities the map draws attention to, for each kind of event.

import type { Candidate, Event, LegChanges } from "splitabu";
import type { EventOf } from "../narration/narrator";

/** Stands for the giant tour where a route's id is expected. */
export const GIANT_TOUR = -1;

/** A quantity that passes from one route to another at a customer. */
export interface Flow {
  customer: number;
  quantity: number;
  /** The route that gives the quantity up. */
  from: number;
  /** The route that takes it over. */
  to: number;
}

/** What a step is about. */
export interface Emphasis {
  /** These routes keep their full colour while the rest fade. If there are none, nothing fades. */
  routes: number[];
  /** The places that the step acts on. Each gets a solid ring and its name. */
  subjects: number[];
  /** Places with a dotted ring: the neighbours that GENIUS tried, or those a crossover repaired. */
  considered: number[];
  flows: Flow[];
}

export const NO_EMPHASIS: Emphasis = { routes: [], subjects: [], considered: [], flows: [] };

/** An emphasis on the given things and nothing else. */
function only(parts: Partial<Emphasis>): Emphasis {
  return { ...NO_EMPHASIS, ...parts };
}

/** Emphasises flows, with their routes and customers. */
export function emphasisOfFlows(flows: Flow[]): Emphasis {
  return only({
    flows,
    routes: flows.flatMap(({ from, to }) => [from, to]),
    subjects: flows.map(({ customer }) => customer),
  });
}

/** The flows of a tabu move or a candidate for one: a flow from each route that it takes from. */
export function flowsOf(move: Pick<Candidate, "customer" | "from" | "to">): Flow[] {
  const { customer, to } = move;
  return move.from.map(({ route, quantity }) => ({ customer, quantity, from: route, to }));
}

function emphasisOfSwap({ first, second }: EventOf<"nodeSwap">): Emphasis {
  return emphasisOfFlows([
    { ...first, from: first.route, to: second.route },
    { ...second, from: second.route, to: first.route },
  ]);
}

function emphasisOfKSplit({ customer, from, to }: EventOf<"kSplit">): Emphasis {
  const routes = [...from, ...to].map(({ route }) => route);
  // With several sources, the event does not say which gave what to which, so no quantity is shown.
  const source = from.length === 1 ? from[0] : undefined;
  if (!source) return only({ routes, subjects: [customer] });
  const flows = to
    .filter(({ route }) => route !== source.route)
    .map(({ route, quantity }) => ({ customer, quantity, from: source.route, to: route }));
  return only({ routes, subjects: [customer], flows });
}

function emphasisOfCycle(event: EventOf<"cycleFound" | "cycleKept" | "cycleRemoved">): Emphasis {
  const { links, shift } = event;
  // What a route stops bringing to a customer, the route before it in the cycle brings instead.
  const flows = links.map((link, index) => {
    const previous = links.at(index - 1) ?? link;
    return {
      customer: link.lowers.customer,
      quantity: shift,
      from: link.route,
      to: previous.route,
    };
  });
  const hasShifted = event.kind === "cycleRemoved";
  return { ...emphasisOfFlows(flows), flows: hasShifted ? flows : [] };
}

function emphasisOfRuinRecreate(event: EventOf<"ruinRecreate">): Emphasis {
  const stops = [...event.removed, ...event.placed];
  const transfers = [...event.kicked, ...event.shifted];
  return only({
    routes: [
      ...stops.map(({ route }) => route),
      ...transfers.flatMap(({ from, to }) => [from, to]),
    ],
    subjects: [...new Set(stops.map(({ customer }) => customer))],
    flows: event.accepted ? event.shifted : [],
  });
}

/** What to emphasise for a step, given its event and the legs that it changed. */
export function emphasisOf(event: Event | null, legs: LegChanges): Emphasis {
  const changedRoutes = [...legs.dropped, ...legs.added].map(({ route }) => route);
  switch (event?.kind) {
    case "tabuMove":
      return emphasisOfFlows(flowsOf(event));
    case "nodeMove":
      return emphasisOfFlows([event]);
    case "nodeSwap":
      return emphasisOfSwap(event);
    case "kSplit":
      return emphasisOfKSplit(event);
    case "cycleFound":
    case "cycleKept":
    case "cycleRemoved":
      return emphasisOfCycle(event);
    case "geniInsertion":
    case "usChange":
      return only({
        routes: [GIANT_TOUR],
        subjects: [event.vertex],
        considered: event.insertion.neighbours,
      });
    case "tourStarted":
      // The first vertex is the depot.
      return only({ routes: [GIANT_TOUR], subjects: event.vertices.slice(1) });
    case "cutChosen":
      return only({ subjects: [event.first] });
    case "routeCut":
      return only({
        routes: [event.route],
        subjects: event.carriedOver ? [event.carriedOver.customer] : [],
      });
    case "directTrips":
    case "routeAddition":
      return only({ routes: changedRoutes, subjects: [event.customer] });
    case "savingsMerge":
      return only({ routes: changedRoutes, subjects: event.ends });
    case "twoOpt":
      return only({ routes: [event.route], subjects: [event.first, event.last] });
    case "ruinRecreate":
      return emphasisOfRuinRecreate(event);
    case "crossover":
      return only({ routes: event.routes, subjects: [event.centre], considered: event.seam });
    case "routePolished":
      return only({ routes: [event.route] });
    case "tabuLifted":
      return only({ routes: [event.route], subjects: [event.customer] });
    default:
      return NO_EMPHASIS;
  }
}
