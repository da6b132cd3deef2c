// The packed package in other people's apps, whose bundlers are told nothing about it.

import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { createProject } from "../api/support/installed.js";
import { host } from "./support/server.js";

const APP = "tests/browser/support/bundled-app";
const COSTS = "10 and 20";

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

/** The servers that the present test has started. */
const servers = [];

test.afterEach(async ({ page }) => {
  await page.close();
  for (const server of servers.splice(0)) await server.close();
});

/** Returns the address at which a static host has the folder. */
async function serve(folder) {
  const server = await host(folder);
  servers.push(server);
  return server.address;
}

/** Imports Vite, which keeps the first `NODE_ENV` that it finds or sets in a process. */
function importVite(packageName, environment) {
  process.env.NODE_ENV = environment;
  return import(packageName);
}

/** Returns the app's address. */
async function startDevServer(packageName, config) {
  const { createServer } = await importVite(packageName, "development");
  const server = await createServer({
    logLevel: "warn",
    server: { host: "127.0.0.1", port: 0, watch: null },
    ...config,
  });
  servers.push(server);
  await server.listen();
  return server.resolvedUrls.local[0];
}

/** Bundles one of the app's scripts, and returns the address of a page that has it. */
async function serveWithWebpack(entry, mode) {
  const { default: webpack } = await import("webpack");
  const path = join(project, "built", mode, entry);
  const stats = await promisify(webpack)({
    mode,
    context: project,
    entry,
    output: { path },
    // Webpack would remark on the size of any file above 250 kB, and takes seconds to minimise.
    performance: false,
    optimization: { minimize: false },
  });
  expect(stats.toString("errors-warnings")).toBe("webpack compiled successfully");
  writeFileSync(join(path, "index.html"), '<!doctype html><script defer src="main.js"></script>');
  return serve(path);
}

async function expectCosts(page, address) {
  await page.goto(address);
  await expect(page.locator("#page")).toHaveText(COSTS);
  await expect(page.locator("#worker")).toHaveText(COSTS);
}

async function expectPlayer(page, address) {
  await page.goto(address);
  const step = () => page.locator("splitabu-player").evaluate(({ snapshot }) => snapshot?.step);
  await expect.poll(step, { intervals: [50] }).toBe(0);
}

test("Vite 7's dev server", async ({ page }) => {
  const address = await startDevServer("vite-7", { root: project });
  await expectCosts(page, address);
  await expectPlayer(page, `${address}player.html`);
});

test("Vite 7's dev server, with a base and the package hoisted", async ({ page }) => {
  await expectCosts(page, await startDevServer("vite-7", { root: workspace, base: "/tools/" }));
});

test("Vite 7's build", async ({ page }) => {
  const { build } = await importVite("vite-7", "production");
  const outDir = join(project, "built/vite");
  const output = { outDir, reportCompressedSize: false };
  await build({ root: project, base: "./", logLevel: "warn", build: output });
  await expectCosts(page, await serve(outDir));
});

// The site itself is the test of Vite 8's build.
test("Vite 8's dev server", async ({ page }) => {
  await expectCosts(page, await startDevServer("vite", { root: project }));
});

test("webpack, without warnings", async ({ page }) => {
  for (const mode of ["development", "production"])
    await expectCosts(page, await serveWithWebpack("./main.js", mode));
  await expectPlayer(page, await serveWithWebpack("./player.js", "production"));
});

test.describe("without a bundler", () => {
  let readersAddress;

  test.beforeEach(async ({ page }) => {
    const address = await serve(join(project, "node_modules/splitabu/dist/package"));
    readersAddress = `${address}wasm/readers_bg.wasm`;
    await page.route(address, (route) => route.fulfill({ contentType: "text/html" }));
    await page.goto(address);
  });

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
