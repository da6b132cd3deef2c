import { guard } from "lit/directives/guard.js";
import type { Algorithm } from "splitabu";
import { ALGORITHMS } from "../player/narration/names";
import type { Ui } from "../player/player";
import { dropdown } from "../kit/controls";

/** A refused change posts a notice, and a menu must then fall back to what is in force. */
export function inForce({ workspace, notices }: Ui): unknown[] {
  return [workspace.instance, workspace.options, notices.list];
}

export function algorithmMenu(ui: Ui): unknown {
  const { workspace } = ui;
  const choose = (value: string): void =>
    void workspace.setOptions({ ...workspace.options, algorithm: value as Algorithm });
  return guard(inForce(ui), () =>
    dropdown(
      "Algorithm",
      Object.entries(ALGORITHMS),
      workspace.options.algorithm ?? "splitabu",
      choose,
      "algorithm",
    ),
  );
}
