// How exact the solver's numbers are.

/** Costs and quantities are whole millionths, so a smaller difference comes from rounding. */
export const HALF_A_MILLIONTH = 5e-7;
