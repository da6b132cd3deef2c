import { isRunFragment, recordFromFragment } from "../../engine/records/link";
import {
  archiveStored,
  loadStored,
  type StoredWork,
  saveStored,
} from "../../engine/records/storage";
import { DEFAULT_EXAMPLE } from "../../examples";
import { messageOf } from "../../kit/errors";
import type { Notices } from "../../kit/notices";
import type { Session } from "../../player/state/session";
import type { Workspace } from "../../player/state/workspace";

/** A larger matrix takes too long to store again for the sake of the step alone. */
const MOST_RESAVED_MATRIX_ROWS = 500;

/** Opens the link in the address, if there is one. True if it opened. */
export async function openLink(workspace: Workspace, fragment = location.hash): Promise<boolean> {
  if (!isRunFragment(fragment)) return false;
  const prepare = async () => ({ ...(await recordFromFragment(fragment)), example: null });
  const failure = await workspace.open(prepare, {
    source: "the link",
    announce: "Opened the shared run.",
  });
  // Left in place, the link would replace later work at the next reload.
  if (!failure) history.replaceState(null, "", location.pathname + location.search);
  return !failure;
}

/** Starts from the link, else the stored work, else the default example; then keeps the work stored. */
export async function resumeWork(
  workspace: Workspace,
  session: Session,
  notices: Notices,
): Promise<void> {
  let trouble: string | null = null;
  const stored = await loadStored().catch((error: unknown): null => {
    trouble = `Cannot open the work that this browser had stored: ${messageOf(error)}`;
    return null;
  });
  const earlier = stored && { ...stored.record, example: stored.example };
  keepStored(workspace, session, notices);
  if (earlier) workspace.past.push(earlier);
  if (await openLink(workspace)) return;
  trouble ??= notices.list.find(({ tone }) => tone === "error")?.text ?? null;
  workspace.past.length = 0;
  if (stored && earlier) {
    const failure = await workspace.open(() => earlier, {
      source: "the work that this browser had stored",
    });
    if (failure) await archiveStored(stored);
    trouble ??= failure;
  }
  if (!workspace.instance) await workspace.openExample(DEFAULT_EXAMPLE);
  if (trouble) notices.post({ tone: "error", text: trouble });
}

function keepStored(workspace: Workspace, session: Session, notices: Notices): void {
  let last: StoredWork | undefined;
  let hasWarned = false;
  session.onRest = async () => {
    const { instance, example } = workspace;
    if (
      !instance ||
      (instance === last?.record.instance &&
        (instance.matrix?.length ?? 0) > MOST_RESAVED_MATRIX_ROWS)
    )
      return;
    const record = await workspace.record().catch(() => undefined);
    if (!record) return;
    last = { record, example };
    await saveStored(last).catch(() => {
      if (hasWarned || example !== null) return;
      hasWarned = true;
      notices.post({
        tone: "warning",
        text: "This browser is not storing your work. Use Share to save it as a file.",
      });
    });
  };
}
