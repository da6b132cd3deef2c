// Paints the overview: every place as a dot, a frame around the part in view, and where the move and
// its ghosts are. Lengths are in pixels.

import { DEPOT } from "../../engine/depot";
import { clamp } from "../../kit/numbers";
import { overviewBox } from "./overview";
import { paintPlate } from "./paint-chip";
import type { PaintContext } from "./paint-context";
import { addCircle } from "./paint-places";
import { paintTabuSign } from "./paint-tabu";
import type { Point } from "./projection";

const PADDING = 6;
/** The sides of the squares that stand for places. */
const DOT = { customer: 1.6, depot: 5 };
const MARK_RADIUS = { subject: 2.5, ghost: 4 };
/** More dots than this would only make a grey square, so a larger instance shows a sample. */
const MAX_DOTS = 600;
const FRAME = { lineWidth: 1.5, fillAlpha: 0.1 };

export function paintOverview(paint: PaintContext): void {
  const { context, projection, setup, scene, theme } = paint;
  const box = overviewBox(projection);
  if (!box) return;
  paintPlate(paint, box);

  const { left, right, bottom, top } = projection.bounds;
  const scale = (box.width - 2 * PADDING) / (Math.max(right - left, top - bottom) || 1);
  const reach = box.width / 2 - FRAME.lineWidth;
  const locate = ({ x, y }: Point): Point => ({
    x: box.x + clamp((x - (left + right) / 2) * scale, -reach, reach),
    y: box.y - clamp((y - (bottom + top) / 2) * scale, -reach, reach),
  });
  const locatePlace = (place: number): Point => locate(setup.places[place] ?? { x: 0, y: 0 });
  const paintDot = (place: number, side: number): void => {
    const { x, y } = locatePlace(place);
    context.fillRect(x - side / 2, y - side / 2, side, side);
  };

  context.fillStyle = theme.lineStrong;
  const stride = Math.ceil(setup.places.length / MAX_DOTS);
  for (let place = 1; place < setup.places.length; place += stride) paintDot(place, DOT.customer);
  context.fillStyle = theme.ink;
  paintDot(DEPOT, DOT.depot);

  const topLeft = locate(projection.toInstance({ x: 0, y: 0 }));
  const bottomRight = locate(projection.toInstance({ x: projection.width, y: projection.height }));
  context.beginPath();
  context.roundRect(topLeft.x, topLeft.y, bottomRight.x - topLeft.x, bottomRight.y - topLeft.y, 2);
  context.fillStyle = theme.accent;
  context.globalAlpha = FRAME.fillAlpha;
  context.fill();
  context.globalAlpha = 1;
  context.lineWidth = FRAME.lineWidth;
  context.strokeStyle = theme.accent;
  context.stroke();

  context.beginPath();
  for (const place of scene.subjects) {
    addCircle(context, { ...locatePlace(place), radius: MARK_RADIUS.subject });
  }
  context.fill();
  for (const { customer, isTabu } of scene.ghosts) {
    if (isTabu) paintTabuSign(paint, { ...locatePlace(customer), radius: MARK_RADIUS.ghost });
  }
}
