// Picks the events of one kind out of a run's snapshots.

import type { Snapshot, Event as StepEvent } from "splitabu";

export type EventOfKind<Kind extends StepEvent["kind"]> = Extract<StepEvent, { kind: Kind }>;

/** An event, with the number of the step at which it happened. */
export type EventAtStep<Kind extends StepEvent["kind"]> = EventOfKind<Kind> & { step: number };

/** In the order of the run. There are none while the snapshots have yet to come in. */
export function eventsOfKind<Kind extends StepEvent["kind"]>(
  snapshots: Snapshot[] | undefined,
  kind: Kind,
): EventAtStep<Kind>[] {
  const events: EventAtStep<Kind>[] = [];
  for (const { lastEvent, step } of snapshots ?? []) {
    if (lastEvent?.kind === kind) events.push({ ...(lastEvent as EventOfKind<Kind>), step });
  }
  return events;
}
