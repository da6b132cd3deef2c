import type { Algorithm, Options } from "splitabu";
import { parseWhole } from "../../kit/form";
import { amount } from "../../kit/format";
import { ALGORITHMS, usesOption } from "../../player/narration/names";

const MOST_RUNS = 2000;

/** What can be swept, with the values that are offered first. */
export const PARAMETERS = {
  tenure: { name: "tabu tenure", values: "0 2 5 10 20 50" },
  maxStall: { name: "stall limit", values: "10 100 1000 10000" },
  maxIterations: { name: "iteration limit", values: "10 100 1000 10000" },
  neighbours: { name: "GENIUS neighbours", values: "1 2 3 5 8" },
};

export type Factor = "seed" | "algorithm" | keyof typeof PARAMETERS;

/** The form, as it was typed. */
export interface Design {
  factor: Factor;
  algorithm: Algorithm;
  values: string;
  seeds: string;
}

/** One setting of the factor, and its runs. */
export interface Arm {
  name: string;
  runs: Options[];
}

export function isSwept(factor: Factor): factor is keyof typeof PARAMETERS {
  return factor in PARAMETERS;
}

function settingsOf({ factor, algorithm, values }: Design): [string, Options][] {
  if (factor === "algorithm")
    return Object.entries(ALGORITHMS).map(([id, name]) => [name, { algorithm: id as Algorithm }]);
  if (!isSwept(factor)) return [[ALGORITHMS[algorithm], { algorithm }]];
  const { name } = PARAMETERS[factor];
  if (!usesOption(algorithm, factor))
    throw new Error(`${ALGORITHMS[algorithm]} has no ${name}; choose another algorithm`);
  const words = values.split(/[\s;]+|,(?!\d{3}\b)/).filter(Boolean);
  if (words.length === 0) throw new Error(`give at least one value of the ${name}`);
  const numbers = new Set(words.map((word) => parseWhole(`a value of the ${name}`, word) ?? 0));
  return [...numbers].map((value) => [`${name} ${amount(value)}`, { algorithm, [factor]: value }]);
}

/** Every setting gets the same seeds, from 1 up. */
export function armsOf(design: Design, base: Options): Arm[] {
  const seeds = parseWhole("the number of seeds", design.seeds) ?? 0;
  const settings = settingsOf(design);
  if (seeds === 0) throw new Error("the number of seeds must be 1 or more");
  if (seeds * settings.length > MOST_RUNS)
    throw new Error(
      `that makes ${amount(seeds * settings.length)} runs; the limit is ${amount(MOST_RUNS)}`,
    );
  return settings.map(([name, setting]) => ({
    name,
    runs: Array.from({ length: seeds }, (_, index) => ({ ...base, ...setting, seed: index + 1 })),
  }));
}
