/** The module's own limit, checked early so that a huge file is never copied into memory. */
export const MAX_INPUT_BYTES = 200_000_000;
export const TOO_LARGE = `the input is too large: the limit is ${MAX_INPUT_BYTES / 1e6} MB`;
