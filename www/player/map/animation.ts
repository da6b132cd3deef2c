// The timing of a step's animation, whose progress runs from 0 to 1.

import { clamp } from "../../kit/numbers";
import type { PaintContext } from "./paint-context";

/** A part of the animation, between two values of its progress. */
export interface Interval {
  start: number;
  end: number;
}

/** What a step removes starts to go before what it adds starts to appear. */
const LEAVING: Interval = { start: 0, end: 0.45 };
const ARRIVING: Interval = { start: 0.3, end: 0.85 };
/** When a quantity passes from one route to the other, in the pies and in the bars of their loads. */
export const HANDOVER: Interval = { start: 0.35, end: 0.8 };

/** When the arrowheads of a turned segment swing round. */
export const TURNING: Interval = { start: 0.25, end: 0.85 };

/** An undone iteration shows its attempt for this share of the animation, and then its reversal. */
const ATTEMPT_SHARE = 0.62;

/** How far one part of the animation has got, from 0 to 1. It starts and ends gently. */
export function easedProgress(progress: number, { start, end }: Interval): number {
  const t = clamp((progress - start) / (end - start), 0, 1);
  return t * t * (3 - 2 * t);
}

/** Where a step's animation stands in one frame. */
export interface Motion {
  /** An iteration of ruin and recreate that was undone has two stages. Any other step has one. */
  stage: "change" | "attempt" | "undoing";
  /** How far what this stage removes has gone, from 0 to 1. */
  leaving: number;
  /** How far what this stage adds has appeared, from 0 to 1. */
  arriving: number;
}

export function motionOf({ scene, progress }: PaintContext): Motion {
  const wasUndone = scene.ruinRecreate?.accepted === false;
  if (!wasUndone) return motionAt("change", progress);
  if (progress < ATTEMPT_SHARE) return motionAt("attempt", progress / ATTEMPT_SHARE);
  return motionAt("undoing", (progress - ATTEMPT_SHARE) / (1 - ATTEMPT_SHARE));
}

function motionAt(stage: Motion["stage"], stageProgress: number): Motion {
  return {
    stage,
    leaving: easedProgress(stageProgress, LEAVING),
    arriving: easedProgress(stageProgress, ARRIVING),
  };
}
