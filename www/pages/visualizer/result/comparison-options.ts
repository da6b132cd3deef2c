// The options of the searches without splits and without the fleet's rules.

import type { InstanceData, Options } from "splitabu";
import { clamp } from "../../../kit/numbers";

const ITERATIONS = { perCustomer: 1000, least: 50_000, most: 2_000_000 };

export function comparisonIterations({ customers }: InstanceData): number {
  const { perCustomer, least, most } = ITERATIONS;
  return clamp(perCustomer * customers.length, least, most);
}

/** A fixed seed and a fixed length give an instance the same answer every time. */
export function comparisonOptions(
  instance: InstanceData,
  passThrough: boolean | undefined,
): Options {
  const maxIterations = comparisonIterations(instance);
  return { algorithm: "ruin-recreate", seed: 1, maxIterations, passThrough, ignoreFileRules: true };
}
