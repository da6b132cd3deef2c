// Paints rounded boxes: chips with a short text, such as a route's letter, and blank plates.
// Lengths are in pixels.

import type { Box } from "./boxes";
import type { Label } from "./label-placer";
import type { PaintContext } from "./paint-context";

/** An outline in the background's colour sets a chip off from the lines beneath it. */
const HALO_WIDTH = 3;
const LETTER_CORNER_RADIUS = 5;
const PLATE_CORNER_RADIUS = 7;
const FADED_LETTER_ALPHA = 0.35;
/** Capitals and digits look centred this much lower than the middle of their box. */
export const OPTICAL_DROP = 0.5;

interface ChipStyle {
  cornerRadius: number;
  fill: string;
  fillAlpha?: number;
  textColour: string;
}

/** Makes a box with rounded corners the current path. */
export function traceBox({ context }: PaintContext, box: Box, cornerRadius: number): void {
  const { x, y, width, height } = box;
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, cornerRadius);
}

/** Paints a blank, outlined box for the card or the overview to stand on. */
export function paintPlate(paint: PaintContext, box: Box): void {
  const { context, theme } = paint;
  traceBox(paint, box, PLATE_CORNER_RADIUS);
  context.fillStyle = theme.surface;
  context.fill();
  context.lineWidth = 1;
  context.strokeStyle = theme.lineStrong;
  context.stroke();
}

/** The chip hides what lies beneath it, even if its fill is faint. The caller sets the font. */
export function paintChip(paint: PaintContext, label: Label, style: ChipStyle): void {
  const { context, theme } = paint;
  traceBox(paint, label, style.cornerRadius);
  context.lineWidth = HALO_WIDTH;
  context.strokeStyle = theme.surface;
  context.fillStyle = theme.surface;
  context.stroke();
  context.fill();

  context.globalAlpha = style.fillAlpha ?? 1;
  context.fillStyle = style.fill;
  context.fill();
  context.globalAlpha = 1;

  context.textAlign = "center";
  context.fillStyle = style.textColour;
  context.fillText(label.text, label.x, label.y + OPTICAL_DROP);
}

export function paintLetter(paint: PaintContext, route: number, label: Label): void {
  const { colours, theme } = paint;
  const isFaded = paint.isFaded(route);
  paintChip(paint, label, {
    cornerRadius: LETTER_CORNER_RADIUS,
    fill: paint.colourOf(route),
    fillAlpha: isFaded ? FADED_LETTER_ALPHA : 1,
    textColour: isFaded ? theme.muted : colours.swatch(route, theme.dark).text,
  });
}
