// The Compare page, with its two runs, and the Experiment page.

import { expect, test } from "./support/app.js";
import { holdBackWasm } from "./support/network.js";
import { defaultRun, shown } from "./support/oracle.js";

/** What the solver itself finds for the default example with these options. */
async function finalCost(options) {
  const solver = await defaultRun(options);
  solver.iterate(Number.POSITIVE_INFINITY);
  return solver.report().cost;
}

/** Steps two solvers until their events differ. They must differ somewhere. */
function firstDifferingStep(left, right) {
  const lastEvent = (solver) => JSON.stringify(solver.snapshot().lastEvent);
  do {
    left.iterate(1);
    right.iterate(1);
  } while (lastEvent(left) === lastEvent(right));
  return left.step;
}

/** 1 where the two sides narrate the same, and 2 where they differ. */
async function distinctNarrations(app) {
  return new Set(await app.narration.allInnerTexts()).size;
}

test("two runs go in step, to their first difference and to their ends", async ({ app, page }) => {
  const expectedStep = firstDifferingStep(
    await defaultRun(),
    await defaultRun({ algorithm: "splitabu-dt" }),
  );
  await app.visit("#compare");
  await expect(app.narration).toHaveText([/Ready/, /Ready/]);
  await app.press("Go to the first difference");
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveAttribute(
    "aria-valuenow",
    String(expectedStep),
  );
  await expect(app.narration).toHaveText([/Iteration/, /interchange|2-opt/]);
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => distinctNarrations(app)).toBe(1);

  const second = page.getByRole("region", { name: "Second run" });
  await second.getByRole("combobox", { name: "Algorithm" }).selectOption("dt");
  await expect(app.narration).toHaveText([/Ready/, /Ready/]);
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await app.press("Play");
  await expect(app.narration).toHaveText([/Finished/, /Finished/]);
  await expect(page.locator(".costs .best")).toHaveText([
    shown(await finalCost({})),
    shown(await finalCost({ algorithm: "dt" })),
  ]);
  await second.getByRole("button", { name: "Open in the visualizer" }).click();
  await expect(app.cost).toHaveText(shown(await finalCost({ algorithm: "dt" })));
});

test("equal runs have no difference, until a seed is changed", async ({ app, page }) => {
  await app.visit("#compare");
  const second = page.getByRole("region", { name: "Second run" });
  await expect(app.narration).toHaveCount(2);
  await second.getByRole("combobox", { name: "Algorithm" }).selectOption("splitabu");
  await app.press("Go to the first difference");
  await expect(page.getByText("The two runs do the same at every step")).toBeVisible();
  await second.getByRole("button", { name: /settings/ }).click();
  await app.dialog.getByLabel(/^Seed/).fill("99");
  await app.press("Apply and restart");
  await expect(second).toContainText("Seed 99");
  await app.press("Go to the first difference");
  await expect.poll(() => distinctNarrations(app)).toBe(2);
});

test("settings that are opened before the runs have loaded show their run's values", async ({
  app,
  page,
  context,
}) => {
  const wasm = await holdBackWasm(context);
  await app.visit("#compare");
  const first = page.getByRole("region", { name: "First run" });
  await first.getByRole("button", { name: /settings/ }).click();
  wasm.release();
  // The default stall limit is 400 iterations for each of the example's 15 customers.
  await expect(app.dialog.getByLabel(/^Stall limit/)).toHaveAttribute("placeholder", "6,000");
});

test("the two maps pan together, and point at the same customer", async ({ app, page }) => {
  await app.visit("#compare");
  await expect(app.narration).toHaveCount(2);
  const left = app.map.nth(0);
  const right = app.map.nth(1);
  const onLeft = await app.placeOn(4, left);
  const onRight = await app.placeOn(4, right);
  await page.mouse.move(onLeft.x, onLeft.y);
  await expect.poll(async () => (await app.scene(right)).subjects).toEqual([4]);
  await app.drag(onLeft, { x: 40, y: 0 });
  await expect.poll(async () => Math.round((await app.placeOn(4, right)).x - onRight.x)).toBe(40);
});

test("an experiment sweeps a parameter, exports CSV, and opens a run in the visualizer", async ({
  app,
  page,
}) => {
  await app.visit("#experiment");
  await page.getByLabel("Values").fill("0, nine");
  await app.press("Run");
  await expect(app.alert).toContainText("“nine”");
  await page.getByLabel("Values").fill("0, 9");
  await page.getByLabel("Seeds").fill("3");
  await app.press("Run");
  await expect(page.getByRole("status")).toContainText("6 of 6 runs finished");

  const [header, ...rows] = String(await app.download("Export CSV"))
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  const cells = (name) => rows.map((row) => Number(row[header.indexOf(name)]));
  const runs = [0, 9].flatMap((tenure) => [1, 2, 3].map((seed) => ({ tenure, seed })));
  const costs = await Promise.all(runs.map(finalCost));
  expect([cells("tenure"), cells("seed"), cells("cost")]).toEqual([
    runs.map(({ tenure }) => tenure),
    runs.map(({ seed }) => seed),
    costs,
  ]);
  await expect(page.getByRole("row", { name: /tenure 9/ })).toContainText(
    shown((costs[3] + costs[4] + costs[5]) / 3),
  );

  await app.press(/^Open tabu tenure 9, seed 2/);
  await expect(app.narration).toContainText("Finished");
  await expect(app.cost).toHaveText(shown(costs[4]));
  await page.goBack();
  await expect(page.getByText("6 of 6 runs finished")).toBeVisible();
});

test("an experiment that is started before its instance has loaded runs once it has", async ({
  app,
  page,
  context,
}) => {
  const wasm = await holdBackWasm(context);
  await app.visit("#experiment");
  await page.getByLabel("Values").fill("5");
  await page.getByLabel("Seeds").fill("2");
  await app.press("Run");
  wasm.release();
  await expect(page.getByRole("status")).toContainText("2 of 2 runs finished");
});

test("an experiment that waits for its instance says so, and can be stopped", async ({
  app,
  page,
  context,
}) => {
  const wasm = await holdBackWasm(context);
  await app.visit("#experiment");
  await app.press("Run");
  await expect(page.getByRole("status")).toContainText("Waiting for the instance");
  await app.press("Stop");
  await expect(app.button("Run")).toBeVisible();
  wasm.release();
  await expect(page.getByRole("combobox", { name: "Example" })).toHaveValue("village-round");
  await expect(page.getByText("One run proves little")).toBeVisible();
});
