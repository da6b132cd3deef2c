// Lays out the card that stands beside a move. Its parts are measured in font sizes, so that it can
// be made smaller where room is short. Other lengths are in pixels.

import type { LoadChange } from "splitabu";
import { amount, plural, signed } from "../../kit/format";
import { clamp } from "../../kit/numbers";
import { routeLetter } from "../narration/names";
import { type Box, distanceFromBox, type Size } from "./boxes";
import type { LabelPlacer, Position } from "./label-placer";
import { costChangeText, type MoveSummary } from "./move-summary";
import type { Point, Projection } from "./projection";
import { FONT_WEIGHT, textWidth, wrapped } from "./text";

/** One route's line on the card: its letter, its load in words, and a bar beneath them. */
export interface LoadRow extends LoadChange {
  /** "from" or "to" before the letter, if the move is a simple transfer. */
  role: string;
  text: string;
}

/** The card's contents from top to bottom, and the size that they need. */
interface CardContents extends Size {
  fontSize: number;
  title: string;
  /** Stands to the right of the title, or alone. */
  change: string;
  /** Whether the cost fell (−1), stayed (0) or rose (1). */
  trend: number;
  rows: LoadRow[];
  /** The widths of the columns that hold the rows' roles and their letters. */
  roleWidth: number;
  letterWidth: number;
  /** Lines of plain text. */
  notes: string[];
}

export interface Card extends CardContents, Box {
  /** How far it had to be abridged to find room. It is 0 for a card that says everything. */
  abridgement: number;
}

export const CARD = {
  padding: 0.65,
  headingHeight: 1.55,
  /** The least space between the title and the change, or between a letter and its load. */
  gap: 0.6,
  rowHeight: 1.95,
  noteHeight: 1.25,
  /** A sentence widens the card up to this, and a longer one breaks into lines. */
  maxSentenceWidth: 17.5,
};

/** The card has a row for at most this many routes, and counts the rest. */
const MAX_ROWS = 4;
const FONT_SIZE = { min: 11, max: 24, shareOfMapHeight: 0.028 };
/** The card keeps this far from the sides of the map. */
const EDGE_MARGIN = 6;
/** It is tried at points of a grid with this many intervals each way. */
const GRID_INTERVALS = 20;
/** It stands best this far from the move's customer, which leaves room for the labels there. */
const IDEAL_DISTANCE = 60;
/** Being further off has a drawback, which grows so fast that a far corner is a last resort. */
const DRAWBACK = { perPixelAway: 2, perSquarePixelAway: 0.06 };

/** The card's type grows with the map, for a room that reads it from afar. */
export function cardFontSize({ width, height }: Size): number {
  const fitting = Math.round(Math.min(width, height) * FONT_SIZE.shareOfMapHeight);
  return clamp(fitting, FONT_SIZE.min, FONT_SIZE.max);
}

function changeText({ change }: MoveSummary): string {
  if (!change) return "";
  if (change.of === "cost") return costChangeText(change.by);
  return change.by === 0 ? "same tour length" : `tour length ${signed(change.by)}`;
}

/** The size of the chip behind a route's letter. */
export function letterSize(route: number, fontSize: number): Size {
  const extraLetters = routeLetter(route).length - 1;
  return { width: fontSize * (1.5 + 0.65 * extraLetters), height: fontSize * 1.5 };
}

function roleOf({ route }: LoadChange, target: number): string {
  return route === target ? "to" : "from";
}

function widthOfSentence(sentence: string, fontSize: number): number {
  const lines = wrapped(sentence, fontSize, CARD.maxSentenceWidth * fontSize);
  return Math.max(...lines.map((line) => textWidth(line, fontSize, FONT_WEIGHT.plain)));
}

