import type { Session } from "../../player/state/session";

const STEPS_PER_CALL = 500;
/** Drawn numbers that differ between settings without the step doing anything else. */
const INCIDENTAL = new Set(["tenure", "threshold", "temperature", "tried", "neighbours"]);

function deedOf(line: string | undefined): string | undefined {
  return (
    line &&
    JSON.stringify(JSON.parse(line).event, (key, value: unknown) =>
      INCIDENTAL.has(key) ? undefined : value,
    )
  );
}

/** The first step at which two runs do different things. Null if there is none, or if interrupted. */
export async function firstDifference(
  sessions: Session[],
  interrupted: AbortSignal,
): Promise<number | null> {
  for (let first = 1; !interrupted.aborted; first += STEPS_PER_CALL) {
    const last = first + STEPS_PER_CALL - 1;
    const [left = [], right = []] = await Promise.all(
      sessions.map((session) => session.call((engine) => engine.traceLines(first, last))),
    );
    const count = Math.max(left.length, right.length);
    for (let index = 0; index < count; index++) {
      if (left[index] !== right[index] && deedOf(left[index]) !== deedOf(right[index]))
        return first + index;
    }
    if (count < STEPS_PER_CALL) break;
  }
  return null;
}
