// A frame is all that the page needs to show one step. The worker builds it on request.

import type {
  Candidate,
  Chart,
  Explanation,
  Question,
  Snapshot,
  Solver,
  StepRecord,
  StepReplay,
} from "splitabu";
import { endsWithoutAnswer, whyNoAnswer } from "./no-answer";
import { drawSketch, type SketchStyle } from "./sketch";

/** What the page is showing besides the snapshot. The rest is neither worked out nor sent. */
export interface FrameRequest {
  /** Whether to send the incumbent's routes. */
  bestRoutes: boolean;
  log: boolean;
  chart: boolean;
  /** Which of the step's candidate moves to explain, if any. */
  explanation: Question | null;
  /** Whether to take the step again, if it has stages. */
  replay?: boolean;
  /** Given when the worker should draw the map itself. */
  sketch?: SketchStyle;
}

/** What is needed to show a step in stages. */
export interface Replay extends StepReplay {
  /** The cheapest few moves of all customers, if the step chose among moves. */
  explanation: Explanation | null;
}

/** One step of a run. A part that was not requested is empty or null. */
export interface Frame {
  snapshot: Snapshot;
  /** The furthest step that the run has reached. */
  explored: number;
  /** The latest steps, oldest first. */
  log: StepRecord[];
  chart: Chart | null;
  explanation: Explanation | null;
  /** The cheapest move of any customer. It is given if the explanation counts a cheaper tabu move. */
  cheapestMove: Candidate | null;
  replay?: Replay;
  /** Set at the last step of a run that has found no solution that keeps to the roads and the rules. */
  whyNoAnswer: string | null;
  /** The map, if the worker drew it. The snapshot then comes without its lists. */
  sketch: ImageBitmap | null;
}

/** Only an iteration of the tabu search chooses among candidate moves. */
export function canBeExplained({ lastEvent }: Snapshot): boolean {
  return lastEvent?.kind === "tabuMove" || lastEvent?.kind === "noMove";
}

/** Whether the last step can be shown in stages. */
export function hasStages(snapshot: Snapshot): boolean {
  const kind = snapshot.lastEvent?.kind;
  const changesTour = kind === "geniInsertion" || kind === "usChange";
  return changesTour || kind === "ruinRecreate" || canBeExplained(snapshot);
}

/** Copying the long lists to the page takes time, and a map that is already drawn needs none. */
function withoutLists(snapshot: Snapshot): Snapshot {
  return {
    ...snapshot,
    routes: [],
    best: { ...snapshot.best, routes: [] },
    giantTour: [],
    splitCustomers: [],
    tabuList: [],
  };
}

/** The solver's present step. The explanation needs a replay, so `RemoteRun` adds it afterwards. */
export function frameOf(solver: Solver, request: FrameRequest): Frame {
  const snapshot = solver.snapshot();
  if (!request.bestRoutes) snapshot.best.routes = [];
  const shownRoutes = snapshot.best.routes.length > 0 ? snapshot.best.routes : snapshot.routes;
  const sketch = request.sketch
    ? drawSketch(shownRoutes, snapshot.giantTour, request.sketch)
    : null;
  return {
    snapshot: sketch ? withoutLists(snapshot) : snapshot,
    explored: solver.explored,
    log: request.log ? solver.log() : [],
    chart: request.chart ? solver.chart() : null,
    explanation: null,
    cheapestMove: null,
    whyNoAnswer: endsWithoutAnswer(snapshot) ? whyNoAnswer(solver) : null,
    sketch,
  };
}
