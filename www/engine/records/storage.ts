// Keeps the user's run in the browser's IndexedDB, so that it survives a reload.

import { createStore, get, set, type UseStore } from "idb-keyval";
import { parseRecord, type RunRecord } from "./run-record";

// Earlier releases have stored runs under these names, so they must not change.
const DATABASE_NAME = "splitabu";
const STORE_NAME = "work";
const CURRENT_KEY = "current";

/** What is stored. */
export interface StoredRun {
  record: RunRecord;
  /** The id of the example that the instance came from, if it is unchanged. */
  example: string | null;
}

let openedStore: UseStore | undefined;

/**
 * The store is opened on first use, because merely asking for it throws where storage is blocked.
 */
function store(): UseStore {
  openedStore ??= createStore(DATABASE_NAME, STORE_NAME);
  return openedStore;
}

async function readUnchecked(): Promise<StoredRun | undefined> {
  try {
    return await get<StoredRun>(CURRENT_KEY, store());
  } catch {
    return undefined;
  }
}

/**
 * Null on a first visit, or where the browser allows no storage. If what is stored cannot be read,
 * this archives it and throws.
 */
export async function loadStored(): Promise<StoredRun | null> {
  const stored = await readUnchecked();
  if (!stored) return null;
  try {
    return { record: parseRecord(stored.record), example: stored.example ?? null };
  } catch (error) {
    await archiveStored(stored);
    throw error;
  }
}

/** Keeps a run that this release cannot open under a key of its own, safe from the next save. */
export async function archiveStored(stored: StoredRun): Promise<void> {
  await set(`unopened ${new Date().toISOString()}`, stored, store());
}

/** Replaces the stored run. It throws where storage is blocked or full. */
export async function saveStored(stored: StoredRun): Promise<void> {
  await set(CURRENT_KEY, stored, store());
}
