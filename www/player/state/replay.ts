import { WorkerDied } from "../../engine/connection";
import { fingerprintOf, type RunPosition, type RunRecord } from "../../engine/records/run-record";
import { type Session, STILL } from "./session";

export type Replayed = "same" | "different" | "interrupted";

/** Takes a freshly loaded run to a moment, and says whether the state there is the recorded one. */
export async function replay(
  session: Session,
  moment: RunPosition | RunRecord,
  interrupted: AbortSignal,
): Promise<Replayed> {
  for (const intervention of moment.interventions) {
    if (!(await session.travel(intervention.step - 1, interrupted))) return "interrupted";
    try {
      await session.call((engine) => engine.intervene(intervention));
    } catch (error) {
      if (error instanceof WorkerDied) throw error;
      return "different";
    }
  }
  if (!(await session.travel(moment.step, interrupted))) return "interrupted";
  await session.show(STILL);
  const snapshot = session.frame?.snapshot;
  return "fingerprint" in moment && snapshot && fingerprintOf(snapshot) !== moment.fingerprint
    ? "different"
    : "same";
}
