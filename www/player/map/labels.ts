// Chooses what is written on the map, and where. What the step is about is labelled first, and the
// rest only where there is room. Lengths are in pixels.

import type { Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { clamp } from "../../kit/numbers";
import { routeLetter } from "../narration/names";
import { units } from "../narration/narrator";
import { type Box, touchesDisc } from "./boxes";
import { type Card, cardFontSize, costChangeText, letterSize, placeCard } from "./card";
import { GIANT_TOUR } from "./emphasis";
import { type FlowArrow, flowArrow } from "./flow-arrows";
import type { Ghost } from "./ghosts";
import { type Label, LabelPlacer, type Position } from "./label-placer";
import { positionsAround, positionsNearMove, positionsOnRoute } from "./label-positions";
import { ghostLines, type Line } from "./lines";
import { mapName } from "./move-summary";
import { overviewBox } from "./overview";
import type { Point, Projection } from "./projection";
import type { Scene } from "./scene";
import { FONT_WEIGHT, textWidth } from "./text";

/** A place's name. On a small instance, its demand stands on a second line. */
export interface NameLabel extends Label {
  demand?: string;
}

export interface Labels {
  fontSize: number;
  /** The names that are shown, by place. */
  places: Map<number, NameLabel>;
  /** The letters that are shown, by route. */
  routes: Map<number, Label>;
  arrows: FlowArrow[];
  ghosts: Map<Ghost, Label>;
  /** The padlocks, by the customer that the tabu list holds. */
  locks: Map<number, Box>;
  card?: Card;
}

/** What labels are laid out on. `selected` is the customer that the user has clicked, if any. */
export interface Drawing {
  setup: Setup;
  scene: Scene;
  projection: Projection;
  lines: Line[];
  selected: number | null;
}

/** Every customer is named once neighbouring places are this far apart. */
const MIN_SPACING_TO_NAME_ALL = 52;
/** Padlocks would hide the places on a more crowded map than this. */
const MIN_SPACING_FOR_LOCKS = 20;
/** Demands are shown for instances of up to this many customers. */
const MAX_CUSTOMERS_WITH_DEMANDS = 25;
/** The type grows with the distance between places, but never far beyond that of the card. */
const FONT_SIZE = { min: 12, maxAboveCard: 2, shareOfSpacing: 0.135 };
/** The size of a demand, as a share of the name's above it. */
export const DEMAND_FONT_SHARE = 0.82;
/** The gaps to try between a disc and its label. A ring needs room, and a subject must find some. */
const GAPS = {
  name: [3],
  ringedName: [7],
  subjectName: [7, 14, 24, 36, 52],
  ghost: [8, 18, 32],
  lock: [-3],
};
/** In font sizes. */
const LOCK_SIZE = { width: 0.72, height: 0.9 };
const NEW_LOCK_SCALE = 1.6;
/** A ghost's label is a chip, with room for a sign at its left if the move is tabu. In font sizes. */
export const GHOST_CHIP = { padding: 0.4, signWidth: 1.15, height: 1.45 };

const MAX_LETTERED_ROUTES = 30;
/** Each letter needs this many square pixels of map, so a small map has fewer. */
const AREA_PER_LETTER = 9000;
/** The letters of more emphasised routes than this would crowd out the move itself. */
const MAX_LETTERED_IN_A_MOVE = 10;
/** With up to this many subjects, a name may stand further off to find room. */
const MAX_SUBJECTS_NAMED_FROM_AFAR = 2;
/** More arrows than this could not be told apart. */
const MAX_ARROWS = 6;

function emptyLabels(fontSize: number): Labels {
  const maps = { places: new Map(), routes: new Map(), ghosts: new Map(), locks: new Map() };
  return { fontSize, arrows: [], ...maps };
}

export const NO_LABELS = emptyLabels(0);

/** Lays out the labels of one drawing, the important ones first. */
class LabelLayout {
  readonly labels: Labels;
  readonly #placer: LabelPlacer;
  readonly #linesByRoute: Map<number, Line[]>;

  constructor(private readonly drawing: Drawing) {
    const { projection, scene, lines } = drawing;
    const fontSize = Math.round(projection.spacing * FONT_SIZE.shareOfSpacing);
    const maxFontSize = cardFontSize(projection) + FONT_SIZE.maxAboveCard;
    this.labels = emptyLabels(clamp(fontSize, FONT_SIZE.min, maxFontSize));
    this.#placer = new LabelPlacer(projection, scene, lines);
    this.#linesByRoute = new Map();
    for (const line of lines) {
      const others = this.#linesByRoute.get(line.stroke.route);
      if (others) others.push(line);
      else this.#linesByRoute.set(line.stroke.route, [line]);
    }
    this.#linesByRoute.delete(GIANT_TOUR);
    const overview = overviewBox(projection);
    if (overview) this.#placer.reserve(overview);
  }

  /**
   * Labels the move: its customers, its routes, what passes between them, and its card. The small
   * labels have to be close to the move, so they normally choose their places before the card does.
   */
  addMove({ cardGoesFirst }: { cardGoesFirst: boolean }): void {
    const { scene, projection, selected } = this.drawing;
    const subjects = new Set(selected === null ? scene.subjects : [selected, ...scene.subjects]);
    const hasFewSubjects = new Set(scene.subjects).size <= MAX_SUBJECTS_NAMED_FROM_AFAR;
    if (scene.entrance === "lock") for (const place of scene.subjects) this.#addNewLock(place);
    for (const place of subjects) {
      this.#addName(place, hasFewSubjects ? GAPS.subjectName : GAPS.ringedName, hasFewSubjects);
    }

    const focus = this.#focus();
    if (cardGoesFirst) this.#addCard(focus, (ghost) => this.#isUncovered(ghost.customer));
    const routes = new Set(scene.routes);
    const isInView = projection.isVisible({ ...focus, radius: 0 });
    if (isInView && routes.size <= MAX_LETTERED_IN_A_MOVE) {
      for (const route of routes) this.#addLetterNearMove(route, focus);
      this.#addArrows();
    }
    for (const ghost of scene.ghosts) this.#addGhost(ghost);
    if (!cardGoesFirst) this.#addCard(focus, (ghost) => this.labels.ghosts.has(ghost));
  }

  addLocks(): void {
    const { fontSize, locks } = this.labels;
    const size = { width: LOCK_SIZE.width * fontSize, height: LOCK_SIZE.height * fontSize };
    for (const customer of this.drawing.scene.held) {
      const disc = this.drawing.projection.disc(customer);
      // The customer that has just moved is held too, but its ring and the card say enough.
      if (!this.#isUncovered(customer) || this.drawing.scene.subjects.includes(customer)) continue;
      // The name takes the side away from the depot, so the padlock starts from the top.
      const below = { x: disc.x, y: disc.y + 1 };
      const lock = this.#placer.placeIfClear(positionsAround(disc, size, GAPS.lock, below));
      if (lock) locks.set(customer, lock);
    }
  }

  /** A padlock that the scene is about is larger, and stands clear of its customer's ring. */
  #addNewLock(customer: number): void {
    const { fontSize, locks } = this.labels;
    const scale = NEW_LOCK_SCALE * fontSize;
    const size = { width: LOCK_SIZE.width * scale, height: LOCK_SIZE.height * scale };
    const disc = this.drawing.projection.disc(customer);
    const below = { x: disc.x, y: disc.y + 1 };
    const lock = this.#placer.placeIfClear(positionsAround(disc, size, GAPS.subjectName, below));
    if (lock) locks.set(customer, lock);
  }

  addOtherNames(): void {
    const { setup, scene } = this.drawing;
    for (let customer = 1; customer < setup.places.length; customer++) {
      const gaps = scene.considered.includes(customer) ? GAPS.ringedName : GAPS.name;
      if (!this.labels.places.has(customer)) this.#addName(customer, gaps, false);
    }
  }

  addOtherLetters(): void {
    for (const [route, lines] of this.#linesByRoute) {
      if (this.labels.routes.has(route)) continue;
      const positions = positionsOnRoute(lines, letterSize(route, this.labels.fontSize));
      const position = this.#placer.placeIfRoomy(positions);
      if (position) this.labels.routes.set(route, { ...position, text: routeLetter(route) });
    }
  }

  /** The middle of the move: of its customers or, if it has none, of its routes' stops. */
  #focus(): Point {
    const { scene, projection } = this.drawing;
    const stops = (): number[] =>
      scene.routes.flatMap((route) => this.#linesByRoute.get(route) ?? []).map(stopOf);
    const places = scene.subjects.length > 0 ? scene.subjects : stops();
    const discs = (places.length > 0 ? places : [DEPOT]).map((place) => projection.disc(place));
    const mean = (axis: "x" | "y"): number =>
      discs.reduce((sum, disc) => sum + disc[axis], 0) / discs.length;
    return { x: mean("x"), y: mean("y") };
  }

  /** Whether a place is in view, and not beneath the card or the overview. */
  #isUncovered(place: number): boolean {
    const { projection } = this.drawing;
    const disc = projection.disc(place);
    if (!projection.isVisible(disc)) return false;
    const covers = [this.labels.card, overviewBox(projection)];
    return !covers.some((box) => box && touchesDisc(box, { ...disc, radius: 1 }));
  }

  #addName(place: number, gaps: number[], isEssential: boolean): void {
    const { setup, projection } = this.drawing;
    if (!this.#isUncovered(place)) return;
    const { fontSize, places } = this.labels;
    const text = mapName(setup, place);
    const nameWidth = textWidth(text, fontSize, FONT_WEIGHT.bold);
    const around = (width: number, height: number): Position[] =>
      positionsAround(projection.disc(place), { width, height }, gaps, projection.disc(DEPOT));

    const isSmallInstance = setup.places.length - 1 <= MAX_CUSTOMERS_WITH_DEMANDS;
    if (isSmallInstance && place !== DEPOT && projection.spacing >= MIN_SPACING_TO_NAME_ALL) {
      const demand = units(setup.places[place]?.demand ?? 0);
      const demandSize = fontSize * DEMAND_FONT_SHARE;
      const width = Math.max(nameWidth, textWidth(demand, demandSize, FONT_WEIGHT.plain));
      const position = this.#placer.placeIfRoomy(around(width, fontSize + demandSize));
      if (position) {
        places.set(place, { ...position, text, demand });
        return;
      }
    }
    const positions = around(nameWidth, fontSize);
    const position = isEssential
      ? this.#placer.placeIfClear(positions)
      : this.#placer.placeIfRoomy(positions);
    if (position) places.set(place, { ...position, text });
  }

  #addLetterNearMove(route: number, focus: Point): void {
    const lines = this.#linesByRoute.get(route) ?? [];
    const positions = positionsNearMove(lines, letterSize(route, this.labels.fontSize), focus);
    const position = this.#placer.placeIfClear(positions);
    if (position) this.labels.routes.set(route, { ...position, text: routeLetter(route) });
  }

  #addArrows(): void {
    const { routes, fontSize, arrows } = this.labels;
    for (const flow of this.drawing.scene.flows.slice(0, MAX_ARROWS)) {
      const from = routes.get(flow.from);
      const to = routes.get(flow.to);
      const arrow = from && to && flowArrow(this.#placer, flow, [from, to], fontSize);
      if (arrow) arrows.push(arrow);
    }
    for (const arrow of arrows) this.#placer.keepClear(arrow);
  }

  #addGhost(ghost: Ghost): void {
    const { setup, projection } = this.drawing;
    if (!this.#isUncovered(ghost.customer)) return;
    for (const line of ghostLines(ghost, projection)) this.#placer.keepClear(line);
    const { fontSize, ghosts } = this.labels;
    const move = `${mapName(setup, ghost.customer)} → ${routeLetter(ghost.to)}`;
    const text = `${ghost.isTabu ? "tabu: " : ""}${move}, ${costChangeText(ghost.change)}`;
    const margins = 2 * GHOST_CHIP.padding + (ghost.isTabu ? GHOST_CHIP.signWidth : 0);
    const size = {
      width: textWidth(text, fontSize, FONT_WEIGHT.plain) + margins * fontSize,
      height: GHOST_CHIP.height * fontSize,
    };
    const disc = projection.disc(ghost.customer);
    const positions = positionsAround(disc, size, GAPS.ghost, this.#focus());
    const position = this.#placer.placeIfClear(positions);
    if (position) ghosts.set(ghost, { ...position, text });
  }

  #addCard(focus: Point, isLabelled: (ghost: Ghost) => boolean): void {
    const { setup, scene, projection } = this.drawing;
    const { summary } = scene;
    if (!summary) return;
    // A forbidden move that is out of view, or has no room for its label, is named on the card.
    const [ghost, ...otherGhosts] = scene.ghosts;
    const isUnseen = ghost?.isTabu && otherGhosts.length === 0 && !isLabelled(ghost);
    const unseen = isUnseen ? [ghostSentence(setup, ghost)] : [];
    const contents = { ...summary, reasons: [...(summary.reasons ?? []), ...unseen] };
    this.labels.card = placeCard(this.#placer, contents, setup.capacity, projection, focus);
  }
}

