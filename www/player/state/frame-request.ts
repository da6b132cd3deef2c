// Decides what to ask the worker for with each frame, from what is on the screen.

import type { Question, Setup, Snapshot } from "splitabu";
import type { FrameRequest } from "../../engine/frame";
import type { SketchStyle } from "../../engine/sketch";
import type { View } from "./view";

/**
 * Up to this many places, pricing every candidate is cheap enough to do before each step is shown.
 * A larger run shows the step first, and is explained once it is at rest.
 */
const MAX_PLACES_ALWAYS_EXPLAINED = 300;
const MAX_CANDIDATES_LISTED = 40;
const MAX_CANDIDATES_OF_ONE_CUSTOMER = 2000;

/** During fast-forward, the chart is fetched only this often. */
const CHART_INTERVAL_MILLISECONDS = 300;
/** A run that the worker has to sketch is large, and the page is short of time. */
const CHART_INTERVAL_WHILE_SKETCHING_MILLISECONDS = 1500;

/** What is on the screen before the frame arrives. */
export interface Screen {
  view: View;
  setup: Setup | undefined;
  snapshot: Snapshot | undefined;
  /** Whether the run has stopped, with its step on the screen. */
  isAtRest: boolean;
}

function questionFor({ view, setup, snapshot, isAtRest }: Screen): Question | null {
  if (view.tab(setup, snapshot) === "moves") {
    if (view.selected === null) return { limit: MAX_CANDIDATES_LISTED };
    return { customer: view.selected, limit: MAX_CANDIDATES_OF_ONE_CUSTOMER };
  }
  const isSmall = (setup?.places.length ?? 0) <= MAX_PLACES_ALWAYS_EXPLAINED;
  // The narration uses the explanation's totals, and the map its cheapest move, which may be tabu.
  return isSmall || isAtRest ? { limit: 1 } : null;
}

/** For a step that stays on the screen long enough to be read. */
export function detailedRequest(screen: Screen): FrameRequest {
  const { view, setup, snapshot } = screen;
  return {
    bestRoutes: view.showBest,
    log: view.tab(setup, snapshot) === "log",
    chart: true,
    explanation: questionFor(screen),
  };
}

/** For a step that is about to be replaced. `sketch` is given if the worker should draw the map. */
export function fastForwardRequest(
  { view, setup, snapshot }: Screen,
  sketch: SketchStyle | undefined,
  chartAgeMilliseconds: number,
): FrameRequest {
  const chartInterval = sketch
    ? CHART_INTERVAL_WHILE_SKETCHING_MILLISECONDS
    : CHART_INTERVAL_MILLISECONDS;
  return {
    bestRoutes: view.showBest,
    log: view.tab(setup, snapshot) === "log" && !sketch,
    chart: chartAgeMilliseconds > chartInterval,
    explanation: null,
    sketch,
  };
}
