/** The package's entry point for browsers and workers, which fetch the modules. */

import { createApi } from "./api.js";
import { compile, download } from "./compile.js";
import type { ModuleName, ModuleSource } from "./module-sources.js";
import { addressOnViteDevServer } from "./vite-dev-server.js";

export type * from "./types.js";

/** Bundlers look for exactly this form of address, and copy the file that it names. */
const ADDRESSES = {
  solver: (): URL => new URL("./wasm/splitabu_bg.wasm", import.meta.url),
  readers: (): URL => new URL("./wasm/readers_bg.wasm", import.meta.url),
  prover: (): URL => new URL("./wasm/prover_bg.wasm", import.meta.url),
};

async function load(name: ModuleName, supplied?: ModuleSource): Promise<WebAssembly.Module> {
  if (supplied !== undefined) return compile(name, supplied, download);
  try {
    return await compile(name, ADDRESSES[name](), download);
  } catch (error) {
    const address = await addressOnViteDevServer(name);
    if (!address) throw error;
    return compile(name, address, download);
  }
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
