import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { firstScreenBudget } from "./xtask/first-screen.js";
import { trimmedFont } from "./xtask/font.js";

const NO_TRANSITIONS = {
  find: "d3-transition",
  replacement: resolve("www/player/map/no-transitions.ts"),
};

const site = {
  build: { outDir: "../dist/site", emptyOutDir: true, license: { fileName: "licences.md" } },
  worker: { format: "es" },
  plugins: [
    firstScreenBudget(400_000),
    VitePWA({
      injectRegister: false,
      manifest: {
        name: "Splitabu",
        short_name: "Splitabu",
        description: "Split delivery vehicle routing, step by step",
        theme_color: "#4b47c9",
        background_color: "#f6f6f4",
        icons: [
          {
            src: `data:image/svg+xml;base64,${readFileSync("www/pages/shell/logo.svg", "base64")}`,
            sizes: "any",
            type: "image/svg+xml",
          },
        ],
      },
      workbox: {
        globPatterns: ["index.html", "assets/*"],
        inlineWorkboxRuntime: true,
        // The site has one address. Whatever else the host keeps beneath it is left alone.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
        skipWaiting: true,
        clientsClaim: true,
      },
    }),
  ],
};

/** A page on disk or on another origin may not start a worker from a file, so these carry it inside. */
function selfContained(build, plugins = []) {
  return {
    build: {
      outDir: "../dist/site",
      emptyOutDir: false,
      copyPublicDir: false,
      assetsInlineLimit: () => true,
      ...build,
    },
    worker: { format: "iife" },
    resolve: { alias: [NO_TRANSITIONS, { find: /\?worker$/, replacement: "?worker&inline" }] },
    plugins,
  };
}

const BUILDS = {
  production: site,
  development: {},
  element: selfContained({
    lib: {
      entry: "pages/embed/script-entry.ts",
      formats: ["iife"],
      name: "splitabuPlayer",
      fileName: () => "splitabu-player.js",
    },
  }),
  offline: selfContained({ outDir: "../dist/single", emptyOutDir: true }, [viteSingleFile()]),
};

export default defineConfig(({ mode }) => ({
  root: "www",
  // Relative addresses let the site live under any path.
  base: "./",
  resolve: { alias: [NO_TRANSITIONS] },
  ...BUILDS[mode],
  plugins: [trimmedFont(), BUILDS[mode]?.plugins],
  build: {
    target: "es2022",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: { checks: { bundlerTimings: false } },
    ...BUILDS[mode]?.build,
  },
}));
