import { guard } from "lit/directives/guard.js";
import type { Algorithm } from "splitabu";
import { dropdown } from "../kit/controls";
import type { Notices } from "../kit/notices";
import { ALGORITHMS } from "../player/narration/names";
import type { Workspace } from "../player/state/workspace";

/** A refused change posts a notice, and a menu must then fall back to what is in force. */
export function menuDependencies(workspace: Workspace, notices: Notices): unknown[] {
  return [workspace.instance, workspace.options, notices.list];
}

export function algorithmMenu(workspace: Workspace, notices: Notices): unknown {
  const choose = (value: string): void =>
    void workspace.setOptions({ ...workspace.options, algorithm: value as Algorithm });
  return guard(menuDependencies(workspace, notices), () =>
    dropdown(
      "Algorithm",
      Object.entries(ALGORITHMS),
      workspace.options.algorithm ?? "splitabu",
      choose,
      "algorithm",
    ),
  );
}
