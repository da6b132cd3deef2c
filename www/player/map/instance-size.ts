// The size up to which the map shows an instance in full.

import type { Setup } from "splitabu";

const MAX_CUSTOMERS_OF_SMALL_INSTANCE = 25;

/** A small instance needs no camera, and shows every name and demand that has room. */
export function isSmallInstance({ places }: Setup): boolean {
  return places.length - 1 <= MAX_CUSTOMERS_OF_SMALL_INSTANCE;
}
