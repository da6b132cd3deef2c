import type { Session } from "../../player/state/session";

const STEPS_PER_COMPARISON = 500;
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

/** The trace's lines for these steps, exploring as far as that takes. Incomplete if interrupted. */
async function traceLines(
  { run }: Session,
  first: number,
  last: number,
  interrupted: AbortSignal,
): Promise<string[]> {
  await run.exploreTo(last, interrupted);
  let text = "";
  for await (const piece of run.trace(first, last, interrupted)) text += piece;
  return text.split("\n").filter((line) => line !== "");
}

/** The first step at which two runs do different things. Null if there is none, or if interrupted. */
export async function firstDifference(
  sessions: Session[],
  interrupted: AbortSignal,
): Promise<number | null> {
  for (let first = 1; !interrupted.aborted; first += STEPS_PER_COMPARISON) {
    const last = first + STEPS_PER_COMPARISON - 1;
    const [left = [], right = []] = await Promise.all(
      sessions.map((session) => traceLines(session, first, last, interrupted)),
    );
    if (interrupted.aborted) break;
    const count = Math.max(left.length, right.length);
    for (let index = 0; index < count; index++) {
      if (left[index] !== right[index] && deedOf(left[index]) !== deedOf(right[index]))
        return first + index;
    }
    if (count < STEPS_PER_COMPARISON) break;
  }
  return null;
}
