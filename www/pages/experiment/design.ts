// The design of an experiment: what is varied, and the runs that this calls for.

import type { Algorithm, Options } from "splitabu";
import { parseWhole } from "../../kit/form";
import { amount } from "../../kit/format";
import { ALGORITHMS } from "../../player/narration/names";
import { usesOption } from "../../player/state/options";

const MAX_RUNS = 2000;

/** The options that can be given a list of values, each with the list that is offered first. */
export const PARAMETERS = {
  tenure: { name: "tabu tenure", values: "0 2 5 10 20 50" },
  maxStall: { name: "stall limit", values: "10 100 1000 10000" },
  maxIterations: { name: "iteration limit", values: "10 100 1000 10000" },
  neighbours: { name: "GENIUS neighbours", values: "1 2 3 5 8" },
};

export type Parameter = keyof typeof PARAMETERS;

/** What an experiment varies. The seed always varies, so "seed" means that nothing else does. */
export type Factor = "seed" | "algorithm" | Parameter;

/** The form, as it was typed and chosen. */
export interface Design {
  factor: Factor;
  /** Ignored where the factor is the algorithm. */
  algorithm: Algorithm;
  /** The list of a parameter's values. Ignored for the other factors. */
  values: string;
  /** How many seeds each setting gets. */
  seeds: string;
}

/** One value of the factor, such as "tabu tenure 5". It is one row of the results. */
interface Setting {
  name: string;
  options: Options;
}

/** One run of an experiment. */
export interface Trial {
  /** The name of its setting. */
  setting: string;
  options: Options;
}

export function isParameter(factor: Factor): factor is Parameter {
  return factor in PARAMETERS;
}

/** The distinct numbers in a list. `name` is the parameter's, for error messages. */
function parseValues(name: string, text: string): number[] {
  // Spaces, semicolons and commas separate values, except for a comma as in "10,000".
  const words = text.split(/[\s;]+|,(?!\d{3}\b)/).filter((word) => word !== "");
  if (words.length === 0) throw new Error(`give at least one value of the ${name}`);
  const values = words.map((word) => parseWhole(`a value of the ${name}`, word) ?? 0);
  return [...new Set(values)];
}

function settingsOf({ factor, algorithm, values }: Design): Setting[] {
  if (factor === "seed") return [{ name: ALGORITHMS[algorithm], options: { algorithm } }];
  if (factor === "algorithm") {
    return Object.entries(ALGORITHMS).map(([id, name]) => ({
      name,
      options: { algorithm: id as Algorithm },
    }));
  }
  const { name } = PARAMETERS[factor];
  if (!usesOption(algorithm, factor)) {
    throw new Error(`${ALGORITHMS[algorithm]} has no ${name}; choose another algorithm`);
  }
  return parseValues(name, values).map((value) => ({
    name: `${name} ${amount(value)}`,
    options: { algorithm, [factor]: value },
  }));
}

/**
 * Every run of the experiment, setting by setting. Each setting gets the same seeds, from 1 up, and
 * takes its other options from `base`. Throws if the form is wrong or asks for too many runs.
 */
export function trialsOf(design: Design, base: Options): Trial[] {
  const seedCount = parseWhole("the number of seeds", design.seeds) ?? 0;
  const settings = settingsOf(design);
  if (seedCount === 0) throw new Error("the number of seeds must be 1 or more");
  const runCount = seedCount * settings.length;
  if (runCount > MAX_RUNS) {
    throw new Error(`that makes ${amount(runCount)} runs; the limit is ${amount(MAX_RUNS)}`);
  }
  const seeds = Array.from({ length: seedCount }, (_, index) => index + 1);
  return settings.flatMap(({ name, options }) =>
    seeds.map((seed) => ({ setting: name, options: { ...base, ...options, seed } })),
  );
}
