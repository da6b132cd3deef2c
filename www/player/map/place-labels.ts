// Labels a place with its name, its demand and its padlock. Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { quantityLabel } from "../narration/measures";
import { isSmallInstance } from "./instance-size";
import type { Drawing, LabelLayout } from "./label-layout";
import type { Position } from "./label-placer";
import { positionsAround } from "./label-positions";
import { mapName } from "./move-summary";
import { FONT_WEIGHT, textWidth } from "./text";

/** Every customer is named once neighbouring places are this far apart. */
export const MIN_SPACING_TO_NAME_ALL = 52;
/** The size of a demand, as a share of the name's above it. */
export const DEMAND_FONT_SHARE = 0.82;
/** The gaps to try between a disc and its label. A ring needs room, and a subject must find some. */
const GAPS = { plain: [3], ringed: [7], essential: [7, 14, 24, 36, 52], lock: [-3] };
/** In font sizes. */
const LOCK_SIZE = { width: 0.72, height: 0.9 };
/** A padlock that the scene is about is this many times larger. */
const NEW_LOCK_SCALE = 1.6;

function hasRing({ scene, selected }: Drawing, place: number): boolean {
  const isGhost = scene.ghosts.some(({ customer }) => customer === place);
  return isGhost || [selected, ...scene.subjects, ...scene.considered].includes(place);
}

/** An essential name may stand further off, and may cover another place. */
export function addName(layout: LabelLayout, place: number, { isEssential = false } = {}): void {
  const { drawing, labels, placer } = layout;
  const { setup, scene, projection } = drawing;
  if (labels.places.has(place) || !layout.isUncovered(place)) return;
  const { fontSize } = labels;
  const text = mapName(setup, place);
  const nameWidth = textWidth(text, fontSize, FONT_WEIGHT.bold);
  const nearGaps = hasRing(drawing, place) ? GAPS.ringed : GAPS.plain;
  const disc = projection.disc(place);
  // The depot's ring goes round the corners of its square.
  const outline = place === DEPOT ? { ...disc, radius: disc.radius * Math.SQRT2 } : disc;
  const around = (width: number, height: number, gaps: number[]): Position[] =>
    positionsAround(outline, { width, height }, gaps, projection.disc(DEPOT));

  const hasRoom = projection.spacing >= MIN_SPACING_TO_NAME_ALL;
  // Beside the quantity that changes hands, a second figure in units would be mistaken for it.
  const hasQuantity = scene.flows.some(({ customer }) => customer === place);
  if (isSmallInstance(setup) && hasRoom && place !== DEPOT && !hasQuantity) {
    const demand = quantityLabel(setup, setup.places[place]?.demand ?? 0);
    const demandSize = fontSize * DEMAND_FONT_SHARE;
    const width = Math.max(nameWidth, textWidth(demand, demandSize, FONT_WEIGHT.plain));
    const position = placer.placeIfRoomy(around(width, fontSize + demandSize, nearGaps));
    if (position) {
      labels.places.set(place, { ...position, text, demand });
      return;
    }
  }
  const position = isEssential
    ? placer.placeIfClear(around(nameWidth, fontSize, GAPS.essential))
    : placer.placeIfRoomy(around(nameWidth, fontSize, nearGaps));
  if (position) labels.places.set(place, { ...position, text });
}

/** `isNew` is for a padlock that the scene is about. */
export function addLock(layout: LabelLayout, customer: number, { isNew = false } = {}): void {
  const { drawing, labels, placer } = layout;
  if (labels.locks.has(customer) || !layout.isUncovered(customer)) return;
  const scale = labels.fontSize * (isNew ? NEW_LOCK_SCALE : 1);
  const size = { width: LOCK_SIZE.width * scale, height: LOCK_SIZE.height * scale };
  const nearGaps = hasRing(drawing, customer) ? GAPS.ringed : GAPS.lock;
  const disc = drawing.projection.disc(customer);
  // Padlocks are easier to spot if they all prefer the top.
  const below = { x: disc.x, y: disc.y + 1 };
  const lock = placer.placeIfClear(
    positionsAround(disc, size, isNew ? GAPS.essential : nearGaps, below),
  );
  if (lock) labels.locks.set(customer, lock);
}
