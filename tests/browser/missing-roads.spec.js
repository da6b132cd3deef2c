// Legs without a road: they are marked while a search uses them, and are never part of an answer.

import { expect, test } from "./support/app.js";
import { capacityField, fixture, openRun } from "./support/tables.js";

/** The only way to the farm leads past the mill, and each of them wants a full load. */
const FARM = {
  version: 2,
  capacity: 5,
  metric: "matrix",
  depot: { x: 0, y: 0 },
  customers: [
    { x: 10, y: 8, demand: 5, name: "Mill" },
    { x: 20, y: 0, demand: 5, name: "Farm" },
  ],
  matrix: [
    [0, 1, null],
    [1, 0, 1],
    [2, 1, 0],
  ],
};
const REASON = /no solution was found that keeps to the roads.*Farm.*turn on pass-through\.$/i;

async function openFarm(app) {
  await app.visit();
  await app.open(["farm.json", JSON.stringify(FARM)]);
  await expect(app.narration).toContainText("to 2 customers");
}

test("a run that ends on such a leg marks it, and gives no result and no export", async ({
  app,
  page,
}) => {
  await openFarm(app);
  await app.finish();
  await expect(app.narration).toContainText("the run has no answer");
  await expect(app.best).toHaveText("–");
  const note = page.getByText(
    "There is no road from the depot to Farm. The cost includes a penalty.",
  );
  await expect(note).toBeVisible();
  await app.press("Best");
  await expect(app.button("Best")).toHaveAttribute("aria-pressed", "true");
  await expect(note).toBeVisible();
  const result = page.getByRole("group", { name: "Result" });
  await expect(result.getByRole("alert")).toHaveText(REASON);

  await app.press("Export");
  await expect(app.dialog.getByRole("alert")).toHaveText(REASON);
  await expect(app.button("Solution as CSV")).toBeDisabled();
  await expect(app.button("Print the drivers' sheets")).toBeDisabled();
  const picture = String(await app.download("Picture as SVG"));
  expect(picture).toContain("they are no answer");
  // Only the crosses have this colour.
  expect(picture).toContain('stroke="#ad2f1c"');
  await app.press("Close");

  await result.getByRole("button", { name: "Turn on pass-through" }).click();
  await expect(app.narration).toContainText("Ready");
  await app.finish();
  await expect(result).toContainText("Final cost 6");
  await expect(note).toBeHidden();
});

test("Solve, Compare and experiments say why they have no answer", async ({ app, page }) => {
  await openFarm(app);
  await app.press("Solve");
  await app.choose("Time budget", "30 minutes");
  await app.press("Start");
  await expect(page.getByText("No solution found so far keeps to the roads")).toBeVisible();
  await app.press("Stop");
  await expect(app.alert).toHaveText(REASON);
  await app.press("Done");

  await page.getByRole("link", { name: "Compare" }).click();
  await expect(app.narration).toContainText(["Ready", "Ready"]);
  await app.press("Skip to end");
  await expect(app.alert).toHaveText([REASON, REASON]);

  await page.getByRole("link", { name: "Experiment" }).click();
  await page.getByLabel("Seeds").fill("1");
  await app.press("Run");
  await expect(page.locator("[aria-busy=false]")).toContainText("6 of 6 runs finished");
  await expect(app.alert).toContainText("leave out 6 runs");
  await expect(app.alert).toHaveText(REASON);
  await app.press("Turn on pass-through");
  await expect(page.getByRole("button", { name: /cost 6$/ })).toHaveCount(6);
});

test("an instance that needs pass-through opens with it, from a file or a table", async ({
  app,
}) => {
  const [mill, farm] = FARM.customers;
  await app.visit();
  await app.open([
    "idle.json",
    JSON.stringify({ ...FARM, customers: [{ ...mill, demand: 0 }, farm] }),
  ]);
  await expect(app.alert.locator("span")).toHaveText(/Farm.*turn on pass-through$/);
  await app.press("Turn on pass-through");
  await expect(app.narration).toContainText("to 1 customer ");
  await app.press("Undo");

  const table = "name,demand\nDepot,0\nMill,0\nFarm,4\n";
  await app.open(["sites.csv", table], ["roads.json", JSON.stringify(FARM.matrix)]);
  await capacityField(app).fill("5");
  await capacityField(app).press("Enter");
  await app.dialog.getByRole("button", { name: "Turn on pass-through" }).press("Enter");
  await expect(app.narration).toContainText("Deliver 4 units");
});

test("the editor keeps units, heights, the globe and missing roads", async ({ app, page }) => {
  const saved = fixture("runs/v2-instance-units-and-missing-roads.run.json");
  const { instance } = JSON.parse(saved[1]);
  await app.visit();
  await app.open(saved);
  await app.press("Edit");
  await app.press(`Delete customer ${instance.customers.length}`);
  await expect(page.getByText(`${instance.customers.length - 1} customers ·`)).toBeVisible();
  const matrix = instance.matrix.slice(0, -1).map((row) => row.slice(0, -1));
  expect(matrix.flat()).toContain(null);
  expect((await openRun(app)).instance).toMatchObject({
    geographic: true,
    units: { quantity: "kg", distance: "km" },
    matrix,
  });

  const heights = {
    version: 2,
    capacity: 5,
    depot: { x: 0, y: 0, z: 0 },
    customers: [{ x: 3, y: 0, z: 4, demand: 1 }],
  };
  await app.open(["heights.json", JSON.stringify(heights)]);
  await expect(page.getByText("1 customer ·")).toBeVisible();
  await page.getByLabel("x of customer 1").fill("0");
  await page.keyboard.press("Enter");
  await app.press("Done");
  await app.finish();
  await expect(app.cost).toHaveText("8.00");
});
