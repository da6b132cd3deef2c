// The Algorithm menu, which the masthead and each side of the Compare page show.

import { guard } from "lit/directives/guard.js";
import type { Algorithm } from "splitabu";
import { type ChoiceGroup, dropdown } from "../kit/controls";
import type { Notices } from "../kit/notices";
import { ALGORITHMS } from "../player/narration/names";
import type { Workspace } from "../player/state/workspace";

const DESCRIPTIONS: Record<Algorithm, string> = {
  splitabu: "The tabu search of Archetti, Hertz and Speranza",
  "splitabu-dt": "That tabu search, also improving each new best",
  "fast-splitabu": "As SPLITABU-DT, but searching for a minute at most",
  dt: "The older baseline: only moves that lower the cost",
  "ruin-recreate": "A modern search that removes stops and reinserts them",
};

/**
 * Each algorithm stands under a heading that describes it. A native menu shows headings on a touch
 * screen too, and leaves them out once it is closed.
 */
const CHOICES = Object.entries(ALGORITHMS).map(
  (choice): ChoiceGroup => ({ label: DESCRIPTIONS[choice[0] as Algorithm], choices: [choice] }),
);

/**
 * The values whose change makes a menu of the workspace render again. It waits for the last of
 * several quick choices, or else an arrow key would go on from an earlier one. The notices are
 * among them because the menu must go back to its old value after any failure.
 */
export function menuDependencies(workspace: Workspace, notices: Notices): unknown[] {
  return [workspace.timesSettled, notices.list];
}

/** Choosing an algorithm restarts the run with it. */
export function algorithmMenu(workspace: Workspace, notices: Notices): unknown {
  const choose = (value: string): void => {
    void workspace.setOptions({ algorithm: value as Algorithm });
  };
  return guard(menuDependencies(workspace, notices), () => {
    const current = workspace.options.algorithm ?? "splitabu";
    return dropdown("Algorithm", CHOICES, current, choose, "algorithm");
  });
}
