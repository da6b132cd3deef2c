// Instances that only ruin and recreate can solve.

import { check, generate, init, readInstance } from "splitabu";
import { fingerprintOf } from "../../www/engine/records/run-record.ts";
import { expect, test } from "./support/app.js";

const RECIPE = { customers: 5200, alpha: 0.01, gamma: 0.1 };

test("a huge instance opens with ruin and recreate, zooms and is solved", async ({ app, page }) => {
  const text = await generate(RECIPE);
  await app.visit();
  await app.open(["huge.sd", text]);
  await expect(page.getByText("Only ruin and recreate handles more than 5,000")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveValue("ruin-recreate");
  await app.choose("Algorithm", "dt");
  await expect(page.getByText("Use the algorithm ruin-recreate")).toBeVisible();

  await app.press("Solve");
  await app.choose("Time budget", "3 seconds");
  await app.press("Start");
  const panel = page.getByRole("region", { name: "Solve" });
  await expect(panel).toContainText("The best solution is kept", { timeout: 30_000 });
  await expect(panel).not.toContainText("too many for a proof");

  const view = () =>
    page.locator("splitabu-app").evaluate(({ player: { map } }) => ({
      isStill: map.isStill,
      isZoomed: map.picture.projection.zoom > 3,
      hasFewLines: map.picture.lines.length < 2600,
    }));
  await expect.poll(view).toEqual({ isStill: true, isZoomed: false, hasFewLines: false });
  await app.map.hover();
  for (let turn = 0; turn < 4; turn++) await page.mouse.wheel(0, -300);
  await expect.poll(view).toEqual({ isStill: true, isZoomed: true, hasFewLines: true });

  await app.press("Export");
  const verdict = await check(text, await app.download("Solution as JSON"));
  expect(verdict.violations).toEqual([]);
});

test("a saved run that was cut short replays under the revision that made it", async ({
  app,
  page,
}) => {
  // From this size on, a new run has revision 4, which finishes a construction in another way.
  const { instance } = await readInstance(await generate({ ...RECIPE, customers: 1010 }));
  const interventions = [{ step: 4, action: { kind: "cutShort" } }];
  await app.visit();
  for (const [saved, revision, words] of [
    [{}, 1, "This phase has used its share"],
    [{ revision: 4 }, 4, "a quick tour gives"],
  ]) {
    const options = { algorithm: "dt", seed: 1 };
    const solver = await init(instance, { ...options, revision });
    solver.iterate(3);
    solver.intervene(interventions[0]);
    const record = {
      format: "splitabu-run",
      version: 1,
      instance,
      options: { ...options, ...saved },
      interventions,
      step: 4,
      fingerprint: fingerprintOf(solver.snapshot()),
      best: null,
    };
    await app.open(["run.json", JSON.stringify(record)]);
    await expect(app.narration).toContainText(words);
    await expect(page.getByText("searches differently")).toHaveCount(0);
  }
});
