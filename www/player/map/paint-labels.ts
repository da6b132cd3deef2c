// Paints places' names and demands, routes' letters, and the quantities that pass between
// routes. Lengths are in pixels.

import { font } from "../../kit/theme";
import { easedProgress, type Interval } from "./animation";
import type { NameLabel, QuantityLabel } from "./label-layout";
import { paintChip, paintLetter } from "./paint-chip";
import type { PaintContext } from "./paint-context";
import { DEMAND_FONT_SHARE } from "./place-labels";
import { distance, type Point } from "./projection";
import { FONT_WEIGHT } from "./text";

/** An outline in the background's colour keeps a name readable above lines. */
const NAME_HALO_WIDTH = 4;
/** How a name is aligned, by the side of its disc that it stands on. */
const ALIGNMENTS: Record<number, CanvasTextAlign> = { [-1]: "right", 1: "left" };
/** When a quantity travels from its route's letter to its customer. */
const TRAVEL: Interval = { start: 0.15, end: 0.8 };

export function paintLabels(paint: PaintContext): void {
  const { context, labels } = paint;
  for (const [place, label] of labels.places) paintName(paint, place, label);
  context.font = font(labels.fontSize, FONT_WEIGHT.strong);
  for (const [route, label] of labels.routes) paintLetter(paint, route, label);
  for (const quantity of labels.quantities) paintQuantity(paint, quantity);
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

/** The quantity travels round its customer, so that it never hides the pie as that changes. */
function paintQuantity(paint: PaintContext, label: QuantityLabel): void {
  const { theme, progress, projection } = paint;
  const share = easedProgress(progress, TRAVEL);
  const disc = projection.disc(label.customer);
  const angleOf = ({ x, y }: Point): number => Math.atan2(y - disc.y, x - disc.x);
  const fullSweep = angleOf(label) - angleOf(label.start);
  const shortSweep = Math.atan2(Math.sin(fullSweep), Math.cos(fullSweep));
  const angle = angleOf(label.start) + shortSweep * share;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];

  const onTheWay = distance(disc, label.start) * (1 - share) + distance(disc, label) * share;
  const clearOfDisc = Math.min(
    (disc.radius + label.width / 2) / Math.abs(cos),
    (disc.radius + label.height / 2) / Math.abs(sin),
  );
  const radius = share < 1 ? Math.max(onTheWay, clearOfDisc) : onTheWay;
  const x = disc.x + cos * radius;
  const y = disc.y + sin * radius;
  const style = { cornerRadius: label.height / 2, fill: theme.ink, textColour: theme.surface };
  paintChip(paint, { ...label, x, y }, style);
}
