// The Solve panel.

import { check } from "splitabu";
import { expect, test } from "./support/app.js";
import { holdBackStorage } from "./support/network.js";
import { DEFAULT_INSTANCE, shown } from "./support/oracle.js";
import { routesOnMap, routesOnSheets } from "./support/sheets.js";

test("Solve uses a worker for each core, and shows what splitting saves", async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }),
  );
  await app.visit();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await app.press("Solve");
  await app.choose("Time budget", "3 seconds");
  await app.press("Start");
  // The page's own run has a worker too.
  await expect.poll(() => page.workers().length).toBe(1 + 3);
  const panel = page.getByRole("region", { name: "Solve" });
  await expect(panel).toContainText("The best solution is kept");
  // Three round trips cost 202 + 212 + 202. Two vehicles that share the middle customer cost 222 each.
  await expect(panel.getByRole("status")).toContainText("Splitting saves 172, or 28%");
  await expect(app.map).toHaveAccessibleName(/2 routes/);
  await app.press("Without splits");
  await expect(app.map).toHaveAccessibleName(/3 routes/);
  await expect.poll(() => page.workers().length).toBe(1);

  const exportedCost = async () => {
    await app.press("Export");
    const { cost } = JSON.parse(await app.download("Solution as JSON"));
    await app.press("Close");
    return cost;
  };
  expect(await exportedCost()).toBe(616);
  await app.press("Best solution");
  expect(await exportedCost()).toBe(444);
  // Another algorithm starts the run again, while the map still shows what Solve found.
  await app.choose("Algorithm", "dt");
  expect(await exportedCost()).toBe(444);
});

test("Solve says which algorithm it runs, if the masthead names another", async ({ app, page }) => {
  await app.visit();
  await app.press("Solve");
  const panel = page.getByRole("region", { name: "Solve" });
  await expect(panel).toContainText("runs Ruin and recreate, not SPLITABU,");
  await app.choose("Algorithm", "dt");
  await expect(panel).toContainText("runs Ruin and recreate, not Dror–Trudeau,");
  await app.choose("Algorithm", "ruin-recreate");
  await expect(panel).toContainText("runs Ruin and recreate.");
});

test("Solve, pressed before the first instance has loaded, opens once it has", async ({
  app,
  page,
}) => {
  const storage = await holdBackStorage(page);
  await page.goto(app.address);
  const panelCode = page.waitForResponse("**/assets/solve-panel-*.js");
  await app.press("Solve");
  // From here on, only the instance is missing.
  await panelCode;
  await storage.release();
  await expect(page.getByRole("region", { name: "Solve" })).toBeVisible();
});

test("stopping keeps the best solution, which can be exported", async ({ app, page }) => {
  await app.visit();
  await app.press("Solve");
  await app.choose("Time budget", "30 minutes");
  await app.press("Start");
  const panel = page.getByRole("region", { name: "Solve" });
  await expect(panel).toContainText("There is no solution without splits");
  await expect(panel.locator("dd b")).toHaveText(/\d/);
  await app.press("Export");
  await expect(app.dialog).toContainText("Stop Solve or let it finish");
  await app.press("Close");
  await app.press("Stop");
  await expect(panel).toContainText("The best solution is kept");
  const found = await panel.locator("dd b").innerText();
  const inSolve = await routesOnMap(app);
  expect(inSolve.map(({ letter }) => letter).join("")).toBe(
    "ABCDEFGHIJKL".slice(0, inSolve.length),
  );
  expect(await routesOnSheets(app)).toEqual(inSolve);
  await app.press("Done");
  await expect(app.best).toHaveText(found);
  expect(await routesOnMap(app)).toEqual(inSolve);
  await app.press("Export");
  const verdict = await check(DEFAULT_INSTANCE, await app.download("Solution as JSON"));
  expect([verdict.feasible, shown(verdict.cost)]).toEqual([true, found]);
});
