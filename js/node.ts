/** The package's entry point for Node, which reads the modules from disk. */

import { readFile } from "node:fs/promises";
import { createApi } from "./api.js";
import { compile, download } from "./compile.js";
import type { ModuleName, ModuleSource } from "./module-sources.js";

const FILES = {
  solver: "./wasm/splitabu_bg.wasm",
  readers: "./wasm/readers_bg.wasm",
  prover: "./wasm/prover_bg.wasm",
};

/** Any string that is not a URL of these kinds is a path. */
function read(address: string): Promise<Response | Uint8Array> {
  if (/^(https?|data|blob):/i.test(address)) return download(address);
  return readFile(/^file:/i.test(address) ? new URL(address) : address);
}

function load(name: ModuleName, supplied?: ModuleSource): Promise<WebAssembly.Module> {
  if (supplied !== undefined) return compile(name, supplied, read);
  return compile(name, new URL(FILES[name], import.meta.url), read);
}

export const {
  solve,
  prove,
  init,
  check,
  generate,
  detect,
  readInstance,
  previewTable,
  writeInstance,
  readSolution,
  supplyModules,
} = createApi(load);