function contentsOf(summary: MoveSummary, capacity: number, fontSize: number): CardContents {
  const { title = "", transfer, loads, reasons = [] } = summary;
  const change = changeText(summary);
  // The last routes are those that gain, and a tabu move's target must never be the one left out.
  const listed = loads.length <= MAX_ROWS ? loads : [...loads.slice(0, 2), ...loads.slice(-1)];
  const rows = listed.map((load) => ({
    ...load,
    role: transfer ? roleOf(load, transfer.to) : "",
    text: `load ${amount(load.before)} → ${amount(load.after)} of ${amount(capacity)}`,
  }));

  const gap = CARD.gap * fontSize;
  const roleWidth = transfer ? textWidth("from ", fontSize, FONT_WEIGHT.plain) : 0;
  const letterWidth = Math.max(0, ...rows.map(({ route }) => letterSize(route, fontSize).width));
  const headingGap = title && change ? 2 * gap : 0;
  const innerWidth = Math.max(
    textWidth(title + change, fontSize, FONT_WEIGHT.bold) + headingGap,
    ...rows.map(
      ({ text }) => roleWidth + letterWidth + gap + textWidth(text, fontSize, FONT_WEIGHT.plain),
    ),
    ...reasons.map((sentence) => widthOfSentence(sentence, fontSize)),
  );
  const unlisted = loads.length - listed.length;
  const notes = [
    ...(unlisted > 0 ? [`and ${plural(unlisted, "more route")}`] : []),
    ...reasons.flatMap((sentence) => wrapped(sentence, fontSize, innerWidth)),
  ];
  const headingHeight = title || change ? CARD.headingHeight : 0;
  const innerHeight = headingHeight + rows.length * CARD.rowHeight + notes.length * CARD.noteHeight;
  return {
    fontSize,
    title,
    change,
    trend: Math.sign(summary.change?.by ?? 0),
    rows,
    roleWidth,
    letterWidth,
    notes,
    width: innerWidth + 2 * CARD.padding * fontSize,
    height: (innerHeight + CARD.padding) * fontSize,
  };
}

function positionsOnGrid({ width, height }: Size, map: Projection, focus: Point): Position[] {
  const freeWidth = map.width - width - 2 * EDGE_MARGIN;
  const freeHeight = map.height - height - map.bars.top - map.bars.bottom - 2;
  const positions: Position[] = [];
  for (let row = 0; row <= GRID_INTERVALS; row++) {
    for (let column = 0; column <= GRID_INTERVALS; column++) {
      const x = EDGE_MARGIN + width / 2 + (freeWidth * column) / GRID_INTERVALS;
      const y = map.bars.top + 1 + height / 2 + (freeHeight * row) / GRID_INTERVALS;
      const box = { x, y, width, height };
      const away = Math.abs(distanceFromBox(box, focus) - IDEAL_DISTANCE);
      const drawback = away * DRAWBACK.perPixelAway + away ** 2 * DRAWBACK.perSquarePixelAway;
      positions.push({ ...box, drawback });
    }
  }
  return positions;
}

/** What the card can be cut down to, from the whole summary to the change in cost alone. */
function abridgements(summary: MoveSummary): MoveSummary[] {
  const { change, transfer, loads, reasons } = summary;
  const versions = [summary, { ...summary, reasons: reasons?.slice(0, 1) }];
  if (loads.length > 0) versions.push({ change, transfer, loads });
  if (change) versions.push({ change, loads: [] });
  return versions;
}

/**
 * Puts the card near `focus`, where it covers nothing of the move. Where room is short, its type
 * gets smaller, and then it says less. Undefined if even that leaves no room.
 */
export function placeCard(
  placer: LabelPlacer,
  summary: MoveSummary,
  capacity: number,
  map: Projection,
  focus: Point,
): Card | undefined {
  for (const [abridgement, version] of abridgements(summary).entries()) {
    for (let fontSize = cardFontSize(map); fontSize >= FONT_SIZE.min; fontSize--) {
      const contents = contentsOf(version, capacity, fontSize);
      const position = placer.placeIfClear(positionsOnGrid(contents, map, focus));
      if (position) return { ...contents, x: position.x, y: position.y, abridgement };
    }
  }
  return undefined;
}
