// The solver's sizes that the page must know. They follow src/model/limits.rs and src/run/revision.rs.

import type { InstanceData, Setup } from "splitabu";

/** Above this, only ruin and recreate can solve an instance, and there is no proof. */
export const ALL_PAIRS_CUSTOMERS = 5000;
/** The first revision of the search that scales, and that finishes a construction out of time. */
export const SCALABLE_REVISION = 4;
const MOST_CUSTOMERS_IF_SMALL = 1000;

export function needsRuinRecreate({ customers }: InstanceData): boolean {
  // A damaged saved run may have no list, which is for the solver to report.
  return Array.isArray(customers) && customers.length > ALL_PAIRS_CUSTOMERS;
}

/** Whether the savings method merges only neighbours, and prefers routes that point at the depot. */
export function mergesNeighboursOnly({
  algorithm,
  revision,
  places,
  metric,
  passThrough,
}: Setup): boolean {
  const isLarge =
    places.length - 1 > MOST_CUSTOMERS_IF_SMALL && metric !== "matrix" && !passThrough;
  return isLarge && algorithm === "ruin-recreate" && revision >= SCALABLE_REVISION;
}
