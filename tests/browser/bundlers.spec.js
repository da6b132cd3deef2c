// The packed package in other people's apps, whose bundlers are told nothing about it.

import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { createProject } from "../api/support/installed.js";
import { host } from "./support/server.js";

const APP = "tests/browser/support/bundled-app";
const COSTS = "10 and 20";
const VITES = { "Vite 7": "vite-7", "Vite 8": "vite" };

// One worker takes all of these tests, so that the package is packed once.
test.describe.configure({ mode: "default" });

/** The app, with the package installed in it. */
let project;
/** The app again, as a workspace whose packages are hoisted to `project`. */
let workspace;

test.beforeAll(() => {
  project = createProject({ workspaces: ["apps/*"] });
  workspace = join(project, "apps/planner");
  cpSync(APP, project, { recursive: true });
  cpSync(APP, workspace, { recursive: true });
  writeFileSync(join(workspace, "package.json"), '{ "name": "planner", "type": "module" }');
});
test.afterAll(() => rmSync(project, { recursive: true }));

/** Opens the app that a server has, and then closes the server. */
async function expectAppToWork(page, { address, close }) {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  try {
    await page.goto(address);
    await expect(page.locator("#page")).toHaveText(COSTS);
    await expect(page.locator("#worker")).toHaveText(COSTS);
    const player = page.locator("splitabu-player");
    const step = () => player.evaluate(({ snapshot }) => snapshot?.step);
    await expect.poll(step, { intervals: [50] }).toBe(0);
    expect(errors).toEqual([]);
  } finally {
    await page.close();
    await close();
  }
}

/** Imports Vite, which keeps the first `NODE_ENV` that it finds or sets in a process. */
function importVite(name, environment) {
  process.env.NODE_ENV = environment;
  return import(VITES[name]);
}

async function startDevServer(name, config) {
  const { createServer } = await importVite(name, "development");
  const server = await createServer({
    logLevel: "warn",
    server: { host: "127.0.0.1", port: 0, watch: null },
    ...config,
  });
  await server.listen();
  return { address: server.resolvedUrls.local[0], close: () => server.close() };
}

test("Vite 7's dev server, with a base and the package hoisted", async ({ page }) => {
  await expectAppToWork(page, await startDevServer("Vite 7", { root: workspace, base: "/tools/" }));
});

for (const name of Object.keys(VITES)) {
  test(`${name}'s dev server`, async ({ page }) => {
    await expectAppToWork(page, await startDevServer(name, { root: project }));
  });
}

// The site itself is the test of Vite 8's build.
test("Vite 7's build", async ({ page }) => {
  const { build } = await importVite("Vite 7", "production");
  const outDir = join(project, "built/vite");
  await build({
    root: project,
    base: "./",
    logLevel: "error",
    // Shaking the element's large script takes seconds.
    build: { outDir, reportCompressedSize: false, rollupOptions: { treeshake: false } },
  });
  await expectAppToWork(page, await host(outDir));
});

for (const mode of ["development", "production"]) {
  test(`webpack in ${mode}, without warnings`, async ({ page }) => {
    const { default: webpack } = await import("webpack");
    const path = join(project, "built", mode);
    const stats = await promisify(webpack)({
      mode,
      context: project,
      entry: "./main.js",
      output: { path },
      // Webpack would remark on the size of any file above 250 kB, and takes seconds to minimise.
      performance: false,
      optimization: { minimize: false },
    });
    expect(stats.toString("errors-warnings")).toBe("webpack compiled successfully");
    writeFileSync(join(path, "index.html"), '<!doctype html><script defer src="main.js"></script>');
    await expectAppToWork(page, await host(path));
  });
}

test.describe("without a bundler", () => {
  let site;
  let readersAddress;

  test.beforeEach(async ({ page }) => {
    site = await host(join(project, "node_modules/splitabu/dist/package"));
    readersAddress = `${site.address}wasm/readers_bg.wasm`;
    await page.route(site.address, (route) => route.fulfill({ contentType: "text/html" }));
    await page.goto(site.address);
  });
  test.afterEach(() => site.close());

  /** Makes a call that needs the readers' module, and gives its result or its error's message. */
  const useReaders = (page) =>
    page.evaluate(async () => {
      const { detect } = await import(new URL("browser.js", location.href).href);
      return detect("Route #1: 1").catch((error) => error.message);
    });

  test("a host's faults are named, and a wrong content type is none", async ({ page }) => {
    for (const [answer, reason] of [
      [(route) => route.abort(), "the request failed"],
      [(route) => route.fulfill({ status: 404 }), "the server answered with status 404"],
      [(route) => route.fulfill({ body: "<!doctype html>" }), "it is a web page"],
    ]) {
      await page.route(readersAddress, answer);
      const message = await useReaders(page);
      expect(message).toContain(`Tried ${readersAddress}, but ${reason}`);
      expect(message).toContain("splitabu/readers.wasm to supplyModules()");
    }
    const path = "dist/package/wasm/readers_bg.wasm";
    await page.route(readersAddress, (route) => route.fulfill({ path, contentType: "text/plain" }));
    expect(await useReaders(page)).toBe("solution");
  });

  test("a supplied address takes the place of the package's own", async ({ page }) => {
    await page.route(readersAddress, (route) => route.abort());
    expect(await useReaders(page)).toMatch(/^[^./]* check your connection and try again\. /);
    await page.evaluate(async () => {
      const { supplyModules } = await import(new URL("browser.js", location.href).href);
      supplyModules({ readers: "wasm/readers_bg.wasm?elsewhere" });
    });
    expect(await useReaders(page)).toBe("solution");
  });
});
