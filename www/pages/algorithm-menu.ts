// The Algorithm menu, which the masthead and each side of the Compare page show.

import { guard } from "lit/directives/guard.js";
import type { Algorithm } from "splitabu";
import { dropdown } from "../kit/controls";
import type { Notices } from "../kit/notices";
import { ALGORITHMS } from "../player/narration/names";
import type { Workspace } from "../player/state/workspace";

/**
 * The values whose change makes a menu of the workspace render again. The notices are among them
 * because a refused choice changes nothing else, and the menu must then go back to its old value.
 */
export function menuDependencies(workspace: Workspace, notices: Notices): unknown[] {
  return [workspace.instance, workspace.options, notices.list];
}

/** Choosing an algorithm restarts the run with it. */
export function algorithmMenu(workspace: Workspace, notices: Notices): unknown {
  const choose = (value: string): void => {
    void workspace.setOptions({ ...workspace.options, algorithm: value as Algorithm });
  };
  return guard(menuDependencies(workspace, notices), () => {
    const current = workspace.options.algorithm ?? "splitabu";
    return dropdown("Algorithm", Object.entries(ALGORITHMS), current, choose, "algorithm");
  });
}
