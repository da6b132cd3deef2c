// Finds the first step at which two runs differ, by comparing their traces.

import type { Session } from "../../player/state/session";

/** The traces are fetched and compared in batches, so that an early difference is found soon. */
const STEPS_PER_BATCH = 500;

/** Fields of an event that can differ between two settings even though the step does the same. */
const IGNORED_FIELDS = new Set(["tenure", "threshold", "temperature", "tried", "neighbours"]);

/** The event in a line of a trace, as JSON without the ignored fields. */
function comparableEvent(line: string): string {
  const { event } = JSON.parse(line);
  return JSON.stringify(event, (field, value: unknown) =>
    IGNORED_FIELDS.has(field) ? undefined : value,
  );
}

/** A line is undefined where its run has ended. */
function isSameStep(leftLine: string | undefined, rightLine: string | undefined): boolean {
  if (leftLine === rightLine) return true;
  if (leftLine === undefined || rightLine === undefined) return false;
  return comparableEvent(leftLine) === comparableEvent(rightLine);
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

/** The first step at which the runs differ. Null if there is none, or if interrupted. */
export async function firstDifference(
  left: Session,
  right: Session,
  interrupted: AbortSignal,
): Promise<number | null> {
  for (let first = 1; !interrupted.aborted; first += STEPS_PER_BATCH) {
    const last = first + STEPS_PER_BATCH - 1;
    const [leftLines, rightLines] = await Promise.all([
      traceLines(left, first, last, interrupted),
      traceLines(right, first, last, interrupted),
    ]);
    if (interrupted.aborted) break;
    const lineCount = Math.max(leftLines.length, rightLines.length);
    for (let index = 0; index < lineCount; index++) {
      if (!isSameStep(leftLines[index], rightLines[index])) return first + index;
    }
    const haveBothEnded = lineCount < STEPS_PER_BATCH;
    if (haveBothEnded) break;
  }
  return null;
}
