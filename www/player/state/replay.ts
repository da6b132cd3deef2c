// Takes a freshly loaded run to a saved position, by making its interventions again.

import { WorkerDied } from "../../engine/connection";
import { fingerprintOf, type RunPosition, type RunRecord } from "../../engine/records/run-record";
import { type Session, STILL } from "./session";

/** `different` means that this release does not take the steps that the saved run took. */
export type ReplayOutcome = "same" | "different" | "interrupted";

/**
 * The interventions are not shown on the way. Only a record has a fingerprint, by which the state
 * reached can be compared with the saved one.
 */
export async function replay(
  session: Session,
  position: RunPosition | RunRecord,
  interrupted: AbortSignal,
): Promise<ReplayOutcome> {
  const stopHere = async (): Promise<ReplayOutcome> => {
    if (position.interventions.length > 0) await session.showCurrentStep(STILL, interrupted);
    return "interrupted";
  };

  for (const intervention of position.interventions) {
    try {
      if (!(await session.repeatIntervention(intervention, interrupted))) return stopHere();
    } catch (error) {
      if (error instanceof WorkerDied) throw error;
      return "different";
    }
  }
  if (!(await session.seek(position.step, STILL, interrupted))) return stopHere();

  const snapshot = session.frame?.snapshot;
  if (!snapshot || !("fingerprint" in position)) return "same";
  return fingerprintOf(snapshot) === position.fingerprint ? "same" : "different";
}
