import type {
  Chart,
  Explanation,
  Progress,
  Question,
  Snapshot,
  Solver,
  StepRecord,
} from "splitabu";
import { type SketchStyle, sketchOf } from "./sketch";

/** What the page is showing besides the snapshot. The rest is neither worked out nor sent. */
export interface FrameRequest {
  bestRoutes: boolean;
  log: boolean;
  chart: boolean;
  explanation: Question | null;
  sketch?: SketchStyle;
}

export interface Frame {
  snapshot: Snapshot;
  explored: number;
  log: StepRecord[];
  chart: Chart | null;
  explanation: Explanation | null;
  /** Where the map comes ready drawn, the snapshot comes without its lists. */
  sketch: ImageBitmap | null;
}

export interface AdvanceResult {
  progress: Progress;
  frame: Frame;
}

export function frameOf(solver: Solver, wants: FrameRequest): Frame {
  const snapshot = solver.snapshot();
  if (!wants.bestRoutes) snapshot.best.routes = [];
  const { best, routes, giantTour } = snapshot;
  const sketch = wants.sketch
    ? sketchOf(best.routes.length > 0 ? best.routes : routes, giantTour, wants.sketch)
    : null;
  if (sketch)
    for (const list of [routes, best.routes, giantTour, snapshot.splitCustomers, snapshot.tabuList])
      list.length = 0;
  return {
    snapshot,
    sketch,
    explored: solver.explored,
    log: wants.log ? solver.log() : [],
    chart: wants.chart ? solver.chart() : null,
    explanation: wants.explanation && solver.explain(wants.explanation),
  };
}
