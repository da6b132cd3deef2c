// The wasm module that reads and writes users' files is large, so it is loaded when first needed.

import type { EngineClient } from "../../engine/connection";

/** A module that is at hand loads faster than this, and a message would only flash by. */
const MILLISECONDS_BEFORE_SAYING_SO = 200;

export const LOADING_READERS = "Loading the file formats…";

export class ReadersUnavailable extends Error {
  constructor() {
    super("the file formats could not be loaded. Check your connection.");
  }
}

/** Calls `onSlow` if the user has to wait. It may throw `ReadersUnavailable`, and can be retried. */
export async function loadReaders(worker: EngineClient, onSlow: () => void): Promise<void> {
  const timer = setTimeout(onSlow, MILLISECONDS_BEFORE_SAYING_SO);
  try {
    const hasLoaded = await worker.call((engine) => engine.loadReaders());
    if (!hasLoaded) throw new ReadersUnavailable();
  } finally {
    clearTimeout(timer);
  }
}
