// Quantities and distances with the instance's own units, where its file gave any.

import type { Setup } from "splitabu";
import { amount, cost, plural, withUnit } from "../../kit/format";

/** A demand, a load or the capacity: "45 kg". */
export function quantityIn({ units }: Setup, quantity: number): string {
  return withUnit(amount(quantity), units?.quantity);
}

/** The same where a bare number would not do, as in a sentence: "45 kg", or else "45 units". */
export function quantityLabel(setup: Setup, quantity: number): string {
  return setup.units?.quantity ? quantityIn(setup, quantity) : plural(quantity, "unit");
}

/** A length or a cost: "19.27 km". */
export function distanceIn({ units }: Setup, distance: number): string {
  return withUnit(cost(distance), units?.distance);
}
