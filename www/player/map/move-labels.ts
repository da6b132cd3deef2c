// Labels the move itself: its customers, the quantities that change hands, its routes, its ghosts
// and its card. Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { amount, plural } from "../../kit/format";
import { quantityLabel } from "../narration/measures";
import { routeLetter } from "../narration/names";
import { letterSize, placeCard } from "./card";
import type { Flow } from "./emphasis";
import type { Ghost } from "./ghosts";
import { type Drawing, LabelLayout } from "./label-layout";
import { positionsAround, positionsNearMove } from "./label-positions";
import { ghostLines } from "./lines";
import { costChangeText, mapName } from "./move-summary";
import { addLock, addName } from "./place-labels";
import type { Point } from "./projection";
import { FONT_WEIGHT, textWidth } from "./text";

/** The gaps to try between a customer's disc and a chip. */
const CHIP_GAPS = [8, 18, 30, 44, 60];
/** Further off, a lone ghost's long label would seem to be about a neighbour. The card then has it. */
const LONE_GHOST_GAPS = [8, 18, 30];
/** In font sizes. */
const QUANTITY_CHIP = { padding: 1, height: 1.5 };
/** A ghost's chip has room for a sign at its left if the move is tabu. In font sizes. */
export const GHOST_CHIP = { padding: 0.4, signWidth: 1.15, height: 1.45 };

/** The letters of more emphasised routes than this would crowd out the move itself. */
const MAX_LETTERED_ROUTES = 10;
/** With up to this many subjects, each must be named. */
const MAX_ESSENTIAL_NAMES = 2;
/** A ghost that takes from more routes than this only counts them. */
const MAX_NAMED_SOURCES = 2;
/** More quantities than this could not be followed. */
const MAX_QUANTITIES = 6;
const MAX_PARTS_IN_ONE_CHIP = 3;

/** The middle of the move: of its customers or, if it has none, of its routes' stops. */
function focusOf(layout: LabelLayout): Point {
  const { scene, projection } = layout.drawing;
  const places = scene.subjects.length > 0 ? scene.subjects : layout.customersOfMove;
  const discs = (places.length > 0 ? places : [DEPOT]).map((place) => projection.disc(place));
  const mean = (axis: "x" | "y"): number =>
    discs.reduce((sum, disc) => sum + disc[axis], 0) / discs.length;
  return { x: mean("x"), y: mean("y") };
}

/** A flow with the words for it. */
interface WordedFlow extends Flow {
  text: string;
}

/** The card names the routes of a simple transfer, so its chip gives just the total. */
function wordedFlows({ setup, scene }: Drawing): WordedFlow[] {
  const [first] = scene.flows;
  const transfer = scene.summary?.transfer;
  if (first && transfer) {
    const demand = setup.places[first.customer]?.demand ?? 0;
    const { quantity } = transfer;
    const text =
      quantity < demand
        ? `${amount(quantity)} of ${quantityLabel(setup, demand)}`
        : quantityLabel(setup, quantity);
    return [{ ...first, quantity, text }];
  }
  // The parts of a k-split share one chip, since there is seldom room for several at one customer.
  const isSpread = first && scene.flows.every(({ customer }) => customer === first.customer);
  if (isSpread && scene.flows.length > 1 && scene.flows.length <= MAX_PARTS_IN_ONE_CHIP) {
    const parts = scene.flows.map(({ quantity, to }, index) => {
      const size = index === 0 ? quantityLabel(setup, quantity) : amount(quantity);
      return `${size} to ${routeLetter(to)}`;
    });
    return [{ ...first, text: parts.join(", ") }];
  }
  return scene.flows.slice(0, MAX_QUANTITIES).map((flow) => ({
    ...flow,
    text: `${quantityLabel(setup, flow.quantity)} from ${routeLetter(flow.from)} to ${routeLetter(flow.to)}`,
  }));
}

/** Labels the routes, and each quantity at its customer. The quantities choose their places first. */
function addQuantitiesAndLetters(layout: LabelLayout, focus: Point): void {
  const { drawing, labels, placer, linesByRoute } = layout;
  const { scene, projection } = drawing;
  const { fontSize } = labels;
  const flows = wordedFlows(drawing).filter(({ customer }) => layout.isUncovered(customer));
  const restingPlaces = flows.map(({ customer, text }) => {
    const size = {
      width: textWidth(text, fontSize, FONT_WEIGHT.strong) + QUANTITY_CHIP.padding * fontSize,
      height: QUANTITY_CHIP.height * fontSize,
    };
    const depot = projection.disc(DEPOT);
    return placer.placeIfClear(positionsAround(projection.disc(customer), size, CHIP_GAPS, depot));
  });

  const routes = new Set(scene.routes);
  const isInView = projection.isVisible({ ...focus, radius: 0 });
  for (const route of isInView && routes.size <= MAX_LETTERED_ROUTES ? routes : []) {
    const lines = linesByRoute.get(route) ?? [];
    const position = placer.placeIfClear(
      positionsNearMove(lines, letterSize(route, fontSize), focus),
    );
    if (position) labels.routes.set(route, { ...position, text: routeLetter(route) });
  }

  flows.forEach(({ customer, from, text }, index) => {
    const position = restingPlaces[index];
    if (position)
      labels.quantities.push({
        ...position,
        text,
        customer,
        start: labels.routes.get(from) ?? position,
      });
  });
}

