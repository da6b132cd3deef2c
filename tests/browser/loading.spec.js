// What the first screen downloads, and how the rest is loaded on demand.

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { FIRST_SCREEN_LIMIT, kilobytes } from "../../xtask/first-screen.js";
import { expect, test } from "./support/app.js";
import { cutOff, holdBack, holdBackStorage, holdBackWasm } from "./support/network.js";
import { useEveryOnDemandPart } from "./support/on-demand.js";

/** The files of the site that the page and its workers request, filled in as they do. */
function recordRequests(app) {
  const files = new Set();
  app.page.context().on("request", (request) => {
    if (!request.url().startsWith(app.address)) return;
    files.add(request.url().slice(app.address.length) || "index.html");
  });
  return files;
}

async function showFirstScreen(app) {
  await app.visit();
  await app.page.evaluate(() => document.fonts.ready.then(() => {}));
}

test(`the first screen takes at most ${kilobytes(FIRST_SCREEN_LIMIT)} gzipped`, async ({ app }) => {
  const files = recordRequests(app);
  await showFirstScreen(app);
  // The worker fetches the module, so this shows that its requests are counted too.
  expect([...files].map((file) => extname(file))).toEqual(
    expect.arrayContaining([".html", ".js", ".css", ".woff2", ".wasm"]),
  );
  let total = 0;
  for (const file of files) total += gzipSync(readFileSync(`dist/site/${file}`)).length;
  expect(total, [...files].join(", ")).toBeLessThanOrEqual(FIRST_SCREEN_LIMIT);
});

test("the page's frame paints before the wasm module arrives", async ({ app, page, context }) => {
  const wasm = await holdBackWasm(context);
  await page.goto(app.address);
  await wasm.requested;
  await expect(page.getByRole("heading", { name: "Splitabu" })).toBeVisible();
  await expect(app.map).toBeVisible();
  await expect(app.button("Play")).toBeVisible();
  await page.waitForFunction(() => performance.getEntriesByName("first-contentful-paint").length);
  await expect(app.narration).toBeHidden();
  wasm.release();
  await expect(app.narration).toContainText("Ready");
});

test("Settings, opened before a run has loaded, shows that run's values", async ({
  app,
  page,
  context,
}) => {
  const link = readFileSync("tests/fixtures/runs/v1-ruin-recreate.link.txt", "utf8").trim();
  const { options } = JSON.parse(readFileSync("tests/fixtures/runs/v1-ruin-recreate.run.json"));
  const wasm = await holdBackWasm(context);
  await app.visit(link);
  const dialogCode = page.waitForResponse("**/assets/settings-*.js");
  await app.press("Settings");
  // From here on, only the run is missing.
  await dialogCode;
  wasm.release();
  await expect(app.dialog.getByLabel(/^Seed/)).toHaveValue(String(options.seed));
  // The default algorithm has a tenure, and this run's has none.
  await expect(app.dialog.getByLabel(/^Tabu tenure/)).toBeHidden();
});

test("the other pages, the dialogs and Solve load only when they are needed", async ({ app }) => {
  const parts = [
    "learn-page",
    "compare-page",
    "experiment-page",
    "solve-panel",
    "open",
    "generator",
    "table",
    "solution",
    "settings",
    "export",
    "gif",
    "video",
    "exercise-sheet",
    "driver-sheets",
    "share",
  ];
  const files = recordRequests(app);
  const loadedParts = () =>
    parts.filter((part) => [...files].some((file) => file.startsWith(`assets/${part}-`)));
  await showFirstScreen(app);
  expect(loadedParts()).toEqual([]);
  await useEveryOnDemandPart(app);
  expect(loadedParts()).toEqual(parts);
});

test("a dialog that fails to load says so, and opens on a retry", async ({ app }) => {
  await app.visit();
  const reconnect = await cutOff(app, "**/assets/export-*.js");
  await app.press("Export");
  await expect(app.alert).toContainText("Cannot load the Export dialog");
  await reconnect();
  await app.press("Try again");
  await expect(app.dialog).toContainText("Picture");
  await expect(app.alert).toBeHidden();
});

test("a page that fails to load twice offers a reload, which brings it", async ({ app, page }) => {
  const reconnect = await cutOff(app, "**/assets/experiment-page-*.js");
  await app.visit("#experiment");
  // Opening the example clears the player's notices, and must leave this one.
  await expect(page.getByRole("combobox", { name: "Example" })).toHaveValue("village-round");
  await expect(app.alert).toContainText("Cannot load this page");
  await app.press("Try again");
  await expect(app.alert).toContainText("Still cannot load this page");
  await reconnect();
  await app.press("Reload");
  await expect(app.button("Run")).toBeVisible();
});

test("Share, pressed before the first instance has opened, waits for it", async ({ app, page }) => {
  const storage = await holdBackStorage(page);
  await page.goto(app.address);
  const dialogCode = page.waitForResponse("**/assets/share-*.js");
  await app.press("Share");
  await (await dialogCode).finished();
  // The page needs a moment to run the code that has arrived.
  await page.waitForTimeout(300);
  await storage.release();
  await expect(app.dialog).toContainText("Share this moment");
});

test("a page that fails to load after the user has left it says nothing", async ({
  app,
  page,
  context,
}) => {
  const pattern = "**/assets/learn-page-*.js";
  await cutOff(app, pattern);
  const code = await holdBack(context, pattern);
  await app.visit("#learn");
  await code.requested;
  await app.visit("#experiment");
  await expect(app.button("Run")).toBeVisible();
  const failure = page.waitForEvent("requestfailed");
  code.release();
  await failure;
  await page.getByLabel("Seeds").fill("1");
  await app.press("Run");
  await expect(page.getByRole("status")).toContainText("6 of 6 runs finished");
  await expect(app.alert).toBeHidden();
});

test("an iframe whose player fails to load says so in a styled notice", async ({ app }) => {
  await cutOff(app, "**/assets/iframe-page-*.js");
  await app.visit("#embed=1.0.x");
  await expect(app.alert).toContainText("Cannot load the player");
  await expect(app.alert).toHaveCSS("display", "flex");
});

test("a Result that failed to load is asked for again when a run next ends", async ({
  app,
  page,
}) => {
  await app.visit();
  const reconnect = await cutOff(app, "**/assets/result-card-*.js");
  await app.finish();
  await expect(app.alert).toContainText("Cannot load the run's result");
  await app.press("Dismiss");
  await reconnect();
  await app.goTo(0);
  await app.finish();
  await expect(page.getByRole("group", { name: "Result" })).toBeVisible();
});
