// A figure is the scene on the screen, made ready for a slide or a paper. It is laid out afresh at a
// fixed size, painted by the map's own code, and given a heading and a key. Lengths are in pixels.

import type { Route } from "splitabu";
import { amount } from "../../kit/format";
import { font, type Theme } from "../../kit/theme";
import { letterSize } from "../../player/map/card";
import type { RouteColours } from "../../player/map/colours";
import type { DrawingContext } from "../../player/map/drawing-context";
import { paintLetter } from "../../player/map/paint-chip";
import type { PaintContext, Picture } from "../../player/map/paint-context";
import { layOut, paintContextOf, paintPicture } from "../../player/map/picture";
import { FONT_WEIGHT, textWidth, wrapped } from "../../player/map/text";
import { routeLetter } from "../../player/narration/names";
import { sameView, wholeMap } from "./figure-view";
import { instanceFacts, legendOf, type Subject, titleOf } from "./figure-words";

const WIDTH = 1000;
const MAP_SIZE = { width: WIDTH, height: 640 };
const SIDE_MARGIN = 28;
const TEXT_WIDTH = WIDTH - 2 * SIDE_MARGIN;

/** Each line's type, and how far its middle lies below the top of the figure. */
const TITLE = { fontSize: 24, weight: FONT_WEIGHT.strong, middle: 36 };
const CAPTION = { fontSize: 17, weight: FONT_WEIGHT.plain, middle: 68 };
const HEADING_HEIGHT = 90;

const KEY = { fontSize: 14, padding: 12, rowHeight: 28, letterGap: 6, entryGap: 18, gapBelow: 6 };
const NOTES = { fontSize: 14, lineHeight: 21 };
/** The map gives no letters to more routes than this, so a key to them would be of no use. */
const MAX_ROUTES_IN_KEY = 30;

/** A strip as wide as the figure. It is painted with its own top edge at zero. */
interface Band {
  top: number;
  paint(context: DrawingContext): void;
}

export interface Figure {
  width: number;
  height: number;
  title: string;
  description: string;
  /** In the order of painting. The map is first, so that the others cover what it spills over. */
  bands: Band[];
}

export interface FigureStyle {
  theme: Theme;
  colours: RouteColours;
  /** Whether to show all places, in place of the part of the map that the screen shows. */
  isWholeMap: boolean;
}

interface TextStyle {
  fontSize: number;
  weight: number;
}

/** A route's letter and its load, in the key. */
interface KeyEntry {
  route: number;
  load: string;
  left: number;
  row: number;
}

const KEY_TEXT: TextStyle = { fontSize: KEY.fontSize, weight: FONT_WEIGHT.plain };
const KEY_HEADING = "Loads";

export function figureOf(onScreen: Picture, subject: Subject, style: FigureStyle): Figure {
  const { setup, scene, selected, missingRoads } = onScreen;
  const projection = style.isWholeMap ? wholeMap(onScreen, MAP_SIZE) : sameView(onScreen, MAP_SIZE);
  const isCloseUp = onScreen.isCloseUp && !style.isWholeMap;
  const picture = layOut(setup, scene, projection, {
    selected,
    isCloseUp,
    missingRoads,
    hasLabels: true,
  });
  const atRest = { theme: style.theme, colours: style.colours, progress: 1 };

  const title = titleOf(setup);
  const key = layOutKey(subject.routes);
  const keyHeight = heightOfKey(key);
  const facts = instanceFacts(setup);
  const notes = [facts, ...wrapped(legendOf(picture, subject), NOTES.fontSize, TEXT_WIDTH)];
  const footTop = HEADING_HEIGHT + MAP_SIZE.height;
  const footHeight = 2 * KEY.padding + keyHeight + notes.length * NOTES.lineHeight;

  const paintHeading = (context: DrawingContext): void => {
    const paint = paintContextOf(context, picture, atRest);
    paintBackground(paint, HEADING_HEIGHT);
    write(paint, shortened(title, TITLE), TITLE, SIDE_MARGIN, TITLE.middle);
    write(paint, subject.caption, CAPTION, SIDE_MARGIN, CAPTION.middle);
    paintRule(paint, HEADING_HEIGHT - 1);
  };
  const paintFoot = (context: DrawingContext): void => {
    const paint = paintContextOf(context, picture, atRest);
    paintBackground(paint, footHeight);
    paintRule(paint, 0);
    paintKey(paint, key);
    paintNotes(paint, notes, KEY.padding + keyHeight);
  };
  return {
    width: WIDTH,
    height: footTop + footHeight,
    title,
    description: `${subject.caption} ${facts}`,
    bands: [
      { top: HEADING_HEIGHT, paint: (context) => paintPicture(context, picture, atRest) },
      { top: 0, paint: paintHeading },
      { top: footTop, paint: paintFoot },
    ],
  };
}

