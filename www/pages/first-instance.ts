// A page can be used before the solver has arrived. Controls that need an instance wait here.

import type { Workspace } from "../player/state/workspace";

/**
 * Resolves once the workspace has an instance, and has made every change that has been asked for.
 * It also resolves if `cancelled` aborts, and then there may be no instance.
 */
export async function waitForSettledInstance(
  workspace: Workspace,
  cancelled?: AbortSignal,
): Promise<void> {
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      stopListening();
      resolve();
    };
    const finishIfLoaded = async (): Promise<void> => {
      await workspace.settled();
      if (workspace.instance) finish();
    };
    const stopListening = workspace.onOpened(finishIfLoaded);
    cancelled?.addEventListener("abort", finish);
    void finishIfLoaded();
  });
}
