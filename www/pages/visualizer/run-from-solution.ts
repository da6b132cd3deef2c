// Hands a solution that Solve or a proof has found to the run on the page.

import type { InstanceData, Options } from "splitabu";
import { optionsForNewInstance } from "../../player/state/options";
import { newRun, type Workspace, type WorkspaceRun } from "../../player/state/workspace";

/** The step at which a run puts its given solution on the map. */
export const START_LOADED_STEP = 1;

/** A run like the workspace's that starts from this solution, and stands where it has loaded it. */
export function runFromSolution(
  workspace: Workspace,
  instance: InstanceData,
  { start, noSplits }: Pick<Options, "start" | "noSplits">,
): WorkspaceRun {
  const options: Options = { ...optionsForNewInstance(workspace.options), noSplits, start };
  return { ...newRun(instance, options, workspace.example), step: START_LOADED_STEP };
}
