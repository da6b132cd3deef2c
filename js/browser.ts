/** The package's entry point for browsers and workers, which fetch the module. */

import { createApi } from "./api.js";

export type * from "./types.js";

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
} = createApi(() => fetch(new URL("./wasm/splitabu_bg.wasm", import.meta.url)));
