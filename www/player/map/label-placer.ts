// Finds room for labels on the map. A label must stay clear of the move, of other labels and of the
// map's edges and bars. Beyond that, it covers as little as it can. Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { type Box, overlapArea, padded, touchesDisc, touchesSegment } from "./boxes";
import { type Bezier, type Line, pointOn } from "./lines";
import type { Disc, Point, Projection } from "./projection";
import type { Scene } from "./scene";

/** Text centred on a point, with the box that it takes. */
export interface Label extends Box {
  text: string;
}

/** A place where something could stand. */
export interface Position extends Box {
  /** How much worse it is than the ideal place, counted as square pixels covered. */
  drawback?: number;
}

/** Labels keep this far apart. It is more sideways, where "32" and "46" would read as one number. */
const LABEL_GAP = { sideways: 7, upAndDown: 1 };
/** The ring of a subject or a ghost lies within this distance of its disc. */
const RING_CLEARANCE = 5;
/** Half the width of a changed leg. */
const LEG_CLEARANCE = 2;
/** A disc counts as a square of about its own area, whose side is this many radii. */
const DISC_SIDE_IN_RADII = 1.7;
const MAX_LEGS_TO_AVOID_ALL = 100;
/** On a fuller map every label covers some places, and counting them would take long. */
const MAX_LINES_TO_AVOID_ALL_PLACES = 3000;
/** A bowed line is tested as this many straight pieces. */
const PIECES_OF_A_CURVE = 6;

/** What each fault counts for, in square pixels covered. */
const PENALTY = {
  /** Crossing another leg of the move's routes counts this share of the label's height squared. */
  emphasisedLegShare: 0.08,
  /** Covering a customer on one of those routes counts this many times its area. */
  emphasisedDiscFactor: 8,
  /** Covering any other counts this many times. */
  otherDiscFactor: 2,
};
/** An optional label is left out if it would cover more than this. */
const MAX_COVERED_BY_OPTIONAL_LABEL = 80;

interface Segment {
  start: Point;
  end: Point;
}

function segmentsOf(curve: Bezier): Segment[] {
  if (!curve.control) return [curve];
  return Array.from({ length: PIECES_OF_A_CURVE }, (_, piece) => ({
    start: pointOn(curve, piece / PIECES_OF_A_CURVE),
    end: pointOn(curve, (piece + 1) / PIECES_OF_A_CURVE),
  }));
}

/** Places labels one by one, each where it does least harm. The important ones should go first. */
export class LabelPlacer {
  /** The labels so far, each with its gap around it. */
  readonly #taken: Box[] = [];
  readonly #moveSegments: Segment[] = [];
  readonly #moveDiscs: Disc[];
  readonly #emphasisedSegments: Segment[] = [];
  /** The visible places to avoid, each with how much it matters. */
  readonly #discs: { box: Box; factor: number }[] = [];

  constructor(
    private readonly projection: Projection,
    scene: Scene,
    lines: Line[],
  ) {
    const emphasisedRoutes = new Set(scene.routes);
    const emphasisedPlaces = new Set([DEPOT]);
    // With no route singled out, every leg is drawn in full, and is worth avoiding if there are few.
    const avoidsAllLegs =
      emphasisedRoutes.size === 0 && !scene.isFleeting && lines.length <= MAX_LEGS_TO_AVOID_ALL;
    for (const line of lines) {
      const { change, route, to } = line.stroke;
      const isEmphasised = emphasisedRoutes.has(route);
      if (change) this.keepClear(line);
      else if (isEmphasised || avoidsAllLegs) this.#emphasisedSegments.push(...segmentsOf(line));
      if (isEmphasised) emphasisedPlaces.add(to);
    }
    const ringed = [...scene.subjects, ...scene.ghosts.map(({ customer }) => customer)];
    this.#moveDiscs = ringed.map((place) => {
      const disc = projection.disc(place);
      return { ...disc, radius: disc.radius + RING_CLEARANCE };
    });
    const avoidsAllPlaces = lines.length <= MAX_LINES_TO_AVOID_ALL_PLACES;
    projection.discs.forEach((disc, place) => {
      if (!projection.isVisible(disc) || !(avoidsAllPlaces || emphasisedPlaces.has(place))) return;
      const side = DISC_SIDE_IN_RADII * disc.radius;
      this.#discs.push({
        box: { x: disc.x, y: disc.y, width: side, height: side },
        factor: emphasisedPlaces.has(place)
          ? PENALTY.emphasisedDiscFactor
          : PENALTY.otherDiscFactor,
      });
    });
  }

  /** Keeps later labels off this line, as they are kept off the move. */
  keepClear(curve: Bezier): void {
    this.#moveSegments.push(...segmentsOf(curve));
  }

  /** Keeps later labels away from this box. */
  reserve(box: Box): void {
    this.#taken.push(padded(box, LABEL_GAP.sideways, LABEL_GAP.upAndDown));
  }

  /** Takes the best position that collides with nothing, however much else it covers. */
  placeIfClear<Placed extends Position>(positions: Placed[]): Placed | undefined {
    return this.#placeBest(positions, Number.POSITIVE_INFINITY);
  }

  /** The same for a label that is better left out than put on top of something. */
  placeIfRoomy<Placed extends Position>(positions: Placed[]): Placed | undefined {
    return this.#placeBest(positions, MAX_COVERED_BY_OPTIONAL_LABEL);
  }

  /**
   * Takes the position with the lowest penalty, and the earliest of those that tie. One that covers
   * `maxCovered` of the places or more is out of the question, but crossing a leg never is.
   */
  #placeBest<Placed extends Position>(positions: Placed[], maxCovered: number): Placed | undefined {
    let best: Placed | undefined;
    let lowestPenalty = Number.POSITIVE_INFINITY;
    for (const position of positions) {
      const drawback = position.drawback ?? 0;
      if (drawback >= lowestPenalty || this.#collides(position)) continue;
      const covered = this.#coveredArea(position);
      if (covered >= maxCovered) continue;
      const penalty = drawback + covered + this.#penaltyForLegs(position);
      if (penalty < lowestPenalty) {
        best = position;
        lowestPenalty = penalty;
      }
    }
    if (best) this.reserve(best);
    return best;
  }

  /** Whether the box runs into anything that must stay clear. */
  #collides(box: Box): boolean {
    const nearLegs = padded(box, LEG_CLEARANCE);
    return (
      !this.#isWithinMap(box) ||
      this.#taken.some((other) => overlapArea(box, other) > 0) ||
      this.#moveDiscs.some((disc) => touchesDisc(box, disc)) ||
      this.#moveSegments.some(({ start, end }) => touchesSegment(nearLegs, start, end))
    );
  }

  #isWithinMap({ x, y, width, height }: Box): boolean {
    const { projection } = this;
    return (
      x - width / 2 >= 0 &&
      x + width / 2 <= projection.width &&
      y - height / 2 >= projection.bars.top &&
      y + height / 2 <= projection.height - projection.bars.bottom
    );
  }

  /** How much of the places a box covers, each weighted by how much it matters. */
  #coveredArea(box: Box): number {
    let area = 0;
    for (const disc of this.#discs) area += disc.factor * overlapArea(box, disc.box);
    return area;
  }

  #penaltyForLegs(box: Box): number {
    const crossed = this.#emphasisedSegments.filter(({ start, end }) =>
      touchesSegment(box, start, end),
    );
    return crossed.length * PENALTY.emphasisedLegShare * box.height ** 2;
  }
}
