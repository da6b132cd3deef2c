/** The package's entry point for Node, which reads the modules from disk. */

import { readFile } from "node:fs/promises";
import { createApi } from "./api.js";

const FILES = { solver: "./wasm/splitabu_bg.wasm", readers: "./wasm/readers_bg.wasm" };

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
} = createApi((name) => readFile(new URL(FILES[name], import.meta.url)));
