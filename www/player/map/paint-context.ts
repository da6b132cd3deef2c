// What the functions that paint the map are given.

import type { Setup } from "splitabu";
import type { Theme } from "../../kit/theme";
import type { RouteColours } from "./colours";
import type { Labels } from "./labels";
import type { Line } from "./lines";
import type { Projection } from "./projection";
import type { Scene } from "./scene";

/** A scene laid out on the canvas. It holds for every frame of one step's animation. */
export interface Picture {
  setup: Setup;
  scene: Scene;
  projection: Projection;
  lines: Line[];
  labels: Labels;
  /** The customer that the user has clicked. */
  selected: number | null;
}

/** A picture, with all that is needed to paint one frame of it. */
export interface PaintContext extends Picture {
  /** Scaled so that one unit is one CSS pixel. */
  context: CanvasRenderingContext2D;
  theme: Theme;
  colours: RouteColours;
  /** How far the step's animation has got, from 0 to 1. */
  progress: number;
  /** Whether a route is drawn faintly, because others are emphasised. */
  isFaded(route: number): boolean;
}

/** The opacity of a faded route's legs. */
export const FADED_ALPHA = 0.26;

/** Where places are this many pixels apart or less, details too fine to see are left out. */
export const CROWDED_SPACING = 24;
