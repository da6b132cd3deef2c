/** The solver's own limit, checked here too so that a huge file is never read into memory. */
export const MOST_INPUT_BYTES = 200_000_000;
export const TOO_LARGE = "the input is too large: the limit is 200 MB";
