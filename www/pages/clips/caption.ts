// Sets a step's narration on a canvas, with each route as its coloured letter. Lengths are in pixels.

import { font } from "../../kit/theme";
import { letterSize } from "../../player/map/card";
import { paintLetter } from "../../player/map/paint-chip";
import type { PaintContext } from "../../player/map/paint-context";
import { FONT_WEIGHT, textWidth } from "../../player/map/text";
import { routeLetter } from "../../player/narration/names";
import type { Prose } from "../../player/narration/prose";

/** The type shrinks from the first size to the second until the text fits, as long names may need. */
const FONT_SIZE = { largest: 20, smallest: 9 };
const LINE_HEIGHT = 1.36;
const LETTER_SHARE_OF_FONT_SIZE = 0.86;

type Piece = Prose[number];

/** A word or a route's letter, and where its left edge and its middle are. */
interface PlacedPiece {
  piece: Piece;
  x: number;
  y: number;
}

export interface Caption {
  fontSize: number;
  pieces: PlacedPiece[];
}

/** A line may break only between words. A route's letter and the comma after it are one word. */
function wordsOf(prose: Prose): Piece[][] {
  const words: Piece[][] = [[]];
  for (const part of prose) {
    const [first = "", ...others] = typeof part === "string" ? part.split(" ") : [part];
    words.at(-1)?.push(first);
    words.push(...others.map((word) => [word]));
  }
  return words;
}

function widthOf(piece: Piece, fontSize: number): number {
  if (typeof piece === "string") return textWidth(piece, fontSize, FONT_WEIGHT.light);
  return letterSize(piece.route, LETTER_SHARE_OF_FONT_SIZE * fontSize).width;
}

function placeWords(words: Piece[][], fontSize: number, maxWidth: number): PlacedPiece[] {
  const placed: PlacedPiece[] = [];
  let x = 0;
  let y = (LINE_HEIGHT * fontSize) / 2;
  for (const word of words) {
    const wordWidth = word.reduce((sum, piece) => sum + widthOf(piece, fontSize), 0);
    if (x > 0 && x + wordWidth > maxWidth) {
      x = 0;
      y += LINE_HEIGHT * fontSize;
    }
    for (const piece of word) {
      placed.push({ piece, x, y });
      x += widthOf(piece, fontSize);
    }
    x += widthOf(" ", fontSize);
  }
  return placed;
}

export function layOutCaption(prose: Prose, width: number, height: number): Caption {
  const words = wordsOf(prose);
  for (let fontSize = FONT_SIZE.largest; ; fontSize--) {
    const pieces = placeWords(words, fontSize, width);
    const bottom = (pieces.at(-1)?.y ?? 0) + (LINE_HEIGHT * fontSize) / 2;
    if (bottom <= height || fontSize === FONT_SIZE.smallest) return { fontSize, pieces };
  }
}

export function paintCaption(
  paint: PaintContext,
  caption: Caption,
  left: number,
  top: number,
): void {
  const { context, theme, colours } = paint;
  // A letter in the text keeps its full colour, even if the map has faded its route.
  const unfaded: PaintContext = {
    ...paint,
    isFaded: () => false,
    colourOf: (route) => colours.swatch(route, theme.dark).fill,
  };
  const letterFontSize = LETTER_SHARE_OF_FONT_SIZE * caption.fontSize;
  for (const { piece, x, y } of caption.pieces) {
    if (typeof piece === "string") {
      context.font = font(caption.fontSize, FONT_WEIGHT.light);
      context.textAlign = "left";
      context.fillStyle = theme.ink;
      context.fillText(piece, left + x, top + y);
    } else {
      const size = letterSize(piece.route, letterFontSize);
      const label = {
        ...size,
        text: routeLetter(piece.route),
        x: left + x + size.width / 2,
        y: top + y,
      };
      context.font = font(letterFontSize, FONT_WEIGHT.strong);
      paintLetter(unfaded, piece.route, label);
    }
  }
}
