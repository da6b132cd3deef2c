import type { Candidate, Event, LegChanges } from "splitabu";

/** Stands for the giant tour where a route is expected. */
export const TOUR = -1;

/** A quantity that passes from one route to another at a customer. */
export interface Flow {
  customer: number;
  quantity: number;
  from: number;
  to: number;
}

/** What a step is about. */
export interface Emphasis {
  /** These stay vivid while the rest fade. */
  routes: number[];
  /** Ringed and named. */
  subjects: number[];
  /** The neighbours that GENIUS considered, or a crossover's seam. */
  considered: number[];
  flows: Flow[];
}

export const NO_EMPHASIS: Emphasis = { routes: [], subjects: [], considered: [], flows: [] };

export function emphasisOfFlows(flows: Flow[]): Emphasis {
  const routes = flows.flatMap(({ from, to }) => [from, to]);
  return { ...NO_EMPHASIS, flows, routes, subjects: flows.map(({ customer }) => customer) };
}

export function flowsOf({
  customer,
  from,
  to,
}: Pick<Candidate, "customer" | "from" | "to">): Flow[] {
  return from.map(({ route, quantity }) => ({ customer, quantity, from: route, to }));
}

export function emphasisOf(event: Event | null, legs: LegChanges): Emphasis {
  const changed = [...legs.dropped, ...legs.added].map(({ route }) => route);
  switch (event?.kind) {
    case "tabuMove":
      return emphasisOfFlows(flowsOf(event));
    case "nodeMove":
      return emphasisOfFlows([event]);
    case "nodeSwap": {
      const { first, second } = event;
      return emphasisOfFlows([
        { ...first, from: first.route, to: second.route },
        { ...second, from: second.route, to: first.route },
      ]);
    }
    case "kSplit": {
      const routes = [...event.from, ...event.to].map(({ route }) => route);
      const from = event.from[0]?.route ?? TOUR;
      const onward = event.to.filter(({ route }) => route !== from);
      const flows = onward.map(({ route, quantity }) => ({
        customer: event.customer,
        quantity,
        from,
        to: route,
      }));
      return {
        ...NO_EMPHASIS,
        routes,
        subjects: [event.customer],
        flows: event.from.length === 1 ? flows : [],
      };
    }
    case "cycleFound":
    case "cycleKept":
    case "cycleRemoved": {
      const { links, shift: quantity } = event;
      const flows = links.map(({ route, lowers: { customer } }, index) => {
        return { customer, quantity, from: route, to: links.at(index - 1)?.route ?? route };
      });
      return { ...emphasisOfFlows(flows), flows: event.kind === "cycleRemoved" ? flows : [] };
    }
    case "geniInsertion":
    case "usChange":
      return {
        ...NO_EMPHASIS,
        routes: [TOUR],
        subjects: [event.vertex],
        considered: event.insertion.neighbours,
      };
    case "tourStarted":
      return { ...NO_EMPHASIS, routes: [TOUR], subjects: event.vertices.slice(1) };
    case "cutChosen":
      return { ...NO_EMPHASIS, subjects: [event.first] };
    case "routeCut":
      return {
        ...NO_EMPHASIS,
        routes: [event.route],
        subjects: event.carriedOver ? [event.carriedOver.customer] : [],
      };
    case "directTrips":
    case "routeAddition":
      return { ...NO_EMPHASIS, routes: changed, subjects: [event.customer] };
    case "savingsMerge":
      return { ...NO_EMPHASIS, routes: changed, subjects: event.ends };
    case "twoOpt":
      return { ...NO_EMPHASIS, routes: [event.route], subjects: [event.first, event.last] };
    case "ruinRecreate": {
      const visits = [...event.removed, ...event.placed];
      const routes = [
        ...visits.map(({ route }) => route),
        ...[...event.kicked, ...event.shifted].flatMap(({ from, to }) => [from, to]),
      ];
      const subjects = [...new Set(visits.map(({ customer }) => customer))];
      return { ...NO_EMPHASIS, routes, subjects, flows: event.accepted ? event.shifted : [] };
    }
    case "crossover":
      return {
        ...NO_EMPHASIS,
        routes: event.routes,
        subjects: [event.centre],
        considered: event.seam,
      };
    case "routePolished":
      return { ...NO_EMPHASIS, routes: [event.route] };
    case "tabuLifted":
      return { ...NO_EMPHASIS, routes: [event.route], subjects: [event.customer] };
    default:
      return NO_EMPHASIS;
  }
}
