// What the functions that paint the map are given.

import type { Theme } from "../../kit/theme";
import type { RouteColours } from "./colours";
import type { DrawingContext } from "./drawing-context";
import type { Drawing, Labels } from "./label-layout";

/** A scene laid out on the canvas. It holds for every frame of one step's animation. */
export interface Picture extends Drawing {
  labels: Labels;
}

/** A picture, with all that is needed to paint one frame of it. */
export interface PaintContext extends Picture {
  /** Scaled so that one unit is one CSS pixel. */
  context: DrawingContext;
  theme: Theme;
  colours: RouteColours;
  /** How far the step's animation has got, from 0 to 1. */
  progress: number;
  /** Whether a route is drawn greyed, because others are emphasised. */
  isFaded(route: number): boolean;
  /** A route's colour in this picture, faded or not. */
  colourOf(route: number): string;
}

/** Something that a page adds to the map. */
export interface MapLayer {
  /** Paints beneath the routes and the places. */
  paintBelow(paint: PaintContext): void;
  /** Paints over the places, but beneath their names. */
  paintAbove?(paint: PaintContext): void;
}

/** Where places are this many pixels apart or less, details too fine to see are left out. */
export const CROWDED_SPACING = 24;
