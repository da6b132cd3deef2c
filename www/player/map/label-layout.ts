// The labels of one picture, and the state that is shared while they are being placed.
// Lengths are in pixels.

import type { Edge, Setup } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { addToList } from "../../kit/lists";
import { clamp } from "../../kit/numbers";
import { type Box, touchesDisc } from "./boxes";
import { type Card, cardFontSize } from "./card";
import { GIANT_TOUR } from "./emphasis";
import type { Ghost } from "./ghosts";
import { type Label, LabelPlacer } from "./label-placer";
import type { Line } from "./lines";
import { overviewBox } from "./overview";
import type { Point, Projection } from "./projection";
import type { Scene } from "./scene";

/** What labels are laid out on. */
export interface Drawing {
  setup: Setup;
  scene: Scene;
  projection: Projection;
  lines: Line[];
  /** The customer that the user has clicked. */
  selected: number | null;
  /** Set when the camera has zoomed in on the move. What takes no part in it then goes unlabelled. */
  isCloseUp: boolean;
  /** The legs of the solution on show that have no road. */
  missingRoads: Edge[];
}

/** A place's name. On a small instance, its demand stands on a second line. */
export interface NameLabel extends Label {
  demand?: string;
}

/** A quantity that changes hands. It travels from the route that gives it up to its customer. */
export interface QuantityLabel extends Label {
  start: Point;
  customer: number;
}

export interface Labels {
  fontSize: number;
  /** The names that are shown, by place. */
  places: Map<number, NameLabel>;
  /** The letters that are shown, by route. */
  routes: Map<number, Label>;
  quantities: QuantityLabel[];
  ghosts: Map<Ghost, Label>;
  /** The padlocks, by the customer that the tabu list holds. */
  locks: Map<number, Box>;
  card?: Card;
}

/** The type grows with the distance between places, but never far beyond that of the card. */
const FONT_SIZE = { min: 12, maxAboveCard: 2, shareOfSpacing: 0.135 };

export function emptyLabels(fontSize: number): Labels {
  const maps = { places: new Map(), routes: new Map(), ghosts: new Map(), locks: new Map() };
  return { fontSize, quantities: [], ...maps };
}

export class LabelLayout {
  readonly labels: Labels;
  readonly placer: LabelPlacer;
  /** The giant tour is left out, since it has no letter. */
  readonly linesByRoute = new Map<number, Line[]>();

  constructor(readonly drawing: Drawing) {
    const { projection, scene, lines } = drawing;
    const fontSize = Math.round(projection.spacing * FONT_SIZE.shareOfSpacing);
    const maxFontSize = cardFontSize(projection) + FONT_SIZE.maxAboveCard;
    this.labels = emptyLabels(clamp(fontSize, FONT_SIZE.min, maxFontSize));
    this.placer = new LabelPlacer(projection, scene, lines);
    for (const line of lines) addToList(this.linesByRoute, line.stroke.route, line);
    this.linesByRoute.delete(GIANT_TOUR);
    const overview = overviewBox(projection);
    if (overview) this.placer.reserve(overview);
  }

  /** The customers that the move's routes visit, or did before it. Some are listed twice. */
  get customersOfMove(): number[] {
    const lines = this.drawing.scene.routes.flatMap((route) => this.linesByRoute.get(route) ?? []);
    return lines.map(({ stroke }) => (stroke.to === DEPOT ? stroke.from : stroke.to));
  }

  /** Whether a place is in view, and not beneath the card or the overview. */
  isUncovered(place: number): boolean {
    const { projection } = this.drawing;
    const disc = projection.disc(place);
    if (!projection.isVisible(disc)) return false;
    const covers = [this.labels.card, overviewBox(projection)];
    return !covers.some((box) => box && touchesDisc(box, { ...disc, radius: 1 }));
  }
}
