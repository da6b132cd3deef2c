// The runs that a result is compared with: a search without splits or without the fleet's rules,
// and the original run of a what-if. Each has a worker of its own, so the run on the screen stays free.

import type { InstanceData, Options, Report } from "splitabu";
import { runBatch } from "../../../engine/worker-pool";
import { withoutIgnoredOptions } from "../../../player/state/options";
import { comparisonOptions } from "./comparison-options";
import type { FinishedRun } from "./finished-run";
import { hasDemandAboveCapacity, withDemands } from "./unsplit-problem";

/** What the original run of a what-if came to. */
export interface OriginalResult {
  /** Null if it found no solution that keeps to the roads. */
  cost: number | null;
  /** The run had to be made again and the clock steered it, so another try may end differently. */
  dependsOnClock: boolean;
}

/** Null if the run finds no solution that keeps to the roads. Rejects if it fails or is stopped. */
async function solve(
  instance: InstanceData,
  options: Options,
  stopped: AbortSignal,
): Promise<Report | null> {
  const finalReports: (Report | null)[] = [];
  await runBatch({
    instance,
    runs: [options],
    workers: 1,
    stopped,
    onProgress: (_run, { done, report }) => {
      if (done) finalReports.push(report);
    },
  });
  const [report] = finalReports;
  if (report === undefined) throw new Error("the search was stopped");
  return report;
}

/** The cost of the best solution that ruin and recreate finds without rules, if it finds any. */
export async function searchWithoutRules(
  { instance, options: { passThrough } }: Pick<FinishedRun, "instance" | "options">,
  stopped: AbortSignal,
): Promise<number | null> {
  const report = await solve(instance, comparisonOptions(instance, passThrough), stopped);
  return report?.cost ?? null;
}

/**
 * The cost of the best solution that ruin and recreate finds without splits. A demand above the
 * capacity has to be divided, so it gets direct trips with full loads, and the rest in one visit.
 * Null if none is found that keeps to the roads.
 */
export async function searchWithoutSplits(
  { instance, options: { passThrough } }: Pick<FinishedRun, "instance" | "options">,
  stopped: AbortSignal,
): Promise<number | null> {
  const options = comparisonOptions(instance, passThrough);
  const unsplitOptions = { ...options, noSplits: true };
  const unsplit = await solve(withDemands(instance, "rest"), unsplitOptions, stopped);
  if (!unsplit) return null;
  if (!hasDemandAboveCapacity(instance)) return unsplit.cost;
  // With no iterations, the run ends on the direct trips that it starts from.
  const directOptions = { ...options, maxIterations: 0 };
  const directTrips = await solve(withDemands(instance, "fullLoads"), directOptions, stopped);
  return directTrips && unsplit.cost + directTrips.cost;
}

/** Makes the original run of a what-if from its start to its end. */
export async function repeatOriginalRun(
  { instance, options, chart }: FinishedRun,
  stopped: AbortSignal,
): Promise<OriginalResult> {
  // Without an original in the chart, the what-if's changes came with the options, from a report.
  const original = chart.original ? options : { ...options, interventions: [] };
  const report = await solve(instance, withoutIgnoredOptions(original), stopped);
  if (!report) return { cost: null, dependsOnClock: false };
  const { cost, cutoffs } = report;
  // A cutoff of 0 only marks the revision of the search.
  const wasCutOff = cutoffs.some((step) => step > 0);
  return { cost, dependsOnClock: wasCutOff && !options.cutoffs?.length };
}
