// Vite builds the web app three times, each chosen by `--mode`: the site (production), the
// element's script splitabu-player.js (element), and the single page splitabu.html (offline).

import { readFileSync } from "node:fs";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { asciiOnly } from "./xtask/ascii-only.js";
import { firstScreenReport } from "./xtask/first-screen.js";
import { startMessage } from "./xtask/start-message.js";
import { fixedUplotLocale } from "./xtask/uplot-locale.js";
import { withoutProver } from "./xtask/without-prover.js";

const firstScreen = firstScreenReport();
const logoBase64 = readFileSync("www/pages/shell/logo.svg", "base64");

/** The site: many files, cached by a service worker so that it works offline. */
const site = {
  build: { outDir: "../dist/site", emptyOutDir: true, license: { fileName: "licences.md" } },
  // Only a module worker can load parts of itself on demand.
  worker: { format: "es", plugins: () => [firstScreen.workerPlugin] },
  plugins: [
    startMessage({ inline: false }),
    firstScreen.pagePlugin,
    VitePWA({
      // The page registers the service worker itself, in www/pages/shell/offline.ts.
      injectRegister: false,
      manifest: {
        name: "Splitabu",
        short_name: "Splitabu",
        description: "Split delivery vehicle routing, step by step",
        theme_color: "#4b47c9",
        background_color: "#f6f6f4",
        icons: [
          {
            src: `data:image/svg+xml;base64,${logoBase64}`,
            sizes: "any",
            type: "image/svg+xml",
          },
        ],
      },
      workbox: {
        // What loads on demand is cached too, however large, so that all of it works offline.
        globPatterns: ["index.html", "assets/**/*"],
        maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
        inlineWorkboxRuntime: true,
        // The site has one address. Whatever else the host keeps beneath it is left alone.
        navigateFallback: null,
        // A link may come with a query added, and must still find the cached page.
        ignoreURLParametersMatching: [/./],
        // A new release takes over at once, and the open page then offers to reload.
        skipWaiting: true,
        clientsClaim: true,
      },
    }),
  ],
};

/**
 * A build that is one file. A page on disk or on another origin may not start a worker from a file,
 * so the worker is carried inside, with every asset and every part that the site loads on demand.
 */
function selfContained(build, plugins, workerPlugins = () => []) {
  return {
    build: {
      outDir: "../dist/site",
      // The site's build has written there already.
      emptyOutDir: false,
      copyPublicDir: false,
      assetsInlineLimit: () => true,
      ...build,
    },
    worker: { format: "iife", plugins: workerPlugins },
    resolve: { alias: [{ find: /\?worker$/, replacement: "?worker&inline" }] },
    plugins,
  };
}

/** By mode. "development" is the server that `npx vite` starts. */
const BUILDS = {
  production: site,
  development: { plugins: [startMessage({ inline: true })] },
  element: selfContained(
    {
      // A browser that cannot parse the script could not be told that it is too old.
      target: "es2017",
      lib: {
        entry: "pages/embed/script-entry.ts",
        formats: ["iife"],
        name: "splitabuPlayer",
        fileName: () => "splitabu-player.js",
      },
    },
    [asciiOnly()],
    () => [withoutProver()],
  ),
  offline: selfContained({ outDir: "../dist/single", emptyOutDir: true }, [
    startMessage({ inline: true }),
    viteSingleFile(),
  ]),
};

export default defineConfig(({ mode }) => ({
  root: "www",
  // Relative addresses let the site live under any path.
  base: "./",
  ...BUILDS[mode],
  plugins: [fixedUplotLocale(), BUILDS[mode]?.plugins],
  build: {
    target: "es2022",
    cssTarget: "es2022",
    // The size that matters is the first screen's, which its own plugin prints.
    reportCompressedSize: false,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: { checks: { bundlerTimings: false } },
    ...BUILDS[mode]?.build,
  },
}));
