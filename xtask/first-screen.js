// Prints what the site's first screen downloads. It never fails the build: the limit is enforced by
// tests/browser/loading.spec.js, which watches what a browser really requests.

import { basename } from "node:path";
import { gzipSync } from "node:zlib";

/** In bytes, gzipped. */
export const FIRST_SCREEN_LIMIT = 600_000;

/** The worker names the readers' and the prover's wasm modules, but fetches them only when needed. */
const ON_DEMAND_ASSET = /\/(readers|prover)_bg\b/;

/** For example "412.3 kB". */
export function kilobytes(bytes) {
  return `${(bytes / 1000).toFixed(1)} kB`;
}

/** The names of a bundle's entry and of every chunk that it imports statically, the entry first. */
function eagerChunks(bundle) {
  const entry = Object.values(bundle).find((file) => file.isEntry);
  const names = new Set([entry.fileName]);
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    for (const imported of bundle[name].imports) names.add(imported);
  }
  return [...names];
}

/** Vite keeps a script's content and an asset's under different names. */
function contentOf(file) {
  return file.type === "chunk" ? file.code : file.source;
}

/**
 * The page, its eager chunks, and whatever those refer to by name: style sheets, fonts, workers and
 * wasm modules. Scripts that are only imported dynamically are left out, and so are their assets.
 */
function firstScreenFiles(bundle, workerChunks) {
  const needed = new Set(["index.html", ...eagerChunks(bundle)]);
  // Any asset or worker may turn out to be needed. Other scripts are needed only if they are eager,
  // or if the page itself names them.
  const page = contentOf(bundle["index.html"]);
  const candidates = Object.keys(bundle).filter(
    (name) =>
      !ON_DEMAND_ASSET.test(name) &&
      (!name.endsWith(".js") || workerChunks.has(name) || page.includes(name)),
  );
  // A file that is added here is searched in its turn.
  for (const name of needed) {
    for (const chunk of workerChunks.get(name) ?? []) needed.add(chunk);
    const content = Buffer.from(contentOf(bundle[name]));
    for (const candidate of candidates) {
      if (content.includes(basename(candidate))) needed.add(candidate);
    }
  }
  return [...needed];
}

/**
 * Two Vite plugins, since Vite bundles a worker apart from the page. The worker's notes what each
 * worker loads, and the page's then prints the sizes.
 */
export function firstScreenReport() {
  /** For each worker's entry, the chunks that it loads as it starts. */
  const workerChunks = new Map();
  const workerPlugin = {
    name: "first-screen-worker",
    generateBundle(_options, bundle) {
      const [entry, ...imported] = eagerChunks(bundle);
      workerChunks.set(entry, imported);
    },
  };
  const pagePlugin = {
    name: "first-screen-page",
    writeBundle(_options, bundle) {
      let total = 0;
      for (const name of firstScreenFiles(bundle, workerChunks)) {
        const size = gzipSync(contentOf(bundle[name])).length;
        total += size;
        console.log(kilobytes(size).padStart(10), name);
      }
      console.log(
        `First screen: ${kilobytes(total)} gzipped, of ${kilobytes(FIRST_SCREEN_LIMIT)} allowed`,
      );
    },
  };
  return { workerPlugin, pagePlugin };
}
