// Chooses what is written on the map. What the step is about is labelled first, and the rest only
// where there is room. Lengths are in pixels.

import { routeLetter } from "../narration/names";
import { letterSize } from "./card";
import { isSmallInstance } from "./instance-size";
import { type Drawing, emptyLabels, LabelLayout, type Labels } from "./label-layout";
import { positionsOnRoute } from "./label-positions";
import { layoutOfMove } from "./move-labels";
import { addLock, addName, MIN_SPACING_TO_NAME_ALL } from "./place-labels";

export const NO_LABELS = emptyLabels(0);

/** Padlocks would hide the places on a more crowded map than this. */
const MIN_SPACING_FOR_LOCKS = 20;
const MAX_LETTERED_ROUTES = 30;
/** Each letter needs this many square pixels of map, so a small map has fewer. */
const AREA_PER_LETTER = 9000;

function addLetter({ labels, placer, linesByRoute }: LabelLayout, route: number): void {
  if (labels.routes.has(route)) return;
  const lines = linesByRoute.get(route) ?? [];
  const position = placer.placeIfRoomy(positionsOnRoute(lines, letterSize(route, labels.fontSize)));
  if (position) labels.routes.set(route, { ...position, text: routeLetter(route) });
}

export function labelsOf(drawing: Drawing): Labels {
  const { setup, scene, projection, selected } = drawing;
  const { spacing, width, height } = projection;
  const hasRoomForNames = isSmallInstance(setup) || spacing >= MIN_SPACING_TO_NAME_ALL;
  const maxLetters = Math.min(MAX_LETTERED_ROUTES, (width * height) / AREA_PER_LETTER);
  const hasRoomForLetters = scene.shownRoutes.length <= maxLetters;
  const emphasised = [scene.subjects, scene.routes, scene.ghosts, scene.held];
  const hasMove = selected !== null || scene.summary || emphasised.some(({ length }) => length > 0);
  if (!hasRoomForNames && !hasRoomForLetters && !hasMove) return NO_LABELS;

  const layout = hasMove ? layoutOfMove(drawing) : new LabelLayout(drawing);
  if (spacing >= MIN_SPACING_FOR_LOCKS) {
    for (const customer of scene.held) addLock(layout, customer);
  }
  for (const { to } of scene.ghosts) addLetter(layout, to);

  // Only a move between routes stands out enough to do without the names around it.
  const customersOfMove = drawing.isCloseUp ? layout.customersOfMove : [];
  for (const customer of customersOfMove) addName(layout, customer);
  if (customersOfMove.length > 0) return layout.labels;

  if (hasRoomForNames) {
    for (let customer = 1; customer < setup.places.length; customer++) addName(layout, customer);
  }
  if (hasRoomForLetters) {
    for (const route of layout.linesByRoute.keys()) addLetter(layout, route);
  }
  return layout.labels;
}
