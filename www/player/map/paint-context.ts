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
  selected: number | null;
}

/** What every painting function works with. */
export interface PaintContext extends Picture {
  context: CanvasRenderingContext2D;
  theme: Theme;
  colours: RouteColours;
  /** How far the step's animation has got, from 0 to 1. */
  progress: number;
  isFaded(route: number): boolean;
}

export const FADED_ALPHA = 0.26;

/** The eased progress of a part of the animation that runs from `start` to `end`. */
export function easedProgress(progress: number, start: number, end: number): number {
  const t = Math.min(1, Math.max(0, (progress - start) / (end - start)));
  return t * t * (3 - 2 * t);
}

export function isUndone({ scene }: PaintContext): boolean {
  return scene.rebuild?.accepted === false;
}

const ATTEMPT_SHARE = 0.62;

/** How far the old has gone and the new has come. What is undone plays twice: the attempt, then its reverse. */
export function motionOf(brush: PaintContext): {
  leaving: number;
  arriving: number;
  isAttempt: boolean;
} {
  const { progress } = brush;
  const isAttempt = isUndone(brush) && progress < ATTEMPT_SHARE;
  const own = !isUndone(brush)
    ? progress
    : isAttempt
      ? progress / ATTEMPT_SHARE
      : (progress - ATTEMPT_SHARE) / (1 - ATTEMPT_SHARE);
  return {
    leaving: easedProgress(own, 0, 0.45),
    arriving: easedProgress(own, 0.3, 0.85),
    isAttempt,
  };
}
