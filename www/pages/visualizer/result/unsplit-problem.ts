// Divides the demands so that a search without splits can take them.

import type { InstanceData } from "splitabu";

/** The solver keeps quantities in whole millionths. */
const MILLIONTHS = 1e6;

export function hasDemandAboveCapacity({ customers, capacity }: InstanceData): boolean {
  return customers.some(({ demand }) => demand > capacity);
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
