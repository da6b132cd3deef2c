// Measures and wraps the text that is written on the map. Lengths are in pixels.

import { font } from "../../kit/theme";

export const FONT_WEIGHT = { light: 400, plain: 500, strong: 650, bold: 750 };

const ruler = document.createElement("canvas").getContext("2d");
/** Used only where the browser gives no canvas to measure with, in font sizes. */
const TYPICAL_CHARACTER_WIDTH = 0.6;

export function textWidth(text: string, fontSize: number, weight: number): number {
  if (!ruler) return text.length * fontSize * TYPICAL_CHARACTER_WIDTH;
  ruler.font = font(fontSize, weight);
  return ruler.measureText(text).width;
}

/** Breaks plain text between words, into lines no wider than `maxWidth` where the words allow. */
export function wrapped(text: string, fontSize: number, maxWidth: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longerLine = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && textWidth(longerLine, fontSize, FONT_WEIGHT.plain) <= maxWidth;
    if (fits) lines[lines.length - 1] = longerLine;
    else lines.push(word);
  }
  return lines;
}
