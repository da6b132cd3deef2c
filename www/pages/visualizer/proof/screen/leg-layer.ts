// The layer of the map that shows a fractional solution, and a border around some customers.

import type { FractionalLeg } from "splitabu";
import type { Theme } from "../../../../kit/theme";
import type { MapLayer } from "../../../../player/map/paint-context";
import { type LegPicture, paintLegLabels, paintLegs, type ShownLeg } from "./paint-legs";
import { paintMembers, paintSetArea } from "./paint-set";

export interface LegLayerProps {
  legs: FractionalLeg[];
  /** While legs come and go, this also has those that are going. */
  shownLegs: ShownLeg[];
  circled: Set<number>;
  /** The colour of the legs that cross the border. */
  stress: keyof Pick<Theme, "bad" | "good" | "warn" | "ink">;
}

export function legLayer({ legs, shownLegs, circled, stress }: LegLayerProps): Required<MapLayer> {
  const pictureIn = (theme: Theme): LegPicture => {
    return { legs: shownLegs, circled, stressColour: theme[stress] };
  };
  return {
    paintBelow(paint) {
      if (circled.size > 0) paintSetArea(paint, circled, legs);
      paintLegs(paint, pictureIn(paint.theme));
    },
    paintAbove(paint) {
      paintMembers(paint, circled);
      paintLegLabels(paint, pictureIn(paint.theme));
    },
  };
}
