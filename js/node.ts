import { readFile } from "node:fs/promises";
import { createApi } from "./api.js";

export const {
  init,
  check,
  generate,
  detect,
  readInstance,
  previewTable,
  writeInstance,
  readSolution,
} = createApi(() => readFile(new URL("./wasm/splitabu_bg.wasm", import.meta.url)));
