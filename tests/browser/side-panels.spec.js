// The column beside the map and the menus: what they show together, how they fit the algorithm and
// the window, and what a double click does.

import { generate, init } from "splitabu";
import { expect, test } from "./support/app.js";
import { runAt } from "./support/oracle.js";

/** The default run's cheapest move is tabu at this step. */
const BLOCKED_STEP = 43;

function listed(page, name) {
  return page.getByRole("list", { name }).getByRole("listitem");
}

function valuesOf(menu) {
  return menu.locator("option").evaluateAll((options) => options.map(({ value }) => value));
}

test("Moves shows the state before the move above the tabu list after it", async ({
  app,
  page,
}) => {
  const solver = await runAt({ event: "tabuMove" }, ({ step }) => step === BLOCKED_STEP);
  const [{ customer, remaining }] = solver.explain().candidates[0].blockedBy;
  await app.visit();
  await app.goTo(BLOCKED_STEP);
  const panel = page.getByRole("tabpanel");
  const pseudocode = listed(page, "Pseudocode");
  await expect(panel).toContainText("After the move");
  await expect(pseudocode).toHaveCount(7);

  const moves = await app.rows("Moves", "Candidate moves");
  const entries = listed(page, "Tabu entries");
  await expect(panel).toContainText(/Before the move.*After the move/s);
  await expect(moves.first()).toContainText(`tabu, ${remaining} left`);
  await expect(entries.filter({ hasText: `Customer ${customer} ` })).toContainText(
    `${remaining - 1} iterations left`,
  );
  for (const rows of [moves, entries]) await expect(rows.nth(2)).toBeInViewport({ ratio: 0.9 });

  // Each list scrolls by itself.
  await moves.first().hover();
  await page.mouse.wheel(0, 5000);
  await expect(moves.last()).toHaveAttribute("aria-posinset", "40");
  await expect(entries.first()).toHaveAttribute("aria-posinset", "1");

  await expect(pseudocode).toHaveText([/make the cheapest move/]);
  await app.press("Unfold the pseudocode");
  await expect(pseudocode).toHaveCount(7);
  await page.getByRole("tab", { name: "Routes" }).click();
  await app.press("Fold the pseudocode");
  await expect(pseudocode).toHaveCount(1);
});

test("the log names its columns and its phases", async ({ app, page }) => {
  await app.visit();
  await app.goTo((await runAt({ phase: "tabuSearch" })).step);
  const log = await app.rows("Log", "Latest steps");
  await expect(page.getByRole("tabpanel")).toContainText(
    /step.*what happened.*cost\s*Tabu search/s,
  );
  await expect(log.nth(1)).toHaveText("Cut");
});

test("the tabs and Run to fit each algorithm, which the menu describes", async ({ app, page }) => {
  const instance = await generate({ customers: 20, alpha: 0.1, gamma: 0.9 });
  const runTo = page.getByRole("combobox", { name: "Run to" });
  const algorithms = page.getByRole("combobox", { name: "Algorithm" });
  await app.visit();
  await app.choose("Run to", "aspiration");
  await page.getByRole("tab", { name: "Tabu list" }).click();
  for (const [algorithm, label, description, tabCount, foreign] of [
    ["ruin-recreate", "Ruin and recreate", /removes stops/, 4, ["aspiration", "geniInsertion"]],
    ["splitabu-dt", "SPLITABU-DT", /each new best/, 5, ["kSplit", "crossover"]],
    ["splitabu", "SPLITABU", /tabu search/, 5, ["twoOpt", "savingsMerge"]],
    ["fast-splitabu", "FAST-SPLITABU", /a minute/, 5, ["localOptimum"]],
    ["dt", "Dror–Trudeau", /lower the cost/, 4, ["aspiration", "worsening", "cycle"]],
  ]) {
    const solver = await init(instance, { algorithm, seed: 1, maxIterations: 300 });
    solver.iterate(Number.POSITIVE_INFINITY);
    const [_header, ...lines] = solver.trace().trimEnd().split("\n");
    const met = new Set(
      lines.map(JSON.parse).flatMap(({ event, marks }) => [event.kind, ...marks]),
    );
    // The menu has this event under the value of its mark, "cycle".
    met.delete("cycleFound");

    await app.choose("Algorithm", { label });
    await expect(algorithms.locator("optgroup:has(:checked)")).toHaveAttribute(
      "label",
      description,
    );
    await expect
      .poll(async () => {
        const offered = await valuesOf(runTo);
        return {
          missing: [...met].filter((value) => !offered.includes(value)),
          foreign: foreign.filter((value) => offered.includes(value)),
        };
      })
      .toEqual({ missing: [], foreign: [] });
    await expect(page.getByRole("tab")).toHaveCount(tabCount);
    await expect(page.getByRole("tab", { selected: true })).toHaveCount(1);
  }

  await expect(runTo).toHaveValue("newBest");
  const merged = await runAt({ event: "savingsMerge" }, undefined, { algorithm: "dt" });
  await app.choose("Run to", "savingsMerge");
  await app.press("Run forward to it");
  await app.isAt(merged.step);
  await page.getByRole("tab", { name: "Moves" }).click();
  await expect(page.getByRole("tabpanel")).toContainText(
    `Change in cost−${merged.snapshot().lastEvent.saving}`,
  );
});

