import type {
  Chart,
  Explanation,
  Progress,
  Question,
  Snapshot,
  Solver,
  StepRecord,
} from "splitabu";

/** What the page is showing besides the snapshot. The rest is neither worked out nor sent. */
export interface Wants {
  bestRoutes: boolean;
  log: boolean;
  chart: boolean;
  explanation: Question | null;
}

export interface Frame {
  snapshot: Snapshot;
  explored: number;
  log: StepRecord[];
  chart: Chart | null;
  explanation: Explanation | null;
}

export interface Advance {
  progress: Progress;
  frame: Frame;
}

export function frameOf(solver: Solver, wants: Wants): Frame {
  const snapshot = solver.snapshot();
  if (!wants.bestRoutes) snapshot.best.routes = [];
  return {
    snapshot,
    explored: solver.explored,
    log: wants.log ? solver.log() : [],
    chart: wants.chart ? solver.chart() : null,
    explanation: wants.explanation && solver.explain(wants.explanation),
  };
}
