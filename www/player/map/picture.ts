// From a scene to the pixels of the map, on the screen or on anything else that can be drawn on.

import type { Setup } from "splitabu";
import type { DrawingContext } from "./drawing-context";
import { labelsOf, NO_LABELS } from "./labels";
import { linesOf } from "./lines";
import { paintMissingRoads } from "./missing-roads";
import { paintCard } from "./paint-card";
import { CROWDED_SPACING, type MapLayer, type PaintContext, type Picture } from "./paint-context";
import { paintDirections } from "./paint-directions";
import { paintLabels } from "./paint-labels";
import { paintLines } from "./paint-lines";
import { paintOverview } from "./paint-overview";
import { paintPlaces } from "./paint-places";
import { paintGhostLines, paintTabuLabels } from "./paint-tabu";
import type { Projection } from "./projection";
import type { Scene } from "./scene";

export function layOut(
  setup: Setup,
  scene: Scene,
  projection: Projection,
  {
    hasLabels,
    ...view
  }: Pick<Picture, "selected" | "isCloseUp" | "missingRoads"> & { hasLabels: boolean },
): Picture {
  const drawing = { setup, scene, projection, lines: linesOf(scene, projection), ...view };
  return { ...drawing, labels: hasLabels ? labelsOf(drawing) : NO_LABELS };
}

/** How a picture looks in one frame. */
type Appearance = Pick<PaintContext, "theme" | "colours" | "progress">;

export function paintContextOf(
  context: DrawingContext,
  picture: Picture,
  { theme, colours, progress }: Appearance,
): PaintContext {
  const emphasised = new Set(picture.scene.routes);
  const isFaded = (route: number): boolean => emphasised.size > 0 && !emphasised.has(route);
  const colourOf = (route: number): string => {
    const { fill, faded } = colours.swatch(route, theme.dark);
    return isFaded(route) ? faded : fill;
  };
  return { ...picture, context, theme, colours, progress, isFaded, colourOf };
}

/** Paints one frame. */
export function paintPicture(
  context: DrawingContext,
  picture: Picture,
  appearance: Appearance,
  layer?: MapLayer | null,
): void {
  const { width, height, spacing } = picture.projection;
  context.fillStyle = appearance.theme.surface;
  context.fillRect(0, 0, width, height);
  context.lineCap = spacing > CROWDED_SPACING ? "round" : "butt";
  context.lineJoin = "round";
  context.textBaseline = "middle";

  const paint = paintContextOf(context, picture, appearance);
  layer?.paintBelow(paint);
  paintLines(paint);
  paintDirections(paint);
  paintMissingRoads(paint);
  paintGhostLines(paint);
  paintPlaces(paint);
  layer?.paintAbove?.(paint);
  paintLabels(paint);
  paintTabuLabels(paint);
  paintCard(paint);
  paintOverview(paint);
}
