// Chooses the pan and zoom that show a move best. Lengths are in pixels, and positions are those on
// the whole map, before any pan or zoom.

import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import { DEPOT } from "../../engine/depot";
import { clamp } from "../../kit/numbers";
import type { Box } from "./boxes";
import { cardFontSize } from "./card";
import { GIANT_TOUR } from "./emphasis";
import { boundsOf, distance, type Point, type Projection } from "./projection";
import type { Scene } from "./scene";

/** The camera zooms until places are this far apart, and in a cluster until its neighbour is. */
const IDEAL_SPACING = { typical: 105, nearestNeighbour: 55 };
/** In a cluster, it goes at most this many times closer than elsewhere. */
const MAX_CLUSTER_FACTOR = 3;
/** To take in the far ends of the move's legs, it draws back until places are this far apart. */
const MIN_SPACING = 64;
/** To take in the depot or a ghost, it gives up at most this share of its zoom. */
const ZOOM_SPARED_FOR_CONTEXT = 0.2;
/** A smaller zoom is not worth a movement. */
const MIN_USEFUL_ZOOM = 1.2;
/** The camera stays if the move is in view at no less than this share of the ideal zoom. */
const TOLERATED_ZOOM_SHARE = 0.7;
/** A step that changes more legs than this has no single centre, so all of them are shown. */
const MAX_LEGS_OF_A_LOCAL_MOVE = 24;
/** Room for the labels around the outermost places of the move. */
const LABEL_MARGIN = 34;
/** The room that a typical card takes, in its font sizes. */
const CARD_ROOM = { width: 20, height: 9.5 };

/** The places to keep in view, by how much they matter. */
interface Focus {
  essential: number[];
  /** The other ends of the legs that the move concerns. */
  nearby: number[];
  context: number[];
}

function focusOf(scene: Scene): Focus {
  if (scene.framed) return { essential: scene.framed, nearby: [], context: [DEPOT] };
  const subjects = new Set(scene.subjects);
  const routes = new Set(scene.routes);
  const endsOf = (legs: Scene["strokes"]): number[] =>
    [...new Set(legs.flatMap(({ from, to }) => [from, to]))].filter((place) => place !== DEPOT);
  const ghosts = scene.ghosts.map(({ customer }) => customer);
  const context = [...ghosts, DEPOT];

  const onRoutes = scene.strokes.filter(({ route }) => routes.has(route));
  if (subjects.size === 0) {
    const stops = routes.has(GIANT_TOUR) ? [] : endsOf(onRoutes);
    return { essential: [...stops, ...ghosts], nearby: [], context };
  }
  const changed = onRoutes.filter(({ change }) => change);
  if (changed.length > MAX_LEGS_OF_A_LOCAL_MOVE) {
    return { essential: [...subjects, ...endsOf(changed)], nearby: [], context };
  }
  const atSubjects = onRoutes.filter(({ from, to }) => subjects.has(from) || subjects.has(to));
  const nearby = [...endsOf([...changed, ...atSubjects]), ...scene.considered];
  return { essential: [...subjects], nearby, context };
}

/** The part of the canvas that the move may fill. The rest is left to the card and the overview. */
function roomForMove(whole: Projection): Box {
  const fontSize = cardFontSize(whole);
  const isWide = whole.width > 1.25 * whole.height;
  const right = whole.width - (isWide ? CARD_ROOM.width * fontSize : 0);
  const bottom = whole.height - whole.bars.bottom - (isWide ? 0 : CARD_ROOM.height * fontSize);
  return {
    x: right / 2,
    y: (whole.bars.top + bottom) / 2,
    width: Math.max(right - 2 * LABEL_MARGIN, LABEL_MARGIN),
    height: Math.max(bottom - whole.bars.top - 2 * LABEL_MARGIN, LABEL_MARGIN),
  };
}

function zoomToFit(points: Point[], room: Box): number {
  const { left, right, bottom, top } = boundsOf(points);
  return Math.min(room.width / (right - left), room.height / (top - bottom));
}

/** The zoom at which the places around `point` can be told apart with ease. */
function closestZoom(whole: Projection, point: Point): number {
  const typicalZoom = (IDEAL_SPACING.typical * whole.magnification) / whole.spacing;
  let nearest = Number.POSITIVE_INFINITY;
  for (const disc of whole.discs) {
    const gap = distance(disc, point);
    if (gap > 0) nearest = Math.min(nearest, gap);
  }
  const clusterZoom = (IDEAL_SPACING.nearestNeighbour * whole.magnification) / nearest;
  return clamp(clusterZoom, typicalZoom, typicalZoom * MAX_CLUSTER_FACTOR);
}

function isWithin({ x, y, width, height }: Box, [pointX, pointY]: [number, number]): boolean {
  return Math.abs(pointX - x) <= width / 2 + 1 && Math.abs(pointY - y) <= height / 2 + 1;
}

/**
 * The view for a scene, on the map that `whole` projects without pan or zoom. It is `present`
 * itself if that shows the move well enough, so that the camera moves no more than it must.
 */
export function framingOf(scene: Scene, whole: Projection, present: ZoomTransform): ZoomTransform {
  const { essential, nearby, context } = focusOf(scene);
  const discsOf = (places: number[]): Point[] => places.map((place) => whole.disc(place));
  const points = discsOf(essential);
  const [first] = points;
  if (!first) return zoomIdentity;

  const room = roomForMove(whole);
  let zoom = Math.min(closestZoom(whole, first), zoomToFit(points, room));
  const takeIn = (others: Point[], minZoom: number): void => {
    for (const point of others.toSorted((a, b) => distance(a, first) - distance(b, first))) {
      const fitting = Math.min(zoom, zoomToFit([...points, point], room));
      if (fitting < Math.min(minZoom, zoom)) continue;
      points.push(point);
      zoom = fitting;
    }
  };
  const leastZoom = Math.max((MIN_SPACING * whole.magnification) / whole.spacing, MIN_USEFUL_ZOOM);
  takeIn(discsOf(nearby), leastZoom);
  const pointsOfMove = [...points];
  takeIn(discsOf(context), Math.max(leastZoom, zoom * (1 - ZOOM_SPARED_FOR_CONTEXT)));
  if (zoom < MIN_USEFUL_ZOOM) return zoomIdentity;

  const isNearEnough = present.k >= Math.max(zoom * TOLERATED_ZOOM_SHARE, leastZoom);
  const isInView = pointsOfMove.every(({ x, y }) => isWithin(room, present.apply([x, y])));
  if (isNearEnough && isInView) return present;

  const { left, right, bottom, top } = boundsOf(points);
  return zoomIdentity
    .translate(room.x, room.y)
    .scale(zoom)
    .translate(-(left + right) / 2, -(bottom + top) / 2);
}
