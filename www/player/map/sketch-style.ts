// While a large run plays at speed, the worker draws a simplified map, called a sketch, to keep the
// page responsive. This tells the worker how that sketch should look.

import type { SketchStyle } from "../../engine/sketch";
import type { Theme } from "../../kit/theme";
import type { RouteColours } from "./colours";
import { stubLength } from "./lines";
import type { Picture } from "./paint-context";
import type { Projection } from "./projection";

/** With fewer places, the page itself can draw every frame in full. */
const MIN_PLACES_TO_SKETCH = 300;

const cachedDiscs = new WeakMap<Projection, { pixelRatio: number; discs: Float32Array }>();

/** The x, y and radius of each place in turn, in device pixels. */
function packedDiscs(projection: Projection, pixelRatio: number): Float32Array {
  const cached = cachedDiscs.get(projection);
  if (cached?.pixelRatio === pixelRatio) return cached.discs;
  const lengths = projection.discs.flatMap(({ x, y, radius }) => [x, y, radius]);
  const discs = Float32Array.from(lengths, (length) => length * pixelRatio);
  cachedDiscs.set(projection, { pixelRatio, discs });
  return discs;
}

/** Returns undefined for a map that is quick enough to draw on the page. */
export function sketchStyleOf(
  { projection, setup }: Picture,
  colours: RouteColours,
  { dark, surface, muted, ink }: Theme,
): SketchStyle | undefined {
  if (projection.discs.length < MIN_PLACES_TO_SKETCH) return undefined;
  const pixelRatio = devicePixelRatio;
  return {
    width: Math.round(projection.width * pixelRatio),
    height: Math.round(projection.height * pixelRatio),
    discs: packedDiscs(projection, pixelRatio),
    lineWidth: pixelRatio,
    stub: stubLength(projection) * pixelRatio,
    openRoutes: setup.rules?.openRoutes ?? false,
    ...colours.table(dark),
    surface,
    muted,
    ink,
  };
}
