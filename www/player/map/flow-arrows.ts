// Lays out the arrow that carries a quantity from one route's letter to another's.
// Lengths are in pixels.

import { units } from "../narration/narrator";
import type { Flow } from "./emphasis";
import type { Label, LabelPlacer } from "./label-placer";
import { type Bezier, bowedControl, pointOn } from "./lines";
import { distance } from "./projection";
import { FONT_WEIGHT, textWidth } from "./text";

/** An arc from the centre of one letter to that of another. */
export interface FlowArrow extends Bezier {
  /** The share of the arc that is left undrawn at each end, so that the letters stay clear. */
  endGap: number;
  /** The quantity with its unit, where it comes to rest. */
  quantity: Label;
  /** How far along the arc that is, from 0 to 1. */
  restsAt: number;
}

/** An arc is tried with its middle this far to either side of the straight line. */
const BULGES = [18, 30, 44, 60, 80, 105, 135, 170];
/** The quantity is tried at these shares of the way along it. */
const RESTING_SHARES = [0.5, 0.4, 0.6, 0.3, 0.7];
const DRAWBACK = { perPixelOfBulge: 1.5, perShareOffCentre: 200 };
/** In font sizes. */
const CHIP = { padding: 1, height: 1.5 };
const MAX_END_GAP = 0.3;
/** The arrow starts and ends this many letter heights from a letter's centre. */
const LETTER_CLEARANCE = 0.85;

/** Chooses the arc whose quantity has most room. Undefined if it has none on any. */
export function flowArrow(
  placer: LabelPlacer,
  flow: Flow,
  [start, end]: [Label, Label],
  fontSize: number,
): FlowArrow | undefined {
  const text = units(flow.quantity);
  const width = textWidth(text, fontSize, FONT_WEIGHT.strong) + CHIP.padding * fontSize;
  const height = CHIP.height * fontSize;
  const span = distance(start, end) || 1;

  const positions = BULGES.flatMap((bulge) => [bulge, -bulge]).flatMap((bulge) => {
    // A quadratic curve reaches halfway to its control point.
    const control = bowedControl(start, end, (2 * bulge) / span);
    return RESTING_SHARES.map((share) => ({
      ...pointOn({ start, control, end }, share),
      width,
      height,
      control,
      share,
      drawback:
        Math.abs(bulge) * DRAWBACK.perPixelOfBulge +
        Math.abs(share - 0.5) * DRAWBACK.perShareOffCentre,
    }));
  });
  const best = placer.placeIfClear(positions);
  if (!best) return undefined;

  const { x, y, control, share } = best;
  // Near its ends, the arc moves at twice the distance to its control point.
  const endGap = (start.height * LETTER_CLEARANCE) / (2 * distance(start, control));
  const arrow = { start, control, end, endGap: Math.min(MAX_END_GAP, endGap) };
  return { ...arrow, quantity: { text, x, y, width, height }, restsAt: share };
}
