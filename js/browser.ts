import { createApi } from "./api.js";

export type * from "./types.js";

export const {
  init,
  check,
  generate,
  detect,
  readInstance,
  previewTable,
  writeInstance,
  readSolution,
} = createApi(() => fetch(new URL("./wasm/splitabu_bg.wasm", import.meta.url)));
