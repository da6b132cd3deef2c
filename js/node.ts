/** The package's entry point for Node, which reads the module from disk. */

import { readFile } from "node:fs/promises";
import { createApi } from "./api.js";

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
} = createApi(() => readFile(new URL("./wasm/splitabu_bg.wasm", import.meta.url)));