test("a double click acts once, whatever the first click puts under it", async ({ app, page }) => {
  const changes = page.locator(".what-if");
  /** The page comes to rest between the two clicks, as it does under a slow hand. */
  const doubleClick = async (button) => {
    await button.hover();
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await page.locator("splitabu-app").evaluate(async (element) => {
        await element.player.session.read(async () => {});
        await element.updateComplete;
      });
    }
  };
  await app.visit();
  await app.goTo(BLOCKED_STEP);
  await doubleClick(app.button(/^Lift/).first());
  await expect(changes).toContainText("1 change,");
  await app.button(/^Lift/).first().click();
  await expect(changes).toContainText("2 changes,");
  await doubleClick(app.button("Undo change"));
  await expect(changes).toContainText("1 change,");

  await app.goTo(BLOCKED_STEP + 10);
  const log = await app.rows("Log", "Latest steps");
  await doubleClick(log.nth(2).getByRole("button"));
  await app.isAt(BLOCKED_STEP + 8);

  // A key that is held down repeats in the same way.
  await log.nth(1).getByRole("button").focus();
  await page.keyboard.down("Enter");
  await app.isAt(BLOCKED_STEP + 7);
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  const moves = await app.rows("Moves", "Candidate moves");
  await app.isAt(BLOCKED_STEP + 7);

  await doubleClick(moves.getByRole("button", { name: /^Force/ }).first());
  await expect(app.narration).toContainText("You forced it");
  await expect(changes).toContainText("2 changes,");
});

/** Each with the least height of the visualizer's map, and of each map on Compare. */
const SMALL_WINDOWS = [
  [853, 480, 300, 300],
  [1024, 576, 390, 310],
  [1280, 600, 410, 330],
  [844, 390, 210, 200],
  [667, 375, 200, 160],
  [360, 640, 300, 270],
];

async function expectFits(app, leastMapHeight) {
  await app.page.evaluate(() => window.scrollTo(0, 0));
  await expect(app.button("Play")).toBeInViewport({ ratio: 1 });
  await expect
    .poll(async () => (await app.map.first().boundingBox()).height)
    .toBeGreaterThanOrEqual(leastMapHeight);
  await expect
    .poll(() => app.page.evaluate(() => document.documentElement.scrollWidth))
    .toBe(app.page.viewportSize().width);
}

/** Runs in the page. A script can scroll a box that hides its overflow, but a user cannot. */
function isReachable(element) {
  element.scrollIntoView({ block: "center" });
  for (let box = element.parentElement; box; box = box.parentElement) {
    if (box.scrollTop > 0 && getComputedStyle(box).overflowY === "hidden") return false;
  }
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
}

test("in a small window, Play is in view and every tab can be read", async ({ app, page }) => {
  await app.visit();
  await app.goTo(BLOCKED_STEP);
  for (const [width, height, leastMapHeight] of SMALL_WINDOWS) {
    await test.step(`${width}×${height}`, async () => {
      await page.setViewportSize({ width, height });
      await expectFits(app, leastMapHeight);
      for (const name of ["Tabu list", "Moves", "Splits", "Routes", "Log"]) {
        const tab = page.getByRole("tab", { name });
        expect(await tab.evaluate(isReachable), name).toBe(true);
        await tab.dispatchEvent("click");
        const lastList = page.getByRole("tabpanel", { name }).getByRole("list").last();
        const row = lastList.getByRole("listitem").nth(1);
        await expect.poll(() => row.evaluate(isReachable), name).toBe(true);
      }
    });
  }

  await page.setViewportSize({ width: 853, height: 480 });
  await app.finish();
  const result = page.getByRole("group", { name: "Result" });
  await expect(result).toBeInViewport({ ratio: 1 });
  expect(await result.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);

  await app.visit("#compare");
  await expect(app.narration).toHaveCount(2);
  for (const [width, height, _visualizer, leastMapHeight] of SMALL_WINDOWS) {
    await test.step(`Compare at ${width}×${height}`, async () => {
      await page.setViewportSize({ width, height });
      await expectFits(app, leastMapHeight);
    });
  }
});

test("long costs stay within the window", async ({ app, page }) => {
  await app.visit();
  await page.locator("splitabu-app").evaluate(({ player }) =>
    player.workspace.edit((instance) => ({
      ...instance,
      distance: "exact",
      customers: instance.customers.map((place) => ({ ...place, x: place.x * 5000 })),
    })),
  );
  await app.goTo(100);
  await expect(app.best).toHaveText(/^\d,\d{3},\d{3}\.\d\d$/);
  for (const [width, height] of [
    [1280, 720],
    [853, 480],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    const rightEdge = () => app.best.evaluate((best) => best.getBoundingClientRect().right);
    await expect.poll(rightEdge).toBeLessThanOrEqual(width);
  }
});
