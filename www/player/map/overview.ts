// Where the overview stands: a small map of the whole instance, shown while the map is zoomed in.
// Lengths are in pixels.

import { clamp } from "../../kit/numbers";
import type { Box, Size } from "./boxes";
import type { Projection } from "./projection";

const MIN_ZOOM = 1.2;
const SIDE = { min: 56, max: 130, shareOfMap: 0.19 };
const EDGE_MARGIN = 10;

function overviewSide({ width, height }: Size): number {
  return clamp(Math.round(Math.min(width, height) * SIDE.shareOfMap), SIDE.min, SIDE.max);
}

/** The bottom right corner, above the zoom buttons. Null while the whole instance is in view. */
export function overviewBox(projection: Projection): Box | null {
  if (projection.zoom < MIN_ZOOM) return null;
  const side = overviewSide(projection);
  return {
    x: projection.width - EDGE_MARGIN - side / 2,
    y: projection.height - projection.bars.bottom - EDGE_MARGIN / 2 - side / 2,
    width: side,
    height: side,
  };
}
