// A move of GENIUS in three stages: edges dropped, segments turned and edges added. A step of GENI
// is one such move, an insertion. A step of US is two, a removal and then an insertion.

import type { Edge, Setup, TourMove } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { amount, cost, plural } from "../../kit/format";
import { GIANT_TOUR } from "../map/emphasis";
import { plainScene, type Scene, type Stroke } from "../map/scene";
import { longName, shortName } from "../narration/names";
import type { EventOf } from "../narration/narrator";
import { say } from "../narration/prose";
import { reconnectionOf, reversed, tourAfter } from "./reconnection";
import type { ReplayedStep, Stage } from "./stage";

/** One move, with the tours on either side of it. */
interface Reconnecting {
  kind: "insertion" | "removal";
  vertex: number;
  move: TourMove;
  before: number[];
  after: number[];
}

function strokesOf(edges: Edge[], change?: Stroke["change"]): Stroke[] {
  return edges.map(([from, to]) => ({ route: GIANT_TOUR, from, to, change }));
}

/** What all the stages of a step share: the direct trips, the ringed place, and the view. */
function backdropOf({ setup, after }: ReplayedStep, vertex: number, moves: TourMove[]): Scene {
  const ends = moves.flatMap(({ dropped, added }) => [...dropped, ...added]).flat();
  return {
    ...plainScene(setup, after.routes, []),
    routes: [GIANT_TOUR],
    subjects: [vertex],
    framed: [...new Set([vertex, ...ends])],
  };
}

function dropping(
  setup: Setup,
  { kind, vertex, move }: Reconnecting,
  isBackwards: boolean,
): string {
  const place = longName(setup, vertex);
  const purpose = kind === "insertion" ? `To put ${place} in` : `To take ${place} out`;
  const type = move.type === "plain" ? "plain" : `type ${move.type}`;
  const direction = isBackwards
    ? " It reads the tour backwards, so the whole tour changes direction first."
    : "";
  return `${purpose}, a ${type} ${kind} drops ${plural(move.dropped.length, "edge")} of the tour.${direction}`;
}

function turning(setup: Setup, segments: number[][]): string {
  const spans = segments.map((segment) => {
    const names = segment.map((place) => (place === DEPOT ? "the depot" : shortName(setup, place)));
    return `from ${names.at(-1)} to ${names.at(0)}`;
  });
  if (spans.length === 0) return "No segment has to turn round for this move.";
  if (spans.length === 1) {
    return `So that the pieces will join up, one segment turns round. It now runs ${spans[0]}.`;
  }
  return `So that the pieces will join up, ${amount(spans.length)} segments turn round. They now run ${spans.join(", and ")}.`;
}

function changesTour(change: number): string {
  if (change === 0) return "leaves its length as it is";
  return `${change < 0 ? "shortens" : "lengthens"} it by ${cost(Math.abs(change))}`;
}

function adding(setup: Setup, { kind, vertex, move }: Reconnecting): string {
  const edges =
    move.added.length === 1
      ? "Then one new edge closes"
      : `Then ${amount(move.added.length)} new edges close`;
  const side = kind === "insertion" ? "through" : "without";
  return `${edges} the tour ${side} ${longName(setup, vertex)}. The ${kind} ${changesTour(move.change)}.`;
}

/** `outcome` is added to the last stage's sentences. */
function stagesOfMove(
  setup: Setup,
  backdrop: Scene,
  reconnecting: Reconnecting,
  outcome = "",
): Stage[] {
  const { kind, move, before, after } = reconnecting;
  const { readsBackwards, kept, turned } = reconnectionOf(before, move, after);
  const startsTurnedEdge = new Set(turned.flatMap((segment) => segment.slice(0, -1)));
  const unturnedEdges = kept.filter(([from]) => !startsTurnedEdge.has(from));
  const turnedEdges = kept.filter(([from]) => startsTurnedEdge.has(from)).map(reversed);
  const sceneWith = (tour: number[], plain: Edge[], changed: Stroke[]): Scene => ({
    ...backdrop,
    strokes: [...backdrop.strokes, ...strokesOf(plain), ...changed],
    onTour: new Set(tour),
    showsTourDirection: turned.length > 0,
  });

  const droppedScene = sceneWith(before, kept, strokesOf(move.dropped, "dropped"));
  const addedScene = sceneWith(
    after,
    [...unturnedEdges, ...turnedEdges],
    strokesOf(move.added, "added"),
  );
  const turnedScene = sceneWith(before, unturnedEdges, strokesOf(turnedEdges, "turned"));
  const segmentEnds = turned.flatMap((segment) => [...segment.slice(0, 1), ...segment.slice(-1)]);
  const title = kind === "insertion" ? "Insertion" : "Removal";
  return [
    {
      name: "Drop",
      text: say`${dropping(setup, reconnecting, readsBackwards)}`,
      scene: { ...droppedScene, considered: kind === "insertion" ? move.neighbours : [] },
    },
    {
      name: "Turn",
      text: say`${turning(setup, turned)}`,
      // A segment may reach far beyond the edges that change, so the view widens to show it whole.
      scene: {
        ...turnedScene,
        subjects: segmentEnds,
        framed: [...(backdrop.framed ?? []), ...turned.flat()],
      },
      isSkipped: turned.length === 0,
    },
    {
      name: "Add",
      text: say`${adding(setup, reconnecting)}${outcome}`,
      scene: {
        ...addedScene,
        summary: { title, change: { of: "tour", by: move.change }, loads: [] },
      },
    },
  ];
}

export function geniStages(step: ReplayedStep, event: EventOf<"geniInsertion">): Stage[] {
  const { vertex, insertion: move, length } = event;
  const tours = { before: step.before.giantTour, after: step.after.giantTour };
  return stagesOfMove(
    step.setup,
    backdropOf(step, vertex, [move]),
    { kind: "insertion", vertex, move, ...tours },
    ` It now measures ${cost(length)}.`,
  );
}

export function usStages(step: ReplayedStep, event: EventOf<"usChange">): Stage[] {
  const { setup, before, after } = step;
  const { vertex, removal, insertion, change } = event;
  const backdrop = backdropOf(step, vertex, [removal, insertion]);
  const reduced = tourAfter(before.giantTour, removal);
  const removing = stagesOfMove(setup, backdrop, {
    kind: "removal",
    vertex,
    move: removal,
    before: before.giantTour,
    after: reduced,
  });
  const inserting = stagesOfMove(
    setup,
    backdrop,
    { kind: "insertion", vertex, move: insertion, before: reduced, after: after.giantTour },
    ` In all, US ${changesTour(change)}.`,
  );
  return [
    ...removing.map((stage) => ({ ...stage, part: "Removal" })),
    ...inserting.map((stage) => ({ ...stage, part: "Insertion" })),
  ];
}
