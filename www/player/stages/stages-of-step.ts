// Divides a step into its stages. This module, with the three that it uses, loads on demand.

import { ruinRecreateStages } from "./ruin-recreate-stages";
import type { ReplayedStep, Stage } from "./stage";
import { tabuStages } from "./tabu-stages";
import { geniStages, usStages } from "./tour-stages";

/** Empty for a step that has no stages. `hasStages` tells that from the snapshot alone. */
export function stagesOf(step: ReplayedStep): Stage[] {
  const event = step.after.lastEvent;
  switch (event?.kind) {
    case "tabuMove":
    case "noMove":
      return step.explanation ? tabuStages(step, event, step.explanation) : [];
    case "ruinRecreate":
      return step.attempt ? ruinRecreateStages(step, event, step.attempt) : [];
    case "geniInsertion":
      return geniStages(step, event);
    case "usChange":
      return usStages(step, event);
    default:
      return [];
  }
}
