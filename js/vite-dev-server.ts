/**
 * Finds the wasm modules under the dev server of Vite 7 or older, which copies the package's scripts
 * to a cache and leaves the modules behind.
 */

import type { ModuleName } from "./module-sources.js";

/** What Vite adds to `import.meta`. Only its dev server sets `hot`. */
interface ViteMeta extends ImportMeta {
  hot?: unknown;
  env: { BASE_URL: string };
}

/** Undefined anywhere but under that server, and where it cannot find the package by its name. */
export async function addressOnViteDevServer(name: ModuleName): Promise<URL | undefined> {
  // Vite recognises `import.meta.hot` and `import.meta.env` only where they are written in full.
  if (!(import.meta as ViteMeta).hot) return undefined;
  // This is what the server would make of `import address from "splitabu/solver.wasm?url"`, which
  // no other bundler, and no browser, would accept.
  const request = `${(import.meta as ViteMeta).env.BASE_URL}@id/splitabu/${name}.wasm?url`;
  try {
    const answer: { default: string } = await import(
      /* @vite-ignore */ /* webpackIgnore: true */ request
    );
    // The page may come from another server than its scripts do.
    return new URL(answer.default, import.meta.url);
  } catch {
    return undefined;
  }
}
