// What the search without splits is given: its seed, its length, and demands that fit in a vehicle.

import type { InstanceData } from "splitabu";
import { clamp } from "../../../kit/numbers";

/** The search without splits has a fixed seed and length, so an instance always gets one answer. */
export const UNSPLIT_SEED = 1;
const UNSPLIT_ITERATIONS = { perCustomer: 1000, least: 50_000, most: 2_000_000 };

/** The solver keeps quantities in whole millionths. */
const MILLIONTHS = 1e6;

export function hasDemandAboveCapacity({ customers, capacity }: InstanceData): boolean {
  return customers.some(({ demand }) => demand > capacity);
}

export function unsplitIterations({ customers }: InstanceData): number {
  const { perCustomer, least, most } = UNSPLIT_ITERATIONS;
  return clamp(perCustomer * customers.length, least, most);
}

/** A demand as whole loads and a rest that fits in one vehicle. */
function divideDemand(demand: number, capacity: number): { fullLoads: number; rest: number } {
  if (demand <= capacity) return { fullLoads: 0, rest: demand };
  const wanted = Math.round(demand * MILLIONTHS);
  const load = Math.round(capacity * MILLIONTHS);
  const fullLoads = (Math.ceil(wanted / load) - 1) * load;
  return { fullLoads: fullLoads / MILLIONTHS, rest: (wanted - fullLoads) / MILLIONTHS };
}

/** The instance with only one part of each demand. */
export function withDemands(instance: InstanceData, part: "fullLoads" | "rest"): InstanceData {
  const customers = instance.customers.map((customer) => ({
    ...customer,
    demand: divideDemand(customer.demand, instance.capacity)[part],
  }));
  return { ...instance, customers };
}
