// Paints places' names and demands, routes' letters, and the arrows for quantities that pass
// between routes. Lengths are in pixels.

import { font } from "../../kit/theme";
import { easedProgress, type Interval } from "./animation";
import type { FlowArrow } from "./flow-arrows";
import { DEMAND_FONT_SHARE, type NameLabel } from "./labels";
import { pointOn } from "./lines";
import { paintChip, paintLetter } from "./paint-chip";
import type { PaintContext } from "./paint-context";
import { FONT_WEIGHT } from "./text";

/** An outline in the background's colour keeps a name readable above lines. */
const NAME_HALO_WIDTH = 4;
/** How a name is aligned, by the side of its disc that it stands on. */
const ALIGNMENTS: Record<number, CanvasTextAlign> = { [-1]: "right", 1: "left" };
/** When an arrow grows from one letter to the other. */
const FLOW_INTERVAL: Interval = { start: 0.1, end: 0.85 };
/** An arrow's shaft is drawn as straight segments. The angle of its head is in radians. */
const ARROW = { lineWidth: 1.6, segments: 24, headLength: 9, headAngle: 0.45 };

export function paintLabels(paint: PaintContext): void {
  const { context, labels, progress } = paint;
  for (const [place, label] of labels.places) paintName(paint, place, label);

  const grown = easedProgress(progress, FLOW_INTERVAL);
  for (const arrow of labels.arrows) paintArrow(paint, arrow, grown);
  context.font = font(labels.fontSize, FONT_WEIGHT.strong);
  for (const [route, label] of labels.routes) paintLetter(paint, route, label);
  for (const arrow of labels.arrows) paintQuantity(paint, arrow, grown);
}

function paintName(paint: PaintContext, place: number, label: NameLabel): void {
  const { context, labels, scene, theme, selected } = paint;
  const { text, demand, y, width, height } = label;
  // Lines of different lengths line up on the side of their disc, so that both stay close to it.
  const offset = label.x - paint.projection.disc(place).x;
  const side = Math.abs(offset) < width / 2 ? 0 : Math.sign(offset);
  const x = label.x - (side * width) / 2;
  const isSubject = scene.subjects.includes(place) || place === selected;
  const write = (words: string, size: number, weight: number, middle: number): void => {
    context.font = font(size, weight);
    context.strokeText(words, x, middle);
    context.fillText(words, x, middle);
  };
  context.textAlign = ALIGNMENTS[side] ?? "center";
  context.lineWidth = NAME_HALO_WIDTH;
  context.strokeStyle = theme.surface;
  context.fillStyle = isSubject ? theme.ink : theme.muted;

  const { fontSize } = labels;
  if (demand) {
    const demandSize = fontSize * DEMAND_FONT_SHARE;
    write(demand, demandSize, FONT_WEIGHT.light, y + (height - demandSize) / 2);
  }
  const plainWeight = demand ? FONT_WEIGHT.strong : FONT_WEIGHT.plain;
  write(text, fontSize, isSubject ? FONT_WEIGHT.bold : plainWeight, y - (height - fontSize) / 2);
}

/** The quantity follows the arrow as it grows, as far as its resting place. */
function paintQuantity(paint: PaintContext, arrow: FlowArrow, grown: number): void {
  const { quantity, endGap, restsAt } = arrow;
  const position = pointOn(arrow, endGap + (restsAt - endGap) * grown);
  paintChip(
    paint,
    { ...quantity, ...position },
    { cornerRadius: quantity.height / 2, fill: paint.theme.ink, textColour: paint.theme.surface },
  );
}

/** `grown` is the share of the arrow's full length to draw, from 0 to 1. */
function paintArrow({ context, theme }: PaintContext, arc: FlowArrow, grown: number): void {
  const tailAt = arc.endGap;
  const tipAt = tailAt + (1 - 2 * arc.endGap) * grown;
  const tail = pointOn(arc, tailAt);
  context.beginPath();
  context.moveTo(tail.x, tail.y);
  for (let segment = 1; segment <= ARROW.segments; segment++) {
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
