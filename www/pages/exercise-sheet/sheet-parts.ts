// What the two pages of an exercise sheet share: the heading, the map, and the way that routes,
// moves and distances are written.

import { zoomIdentity } from "d3-zoom";
import { html, type TemplateResult } from "lit";
import type { MeasuredLeg, MeasuredMove } from "../../engine/detours";
import { amount } from "../../kit/format";
import { clamp } from "../../kit/numbers";
import type { RouteColours } from "../../player/map/colours";
import { layOut, paintPicture } from "../../player/map/picture";
import { boundsOf, Projection } from "../../player/map/projection";
import type { Scene } from "../../player/map/scene";
import { ALGORITHMS, routeLetter } from "../../player/narration/names";
import type { Prose } from "../../player/narration/prose";
import { titleOf } from "../files/figure-words";
import { lightTheme } from "../files/light-theme";
import { SvgContext, svgElement } from "../files/svg-context";
import type { CostFormat } from "../worked-move";
import type { Exercise } from "./exercise";

export interface Sheet {
  exercise: Exercise;
  colours: RouteColours;
  /** With how many decimals distances and costs are written. */
  decimals: number;
}

/** In the units of the map's view box. The map leaves room for bars that a sheet does not have. */
const MAP = { width: 760, height: 350, cropTop: 30, cropBottom: 28 };
/** The solver keeps no more decimals than the most. */
const DECIMALS = { least: 2, most: 6 };
/** Two results that differ must do so by this many units of the last decimal that is printed. */
const SAFE_DIFFERENCE = 10;

export function legsOf({ insertion, removals }: MeasuredMove): MeasuredLeg[] {
  const detours = insertion ? [insertion, ...removals] : removals;
  return detours.flatMap(({ there, onward, straight }) => [
    there,
    onward,
    ...(straight ? [straight] : []),
  ]);
}

/** Enough decimals that rounding the distances changes none of the comparisons that decide. */
export function decimalsFor({ moves, answer, before }: Exercise): number {
  const bestCost = before.best.cost ?? before.cost;
  const lengths = moves.flatMap(legsOf).map(({ length }) => length);
  if ([before.cost, bestCost, ...lengths].every(Number.isInteger)) return 0;

  const differences = moves.flatMap(({ candidate: { change, blockedBy } }) => [
    change - (answer?.candidate.change ?? change),
    blockedBy.length > 0 ? before.cost + change - bestCost : 0,
  ]);
  const real = differences.map(Math.abs).filter((size) => size > 10 ** -DECIMALS.most / 2);
  const needed = Math.ceil(-Math.log10(Math.min(...real, 1) / SAFE_DIFFERENCE));
  return clamp(needed, DECIMALS.least, DECIMALS.most);
}

export function costFormatOf({ decimals }: Sheet): CostFormat {
  const format = new Intl.NumberFormat("en", {
    maximumFractionDigits: decimals,
    signDisplay: "negative",
  });
  return (value) => format.format(value).replace("-", "−");
}

/** The moves are numbered from 1, because letters name routes. */
export function labelOf({ exercise }: Sheet, move: MeasuredMove): string {
  return String(exercise.moves.indexOf(move) + 1);
}

/** A route is only its letter, since a sheet is often copied in black and white. */
export function writeProse(prose: Prose): unknown[] {
  return prose.map((part) =>
    typeof part === "string" ? part : html`<b>${routeLetter(part.route)}</b>`,
  );
}

/** Only the teacher's page names the seed, which a student has no use for. */
export function heading(
  page: "question" | "answer",
  { setup, iteration }: Exercise,
): TemplateResult {
  const title = page === "question" ? "Which move is next?" : "The answer";
  const seed = page === "answer" ? `, random seed ${setup.seed}` : "";
  const run = `Iteration ${amount(iteration)} of ${ALGORITHMS[setup.algorithm]}${seed}`;
  return html`<header>
    <h3>${title}</h3>
    <p>Map: “<bdi>${titleOf(setup)}</bdi>”<br />${run}</p>
  </header>`;
}

export function sheetMap({ exercise, colours }: Sheet, scene: Scene, label: string): SVGElement {
  const { setup, before } = exercise;
  const { width, height, cropTop, cropBottom } = MAP;
  const projection = new Projection(
    setup.places,
    boundsOf(setup.places),
    width,
    height,
    zoomIdentity,
  );
  const picture = layOut(setup, scene, projection, {
    selected: null,
    isCloseUp: false,
    missingRoads: before.missingRoads ?? [],
    hasLabels: true,
  });
  const viewBox = `0 ${cropTop} ${width} ${height - cropTop - cropBottom}`;
  const svg = svgElement("svg", { viewBox, role: "img", "aria-label": label });
  paintPicture(new SvgContext(svg), picture, { theme: lightTheme(), colours, progress: 1 });
  return svg;
}

/** Open routes are worked out like round trips, so that one set of rules serves every sheet. */
export function openRoutesNote({ rules }: Exercise["setup"]): string {
  if (!rules?.openRoutes) return "";
  return "The routes are open, so they end at their last customer. To do the sums, pretend that each drives back to the depot, on a leg of length 0.";
}
