// The words around an exported picture of the map: what it shows, and what its symbols mean.

import type { Route, Setup, Snapshot } from "splitabu";
import { amount, plural } from "../../kit/format";
import type { MapView } from "../../player/map/map-view";
import type { Picture } from "../../player/map/paint-context";
import { type Scene, showsIncumbent } from "../../player/map/scene";
import { distanceIn, quantityIn } from "../../player/narration/measures";
import { ALGORITHMS } from "../../player/narration/names";
import { phrasesOfRun } from "../../player/narration/rules";
import type { View } from "../../player/state/view";

/** What the map is showing. */
export interface Subject {
  /** Says so in a sentence. */
  caption: string;
  /** The routes on the map. It is empty if their loads are not known, as partway through a step. */
  routes: Route[];
  /** Set if the map shows something other than a whole step that the run has made. */
  kind?: "moment" | "candidate";
}

/** The parts of the page that decide what the map shows. */
export interface Screen {
  map: MapView;
  view: View;
  snapshot: Snapshot;
  /** The cost of the solution that the Solve panel has put on the map, if it has. */
  solveCost: number | undefined;
}

function solution(setup: Setup, name: string, routes: Route[], totalCost: number): Subject {
  const figures = `has ${plural(routes.length, "route")} and costs ${distanceIn(setup, totalCost)}`;
  return { caption: `${name} ${figures}.`, routes };
}

export function subjectOf({ setup, scene, missingRoads }: Picture, screen: Screen): Subject {
  const { map, view, snapshot, solveCost } = screen;
  const { routes, best } = snapshot;
  const step = `step ${amount(snapshot.step)} of ${ALGORITHMS[setup.algorithm]}`;
  if (map.draft) return { caption: "The depot and the customers.", routes: [] };
  if (map.routesOverride && solveCost !== undefined) {
    return solution(setup, "The solution found by Solve", map.routesOverride, solveCost);
  }
  if (scene === map.sceneOverride?.scene)
    return { caption: `A moment in ${step}.`, routes: [], kind: "moment" };
  if (view.pointed?.candidate)
    return { caption: `A candidate move at ${step}.`, routes: [], kind: "candidate" };
  const isIncumbent = showsIncumbent(view, snapshot);
  if (missingRoads.length > 0) {
    const caption = `The routes at ${step} do not keep to the roads, so they are no answer.`;
    return { caption, routes: isIncumbent ? best.routes : routes };
  }
  if (isIncumbent && best.cost !== null) {
    return solution(setup, `The best solution by ${step}`, best.routes, best.cost);
  }
  if (snapshot.feasible) return solution(setup, `The solution at ${step}`, routes, snapshot.cost);
  if (snapshot.phase === "giantTour") return { caption: `The giant tour at ${step}.`, routes };
  if (routes.length === 0) return { caption: `There are no routes yet at ${step}.`, routes };
  if (snapshot.phase !== "directTrips" && setup.algorithm === "ruin-recreate") {
    return { caption: `The routes at ${step} break a rule of the fleet.`, routes };
  }
  return { caption: `The routes at ${step} are not yet a complete solution.`, routes };
}

export function titleOf({ name }: Setup): string {
  return name || "Split deliveries";
}

/** The instance in a line, as above the map on the screen. */
export function instanceFacts(setup: Setup): string {
  const facts = [
    plural(setup.places.length - 1, "customer"),
    `capacity ${quantityIn(setup, setup.capacity)}`,
    `${setup.distance} distances`,
    ...phrasesOfRun(setup),
  ];
  if (setup.approximate) facts.push("approximate positions");
  return facts.join(" · ");
}

function meaningOfDashes({ ruinRecreate }: Scene, { kind }: Subject): string {
  if (kind === "candidate") return "The move would drop the dashed legs.";
  // A stage, or a move that the user is trying, need not come to last.
  if (kind === "moment") return "Dashed legs are taken out at this moment.";
  if (ruinRecreate?.accepted === false) return "The step tried the dashed legs, and was undone.";
  return "The step drops the dashed legs.";
}

/** Explains those symbols that the picture has. */
export function legendOf({ scene, labels, missingRoads }: Picture, subject: Subject): string {
  const sentences = ["The square is the depot, and a circle’s area shows demand."];
  const hasSplit = [...scene.shares.values()].some((shares) => shares.length > 1);
  if (hasSplit) sentences.push("A pie is a split delivery.");
  const hasDropped = scene.strokes.some(({ change }) => change === "dropped");
  if (hasDropped) sentences.push(meaningOfDashes(scene, subject));
  if (missingRoads.length > 0) {
    sentences.push("A leg with crosses has no road, and the cost includes a penalty for it.");
  }
  if (scene.ghosts.length > 0) sentences.push("Dotted legs show a candidate move.");
  if (labels.locks.size > 0) sentences.push("A padlock marks a customer on the tabu list.");
  return sentences.join(" ");
}