/** The customer at one end of a leg. */
function stopOf({ stroke }: Line): number {
  return stroke.to === DEPOT ? stroke.from : stroke.to;
}

function ghostSentence(setup: Setup, { customer, to, change }: Ghost): string {
  const move = `${mapName(setup, customer)} → ${routeLetter(to)}`;
  return `Tabu: ${move}, ${costChangeText(change)}.`;
}

/** On a small map, the card may need the first choice of place if it is to say everything. */
function layoutOfMove(drawing: Drawing): LabelLayout {
  const attempt = (cardGoesFirst: boolean): LabelLayout => {
    const layout = new LabelLayout(drawing);
    layout.addMove({ cardGoesFirst });
    return layout;
  };
  const cutsOf = ({ labels }: LabelLayout): number => labels.card?.cuts ?? Number.POSITIVE_INFINITY;
  const usual = attempt(false);
  if (!drawing.scene.summary || cutsOf(usual) === 0) return usual;
  const other = attempt(true);
  return cutsOf(other) < cutsOf(usual) ? other : usual;
}

export function labelsOf(drawing: Drawing): Labels {
  const { scene, projection, selected } = drawing;
  const { spacing, width, height } = projection;
  const namesAllCustomers = spacing >= MIN_SPACING_TO_NAME_ALL;
  const maxLetters = Math.min(MAX_LETTERED_ROUTES, (width * height) / AREA_PER_LETTER);
  const lettersAllRoutes = scene.routeCount <= maxLetters;
  const emphasised = [scene.subjects, scene.routes, scene.ghosts, scene.held];
  const hasMove = selected !== null || scene.summary || emphasised.some(({ length }) => length > 0);
  if (!namesAllCustomers && !lettersAllRoutes && !hasMove) return NO_LABELS;

  const layout = hasMove ? layoutOfMove(drawing) : new LabelLayout(drawing);
  if (spacing >= MIN_SPACING_FOR_LOCKS) layout.addLocks();
  if (namesAllCustomers) layout.addOtherNames();
  if (lettersAllRoutes) layout.addOtherLetters();
  return layout.labels;
}
