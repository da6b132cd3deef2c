// Paints the card beside a move. card.ts has laid it out. Lengths are in pixels unless said.

import { font } from "../../kit/theme";
import { routeLetter } from "../narration/names";
import { easedProgress, HANDOVER } from "./animation";
import { CARD, type Card, type LoadRow, letterSize } from "./card";
import { paintLetter, paintPlate } from "./paint-chip";
import type { PaintContext } from "./paint-context";
import { FONT_WEIGHT } from "./text";

/** What a route has given up stays on its bar as a trace, with this opacity. */
const GIVEN_UP_ALPHA = 0.3;
/** What it has gained is set off by a gap of this width. */
const GAIN_GAP = 1.5;
/** Where a row's text and bar lie below its top, and how thick the bar is, in font sizes. */
const ROW = { textMiddle: 0.62, barTop: 1.22, barHeight: 0.46 };

export function paintCard(paint: PaintContext): void {
  const { context, theme, labels } = paint;
  const { card } = labels;
  if (!card) return;
  paintPlate(paint, card);

  const { fontSize } = card;
  let top = card.y - card.height / 2 + (CARD.padding * fontSize) / 2;
  if (card.title || card.change) {
    paintHeading(paint, card, top + (CARD.headingHeight * fontSize) / 2);
    top += CARD.headingHeight * fontSize;
  }
  for (const row of card.rows) {
    paintLoad(paint, card, row, top);
    top += CARD.rowHeight * fontSize;
  }
  context.font = font(fontSize, FONT_WEIGHT.plain);
  context.textAlign = "left";
  context.fillStyle = theme.ink;
  for (const note of card.notes) {
    context.fillText(note, edgesOf(card).left, top + (CARD.noteHeight * fontSize) / 2);
    top += CARD.noteHeight * fontSize;
  }
}

/** The sides of the card, within its padding. */
function edgesOf({ x, width, fontSize }: Card): { left: number; right: number } {
  const halfWidth = width / 2 - CARD.padding * fontSize;
  return { left: x - halfWidth, right: x + halfWidth };
}

function paintHeading({ context, theme }: PaintContext, card: Card, middle: number): void {
  const { left, right } = edgesOf(card);
  context.font = font(card.fontSize, FONT_WEIGHT.bold);
  context.textAlign = "left";
  context.fillStyle = theme.ink;
  context.fillText(card.title, left, middle);

  if (card.trend !== 0) context.fillStyle = card.trend < 0 ? theme.good : theme.bad;
  context.textAlign = card.title ? "right" : "left";
  context.fillText(card.change, card.title ? right : left, middle);
}

/** The bar's whole length is the capacity. It fills or empties as the quantity changes hands. */
function paintLoad(paint: PaintContext, card: Card, row: LoadRow, top: number): void {
  const { context, theme, setup, progress } = paint;
  const { fontSize, roleWidth, letterWidth } = card;
  const { left, right } = edgesOf(card);
  const letter = {
    ...letterSize(row.route, fontSize),
    text: routeLetter(row.route),
    x: left + roleWidth + letterWidth / 2,
    y: top + (CARD.rowHeight * fontSize) / 2,
  };
  context.font = font(fontSize, FONT_WEIGHT.strong);
  paintLetter(paint, row.route, letter);

  const barLeft = left + roleWidth + letterWidth + CARD.gap * fontSize;
  context.font = font(fontSize, FONT_WEIGHT.plain);
  context.textAlign = "left";
  context.fillStyle = theme.ink;
  context.fillText(row.role, left, letter.y);
  context.fillText(row.text, barLeft, top + ROW.textMiddle * fontSize);

  const barTop = top + ROW.barTop * fontSize;
  const barHeight = ROW.barHeight * fontSize;
  // A kick may overload a route, and its bar is then simply full.
  const widthOf = (load: number): number => (right - barLeft) * Math.min(load / setup.capacity, 1);
  const load = row.before + (row.after - row.before) * easedProgress(progress, HANDOVER);
  context.fillStyle = theme.line;
  context.fillRect(barLeft, barTop, right - barLeft, barHeight);
  context.fillStyle = paint.colourOf(row.route);
  context.globalAlpha = GIVEN_UP_ALPHA;
  context.fillRect(barLeft, barTop, widthOf(row.before), barHeight);
  context.globalAlpha = 1;
  context.fillRect(barLeft, barTop, widthOf(load), barHeight);
  if (row.after > row.before && row.before > 0) {
    context.fillStyle = theme.surface;
    context.fillRect(barLeft + widthOf(row.before) - GAIN_GAP, barTop, GAIN_GAP, barHeight);
  }
}
