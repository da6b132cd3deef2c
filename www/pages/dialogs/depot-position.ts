// The position of a depot that is not in the table, as the user types it. That is x and then y, but
// on the globe the latitude and then the longitude, which is how maps give a place.

import { parseNumber } from "../../kit/form";
import type { Point } from "../../player/map/projection";

/** In the order of typing, which is also that of the solver's option `depotAt`. */
export type TypedPosition = [number, number];

/** A comma that a digit follows may be a decimal comma, so it separates only if nothing else does. */
const CLEAR_SEPARATOR = /\s*;\s*|\s*,\s+|\s+,?/;

export function coordinateNames(isGeographic: boolean): string {
  return isGeographic ? "latitude, longitude" : "x, y";
}

export function typedOrder({ x, y }: Point, isGeographic: boolean): TypedPosition {
  return isGeographic ? [y, x] : [x, y];
}

export function pointOf([first, second]: TypedPosition, isGeographic: boolean): Point {
  return isGeographic ? { x: second, y: first } : { x: first, y: second };
}

/** Throws an error for the user, unless the text is two numbers. */
export function parsePosition(text: string, isGeographic: boolean): TypedPosition {
  const trimmed = text.trim();
  const [first, second, ...others] = trimmed.split(
    CLEAR_SEPARATOR.test(trimmed) ? CLEAR_SEPARATOR : ",",
  );
  if (!first || !second || others.length > 0) {
    const form = coordinateNames(isGeographic);
    throw new Error(`click where the depot lies, or type its position as two numbers: ${form}`);
  }
  const subject = "a coordinate of the depot";
  return [parseNumber(subject, first), parseNumber(subject, second)];
}
