// What one frame of a clip looks like: the map, with the step's narration as a caption beneath it.
// Lengths are in pixels, before the frame is scaled up to the size of the file.

import type { Setup, Snapshot } from "splitabu";
import { amount } from "../../kit/format";
import { font, type Theme } from "../../kit/theme";
import type { RouteColours } from "../../player/map/colours";
import type { PaintContext, Picture } from "../../player/map/paint-context";
import { paintContextOf, paintPicture } from "../../player/map/picture";
import { FONT_WEIGHT } from "../../player/map/text";
import { distanceIn } from "../../player/narration/measures";
import { ALGORITHMS } from "../../player/narration/names";
import type { Narration } from "../../player/narration/narrator";
import { instanceFacts } from "../files/figure-words";
import { type Caption, layOutCaption, paintCaption } from "./caption";
import type { FrameCanvas } from "./encoder";

/** The shape of a slide. */
export const FILE_SIZE = { width: 1280, height: 720 };
const FRAME = { width: 1024, height: 576 };
export const MAP_SIZE = { width: FRAME.width, height: 476 };

const SIDE_MARGIN = 24;
/** The lines in the margins that the map leaves free, and the heading of the caption. */
const SMALL_PRINT = { fontSize: 14, topLine: 21, bottomLine: MAP_SIZE.height - 16 };
const TITLE = { fontSize: 15, middle: MAP_SIZE.height + 20 };
const CAPTION = { top: MAP_SIZE.height + 33, height: 60, width: FRAME.width - 2 * SIDE_MARGIN };

const KEY =
  "Square: depot · Circle: customer · Pie: split delivery · Bold leg: added · Dashed leg: dropped";

export interface ClipStyle {
  theme: Theme;
  colours: RouteColours;
}

/** The words that stay the same during one step. */
export interface StepWords {
  title: string;
  caption: Caption;
  facts: string;
  figures: string;
}

function figuresOf(setup: Setup, { step, feasible, cost, best }: Snapshot): string {
  const figures = [`step ${amount(step)}`];
  if (feasible) figures.push(`cost ${distanceIn(setup, cost)}`);
  if (best.cost !== null) figures.push(`best ${distanceIn(setup, best.cost)}`);
  return figures.join(" · ");
}

export function wordsOfStep(setup: Setup, snapshot: Snapshot, narration: Narration): StepWords {
  return {
    title: narration.title,
    caption: layOutCaption(narration.text, CAPTION.width, CAPTION.height),
    facts: `${ALGORITHMS[setup.algorithm]} · ${instanceFacts(setup)}`,
    figures: figuresOf(setup, snapshot),
  };
}

/** An outline in the background's colour keeps the text legible where a zoomed map runs beneath. */
function writeOverMap(paint: PaintContext, text: string, align: "left" | "right", y: number): void {
  const { context, theme } = paint;
  const x = align === "left" ? SIDE_MARGIN : FRAME.width - SIDE_MARGIN;
  context.font = font(SMALL_PRINT.fontSize, FONT_WEIGHT.plain);
  context.textAlign = align;
  context.strokeStyle = theme.surface;
  context.lineWidth = SMALL_PRINT.fontSize / 2;
  context.strokeText(text, x, y);
  context.fillStyle = theme.muted;
  context.fillText(text, x, y);
}

function paintWords(paint: PaintContext, words: StepWords): void {
  const { context, theme } = paint;
  writeOverMap(paint, words.facts, "left", SMALL_PRINT.topLine);
  writeOverMap(paint, words.figures, "right", SMALL_PRINT.topLine);
  writeOverMap(paint, KEY, "left", SMALL_PRINT.bottomLine);

  context.fillStyle = theme.surface;
  context.fillRect(0, MAP_SIZE.height, FRAME.width, FRAME.height - MAP_SIZE.height);
  context.fillStyle = theme.line;
  context.fillRect(0, MAP_SIZE.height, FRAME.width, 1);
  context.font = font(TITLE.fontSize, FONT_WEIGHT.strong);
  context.textAlign = "left";
  context.fillStyle = theme.muted;
  context.fillText(words.title, SIDE_MARGIN, TITLE.middle);
  paintCaption(paint, words.caption, SIDE_MARGIN, CAPTION.top);
}

/** `progress` says how far the step's animation has got, from 0 to 1. */
export function paintFrame(
  context: FrameCanvas,
  picture: Picture,
  words: StepWords,
  appearance: ClipStyle & { progress: number },
): void {
  const scale = FILE_SIZE.width / FRAME.width;
  context.setTransform(scale, 0, 0, scale, 0, 0);
  paintPicture(context, picture, appearance);
  paintWords(paintContextOf(context, picture, appearance), words);
}
