// Paints the tabu list on the map: a padlock at each customer that it holds, and the ghosts of moves
// that were not made. Lengths are in pixels.

import { font } from "../../kit/theme";
import { easedProgress, type Interval } from "./animation";
import type { Box } from "./boxes";
import type { Ghost } from "./ghosts";
import type { Label } from "./label-placer";
import { ghostLines } from "./lines";
import { GHOST_CHIP } from "./move-labels";
import { OPTICAL_DROP, traceBox } from "./paint-chip";
import type { PaintContext } from "./paint-context";
import { addToPath } from "./paint-lines";
import { addCircle } from "./paint-places";
import type { Disc } from "./projection";
import type { Scene } from "./scene";
import { FONT_WEIGHT } from "./text";

const GHOST_LINE = { width: 2.2, dots: [0.1, 5.5], ringGap: 4.5 };
/** The radius of the sign that bars a ghost, in font sizes. */
const SIGN_RADIUS = 0.42;
/** The body's share of a padlock's height, and the shackle's radius as a share of its width. */
const LOCK = { bodyShare: 0.58, shackleShare: 0.28, lineWidth: 1.4, haloWidth: 3.5 };

const ENTRANCE: Interval = { start: 0.1, end: 0.7 };
/** A sign or a padlock that the scene brings on starts this many times its size, and shrinks. */
const STAMP_SCALE = 2.5;

/** How far something has come on, from 0 to 1. What the scene does not bring on is there throughout. */
function entered({ scene, progress }: PaintContext, entrance: Scene["entrance"]): number {
  return scene.entrance === entrance ? easedProgress(progress, ENTRANCE) : 1;
}

function stampScale(share: number): number {
  return STAMP_SCALE - (STAMP_SCALE - 1) * share;
}

function colourOfGhost({ theme }: PaintContext, { isTabu }: Ghost): string {
  return isTabu ? theme.bad : theme.ink;
}

/** The dotted legs of each ghost, and a dotted ring around its customer. */
export function paintGhostLines(paint: PaintContext): void {
  const { context, scene, projection } = paint;
  const { lineCap } = context;
  const grown = entered(paint, "ghosts");
  context.lineCap = "round";
  context.lineWidth = GHOST_LINE.width;
  context.setLineDash(GHOST_LINE.dots);
  for (const ghost of scene.ghosts) {
    context.beginPath();
    for (const line of ghostLines(ghost, projection)) addToPath(context, line, grown);
    addCircle(context, projection.disc(ghost.customer), GHOST_LINE.ringGap);
    context.strokeStyle = colourOfGhost(paint, ghost);
    context.stroke();
  }
  context.setLineDash([]);
  context.lineCap = lineCap;
}

export function paintTabuLabels(paint: PaintContext): void {
  const { context, scene, labels } = paint;
  for (const [customer, lock] of labels.locks) {
    const share = scene.subjects.includes(customer) ? entered(paint, "lock") : 1;
    const scale = stampScale(share);
    context.globalAlpha = share;
    paintLock(paint, { ...lock, width: lock.width * scale, height: lock.height * scale });
  }
  context.globalAlpha = entered(paint, "ghosts");
  for (const [ghost, label] of labels.ghosts) paintGhostLabel(paint, ghost, label);
  context.globalAlpha = 1;
}

/** A barred circle, as on a road sign. */
export function paintTabuSign({ context, theme }: PaintContext, disc: Disc): void {
  const reach = disc.radius * Math.SQRT1_2;
  context.beginPath();
  addCircle(context, disc);
  context.fillStyle = theme.surface;
  context.fill();
  context.moveTo(disc.x - reach, disc.y - reach);
  context.lineTo(disc.x + reach, disc.y + reach);
  context.lineWidth = disc.radius / 3;
  context.strokeStyle = theme.bad;
  context.stroke();
}

function paintGhostLabel(paint: PaintContext, ghost: Ghost, label: Label): void {
  const { context, theme, labels } = paint;
  const { fontSize } = labels;
  traceBox(paint, label, label.height / 2);
  context.fillStyle = theme.surface;
  context.fill();

  let left = label.x - label.width / 2 + GHOST_CHIP.padding * fontSize;
  if (ghost.isTabu) {
    const radius = SIGN_RADIUS * fontSize;
    const scale = stampScale(entered(paint, "bars"));
    paintTabuSign(paint, { x: left + radius, y: label.y, radius: radius * scale });
    left += GHOST_CHIP.signWidth * fontSize;
  }
  context.font = font(fontSize, FONT_WEIGHT.plain);
  context.textAlign = "left";
  context.fillStyle = colourOfGhost(paint, ghost);
  context.fillText(label.text, left, label.y + OPTICAL_DROP);
}

function paintLock({ context, theme }: PaintContext, { x, y, width, height }: Box): void {
  const bodyHeight = LOCK.bodyShare * height;
  const bodyTop = y + height / 2 - bodyHeight;
  const shackleRadius = LOCK.shackleShare * width;
  const shackleCentre = y - height / 2 + shackleRadius;
  const traceShackle = (): void => {
    context.moveTo(x - shackleRadius, bodyTop);
    context.arc(x, shackleCentre, shackleRadius, Math.PI, 0);
    context.lineTo(x + shackleRadius, bodyTop);
  };
  const traceBody = (): void => context.roundRect(x - width / 2, bodyTop, width, bodyHeight, 1.5);

  context.beginPath();
  traceShackle();
  traceBody();
  context.lineWidth = LOCK.haloWidth;
  context.strokeStyle = theme.surface;
  context.stroke();

  context.beginPath();
  traceShackle();
  context.lineWidth = LOCK.lineWidth;
  context.strokeStyle = theme.muted;
  context.stroke();
  context.beginPath();
  traceBody();
  context.fillStyle = theme.muted;
  context.fill();
}
