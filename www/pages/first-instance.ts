// A page can be used before the solver has arrived. Controls that need an instance wait here.

import type { Workspace } from "../player/state/workspace";

/**
 * Resolves once the workspace has an instance and its run is loaded, which is at once except while
 * the site is starting. It also resolves if `cancelled` aborts, and then there may be no instance.
 */
export async function waitForInstance(
  workspace: Workspace,
  cancelled?: AbortSignal,
): Promise<void> {
  if (workspace.instance) return;
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      stopListening();
      resolve();
    };
    const stopListening = workspace.onOpened(finish);
    cancelled?.addEventListener("abort", finish);
  });
}
