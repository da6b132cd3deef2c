// The edits that the editor can make. Each returns a new instance and leaves the old one for Undo.
//
// A place is the depot or a customer. The depot is place 0, and the customers count from 1.

import type { InstanceData } from "splitabu";
import { DEPOT } from "../../../engine/depot";

export type PlaceData = InstanceData["customers"][number];

export function withPlaceChanged(
  instance: InstanceData,
  place: number,
  changes: Partial<PlaceData>,
): InstanceData {
  if (place === DEPOT) return { ...instance, depot: { ...instance.depot, ...changes } };
  const customers = instance.customers.map((customer, index) =>
    index + 1 === place ? { ...customer, ...changes } : customer,
  );
  return { ...instance, customers };
}

/** The median demand. Where that is 0, or there are no customers, about a third of the capacity. */
function typicalDemand({ customers, capacity }: InstanceData): number {
  const demands = customers.map((customer) => customer.demand).sort((a, b) => a - b);
  const median = demands[Math.floor(demands.length / 2)];
  return median || Math.min(capacity, Math.ceil(capacity / 3));
}

/** A depot alone on a plane. Only the capacity, its unit and the distance convention stay. */
export function emptyInstance(instance: InstanceData): InstanceData {
  const { format, version, capacity, distance, units } = instance;
  const depot = { x: 0, y: 0 };
  return {
    format,
    version,
    name: "",
    capacity,
    units: units?.quantity ? { quantity: units.quantity } : undefined,
    distance,
    metric: "euclidean",
    depot,
    customers: [],
  };
}

export function hasCustomerAt(instance: InstanceData, { x, y }: { x: number; y: number }): boolean {
  return instance.customers.some((customer) => customer.x === x && customer.y === y);
}

/** Adds a last customer, with a demand that fits in with the others. */
export function withNewCustomer(
  instance: InstanceData,
  { x, y }: { x: number; y: number },
): InstanceData {
  const customer = { x, y, demand: typicalDemand(instance) };
  return { ...instance, customers: [...instance.customers, customer] };
}

/** Also removes the customer's row and column from the distance matrix, if there is one. */
export function withoutCustomer(instance: InstanceData, customer: number): InstanceData {
  if (customer > instance.customers.length) return instance;
  const matrix = instance.matrix?.toSpliced(customer, 1).map((row) => row.toSpliced(customer, 1));
  return { ...instance, matrix, customers: instance.customers.toSpliced(customer - 1, 1) };
}