/** "customer 11 from A to F, cost −32". */
function describeGhost({ setup }: Drawing, { customer, from, to, change }: Ghost): string {
  const sources =
    from.length > MAX_NAMED_SOURCES
      ? plural(from.length, "route")
      : from.map(routeLetter).join(" and ");
  const name = setup.places[customer]?.name ? mapName(setup, customer) : `customer ${customer}`;
  const move = `${name} from ${sources} to ${routeLetter(to)}`;
  return `${move}, ${costChangeText(change)}`;
}

/** Several ghosts stand side by side to be compared, and have room only for their prices. */
function ghostText(drawing: Drawing, ghost: Ghost): string {
  const { setup, scene } = drawing;
  const prefix = ghost.isTabu ? "tabu: " : "";
  if (scene.ghosts.length === 1) return prefix + describeGhost(drawing, ghost);
  const move = `${mapName(setup, ghost.customer)} to ${routeLetter(ghost.to)}`;
  return `${prefix}${move}, ${costChangeText(ghost.change)}`;
}

function addGhost(layout: LabelLayout, ghost: Ghost, focus: Point): void {
  const { drawing, labels, placer } = layout;
  if (!layout.isUncovered(ghost.customer)) return;
  for (const line of ghostLines(ghost, drawing.projection)) placer.keepClear(line);
  const { fontSize } = labels;
  const text = ghostText(drawing, ghost);
  const margins = 2 * GHOST_CHIP.padding + (ghost.isTabu ? GHOST_CHIP.signWidth : 0);
  const size = {
    width: textWidth(text, fontSize, FONT_WEIGHT.plain) + margins * fontSize,
    height: GHOST_CHIP.height * fontSize,
  };
  const disc = drawing.projection.disc(ghost.customer);
  const gaps = drawing.scene.ghosts.length === 1 ? LONE_GHOST_GAPS : CHIP_GAPS;
  const position = placer.placeIfClear(positionsAround(disc, size, gaps, focus));
  if (position) labels.ghosts.set(ghost, { ...position, text });
}

/** A forbidden move that has no label of its own on the map is named on the card. */
function addCard(layout: LabelLayout, focus: Point, hasLabel: (ghost: Ghost) => boolean): void {
  const { setup, scene, projection } = layout.drawing;
  const { summary } = scene;
  if (!summary) return;
  const [ghost, ...otherGhosts] = scene.ghosts;
  const isUnlabelled = ghost?.isTabu && otherGhosts.length === 0 && !hasLabel(ghost);
  const aboutGhost = isUnlabelled ? [`Tabu: ${describeGhost(layout.drawing, ghost)}.`] : [];
  const contents = { ...summary, reasons: [...(summary.reasons ?? []), ...aboutGhost] };
  layout.labels.card = placeCard(layout.placer, contents, setup.capacity, projection, focus);
}

/** The small labels must be close to the move, so they normally choose their places before the card. */
function layOutMove(drawing: Drawing, { cardGoesFirst }: { cardGoesFirst: boolean }): LabelLayout {
  const layout = new LabelLayout(drawing);
  const { scene, selected } = drawing;
  if (scene.entrance === "lock") {
    for (const customer of scene.subjects) addLock(layout, customer, { isNew: true });
  }
  const isEssential = new Set(scene.subjects).size <= MAX_ESSENTIAL_NAMES;
  for (const place of scene.subjects) addName(layout, place, { isEssential });
  for (const { customer } of scene.ghosts) addName(layout, customer);
  if (selected !== null) addName(layout, selected, { isEssential: true });

  const focus = focusOf(layout);
  if (cardGoesFirst) addCard(layout, focus, ({ customer }) => layout.isUncovered(customer));
  addQuantitiesAndLetters(layout, focus);
  for (const ghost of scene.ghosts) addGhost(layout, ghost, focus);
  if (!cardGoesFirst) addCard(layout, focus, (ghost) => layout.labels.ghosts.has(ghost));
  return layout;
}

/** On a small map, the card may need the first choice of place if it is to say everything. */
export function layoutOfMove(drawing: Drawing): LabelLayout {
  const lossOf = ({ labels }: LabelLayout): number =>
    labels.card?.abridgement ?? Number.POSITIVE_INFINITY;
  const usual = layOutMove(drawing, { cardGoesFirst: false });
  if (!drawing.scene.summary || lossOf(usual) === 0) return usual;
  const other = layOutMove(drawing, { cardGoesFirst: true });
  return lossOf(other) < lossOf(usual) ? other : usual;
}
