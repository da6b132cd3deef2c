// Takes a freshly loaded run to a saved position, by making its interventions again.

import { WorkerDied } from "../../engine/connection";
import { fingerprintOf, type RunPosition, type RunRecord } from "../../engine/records/run-record";
import { FAST_FORWARD, type Session, STILL } from "./session";

/** `different` means that this release does not take the steps that the saved run took. */
export type ReplayOutcome = "same" | "different" | "interrupted";

/**
 * Only a record has a fingerprint, by which the state reached can be compared with the saved one.
 */
export async function replay(
  session: Session,
  position: RunPosition | RunRecord,
  interrupted: AbortSignal,
): Promise<ReplayOutcome> {
  for (const intervention of position.interventions) {
    const stepBefore = intervention.step - 1;
    if (!(await session.seek(stepBefore, FAST_FORWARD, interrupted))) return "interrupted";
    try {
      if (!(await session.intervene(intervention, FAST_FORWARD, interrupted))) return "interrupted";
    } catch (error) {
      if (error instanceof WorkerDied) throw error;
      return "different";
    }
  }
  if (!(await session.seek(position.step, STILL, interrupted))) return "interrupted";

  const snapshot = session.frame?.snapshot;
  if (!snapshot || !("fingerprint" in position)) return "same";
  return fingerprintOf(snapshot) === position.fingerprint ? "same" : "different";
}
