// Tells the user which of the instance's rules a run keeps to, and which it ignores.

import type { InstanceData, Setup } from "splitabu";
import { hasRules, ignoredRules } from "../../engine/rules";
import { ALGORITHMS } from "../narration/names";
import { phrasesOfRun, rulePhrases, theseRules } from "../narration/rules";

/** Undefined if the run keeps to all of the instance's rules. */
export function describeIgnoredRules(instance: InstanceData, setup: Setup): string | undefined {
  const ignored = ignoredRules(instance, setup.rules);
  if (!hasRules(ignored)) return undefined;
  const rules = theseRules(rulePhrases(ignored, setup.units?.distance));
  return `${ALGORITHMS[setup.algorithm]} ignores ${rules}. Ruin and recreate keeps to every rule`;
}

/** Undefined if the run has no rules. */
export function describeKeptRules(setup: Setup): string | undefined {
  if (!hasRules(setup.rules)) return undefined;
  return `The run keeps to ${theseRules(phrasesOfRun(setup))}. You can change the rules in Settings.`;
}
