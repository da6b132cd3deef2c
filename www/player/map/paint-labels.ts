// Paints the top layer of the map: places' names, routes' letters, and arrows for the quantities
// that pass between routes. Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { amount } from "../../kit/format";
import { font } from "../../kit/theme";
import { easedProgress, type Interval } from "./animation";
import type { Flow } from "./emphasis";
import type { Label } from "./label-placer";
import { type Bezier, bowedControl, pointOn } from "./lines";
import type { PaintContext } from "./paint-context";
import { distance, type Point } from "./projection";

const FONT_WEIGHT = { name: 500, subjectName: 750, chip: 650 };
/** An outline in the background's colour keeps a label readable above lines. */
const HALO_WIDTH = { name: 4, chip: 3 };
const LETTER_CORNER_RADIUS = 5;
const FADED_LETTER_ALPHA = 0.2;
const QUANTITY_CHIP = { cornerRadius: 11, padding: 14, heightInFontSizes: 1.5 };

/** More arrows than this could not be told apart. */
const MAX_FLOWS = 8;
/** When an arrow grows from one letter to the other. */
const FLOW_INTERVAL: Interval = { start: 0.1, end: 0.85 };
/** An arrow's shaft is drawn as straight segments. The angle of its head is in radians. */
const ARROW = { lineWidth: 1.6, segments: 24, headLength: 9, headAngle: 0.45 };
/** The apex of an arc avoids this much of the map's top and bottom, where the bars are. */
const BAR_CLEARANCE = 24;
/** The apex of an arc is halfway along it. */
const APEX = 0.5;

interface ChipStyle {
  cornerRadius: number;
  fill: string;
  fillAlpha?: number;
  textColour: string;
}

export function paintLabels(paint: PaintContext): void {
  const { context, labels, scene } = paint;
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineJoin = "round";
  for (const [place, label] of labels.places) paintName(paint, place, label);

  context.font = font(labels.fontSize, FONT_WEIGHT.chip);
  for (const [route, label] of labels.routes) paintLetter(paint, route, label);

  const apexes: Point[] = [];
  for (const flow of scene.flows.slice(0, MAX_FLOWS)) {
    const from = labels.routes.get(flow.from);
    const to = labels.routes.get(flow.to);
    if (!from || !to) continue;
    const arc = arcBetween(paint, from, to, apexes);
    apexes.push(pointOn(arc, APEX));
    paintFlow(paint, flow, arc);
  }
}

function paintName(paint: PaintContext, place: number, { text, x, y }: Label): void {
  const { context, labels, scene, theme, selected } = paint;
  const isSubject = scene.subjects.includes(place) || place === selected;
  context.font = font(labels.fontSize, isSubject ? FONT_WEIGHT.subjectName : FONT_WEIGHT.name);
  context.lineWidth = HALO_WIDTH.name;
  context.strokeStyle = theme.surface;
  context.strokeText(text, x, y);
  context.fillStyle = isSubject ? theme.ink : theme.muted;
  context.fillText(text, x, y);
}

function paintLetter(paint: PaintContext, route: number, label: Label): void {
  const { colours, theme } = paint;
  const swatch = colours.swatch(route, theme.dark);
  const isFaded = paint.isFaded(route);
  paintChip(paint, label, {
    cornerRadius: LETTER_CORNER_RADIUS,
    fill: swatch.fill,
    fillAlpha: isFaded ? FADED_LETTER_ALPHA : 1,
    textColour: isFaded ? theme.muted : swatch.text,
  });
}

/** Paints text on a rounded rectangle, which hides what lies beneath even if its fill is faint. */
function paintChip({ context, theme }: PaintContext, label: Label, style: ChipStyle): void {
  const { x, y, width, height, text } = label;
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, style.cornerRadius);
  context.lineWidth = HALO_WIDTH.chip;
  context.strokeStyle = theme.surface;
  context.fillStyle = theme.surface;
  context.stroke();
  context.fill();

  context.globalAlpha = style.fillAlpha ?? 1;
  context.fillStyle = style.fill;
  context.fill();
  context.globalAlpha = 1;

  context.fillStyle = style.textColour;
  // Capitals and digits look centred half a pixel lower.
  context.fillText(text, x, y + 0.5);
}

