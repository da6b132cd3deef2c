import { createStore, get, set, type UseStore } from "idb-keyval";
import { parseRecord, type RunRecord } from "./run-record";

/** The record, and the example that it came from, if any. */
export interface StoredWork {
  record: RunRecord;
  example: string | null;
}

let opened: UseStore | undefined;

/** Opened late, because merely asking throws where storage is blocked. */
function store(): UseStore {
  opened ??= createStore("splitabu", "work");
  return opened;
}

/** Null on a first visit, or where the browser allows no storage. */
export async function loadStored(): Promise<StoredWork | null> {
  const stored = await (async () => get<StoredWork>("current", store()))().catch(() => undefined);
  if (!stored) return null;
  try {
    return { record: parseRecord(stored.record), example: stored.example ?? null };
  } catch (error) {
    await archiveStored(stored);
    throw error;
  }
}

/** Work that this release cannot open must not be lost to the next save. */
export async function archiveStored(stored: StoredWork): Promise<void> {
  await set(`unopened ${new Date().toISOString()}`, stored, store());
}

export async function saveStored(stored: StoredWork): Promise<void> {
  await set("current", stored, store());
}
