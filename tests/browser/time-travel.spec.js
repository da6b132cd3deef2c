// Moving about in a run: seeking, breakpoints, what-ifs and the trace.

import { expect, test } from "./support/app.js";
import { defaultRun, letter, runAt, shown } from "./support/oracle.js";

test.beforeEach(({ app }) => app.visit());

test("going to a step, by number, phase, chart or log, shows that step", async ({ app, page }) => {
  const solver = await defaultRun();
  const expectStepShown = async (step) => {
    solver.seek(step);
    await app.isAt(step);
    await expect(app.cost).toHaveText(shown(solver.snapshot().cost));
  };
  // The chart then spans the whole run, however little the page had time to explore.
  await app.finish();
  await app.goTo(3000);
  await expectStepShown(3000);
  await app.press("Step back");
  await expectStepShown(2999);

  await app.press("Tabu search");
  await expectStepShown((await runAt({ phase: "tabuSearch" })).step);
  await expect(app.button("Tabu search")).toHaveAttribute("aria-current", "step");

  const timeline = page.getByRole("slider", { name: "Timeline" });
  const { x, y, width } = await timeline.boundingBox();
  await app.drag({ x: x + width * 0.3, y: y + 20 }, { x: width * 0.4, y: 0 });
  // The drag passes other steps, and the last of its seeks may still be under way.
  await page.locator("splitabu-app").evaluate(async (element) => {
    await element.player.session.read(async () => {});
    await element.updateComplete;
  });
  const scrubbed = Number(await timeline.getAttribute("aria-valuenow"));
  expect(scrubbed).toBeGreaterThan(2500);
  await expectStepShown(scrubbed);

  const log = await app.rows("Log", "Latest steps");
  await log.nth(3).getByRole("button").click();
  await expectStepShown(scrubbed - 3);
});

const MARKS = [
  "newBest",
  "worsening",
  "aspiration",
  "splitCreated",
  "splitMerged",
  "routeOpened",
  "routeEmptied",
  "phaseChange",
  "cycle",
];

test("every breakpoint stops where the solver does, both ways", async ({ app, page }) => {
  const solver = await defaultRun();
  solver.iterate(Number.POSITIVE_INFINITY);
  const { cost, step: end } = solver.snapshot();
  const conditions = [
    ...MARKS.map((mark) => [mark, "", { mark }]),
    ["customer", "7", { customer: 7 }],
    ["route", letter(3), { route: 3 }],
    ["costBelow", String(cost + 30), { costBelow: cost + 30 }],
  ];
  for (const [choice, argument, breakpoint] of conditions) {
    const hits = [];
    solver.seek(0);
    while (solver.runTo({ breakpoints: [breakpoint] }).hit) hits.push(solver.step);
    await app.choose("Run to", choice);
    if (argument) await page.getByLabel(/^Run to: /).fill(argument);
    await app.goTo(0);
    await app.press("Run forward to it");
    await app.isAt(hits[0]);
    await app.goTo(end);
    await app.press("Run back to it");
    await app.isAt(hits.findLast((step) => step < end));
  }
});

test("a search that finds nothing says so and stays put", async ({ app, page }) => {
  await app.goTo(50);
  await app.choose("Run to", "costBelow");
  await page.getByLabel(/^Run to: /).fill("1");
  await app.press("Run forward to it");
  await expect(page.getByRole("status")).toContainText("No later step matches “cost below 1”");
  await app.isAt(50);
});

test("a long search can be cancelled", async ({ app, page }) => {
  await app.press("Settings");
  await app.dialog.getByLabel(/^Stall limit/).fill("1000000000000");
  await app.press("Apply and restart");
  await expect(app.dialog).toBeHidden();
  await app.choose("Run to", "costBelow");
  await page.getByLabel(/^Run to: /).fill("1");
  await app.press("Run forward to it");
  await expect(app.narration).toContainText("Running ahead");
  await app.press("Cancel");
  await expect(app.narration).toContainText("Iteration");
  await expect(app.button("Play")).toBeVisible();
});

test("forcing another move changes the run, charts the original too, and can be undone", async ({
  app,
  page,
}) => {
  const solver = await runAt({ event: "tabuMove" });
  const { step, cost } = solver.snapshot();
  const [original, forced] = solver.explain().candidates;
  await app.goTo(step);
  const chart = page.locator(".plot canvas");
  const chartBefore = await chart.evaluate((canvas) => canvas.toDataURL());
  const moves = await app.rows("Moves", "Candidate moves");
  await moves
    .nth(1)
    .getByRole("button", { name: /^Force/ })
    .click();
  await expect(app.narration).toContainText("You forced it");
  await expect(app.cost).toHaveText(shown(cost - original.change + forced.change));
  await expect(moves.nth(0)).toContainText("overruled");
  await expect(page.locator(".what-if")).toContainText("original run");
  expect(await chart.evaluate((canvas) => canvas.toDataURL())).not.toBe(chartBefore);

  await app.press("Restart");
  await app.goTo(step);
  await expect(app.narration).toContainText("You forced it");
  await app.press("Undo change");
  await expect(app.cost).toHaveText(shown(cost));
  await expect(page.locator(".what-if")).toBeHidden();
});

test("lifting a tabu entry takes it off the list", async ({ app }) => {
  const solver = await runAt({ event: "tabuMove" }, ({ tabuList }) => tabuList.length === 4);
  const { customer, route } = solver.snapshot().tabuList[0];
  await app.goTo(solver.step);
  const entries = await app.rows("Tabu list", "Tabu entries");
  await expect(entries).toHaveCount(4);
  await app.press(`Lift the entry for customer ${customer} and route ${letter(route)}`);
  await expect(app.narration).toContainText(`no longer tabu for customer ${customer}`);
  await expect(entries).toHaveCount(3);
});

test("the trace downloads as the API writes it", async ({ app }) => {
  await app.goTo(120);
  await app.press("Export");
  const [header, ...steps] = String(await app.download("Trace as JSON Lines"))
    .trimEnd()
    .split("\n");
  const solver = await defaultRun();
  solver.iterate(120);
  expect(JSON.parse(header)).toMatchObject({ format: "splitabu-trace", version: 1 });
  expect(steps).toEqual(solver.trace(1, 120).trimEnd().split("\n"));
});
