// Which of a run's options carry over to another run, and which reach the solver.

import type { Algorithm, InstanceData, Options } from "splitabu";
import { ALL_PAIRS_CUSTOMERS, needsRuinRecreate } from "../../engine/limits";
import { amount } from "../../kit/format";

const TABU_SEARCH_OPTIONS: (keyof Options)[] = ["tenure", "maxStall", "neighbours", "strictPaper"];

/** The options that have no effect on each algorithm. It follows src/algorithms/mod.rs. */
const IGNORED_OPTIONS: Record<Algorithm, (keyof Options)[]> = {
  splitabu: ["temperature"],
  "splitabu-dt": ["temperature"],
  "fast-splitabu": ["temperature"],
  dt: [...TABU_SEARCH_OPTIONS, "temperature", "startPhase"],
  "ruin-recreate": TABU_SEARCH_OPTIONS,
};

/** Whether an option has any effect on an algorithm. Undefined stands for the default algorithm. */
export function usesOption(algorithm: Algorithm | undefined, option: keyof Options): boolean {
  // A link or an attribute can give any name. The solver says what is wrong with an unknown one.
  if (algorithm === undefined || !Object.hasOwn(IGNORED_OPTIONS, algorithm)) return true;
  return !IGNORED_OPTIONS[algorithm].includes(option);
}

/** Whether an algorithm keeps a tabu list. Undefined stands for the default algorithm. */
export function hasTabuList(algorithm: Algorithm | undefined): boolean {
  return usesOption(algorithm, "tenure");
}

/** The options without those that only serve to repeat one run. */
export function withoutReplayOptions(options: Options): Options {
  const { cutoffs: _cutoffs, revision: _revision, ...others } = options;
  return others;
}

/** The options that make sense for another instance: a start solution does not. */
export function optionsForNewInstance(options: Options): Options {
  const { start: _start, startPhase: _startPhase, ...others } = options;
  return withoutReplayOptions(others);
}

/**
 * The options to give the solver. The page keeps those that the chosen algorithm ignores, for when
 * the user switches back. It hides their controls, so the solver's warning about them would puzzle.
 */
export function withoutIgnoredOptions(options: Options): Options {
  const used = Object.entries(options).filter(([name]) =>
    usesOption(options.algorithm, name as keyof Options),
  );
  return Object.fromEntries(used);
}

/** Switches to ruin and recreate, and says why, if the instance is too large for any other algorithm. */
export function withAlgorithmThatFits<Run extends { instance: InstanceData; options: Options }>(
  run: Run,
): Run & { whyOtherAlgorithm?: string } {
  if (!needsRuinRecreate(run.instance) || run.options.algorithm === "ruin-recreate") return run;
  return {
    ...run,
    options: { ...run.options, algorithm: "ruin-recreate" },
    whyOtherAlgorithm: `Only ruin and recreate handles more than ${amount(ALL_PAIRS_CUSTOMERS)} customers, so it is now the algorithm.`,
  };
}