/** The path of a flow's arrow, from the centre of one route's letter to that of another. */
interface Arc extends Bezier {
  /** The share of the arc that is left undrawn at each end, so that the letters stay clear. */
  endGap: number;
}

/** How far an arc bows, as a share of the distance between its ends. */
function bowFor(span: number): number {
  // Letters that are close get a wide arc, so that the quantity has room beside them.
  const minimumBow = 0.28;
  const bowForCloseLetters = 84 / span - 0.3;
  return Math.max(minimumBow, bowForCloseLetters);
}

/** An arc that bows to the side where its apex, which carries the quantity, has more room. */
function arcBetween(paint: PaintContext, start: Label, end: Label, otherApexes: Point[]): Arc {
  const span = distance(start, end) || 1;
  const bow = bowFor(span);
  const left = bowedControl(start, end, -bow);
  const right = bowedControl(start, end, bow);
  const roomAtApex = (control: Point): number =>
    freeSpaceAt(paint, pointOn({ start, control, end }, APEX), otherApexes);
  const control = roomAtApex(left) >= roomAtApex(right) ? left : right;

  const maxEndGap = 0.3;
  const letterClearance = start.height * 0.85;
  const approximateLength = span * Math.hypot(1, 2 * bow);
  return { start, control, end, endGap: Math.min(maxEndGap, letterClearance / approximateLength) };
}

/** The distance to the nearest label, ringed place, depot, other arc's apex or edge of the map. */
function freeSpaceAt(paint: PaintContext, point: Point, otherApexes: Point[]): number {
  const { projection, labels, scene } = paint;
  const discs = [DEPOT, ...scene.subjects].map((place) => projection.disc(place));
  const obstacles = [
    ...labels.places.values(),
    ...labels.routes.values(),
    ...discs,
    ...otherApexes,
  ];
  return Math.min(
    point.x,
    projection.width - point.x,
    point.y - BAR_CLEARANCE,
    projection.height - BAR_CLEARANCE - point.y,
    ...obstacles.map((obstacle) => distance(obstacle, point)),
  );
}

/** The arrow grows along its arc, and the quantity follows it as far as the apex. */
function paintFlow(paint: PaintContext, flow: Flow, arc: Arc): void {
  const { context, labels, theme, progress } = paint;
  const grown = easedProgress(progress, FLOW_INTERVAL);
  paintArrow(paint, arc, grown);

  const text = amount(flow.quantity);
  const label: Label = {
    text,
    width: context.measureText(text).width + QUANTITY_CHIP.padding,
    height: labels.fontSize * QUANTITY_CHIP.heightInFontSizes,
    ...pointOn(arc, arc.endGap + (APEX - arc.endGap) * grown),
  };
  paintChip(paint, label, {
    cornerRadius: QUANTITY_CHIP.cornerRadius,
    fill: theme.ink,
    textColour: theme.surface,
  });
}

/** `grown` is the share of the arrow's full length to draw, from 0 to 1. */
function paintArrow({ context, theme }: PaintContext, arc: Arc, grown: number): void {
  const tailAt = arc.endGap;
  const tipAt = tailAt + (1 - 2 * arc.endGap) * grown;
  context.beginPath();
  for (let segment = 0; segment <= ARROW.segments; segment++) {
    const { x, y } = pointOn(arc, tailAt + ((tipAt - tailAt) * segment) / ARROW.segments);
    context.lineTo(x, y);
  }
  if (grown > 0) {
    const tip = pointOn(arc, tipAt);
    const justBehindTip = pointOn(arc, tipAt - 0.02);
    const heading = Math.atan2(tip.y - justBehindTip.y, tip.x - justBehindTip.x);
    for (const angle of [heading - ARROW.headAngle, heading + ARROW.headAngle]) {
      context.moveTo(
        tip.x - ARROW.headLength * Math.cos(angle),
        tip.y - ARROW.headLength * Math.sin(angle),
      );
      context.lineTo(tip.x, tip.y);
    }
  }
  context.strokeStyle = theme.ink;
  context.lineWidth = ARROW.lineWidth;
  context.stroke();
}
