import type { InstanceData } from "splitabu";

export type PlaceData = InstanceData["customers"][number];

/** The depot is place 0. */
export function withPlace(
  instance: InstanceData,
  place: number,
  changes: Partial<PlaceData>,
): InstanceData {
  if (place === 0) return { ...instance, depot: { ...instance.depot, ...changes } };
  return {
    ...instance,
    customers: instance.customers.map((own, index) =>
      index === place - 1 ? { ...own, ...changes } : own,
    ),
  };
}

/** The newcomer wants what the middle customer does, so that it fits in with the rest. */
export function withNewCustomer(
  instance: InstanceData,
  { x, y }: { x: number; y: number },
): InstanceData {
  const demands = instance.customers.map(({ demand }) => demand).sort((a, b) => a - b);
  const demand =
    demands[demands.length >> 1] || Math.min(instance.capacity, Math.ceil(instance.capacity / 3));
  return { ...instance, customers: [...instance.customers, { x, y, demand }] };
}

export function withoutCustomer(instance: InstanceData, customer: number): InstanceData {
  const matrix = instance.matrix?.toSpliced(customer, 1).map((row) => row.toSpliced(customer, 1));
  return { ...instance, matrix, customers: instance.customers.toSpliced(customer - 1, 1) };
}
