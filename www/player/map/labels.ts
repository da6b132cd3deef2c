import type { Setup } from "splitabu";
import { routeLetter, shortName } from "../narration/names";
import { TOUR } from "./emphasis";
import { isDepotLeg, type Line, lengthOf, pointOn } from "./lines";
import type { Disc, Point, Projection } from "./projection";
import type { Scene } from "./scene";

/** Text centred on a point, with the room that it takes. */
export interface Label extends Point {
  text: string;
  width: number;
  height: number;
}

export interface Labels {
  places: Map<number, Label>;
  routes: Map<number, Label>;
  fontSize: number;
}

export const NO_LABELS: Labels = { places: new Map(), routes: new Map(), fontSize: 0 };

/** Everyone is named once neighbours are this many pixels apart, and routes while they are this few. */
const ROOMY_SPACING = 52;
const MOST_LETTERED_ROUTES = 30;
/** The letters of more routes than this hide the move that they share. */
const MOST_LETTERED_IN_A_MOVE = 10;
/** A small map has room for fewer. */
const PIXELS_PER_LETTER = 9000;
/** The caption and the legend take this much of the top and the bottom. */
const BAR_HEIGHT = 32;
const LONGEST_NAME = 18;
const DIRECTIONS = [-45, -135, 45, 135, -90, 90, 0, 180].map(
  (degrees) => (degrees * Math.PI) / 180,
);

function overlap(a: Label, b: Label): number {
  const across = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  const down = (a.height + b.height) / 2 - Math.abs(a.y - b.y);
  return across > 0 && down > 0 ? across * down : 0;
}

/** Places labels one by one, each where it covers least. */
class Board {
  readonly #taken: Label[];

  constructor(private readonly projection: Projection) {
    const square = ({ x, y, radius }: Disc): Label => ({
      x,
      y,
      text: "",
      width: 1.7 * radius,
      height: 1.7 * radius,
    });
    const { width, height } = projection;
    const bar = (y: number): Label => ({
      x: width / 2,
      y,
      text: "",
      width,
      height: 2 * BAR_HEIGHT,
    });
    this.#taken = [
      bar(0),
      bar(height),
      ...projection.discs.filter((disc) => projection.isVisible(disc)).map(square),
    ];
  }

  /** The earliest of the least covering options. With `mustFit`, none if even that covers anything much. */
  place(options: Label[], mustFit: boolean): Label | undefined {
    let best: Label | undefined;
    let least = mustFit ? 40 : Number.POSITIVE_INFINITY;
    for (const option of options) {
      const isCut =
        option.x < option.width / 2 || option.x > this.projection.width - option.width / 2;
      const covered = this.#taken.reduce(
        (sum, other) => sum + overlap(option, other),
        isCut ? 400 : 0,
      );
      if (covered < least) [best, least] = [option, covered];
      if (least === 0) break;
    }
    if (best) this.#taken.push(best);
    return best;
  }
}

/** The far side from the depot comes first, because most legs come from the near side. */
function around(
  { x, y, radius }: Disc,
  depot: Point,
  text: string,
  fontSize: number,
  gap: number,
): Label[] {
  const away = Math.atan2(y - depot.y, x - depot.x);
  const [width, height] = [text.length * fontSize * 0.62, fontSize];
  return DIRECTIONS.toSorted((a, b) => Math.cos(b - away) - Math.cos(a - away)).map((angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const outward = (trend: number): number => (Math.abs(trend) < 0.1 ? 0 : Math.sign(trend) / 2);
    return {
      text,
      width,
      height,
      x: x + cos * (radius + gap) + outward(cos) * width,
      y: y + sin * (radius + gap) + outward(sin) * height,
    };
  });
}

function along(lines: Line[], route: number, fontSize: number, mayStandBeside: boolean): Label[] {
  const text = routeLetter(route);
  const size = { text, width: fontSize * (0.85 + 0.65 * text.length), height: fontSize * 1.5 };
  // Legs that stay make the steadiest anchors, and legs between customers the clearest.
  const appeal = (line: Line): number =>
    lengthOf(line) *
    (isDepotLeg(line.stroke) ? 0.3 : 1) *
    (line.stroke.change === "dropped" ? 0.01 : 1);
  const best = lines.toSorted((a, b) => appeal(b) - appeal(a)).slice(0, 4);
  const spots = best.flatMap((line) => [0.5, 0.64, 0.36, 0.76, 0.24].map((t) => pointOn(line, t)));
  // A very short route has no room on it, and its letter then stands beside it.
  const beside = (mayStandBeside ? spots.slice(0, 1) : []).flatMap(({ x, y }) =>
    [1.4, 2.2].flatMap((reach) =>
      DIRECTIONS.map((angle) => ({
        x: x + Math.cos(angle) * reach * size.height,
        y: y + Math.sin(angle) * reach * size.height,
      })),
    ),
  );
  return [...spots, ...beside].map((spot) => ({ ...size, ...spot }));
}

export function labelsOf(
  setup: Setup,
  scene: Scene,
  lines: Line[],
  projection: Projection,
  selected: number | null,
): Labels {
  const fontSize = projection.spacing > 90 ? 14 : 12;
  const labels: Labels = { places: new Map(), routes: new Map(), fontSize };
  const roomy = projection.spacing >= ROOMY_SPACING;
  const lettersAll =
    scene.routeCount <=
    Math.min(MOST_LETTERED_ROUTES, (projection.width * projection.height) / PIXELS_PER_LETTER);
  const subjects = new Set(selected === null ? scene.subjects : [selected, ...scene.subjects]);
  if (!roomy && !lettersAll && subjects.size + scene.routes.length === 0) return labels;

  const board = new Board(projection);
  const name = (place: number, isSubject: boolean): void => {
    const [disc, full] = [projection.disc(place), shortName(setup, place)];
    if (!projection.isVisible(disc) || labels.places.has(place)) return;
    const text = full.length > LONGEST_NAME ? `${full.slice(0, LONGEST_NAME - 1)}…` : full;
    const label = board.place(
      around(
        disc,
        projection.disc(0),
        text,
        fontSize,
        isSubject || scene.considered.includes(place) ? 7 : 3,
      ),
      !isSubject,
    );
    if (label) labels.places.set(place, label);
  };
  for (const place of subjects) name(place, true);
  if (roomy) for (let place = 1; place < setup.places.length; place++) name(place, false);

  // A quantity travels between letters, so those stay.
  const needsLetters =
    lettersAll || scene.flows.length > 0 || scene.routes.length <= MOST_LETTERED_IN_A_MOVE;
  const vivid = new Set(needsLetters ? scene.routes.slice(0, MOST_LETTERED_ROUTES) : []);
  const byRoute = new Map<number, Line[]>([...vivid].map((route) => [route, []]));
  for (const line of lines) {
    const { route } = line.stroke;
    if (lettersAll && !byRoute.has(route)) byRoute.set(route, []);
    byRoute.get(route)?.push(line);
  }
  byRoute.delete(TOUR);
  for (const [route, own] of byRoute) {
    const label = board.place(along(own, route, fontSize, vivid.has(route)), !vivid.has(route));
    if (label) labels.routes.set(route, label);
  }
  return labels;
}
