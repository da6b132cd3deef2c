// Loads a part of the site when it is first needed, so that the first screen does not wait for it.

import type { Notices } from "./notices";

/**
 * Loads a part, and asks the user what to do if that fails.
 *
 * `importPart` is `() => import("./part")`, which makes the build put the part in a file of its own.
 * `name` completes the sentence "Cannot load …".
 *
 * The promise never rejects. After a failure it resolves when a retry succeeds, so that what the
 * user asked for then goes ahead, and it stays pending if the user gives up. Nothing that others
 * wait for, such as a session's task, should therefore await it.
 */
export async function loadOnDemand<Part>(
  name: string,
  importPart: () => Promise<Part>,
  notices: Notices,
): Promise<Part> {
  try {
    return await importPart();
  } catch {
    await offer(notices, `Cannot load ${name}. Check your connection.`, "Try again");
  }
  try {
    return await importPart();
  } catch {
    // Some browsers remember a failed import until the page is reloaded, and a new release removes
    // the files that an open page asks for. Only a reload mends either.
    await offer(notices, `Still cannot load ${name}. Reloading the page may help.`, "Reload");
    location.reload();
    return new Promise(() => {});
  }
}

/** Posts an error with one button, and resolves when that is pressed. */
function offer(notices: Notices, text: string, label: string): Promise<void> {
  return new Promise((run) => notices.post({ tone: "error", text, action: { label, run } }));
}
