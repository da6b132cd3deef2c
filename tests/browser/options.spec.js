// Which options the page passes to the solver and to the checker.

import { deflateSync } from "node:zlib";
import { init } from "splitabu";
import { expect, test } from "./support/app.js";
import { defaultRun, shown } from "./support/oracle.js";

/** Dror–Trudeau and ruin and recreate ignore all of these. */
const TABU_OPTIONS = { tenure: 4, maxStall: 60, neighbours: 3, strictPaper: true };
const IGNORED_OPTION_WARNING = /ignores the option/;

async function setTabuOptions(app) {
  await app.press("Settings");
  await app.dialog.getByLabel(/^Tabu tenure/).fill(String(TABU_OPTIONS.tenure));
  await app.dialog.getByLabel(/^Stall limit/).fill(String(TABU_OPTIONS.maxStall));
  await app.dialog.getByLabel(/^GENIUS/).fill(String(TABU_OPTIONS.neighbours));
  await app.dialog.getByLabel(/^Strict paper/).check();
  await app.press("Apply and restart");
  await expect(app.dialog).toBeHidden();
}

test.beforeEach(({ app }) => app.visit());

for (const [algorithm, phase] of Object.entries({ dt: "Savings", "ruin-recreate": "Annealing" })) {
  test(`the options that ${algorithm} ignores are kept without a warning`, async ({
    app,
    page,
  }) => {
    const warned = await defaultRun({ ...TABU_OPTIONS, algorithm });
    expect(warned.setup().warnings.join()).toMatch(IGNORED_OPTION_WARNING);

    await setTabuOptions(app);
    await app.choose("Algorithm", algorithm);
    await expect(app.button(phase)).toBeVisible();
    await app.goTo(5);
    await expect(page.getByText(IGNORED_OPTION_WARNING)).toHaveCount(0);

    await app.press("Share");
    const saved = String(await app.download("Save as a file"));
    expect(JSON.parse(saved).options).toMatchObject({ ...TABU_OPTIONS, algorithm });
    await page.goto("about:blank");
    await app.visit(
      `#run=1.${Buffer.byteLength(saved)}.${deflateSync(saved).toString("base64url")}`,
    );
    await app.isAt(5);
    await expect(page.locator(".notice.warning")).toBeHidden();

    await app.choose("Algorithm", "splitabu");
    const solver = await defaultRun(TABU_OPTIONS);
    solver.iterate(Number.POSITIVE_INFINITY);
    await app.finish();
    await app.isAt(solver.step);
  });
}

test("a compared run gets no warning about the other side's options", async ({ app, page }) => {
  await setTabuOptions(app);
  await app.visit("#compare");
  await expect(app.narration).toHaveText([/Ready/, /Ready/]);
  const second = page.getByRole("region", { name: "Second run" });
  await second.getByRole("combobox", { name: "Algorithm" }).selectOption("dt");
  await app.press("Skip to end");
  await expect(app.narration).toHaveText([/Finished/, /Finished/]);
  await expect(page.getByText(IGNORED_OPTION_WARNING)).toHaveCount(0);
});

test("Dror–Trudeau is not offered phase 3, and is not given it", async ({ app, page }) => {
  const solver = await defaultRun();
  solver.iterate(Number.POSITIVE_INFINITY);
  const solution = ["solution.json", solver.write("json")];
  await app.open(solution);
  await app.press("Start phase 3");
  await expect(app.dialog).toBeHidden();
  await app.choose("Algorithm", "dt");
  const phases = page.getByRole("group", { name: "Phases" }).getByRole("button");
  await expect(phases).toHaveText([/solution/i, /descent/i]);
  await expect(page.getByText(IGNORED_OPTION_WARNING)).toHaveCount(0);

  await app.open(solution);
  await expect(app.button("Start phase 2")).toBeVisible();
  await expect(app.button("Start phase 3")).toBeHidden();
});

/** Runs in the page. From then on, `window.loadedOptions` collects the options of each new run. */
function recordLoadedOptions() {
  window.loadedOptions = [];
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, transferred) {
    if (message.path?.at(-1) === "load") window.loadedOptions.push(message.argumentList[1].value);
    post.call(this, message, transferred);
  };
}

test("an experiment gives each algorithm only the options that it uses", async ({ app, page }) => {
  await setTabuOptions(app);
  await app.visit("#experiment");
  await page
    .getByRole("combobox")
    .filter({ has: page.locator("[value=seed]") })
    .selectOption("algorithm");
  await page.getByLabel("Seeds").fill("1");
  await page.evaluate(recordLoadedOptions);
  await app.press("Run");
  await expect(page.getByRole("status")).toContainText("5 of 5 runs finished");

  const loaded = await page.evaluate(() => window.loadedOptions);
  const tabuOptionsOf = (algorithm) => {
    const options = loaded.find((run) => run.algorithm === algorithm);
    return Object.keys(TABU_OPTIONS).filter((name) => name in options);
  };
  expect(tabuOptionsOf("splitabu")).toEqual(Object.keys(TABU_OPTIONS));
  expect(tabuOptionsOf("dt")).toEqual([]);
  expect(tabuOptionsOf("ruin-recreate")).toEqual([]);
});

test.describe("a report is checked on the instance as the page has it", () => {
  // Rounded, each leg between neighbours on this diagonal is 1, and the leg past customer 1 is 3.
  const INSTANCE = "2 10\n3 4\n0 0\n1 1\n2 2\n";
  const COST_ON_THE_PAGE = 5;

  for (const conventions of [{ distance: "exact" }, { passThrough: true }]) {
    test(`though it was made with ${JSON.stringify(conventions)}`, async ({ app }) => {
      const solver = await init(INSTANCE, { seed: 1, ...conventions });
      solver.iterate(Number.POSITIVE_INFINITY);
      const report = solver.report();
      expect(report.cost).not.toBe(COST_ON_THE_PAGE);
      // Without its stops that deliver nothing, only the report's options ask for pass-through.
      for (const route of report.routes) {
        route.stops = route.stops.filter(({ quantity }) => quantity > 0);
      }

      await app.open(["diagonal.sd", INSTANCE]);
      await expect(app.narration).toContainText("2 customers");
      await app.open(["report.json", JSON.stringify(report)]);
      await expect(app.dialog).toContainText(`costs ${shown(COST_ON_THE_PAGE)} on`);
    });
  }
});
