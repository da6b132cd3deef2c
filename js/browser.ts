/** The package's entry point for browsers and workers, which fetch the modules. */

import { createApi } from "./api.js";

export type * from "./types.js";

/** Bundlers look for exactly this form of address, and copy the file that it names. */
const ADDRESSES = {
  solver: (): URL => new URL("./wasm/splitabu_bg.wasm", import.meta.url),
  readers: (): URL => new URL("./wasm/readers_bg.wasm", import.meta.url),
};

export const {
  solve,
  init,
  check,
  generate,
  detect,
  readInstance,
  previewTable,
  writeInstance,
  readSolution,
} = createApi((name) => fetch(ADDRESSES[name]()));
