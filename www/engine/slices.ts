// A worker reads no message while it computes, so the page can only interrupt it between calls.
// Long operations are therefore done in slices: the worker does one, and the page asks for the
// next.

/** How long the worker computes in one call. */
export const SLICE_SECONDS = 0.025;

/**
 * An interrupted operation may still take this many slices in all, so that scrubbing and quick key
 * presses show the steps that they pass.
 */
export const SLICES_BEFORE_GIVING_UP = 3;

/** Copying and drawing the routes of this many places takes about a third as long as a slice. */
const PLACES_PER_SLICE = 1500;

/** How many slices to take between two frames that fly by, so that most time goes to the search. */
export function slicesPerFrame(setup: { places: unknown[] } | undefined): number {
  return Math.max(1, Math.floor((setup?.places.length ?? 0) / PLACES_PER_SLICE));
}

/** For an operation that must be completed, whatever the user does next. */
export const NEVER_INTERRUPTED = new AbortController().signal;

/**
 * Calls `slice` until it reports that the operation is complete. False if interrupted before that.
 */
export async function repeatSlices(
  slice: () => Promise<boolean>,
  interrupted: AbortSignal,
): Promise<boolean> {
  for (let slicesTaken = 1; ; slicesTaken++) {
    if (await slice()) return true;
    if (interrupted.aborted && slicesTaken >= SLICES_BEFORE_GIVING_UP) return false;
  }
}

/** Starts timing a slice in the worker. The function returned gives the seconds that are left. */
export function startSlice(): () => number {
  const startedAt = performance.now();
  return () => Math.max(0, SLICE_SECONDS - (performance.now() - startedAt) / 1000);
}
