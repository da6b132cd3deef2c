// Paints a fractional solution. A leg has a line for each time that it is driven. If that is no whole
// number, it has one dashed line, which is thicker for a larger number. Lengths are in pixels.

import type { FractionalLeg } from "splitabu";
import { amount } from "../../../../kit/format";
import { font } from "../../../../kit/theme";
import { type Box, overlapArea } from "../../../../player/map/boxes";
import { paintChip } from "../../../../player/map/paint-chip";
import { CROWDED_SPACING, type PaintContext } from "../../../../player/map/paint-context";
import { distance, type Point } from "../../../../player/map/projection";
import { FONT_WEIGHT, textWidth } from "../../../../player/map/text";

/** The width of a line that stands for driving once. It grows with the square root of that count. */
const WIDTH = { plain: 2.1, stressed: 3, crowdedShare: 0.55, most: 9 };
/** A leg that is driven more often than this gets one thick line. */
const MAX_LINES = 6;
/** From the middle of one of its lines to the next, in line widths. */
const LINE_PITCH = 1.7;
const DASHES = [7, 6];
const FADED_OPACITY = 0.4;
/** A count this near to a whole number is drawn as one. */
const NEARLY_WHOLE = 0.005;
/** Where a label may stand along its leg, in the order of preference. */
const LABEL_POSITIONS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
const LABEL = { fontShare: 0.92, padding: 4 };
/** With more legs to label than this, the labels would hide the map. */
const MAX_LABELS = 60;

export interface ShownLeg extends FractionalLeg {
  /** From 0 to 1, while the leg comes or goes. */
  presence: number;
}

export interface LegPicture {
  legs: ShownLeg[];
  /** The circled customers, if any. The legs that cross their border are stressed. */
  circled: Set<number>;
  stressColour: string;
}

function isWhole(times: number): boolean {
  return Math.abs(times - Math.max(1, Math.round(times))) < NEARLY_WHOLE;
}

/** The point at a `share` of the way along a leg, and `offset` pixels to its side. */
function pointBeside(from: Point, to: Point, share: number, offset: number): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const sideways = offset / (distance(from, to) || 1);
  return { x: from.x + share * dx - sideways * dy, y: from.y + share * dy + sideways * dx };
}

function crosses({ from, to }: FractionalLeg, circled: Set<number>): boolean {
  return circled.has(from) !== circled.has(to);
}

/** The legs of `after`, and those of `before` that it lacks, at this share of the way between. */
export function legsBetween(
  before: FractionalLeg[],
  after: FractionalLeg[],
  share: number,
): ShownLeg[] {
  const keyOf = ({ from, to }: FractionalLeg): string => `${from} ${to}`;
  const [oldKeys, newKeys] = [new Set(before.map(keyOf)), new Set(after.map(keyOf))];
  const going = share < 1 ? before.filter((leg) => !newKeys.has(keyOf(leg))) : [];
  return [
    ...going.map((leg) => ({ ...leg, presence: 1 - share })),
    ...after.map((leg) => ({ ...leg, presence: oldKeys.has(keyOf(leg)) ? 1 : share })),
  ];
}

export function paintLegs({ context, projection, theme }: PaintContext, picture: LegPicture): void {
  const { legs, circled, stressColour } = picture;
  const crowding = projection.spacing > CROWDED_SPACING * 2 ? 1 : WIDTH.crowdedShare;
  const scale = crowding * projection.magnification;
  context.lineCap = "butt";
  const stressedLast = legs.toSorted(
    (a, b) => Number(crosses(a, circled)) - Number(crosses(b, circled)),
  );
  for (const leg of stressedLast) {
    const isStressed = crosses(leg, circled);
    const [from, to] = [projection.disc(leg.from), projection.disc(leg.to)];
    const lines = isWhole(leg.times) && leg.times <= MAX_LINES ? Math.round(leg.times) : 1;
    const width = (isStressed ? WIDTH.stressed : WIDTH.plain) * Math.sqrt(leg.times / lines);
    context.globalAlpha = leg.presence * (isStressed || circled.size === 0 ? 1 : FADED_OPACITY);
    context.strokeStyle = isStressed ? stressColour : theme.muted;
    context.lineWidth = Math.min(width, WIDTH.most) * scale;
    context.setLineDash(isWhole(leg.times) ? [] : DASHES.map((length) => length * scale));
    context.beginPath();
    for (let line = 0; line < lines; line++) {
      const offset = (line - (lines - 1) / 2) * LINE_PITCH * context.lineWidth;
      const [start, end] = [pointBeside(from, to, 0, offset), pointBeside(from, to, 1, offset)];
      context.moveTo(start.x, start.y);
      context.lineTo(end.x, end.y);
    }
    context.stroke();
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
}

/**
 * Says how often legs are driven, where there is room. With a circled set it labels the crossing legs,
 * so that a reader can add them up. Otherwise it labels those that are not driven just once.
 */
export function paintLegLabels(
  paint: PaintContext,
  { legs, circled, stressColour }: LegPicture,
): void {
  const { context, projection, labels, theme } = paint;
  const textOf = ({ times }: FractionalLeg): string => `${amount(Math.round(100 * times) / 100)}×`;
  const wantsLabel = (leg: ShownLeg): boolean =>
    circled.size > 0 ? crosses(leg, circled) : textOf(leg) !== "1";
  const isInView = ({ from, to }: ShownLeg): boolean =>
    [from, to].some((place) => projection.isVisible(projection.disc(place)));
  const wanted = legs.filter(
    (leg) => leg.presence === 1 && textOf(leg) !== "0" && wantsLabel(leg) && isInView(leg),
  );
  if (wanted.length > MAX_LABELS) return;

  const fontSize = labels.fontSize * LABEL.fontShare;
  const taken: Box[] = [
    ...projection.discs.map(({ x, y, radius }) => ({
      x,
      y,
      width: 2 * radius,
      height: 2 * radius,
    })),
    ...labels.places.values(),
  ];
  const fill = circled.size > 0 ? stressColour : theme.muted;
  context.font = font(fontSize, FONT_WEIGHT.strong);
  for (const leg of wanted) {
    const [from, to] = [projection.disc(leg.from), projection.disc(leg.to)];
    const text = textOf(leg);
    const height = fontSize + LABEL.padding;
    const width = Math.max(
      height,
      textWidth(text, fontSize, FONT_WEIGHT.strong) + 2 * LABEL.padding,
    );
    const boxes = [0, height, -height].flatMap((offset) =>
      LABEL_POSITIONS.map(
        (share): Box => ({ ...pointBeside(from, to, share, offset), width, height }),
      ),
    );
    const box = boxes.find((box) => !taken.some((other) => overlapArea(box, other) > 0));
    if (!box) continue;
    taken.push(box);
    paintChip(
      paint,
      { ...box, text },
      { cornerRadius: height / 2, fill, textColour: theme.surface },
    );
  }
}
