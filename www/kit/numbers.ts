// Arithmetic that JavaScript's Math lacks.

/** The angle of a whole circle, in radians. */
export const FULL_TURN = 2 * Math.PI;

/** The middle value, or the upper of the two in the middle. It is 0 if there are none. */
export function medianOf(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}

/** The nearest value from `min` to `max`. If the two cross, the result is `min`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
