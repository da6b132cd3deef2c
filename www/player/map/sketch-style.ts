import type { SketchStyle } from "../../engine/sketch";
import type { Theme } from "../../kit/theme";
import type { RouteColours } from "./colours";
import { stubLength } from "./lines";
import type { Projection } from "./projection";

/** From here on, drawing every hurried frame in full would hold the page up. */
const FEWEST_SKETCHED_PLACES = 300;

const packed = new WeakMap<Projection, { ratio: number; discs: Float32Array }>();

/** Undefined for a map that is quick enough to draw on the page. */
export function sketchStyleOf(
  projection: Projection,
  colours: RouteColours,
  { dark, surface, muted, ink }: Theme,
): SketchStyle | undefined {
  if (projection.discs.length < FEWEST_SKETCHED_PLACES) return undefined;
  const ratio = devicePixelRatio;
  const known = packed.get(projection);
  const discs =
    known?.ratio === ratio
      ? known.discs
      : Float32Array.from(
          projection.discs.flatMap(({ x, y, radius }) => [x, y, radius]),
          (length) => length * ratio,
        );
  packed.set(projection, { ratio, discs });
  const [width, height] = [
    Math.round(projection.width * ratio),
    Math.round(projection.height * ratio),
  ];
  return {
    width,
    height,
    discs,
    lineWidth: ratio,
    stub: stubLength(projection) * ratio,
    ...colours.table(dark),
    surface,
    muted,
    ink,
  };
}
