// Arithmetic that JavaScript's Math lacks.

/** The angle of a whole circle, in radians. */
export const FULL_TURN = 2 * Math.PI;

/** The nearest value from `min` to `max`. If the two cross, the result is `min`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
