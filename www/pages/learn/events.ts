// Picks the steps of one kind out of a recorded run.

import type { Snapshot, Event as StepEvent } from "splitabu";
import type { EventOf } from "../../player/narration/narrator";
import type { RecordedRun } from "./lesson-runner";

/** An event, with the states before and after its step. */
export type EventInRun<Kind extends StepEvent["kind"]> = EventOf<Kind> & {
  step: number;
  /** Undefined for the run's first step. */
  stateBefore: Snapshot | undefined;
  stateAfter: Snapshot;
};

/** In the order of the run. There are none while the run has yet to come in. */
export function eventsOfKind<Kind extends StepEvent["kind"]>(
  run: RecordedRun | undefined,
  kind: Kind,
): EventInRun<Kind>[] {
  return (run?.snapshots ?? []).flatMap((stateAfter, index, snapshots) => {
    const { lastEvent, step } = stateAfter;
    if (lastEvent?.kind !== kind) return [];
    return [
      { ...(lastEvent as EventOf<Kind>), step, stateBefore: snapshots[index - 1], stateAfter },
    ];
  });
}

const SEARCH_PHASES: Snapshot["phase"][] = ["descent", "tabuSearch", "annealing"];
const ENDS_OF_SEARCH: (StepEvent["kind"] | undefined)[] = ["searchEnded", "localOptimum"];

/** The solution from which the search starts, and then the solution after each of its iterations. */
export function statesOfSearch(run: RecordedRun | undefined): Snapshot[] {
  const snapshots = run?.snapshots ?? [];
  const isIteration = ({ phase, lastEvent }: Snapshot): boolean =>
    SEARCH_PHASES.includes(phase) && !ENDS_OF_SEARCH.includes(lastEvent?.kind);
  const start = snapshots[snapshots.findIndex(isIteration) - 1];
  return start ? [start, ...snapshots.filter(isIteration)] : [];
}
