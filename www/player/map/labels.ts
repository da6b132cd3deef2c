// Chooses which places get their name on the map and which routes their letter. What the step is
// about is always labelled, and the rest only where there is room. Lengths are in pixels.

import type { Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { shortName } from "../narration/names";
import { GIANT_TOUR } from "./emphasis";
import { letterCandidates, nameCandidates } from "./label-candidates";
import { type Label, LabelPlacer } from "./label-placer";
import type { Line } from "./lines";
import type { Projection } from "./projection";
import type { Scene } from "./scene";

export interface Labels {
  /** The names that are shown, by place. */
  places: Map<number, Label>;
  /** The letters that are shown, by route. */
  routes: Map<number, Label>;
  fontSize: number;
}

export const NO_LABELS: Labels = { places: new Map(), routes: new Map(), fontSize: 0 };

/** Every customer is named once neighbouring places are this far apart. */
const MIN_SPACING_TO_NAME_ALL = 52;
/** The larger font is used once they are further apart than this. */
const SPACING_FOR_LARGE_FONT = 90;
const FONT_SIZE = { small: 12, large: 14 };
/** A longer name is cut short, in characters. */
const MAX_NAME_LENGTH = 18;
/** The gap between a disc and its name, which is wider where a ring lies between them. */
const NAME_GAP = { plain: 3, ringed: 7 };

const MAX_LETTERED_ROUTES = 30;
/** Each letter needs this many square pixels of map, so a small map has fewer. */
const AREA_PER_LETTER = 9000;
/** On a crowded map, the letters of more emphasised routes than this would hide the move itself. */
const MAX_LETTERED_IN_A_MOVE = 10;

function truncated(name: string): string {
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name;
}

/** The emphasised routes whose letters are shown even if they cover something. */
function requiredLetters(scene: Scene, lettersAllRoutes: boolean): Set<number> {
  // A flow's arrow runs from one letter to another, so it needs both.
  const areShown =
    lettersAllRoutes || scene.flows.length > 0 || scene.routes.length <= MAX_LETTERED_IN_A_MOVE;
  return new Set(areShown ? scene.routes.slice(0, MAX_LETTERED_ROUTES) : []);
}

/** The lines of each route that may get a letter. The required routes come first. */
function linesByRoute(
  lines: Line[],
  required: Set<number>,
  lettersAllRoutes: boolean,
): Map<number, Line[]> {
  const byRoute = new Map<number, Line[]>();
  for (const route of required) byRoute.set(route, []);
  for (const line of lines) {
    const { route } = line.stroke;
    if (lettersAllRoutes && !byRoute.has(route)) byRoute.set(route, []);
    byRoute.get(route)?.push(line);
  }
  byRoute.delete(GIANT_TOUR);
  return byRoute;
}

/** Lays out a scene's labels. `selected` is the customer that the user has clicked, if any. */
export function labelsOf(
  setup: Setup,
  scene: Scene,
  lines: Line[],
  projection: Projection,
  selected: number | null,
): Labels {
  const { spacing, width, height } = projection;
  const fontSize = spacing > SPACING_FOR_LARGE_FONT ? FONT_SIZE.large : FONT_SIZE.small;
  const labels: Labels = { places: new Map(), routes: new Map(), fontSize };

  const namesAllCustomers = spacing >= MIN_SPACING_TO_NAME_ALL;
  const maxLetters = Math.min(MAX_LETTERED_ROUTES, (width * height) / AREA_PER_LETTER);
  const lettersAllRoutes = scene.routeCount <= maxLetters;
  const subjects = new Set(selected === null ? scene.subjects : [selected, ...scene.subjects]);
  const hasEmphasis = subjects.size > 0 || scene.routes.length > 0;
  if (!namesAllCustomers && !lettersAllRoutes && !hasEmphasis) return labels;

  const placer = new LabelPlacer(projection);
  const addName = (place: number): void => {
    const disc = projection.disc(place);
    if (!projection.isVisible(disc) || labels.places.has(place)) return;
    const isSubject = subjects.has(place);
    const hasRing = isSubject || scene.considered.includes(place);
    const gap = hasRing ? NAME_GAP.ringed : NAME_GAP.plain;
    const text = truncated(shortName(setup, place));
    const candidates = nameCandidates(disc, projection.disc(DEPOT), text, fontSize, gap);
    const label = placer.place(candidates, { isRequired: isSubject });
    if (label) labels.places.set(place, label);
  };
  for (const place of subjects) addName(place);
  if (namesAllCustomers) {
    for (let customer = 1; customer < setup.places.length; customer++) addName(customer);
  }

  const required = requiredLetters(scene, lettersAllRoutes);
  for (const [route, routeLines] of linesByRoute(lines, required, lettersAllRoutes)) {
    const isRequired = required.has(route);
    const candidates = letterCandidates(routeLines, route, fontSize, { isRequired });
    const label = placer.place(candidates, { isRequired });
    if (label) labels.routes.set(route, label);
  }
  return labels;
}
