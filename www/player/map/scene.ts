// Decides what the map shows for a step, in terms of places and routes. Nothing here is in pixels.

import type {
  Candidate,
  Edge,
  Event,
  Leg,
  LegChanges,
  Route,
  RouteStop,
  RuinRecreateIteration,
  Setup,
  Share,
  Snapshot,
} from "splitabu";
import { DEPOT } from "../../engine/depot";
import type { Frame } from "../../engine/frame";
import { addToList } from "../../kit/lists";
import type { HighlightTarget, View } from "../state/view";
import {
  type Emphasis,
  emphasisOf,
  emphasisOfFlows,
  flowsOf,
  GIANT_TOUR,
  NO_EMPHASIS,
} from "./emphasis";
import { cheapestForbidden, type ExplainedStep, type Ghost } from "./ghosts";
import { type MoveSummary, summaryOfCandidate, summaryOfStep } from "./move-summary";

/** A leg to draw, of a route or of the giant tour. */
export interface Stroke extends Leg {
  /** What the step did to the leg, if anything. A turned leg was driven the other way before. */
  change?: "dropped" | "added" | "turned";
}

/** What to draw. */
export interface Scene extends Emphasis {
  strokes: Stroke[];
  /** For each customer, the routes that serve it and what each brings. */
  shares: Map<number, Share[]>;
  /** The places on the giant tour. */
  onTour: Set<number>;
  /** The routes that the strokes are drawn from. */
  shownRoutes: Route[];
  /** Set while the giant tour is being cut into routes, when it is drawn faintly behind them. */
  tourIsBackdrop: boolean;
  /** Set to give every leg of the giant tour an arrowhead, where its direction matters. */
  showsTourDirection?: boolean;
  /** Set while steps fly by. Labels then ignore the routes, so that they stay where they are. */
  isFleeting?: boolean;
  /** What the card beside the move says. Without this, there is no card. */
  summary: MoveSummary | null;
  ghosts: Ghost[];
  /** The customers that the tabu list has an entry for. */
  held: number[];
  /**
   * The step, if it is an iteration of ruin and recreate. If that was undone, the strokes show the
   * undoing: the legs that it tried to add are flagged as dropped, and the reverse.
   */
  ruinRecreate?: RuinRecreateIteration;
  /** The deliveries that go and come, where no flow stands for them. `shares` has the result. */
  handover?: { removed: RouteStop[]; inserted: RouteStop[] };
  /** What the animation brings on: the ghosts, the bars of those that are tabu, or a subject's padlock. */
  entrance?: "ghosts" | "bars" | "lock";
  /** The places for the camera to show, where several scenes in a row should share one view. */
  framed?: number[];
}

export const EMPTY_SCENE: Scene = {
  ...NO_EMPHASIS,
  strokes: [],
  shares: new Map(),
  onTour: new Set(),
  shownRoutes: [],
  tourIsBackdrop: false,
  summary: null,
  ghosts: [],
  held: [],
};

/** These events put a whole other solution on the map, so no single change is shown. */
const REPLACING_EVENTS: Event["kind"][] = [
  "searchEnded",
  "startLoaded",
  "roundEnded",
  "quickRoutes",
  "routesRefilled",
];
/** Marking more legs than this would single nothing out, and would take long to draw. */
const MAX_MARKED_LEGS = 2000;

/** Whether the incumbent is shown in place of the current routes. It must be wanted, and exist. */
export function showsIncumbent(view: Pick<View, "showBest">, snapshot: Snapshot): boolean {
  return view.showBest && snapshot.best.routes.length > 0;
}

/** The legs of the giant tour, whose vertices are listed from the depot onward. */
function tourLegs(tour: number[]): Leg[] {
  if (tour.length < 2) return [];
  return tour.map((from, index) => ({ route: GIANT_TOUR, from, to: tour[index + 1] ?? DEPOT }));
}

/** The giant tour's legs along those of `edges` that are not among `others`, in either direction. */
function tourLegsExcept(edges: Edge[], others: Edge[]): Leg[] {
  return edges
    .filter(([from, to]) => !others.some((other) => other.includes(from) && other.includes(to)))
    .map(([from, to]) => ({ route: GIANT_TOUR, from, to }));
}

/** The net change to the giant tour: US may add back an edge that it dropped. */
function tourChanges({ lastEvent: event, giantTour }: Snapshot): LegChanges {
  if (event?.kind === "tourStarted") return { dropped: [], added: tourLegs(giantTour) };
  if (event?.kind !== "geniInsertion" && event?.kind !== "usChange") {
    return { dropped: [], added: [] };
  }
  const moves = event.kind === "usChange" ? [event.removal, event.insertion] : [event.insertion];
  const dropped = moves.flatMap((move) => move.dropped);
  const added = moves.flatMap((move) => move.added);
  return { dropped: tourLegsExcept(dropped, added), added: tourLegsExcept(added, dropped) };
}

/** The legs to show as dropped and added by the last step. */
function changedLegs(snapshot: Snapshot): LegChanges {
  const event = snapshot.lastEvent;
  if (event?.kind === "ruinRecreate" && !event.accepted) {
    return { dropped: event.tried.added, added: event.tried.dropped };
  }
  return snapshot.phase === "giantTour" ? tourChanges(snapshot) : snapshot.legs;
}

/** Identifies a leg of a route, whichever way it is driven. */
function legKey({ route, from, to }: Leg): string {
  return `${route} ${Math.min(from, to)} ${Math.max(from, to)}`;
}

/**
 * Marks a move on `strokes`, which it modifies. Strokes from after the move already hold the added
 * legs, and strokes from before it the dropped ones: `present` says which. Those legs are flagged,
 * and the others are appended.
 */
