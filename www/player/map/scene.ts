import type { Edge, LegChanges, Rebuild, Route, Share, Snapshot } from "splitabu";
import type { Frame } from "../../engine/frame";
import type { View } from "../state/view";
import { type Emphasis, emphasisOf, emphasisOfFlows, flowsOf, NO_EMPHASIS, TOUR } from "./emphasis";

export interface Stroke {
  route: number;
  from: number;
  to: number;
  change?: "dropped" | "added";
}

/** What to draw, in the instance's own terms. */
export interface Scene extends Emphasis {
  strokes: Stroke[];
  /** For each customer, who brings how much. */
  shares: Map<number, Share[]>;
  onTour: Set<number>;
  routeCount: number;
  /** Once there are routes on it, the tour is only a guide. */
  tourIsBackdrop: boolean;
  /** Stops torn out and put back. If that was undone, the strokes are flagged for the undoing. */
  rebuild?: Rebuild;
}

export const EMPTY_SCENE: Scene = {
  ...NO_EMPHASIS,
  strokes: [],
  shares: new Map(),
  onTour: new Set(),
  routeCount: 0,
  tourIsBackdrop: false,
};

function edgeKey(route: number, from: number, to: number): string {
  return `${route} ${Math.min(from, to)} ${Math.max(from, to)}`;
}

/** The net change to the giant tour: US may add back an edge that it dropped. */
function tourChanges({ lastEvent: event, giantTour }: Snapshot): LegChanges {
  const leg = ([from, to]: Edge): Stroke => ({ route: TOUR, from, to });
  if (event?.kind === "tourStarted") return { dropped: [], added: loop(TOUR, giantTour.slice(1)) };
  if (event?.kind !== "geniInsertion" && event?.kind !== "usChange")
    return { dropped: [], added: [] };
  const moves = event.kind === "usChange" ? [event.removal, event.insertion] : [event.insertion];
  const [dropped, added] = [
    moves.flatMap((move) => move.dropped),
    moves.flatMap((move) => move.added),
  ];
  const without = (edges: Edge[], others: Edge[]): Stroke[] =>
    edges
      .filter(([a, b]) => !others.some((other) => other.includes(a) && other.includes(b)))
      .map(leg);
  return { dropped: without(dropped, added), added: without(added, dropped) };
}

function loop(route: number, customers: number[]): Stroke[] {
  if (customers.length === 0) return [];
  return [0, ...customers].map((from, index) => ({ route, from, to: customers[index] ?? 0 }));
}

/** Flags the strokes that `present` lists, and appends those that are not part of any route. */
function withChanges(strokes: Stroke[], legs: LegChanges, present: "dropped" | "added"): Stroke[] {
  const absent = present === "added" ? "dropped" : "added";
  const touched = new Set(legs[present].map(({ route }) => route));
  const unflagged = new Map<string, number>();
  for (const { route, from, to } of legs[present]) {
    const key = edgeKey(route, from, to);
    unflagged.set(key, (unflagged.get(key) ?? 0) + 1);
  }
  for (const stroke of strokes.filter(({ route }) => touched.has(route))) {
    const key = edgeKey(stroke.route, stroke.from, stroke.to);
    const count = unflagged.get(key) ?? 0;
    if (count > 0) stroke.change = present;
    unflagged.set(key, count - 1);
  }
  return strokes.concat(legs[absent].map((leg) => ({ ...leg, change: absent })));
}

export function plainScene(routes: Route[], tour: number[]): Scene {
  const strokes = loop(TOUR, tour.slice(1));
  const shares = new Map<number, Share[]>();
  for (const { id, stops } of routes) {
    let from = 0;
    for (const { customer, quantity } of stops) {
      strokes.push({ route: id, from, to: customer });
      from = customer;
      if (quantity === 0) continue;
      const known = shares.get(customer);
      if (known) known.push({ route: id, quantity });
      else shares.set(customer, [{ route: id, quantity }]);
    }
    strokes.push({ route: id, from, to: 0 });
  }
  return { ...EMPTY_SCENE, strokes, shares, onTour: new Set(tour), routeCount: routes.length };
}

export function sceneOf({ snapshot, explanation }: Frame, view: View, fastForward: boolean): Scene {
  const { pointed } = view;
  if (pointed?.candidate && explanation) {
    const before = plainScene(explanation.routes, []);
    const strokes = withChanges(before.strokes, pointed.candidate.legs, "dropped");
    return { ...before, ...emphasisOfFlows(flowsOf(pointed.candidate)), strokes };
  }
  const showsBest = view.showBest && snapshot.best.routes.length > 0;
  const scene = showsBest
    ? plainScene(snapshot.best.routes, [])
    : plainScene(snapshot.routes, snapshot.giantTour);
  scene.tourIsBackdrop = snapshot.lastEvent?.kind === "routeCut";
  if (pointed && (pointed.routes.length > 0 || !pointed.at)) {
    const visitors = pointed.customers.flatMap((customer) => scene.shares.get(customer) ?? []);
    const routes = pointed.routes.length > 0 ? pointed.routes : visitors.map(({ route }) => route);
    return {
      ...scene,
      routes: snapshot.phase === "giantTour" && pointed.routes.length === 0 ? [] : routes,
      subjects: pointed.customers,
    };
  }
  const replacesAll = ["searchEnded", "startLoaded", "roundEnded"].includes(
    snapshot.lastEvent?.kind ?? "",
  );
  if (fastForward || showsBest || replacesAll) return scene;
  const rebuild = snapshot.lastEvent?.kind === "ruinRecreate" ? snapshot.lastEvent : undefined;
  const undoing = rebuild &&
    !rebuild.accepted && { dropped: rebuild.tried.added, added: rebuild.tried.dropped };
  const legs = undoing || (snapshot.phase === "giantTour" ? tourChanges(snapshot) : snapshot.legs);
  return {
    ...scene,
    rebuild,
    ...emphasisOf(snapshot.lastEvent, legs),
    strokes: withChanges(scene.strokes, legs, "added"),
  };
}
