// Paints the line from a customer to the pointer that is dragging it. Lengths are in pixels.

import { FULL_TURN } from "../../kit/numbers";
import type { Theme } from "../../kit/theme";
import type { DrawingContext } from "./drawing-context";
import type { Point, Projection } from "./projection";

/** A place, and the point that it has been dragged to, in the coordinates that places have. */
export interface Tether {
  place: number;
  to: Point;
}

const LINE_WIDTH = 2;
const HANDLE_RADIUS = 6;

export function paintTether(
  context: DrawingContext,
  { place, to }: Tether,
  projection: Projection,
  theme: Theme,
): void {
  const start = projection.disc(place);
  const end = projection.toCanvas(to);
  context.strokeStyle = theme.accent;
  context.fillStyle = theme.accent;
  context.lineWidth = LINE_WIDTH;
  context.beginPath();
  context.moveTo(start.x, start.y);
  context.lineTo(end.x, end.y);
  context.stroke();
  context.beginPath();
  context.arc(end.x, end.y, HANDLE_RADIUS, 0, FULL_TURN);
  context.fill();
}