export function withChanges(
  strokes: Stroke[],
  legs: LegChanges,
  present: "dropped" | "added",
): Stroke[] {
  // Legs are counted, because a route with one stop drives the same leg twice.
  const stillToFlag = new Map<string, number>();
  for (const leg of legs[present]) {
    const key = legKey(leg);
    stillToFlag.set(key, (stillToFlag.get(key) ?? 0) + 1);
  }
  const changedRoutes = new Set(legs[present].map(({ route }) => route));
  for (const stroke of strokes) {
    if (!changedRoutes.has(stroke.route)) continue;
    const key = legKey(stroke);
    const count = stillToFlag.get(key) ?? 0;
    if (count === 0) continue;
    stroke.change = present;
    stillToFlag.set(key, count - 1);
  }

  const absent = present === "added" ? "dropped" : "added";
  return strokes.concat(legs[absent].map((leg) => ({ ...leg, change: absent })));
}

/** Routes and a giant tour, which may be empty, with nothing emphasised and nothing changed. */
export function plainScene(setup: Setup, routes: Route[], tour: number[]): Scene {
  const strokes: Stroke[] = tourLegs(tour);
  const shares = new Map<number, Share[]>();
  for (const { id: route, stops } of routes) {
    let previous = DEPOT;
    for (const { customer, quantity } of stops) {
      strokes.push({ route, from: previous, to: customer });
      previous = customer;
      // A route that only passes through a customer gets no slice of its pie.
      if (quantity === 0) continue;
      addToList(shares, customer, { route, quantity });
    }
    if (!setup.rules?.openRoutes) strokes.push({ route, from: previous, to: DEPOT });
  }
  return { ...EMPTY_SCENE, strokes, shares, onTour: new Set(tour), shownRoutes: routes };
}

/** The routes that are pointed at or, failing that, those that serve the customers pointed at. */
function highlightedRoutes(pointed: HighlightTarget, scene: Scene, snapshot: Snapshot): number[] {
  if (pointed.routes.length > 0) return pointed.routes;
  // Emphasising a customer's direct trips would fade the giant tour while it is being built.
  if (snapshot.phase === "giantTour") return [];
  const shares = pointed.customers.flatMap((customer) => scene.shares.get(customer) ?? []);
  return shares.map(({ route }) => route);
}

/** The customers that the tabu list holds. */
export function heldCustomers({ tabuList }: Snapshot): number[] {
  return [...new Set(tabuList.map(({ customer }) => customer))];
}

/** A move that could be made on `routes`, drawn as if it were. */
export function sceneOfCandidate(setup: Setup, routes: Route[], candidate: Candidate): Scene {
  const before = plainScene(setup, routes, []);
  return {
    ...before,
    ...emphasisOfFlows(flowsOf(candidate)),
    strokes: withChanges(before.strokes, candidate.legs, "dropped"),
    summary: summaryOfCandidate(setup, routes, candidate),
  };
}

/** The current routes and the giant tour, with nothing emphasised. */
function currentScene(setup: Setup, { routes, giantTour, lastEvent }: Snapshot): Scene {
  return {
    ...plainScene(setup, routes, giantTour),
    tourIsBackdrop: lastEvent?.kind === "routeCut",
  };
}

/** The current routes, with the last step marked on them. */
export function sceneOfStep(setup: Setup, frame: ExplainedStep): Scene {
  const { snapshot, explanation } = frame;
  const event = snapshot.lastEvent;
  const scene = currentScene(setup, snapshot);
  if (event !== null && REPLACING_EVENTS.includes(event.kind)) return scene;
  if (snapshot.legs.added.length > MAX_MARKED_LEGS) return scene;

  const legs = changedLegs(snapshot);
  // The tabu list did not decide a move that the user forced.
  const wasForced = event?.kind === "tabuMove" && event.forced;
  const ghost = wasForced ? null : cheapestForbidden(frame);
  return {
    ...scene,
    ...emphasisOf(event, legs),
    strokes: withChanges(scene.strokes, legs, "added"),
    summary: summaryOfStep(setup, snapshot, explanation),
    ghosts: ghost ? [ghost] : [],
    held: heldCustomers(snapshot),
    ruinRecreate: event?.kind === "ruinRecreate" ? event : undefined,
  };
}

/** How the user is looking at a frame. */
interface Viewing {
  pointed: HighlightTarget | null;
  showBest: boolean;
  fastForward: boolean;
}

/**
 * The scene for a frame. It stresses the first of these that applies: a candidate move that is
 * being previewed, whatever else the user points at, and the last step.
 */
export function sceneOf(setup: Setup, frame: Frame, viewing: Viewing): Scene {
  const { snapshot, explanation } = frame;
  const { pointed, fastForward } = viewing;
  if (pointed?.candidate && explanation) {
    return sceneOfCandidate(setup, explanation.routes, pointed.candidate);
  }

  const isIncumbent = showsIncumbent(viewing, snapshot);
  const unmarked = (): Scene =>
    isIncumbent ? plainScene(setup, snapshot.best.routes, []) : currentScene(setup, snapshot);
  // A place under the pointer on the map itself gets only a tooltip, and leaves the step on show.
  const isPlaceOnMap = pointed?.at !== undefined && pointed.routes.length === 0;
  if (pointed && !isPlaceOnMap) {
    const scene = unmarked();
    const routes = highlightedRoutes(pointed, scene, snapshot);
    const held = isIncumbent || fastForward ? [] : heldCustomers(snapshot);
    return { ...scene, routes, subjects: pointed.customers, held };
  }
  if (fastForward || isIncumbent) return { ...unmarked(), isFleeting: fastForward };
  return sceneOfStep(setup, frame);
}