function widthOf(text: string, { fontSize, weight }: TextStyle): number {
  return textWidth(text, fontSize, weight);
}

/** Cuts a line that is too long for the figure, and ends it with an ellipsis. */
function shortened(text: string, style: TextStyle): string {
  if (widthOf(text, style) <= TEXT_WIDTH) return text;
  let kept = "";
  for (const character of text) {
    if (widthOf(`${kept}${character}…`, style) > TEXT_WIDTH) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Sets the routes in columns of one width, to the right of the key's heading. */
function layOutKey(routes: Route[]): KeyEntry[] {
  if (routes.length > MAX_ROUTES_IN_KEY) return [];
  const entryWidth = ({ id, load }: Route): number =>
    letterSize(id, KEY.fontSize).width + KEY.letterGap + widthOf(amount(load), KEY_TEXT);
  const columnWidth = Math.max(...routes.map(entryWidth)) + KEY.entryGap;
  const indent = widthOf(KEY_HEADING, KEY_TEXT) + KEY.entryGap;
  const columnCount = Math.floor((TEXT_WIDTH - indent + KEY.entryGap) / columnWidth);
  return routes.map(({ id, load }, index) => ({
    route: id,
    load: amount(load),
    left: SIDE_MARGIN + indent + (index % columnCount) * columnWidth,
    row: Math.floor(index / columnCount),
  }));
}

function heightOfKey(entries: KeyEntry[]): number {
  const last = entries.at(-1);
  return last ? (last.row + 1) * KEY.rowHeight + KEY.gapBelow : 0;
}

function paintBackground({ context, theme }: PaintContext, height: number): void {
  context.fillStyle = theme.surface;
  context.fillRect(0, 0, WIDTH, height);
}

/** A hairline that parts the map from the words. */
function paintRule({ context, theme }: PaintContext, top: number): void {
  context.fillStyle = theme.line;
  context.fillRect(0, top, WIDTH, 1);
}

function write(
  { context, theme }: PaintContext,
  text: string,
  { fontSize, weight }: TextStyle,
  left: number,
  middle: number,
  colour = theme.ink,
): void {
  context.font = font(fontSize, weight);
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillStyle = colour;
  context.fillText(text, left, middle);
}

function paintKey(paint: PaintContext, entries: KeyEntry[]): void {
  if (entries.length === 0) return;
  const middleOf = (row: number): number => KEY.padding + (row + 0.5) * KEY.rowHeight;
  write(paint, KEY_HEADING, KEY_TEXT, SIDE_MARGIN, middleOf(0));
  for (const { route, load, left, row } of entries) {
    const size = letterSize(route, KEY.fontSize);
    const y = middleOf(row);
    paint.context.font = font(KEY.fontSize, FONT_WEIGHT.strong);
    paintLetter(paint, route, { ...size, text: routeLetter(route), x: left + size.width / 2, y });
    write(paint, load, KEY_TEXT, left + size.width + KEY.letterGap, y);
  }
}

function paintNotes(paint: PaintContext, lines: string[], top: number): void {
  const style = { fontSize: NOTES.fontSize, weight: FONT_WEIGHT.light };
  for (const [index, line] of lines.entries()) {
    const middle = top + (index + 0.5) * NOTES.lineHeight;
    write(paint, line, style, SIDE_MARGIN, middle, paint.theme.muted);
  }
}
