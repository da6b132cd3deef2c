// The Result's sentences, which set the run's cost against another.

import type { InstanceData, Phase } from "splitabu";
import { HALF_A_MILLIONTH } from "../../../engine/precision";
import { amount, cost, withUnit } from "../../../kit/format";
import { PHASES } from "../../../player/narration/names";
import type { SearchOutcome } from "./background-search";
import { comparisonIterations } from "./comparison-options";
import type { OriginalResult } from "./comparison-runs";
import type { PhaseCost } from "./finished-run";
import { hasDemandAboveCapacity } from "./unsplit-problem";

const PERCENTAGE = new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 1 });
/** A share below this would read as 0%, so it gets a significant digit. */
const TINY_SHARE = 0.001;
const TINY_PERCENTAGE = new Intl.NumberFormat("en", {
  style: "percent",
  maximumSignificantDigits: 1,
});

/** A conclusion, which is stressed, and then the figure that it rests on. */
export interface Verdict {
  conclusion: string;
  evidence: string;
}

/** How much cheaper `result` is than `other`. It is negative if `result` costs more. */
function savingAgainst(other: number, result: number): number {
  return Math.abs(other - result) < HALF_A_MILLIONTH ? 0 : other - result;
}

function percentage(share: number): string {
  return (share < TINY_SHARE ? TINY_PERCENTAGE : PERCENTAGE).format(share);
}

/** The solution with which a phase ends, to follow "than" or "as". */
function solutionAfter(phase: Phase): string {
  if (phase === "givenStart") return "your solution";
  return `after the ${PHASES[phase].toLowerCase()}`;
}

/** For example "6.6% less than after the cut". */
export function describeGain(first: PhaseCost, result: number): string {
  const gain = savingAgainst(first.cost, result);
  if (gain === 0) return `The same as ${solutionAfter(first.phase)}`;
  return `${percentage(gain / first.cost)} less than ${solutionAfter(first.phase)}`;
}

export const SPLITS_FORBIDDEN: Verdict = {
  conclusion: "",
  evidence: "This run was not allowed to split deliveries, so splitting saved nothing.",
};

/** `isSplit` says whether the result has splits that the other search was not allowed. */
export function splittingVerdict(
  result: number,
  isSplit: boolean,
  unsplit: SearchOutcome<number | null>,
  unit: string | undefined,
): Verdict {
  if (unsplit === "searching") {
    return { conclusion: "", evidence: "Searching for a solution without splitting…" };
  }
  if (unsplit === "failed") {
    return { conclusion: "", evidence: "The search for a solution without splitting failed." };
  }
  if (unsplit === null) {
    return { conclusion: "", evidence: "No solution without splitting was found on these roads." };
  }
  const saving = savingAgainst(unsplit, result);
  if (saving < 0) {
    return {
      conclusion: `A solution without splitting is cheaper by ${withUnit(cost(-saving), unit)}.`,
      evidence: `The best found costs ${withUnit(cost(unsplit), unit)}.`,
    };
  }
  const evidence = `The best solution found without it costs ${withUnit(cost(unsplit), unit)}.`;
  if (saving === 0) return { conclusion: "Splitting saved nothing.", evidence };
  if (!isSplit) {
    return {
      conclusion: "This result has no avoidable splits.",
      evidence: `The best found without splitting costs ${withUnit(cost(unsplit), unit)}.`,
    };
  }
  const share = percentage(saving / unsplit);
  return { conclusion: `Splitting saved ${withUnit(cost(saving), unit)}, or ${share}.`, evidence };
}

/** Says how the solution without splits is found. */
export function describeUnsplitSearch(instance: InstanceData): string {
  const search = `The search without splitting is ruin and recreate, for ${amount(comparisonIterations(instance))} iterations.`;
  if (!hasDemandAboveCapacity(instance)) return search;
  return `${search} A demand above the capacity has to be split, so it first gets full loads.`;
}

/** `withoutRules` is the cost of the best solution found without the run's `ruleCount` rules. */
export function rulesVerdict(
  result: number,
  ruleCount: number,
  withoutRules: SearchOutcome<number | null>,
  unit: string | undefined,
): Verdict {
  const [rules, them] = ruleCount === 1 ? ["the rule", "it"] : ["the rules", "them"];
  if (withoutRules === "searching") {
    return { conclusion: "", evidence: `Searching for a solution without ${rules}…` };
  }
  if (withoutRules === "failed" || withoutRules === null) {
    return { conclusion: "", evidence: `No solution without ${rules} was found to compare with.` };
  }
  const evidence = `The best solution found without ${them} costs ${withUnit(cost(withoutRules), unit)}.`;
  const saving = savingAgainst(withoutRules, result);
  if (saving === 0) return { conclusion: `With ${rules}, the cost is the same.`, evidence };
  const size = withUnit(cost(Math.abs(saving)), unit);
  const share = withoutRules > 0 ? `, or ${percentage(Math.abs(saving) / withoutRules)}` : "";
  const direction = saving > 0 ? "lower" : "higher";
  return { conclusion: `With ${rules}, the cost is ${direction} by ${size}${share}.`, evidence };
}

/** Says how the solution without rules is found. */
export function describeSearchWithoutRules(instance: InstanceData): string {
  return `The search without rules is ruin and recreate, for ${amount(comparisonIterations(instance))} iterations.`;
}

export function whatIfVerdict(result: number, original: SearchOutcome<OriginalResult>): Verdict {
  if (original === "searching") return { conclusion: "", evidence: "Finishing the original run…" };
  if (original === "failed") {
    return { conclusion: "", evidence: "The original run could not be finished." };
  }
  if (original.cost === null) {
    return { conclusion: "", evidence: "The original run found no solution on these roads." };
  }
  const caveat = original.dependsOnClock
    ? " That is from a rerun, and the time limit can change it."
    : "";
  const evidence = `Original run: ${cost(original.cost)}.${caveat}`;
  const saving = savingAgainst(original.cost, result);
  if (saving === 0) return { conclusion: "Your what-if costs the same.", evidence };
  const direction = saving > 0 ? "less" : "more";
  return { conclusion: `Your what-if costs ${cost(Math.abs(saving))} ${direction}.`, evidence };
}
