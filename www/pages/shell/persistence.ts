// Carries the user's work from one visit to the next. At the start it opens a link or what the
// browser has stored, and from then on it keeps the stored copy up to date.

import type { InstanceData } from "splitabu";
import { isRunFragment, recordFromFragment } from "../../engine/records/link";
import {
  archiveStored,
  loadStored,
  type StoredRun,
  saveStored,
} from "../../engine/records/storage";
import { DEFAULT_EXAMPLE } from "../../examples";
import { messageOf } from "../../kit/errors";
import type { Notices } from "../../kit/notices";
import type { Session } from "../../player/state/session";
import type { Workspace, WorkspaceRun } from "../../player/state/workspace";

/**
 * An instance whose distance matrix has more rows than this is stored only once. Storing it again
 * whenever the run moves to another step would take too long.
 */
const MAX_MATRIX_ROWS_TO_STORE_AGAIN = 500;

/** How error messages refer to the stored work. */
const STORED_RUN_NAME = "the work that this browser had stored";

/** Opens the run that `fragment` holds, if it holds one. Resolves to true if a run was opened. */
export async function openLink(workspace: Workspace, fragment = location.hash): Promise<boolean> {
  if (!isRunFragment(fragment)) return false;
  const readLink = async (): Promise<WorkspaceRun> => {
    const record = await recordFromFragment(fragment);
    return { ...record, example: null };
  };
  const failure = await workspace.open(readLink, {
    source: "the link",
    announce: "Opened the shared run.",
  });
  if (failure) return false;
  // Left in the address, the link would replace later work at the next reload.
  history.replaceState(null, "", location.pathname + location.search);
  return true;
}

function runOf({ record, example }: StoredRun): WorkspaceRun {
  return { ...record, example };
}

/**
 * Opens the first of these that works: the link in the address, the stored work, and the default
 * example. From then on the work is stored whenever the run comes to rest.
 */
export async function openFirstRun(
  workspace: Workspace,
  session: Session,
  notices: Notices,
): Promise<void> {
  // Opening a run clears the notices, so the first failure is held back until the end.
  let firstFailure: string | null = null;
  let stored: StoredRun | null = null;
  try {
    stored = await loadStored();
  } catch (error) {
    firstFailure = `Cannot open ${STORED_RUN_NAME}: ${messageOf(error)}`;
  }
  storeRunWhenIdle(workspace, session, notices);

  // A link replaces the stored work, which Undo can then bring back.
  const storedRun = stored && runOf(stored);
  if (storedRun) workspace.past.push(storedRun);
  if (await openLink(workspace)) return;
  const linkFailure = notices.list.find((notice) => notice.tone === "error");
  firstFailure ??= linkFailure?.text ?? null;
  workspace.past.length = 0;

  if (stored && storedRun) {
    const failure = await workspace.open(() => storedRun, { source: STORED_RUN_NAME });
    if (failure) await archiveStored(stored);
    firstFailure ??= failure;
  }
  if (!workspace.instance) await workspace.openExample(DEFAULT_EXAMPLE);
  if (firstFailure) notices.post({ tone: "error", text: firstFailure });
}

function isSlowToStore(instance: InstanceData): boolean {
  return (instance.matrix?.length ?? 0) > MAX_MATRIX_ROWS_TO_STORE_AGAIN;
}

/** Stores the work each time that the session ends its last task. */
function storeRunWhenIdle(workspace: Workspace, session: Session, notices: Notices): void {
  let storedInstance: InstanceData | undefined;
  let hasWarned = false;

  const warnOnce = (): void => {
    if (hasWarned) return;
    hasWarned = true;
    notices.post({
      tone: "warning",
      text: "This browser is not storing your work. Use Share to save it as a file.",
    });
  };

  session.onRest = async () => {
    const { instance, example } = workspace;
    if (!instance) return;
    if (instance === storedInstance && isSlowToStore(instance)) return;
    // If the worker has died there is no record to be had, and the stored one stays.
    const record = await workspace.record().catch(() => undefined);
    if (!record) return;
    storedInstance = record.instance;
    try {
      await saveStored({ record, example });
    } catch {
      // An example can always be opened again, so only the user's own instance merits a warning.
      if (example === null) warnOnce();
    }
  };
}
