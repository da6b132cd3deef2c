// The sizes of instance at which the map changes how it draws.

import type { Setup } from "splitabu";

const MAX_CUSTOMERS_OF_SMALL_INSTANCE = 25;
const MIN_PLACES_OF_HUGE_MAP = 3000;

/** A small instance needs no camera, and shows every name and demand that has room. */
export function isSmallInstance({ places }: Setup): boolean {
  return places.length - 1 <= MAX_CUSTOMERS_OF_SMALL_INSTANCE;
}

/** A huge map takes too long to paint for every frame, so it draws less, and less often. */
export function isHugeMap({ discs }: { discs: unknown[] }): boolean {
  return discs.length >= MIN_PLACES_OF_HUGE_MAP;
}
