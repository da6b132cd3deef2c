// Which of a run's options carry over to another run, and which reach the solver.

import type { Algorithm, Options } from "splitabu";

const TABU_SEARCH_OPTIONS: (keyof Options)[] = ["tenure", "maxStall", "neighbours", "strictPaper"];

/** Whether an option has any effect on an algorithm. Undefined stands for the default algorithm. */
export function usesOption(algorithm: Algorithm | undefined, option: keyof Options): boolean {
  const isTabuSearch = algorithm !== "dt" && algorithm !== "ruin-recreate";
  return isTabuSearch || !TABU_SEARCH_OPTIONS.includes(option);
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
