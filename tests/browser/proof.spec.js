// Prove, in the Result and in Solve, and the screen on which a proof is watched.

import { readFileSync } from "node:fs";
import { check, generate, prove } from "splitabu";
import { expect, test } from "./support/app.js";
import { finishedRun } from "./support/finished-run.js";
import { cutOff, holdBack } from "./support/network.js";

const EXAMPLE = readFileSync("www/examples/village-round.sd", "utf8");
const [[, CAPACITY], DEMANDS] = EXAMPLE.split("\n").map((line) => line.split(" ").map(Number));
const FEW_CROSSINGS = ["no leg crosses it", "only once", "only twice"];
const PROVER_MODULE = "**/prover_bg*.wasm";

const resultOf = (page) => page.getByRole("group", { name: "Result" });
const numbersIn = (text) =>
  text.match(/\d+(,\d{3})*(\.\d+)?/g).map((figure) => Number(figure.replaceAll(",", "")));
const chartsFloor = (page) =>
  page.locator("splitabu-app").evaluate(({ player }) => player.chart.floor.bound);

async function proveDefaultExample(app) {
  await app.visit();
  await app.finish();
  await app.press("Prove");
  await expect(resultOf(app.page)).toContainText(
    "This solution is optimal. No solution costs less.",
  );
}

/** Opens the end of a run whose search was cut so short that its result is poor. */
async function visitPoorResult(app, recipe) {
  const instance = await generate({ alpha: 0.1, gamma: 0.6, ...recipe });
  const { solver, link } = await finishedRun(instance, {
    algorithm: "ruin-recreate",
    seed: 1,
    maxIterations: 0,
  });
  await app.visit(link);
  return { instance, report: solver.report() };
}

test("Prove shows that the default example is optimal, with a certificate that check accepts", async ({
  app,
  page,
}) => {
  await proveDefaultExample(app);
  await expect(resultOf(page)).toContainText("The proof comes with a certificate");
  await expect(page.locator(".line-key")).toContainText("lower bound");
  expect(await chartsFloor(page)).toBe(1438);
  const proof = await app.download("Download the proof");
  expect((await check(EXAMPLE, proof)).certified).toEqual({ bound: 1438, optimal: true });

  await app.press("Watch the proof");
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("Ready");
  expect(await chartsFloor(page)).toBe(0);
  await app.finish();
  await expect(app.button("Prove")).toBeVisible();
});

test("each cut's sentence agrees with the instance and with the legs, and the moats add up", async ({
  app,
  page,
}) => {
  await proveDefaultExample(app);
  const { routes, certificate } = JSON.parse(await app.download("Download the proof"));
  const steps = [];
  await prove(
    EXAMPLE,
    { seed: 1, timeLimit: 600, start: routes.map(({ stops }) => stops) },
    (progress) => {
      steps.push(...progress.steps);
    },
  );
  await app.press("Watch the proof");
  await expect(app.narration).toContainText("This solution costs 1,438.");

  for (const [index, { event, bound }] of [...steps.entries()].slice(1, 30)) {
    await page.keyboard.press("ArrowRight");
    await app.isAt(index);
    const figures = numbersIn(await app.narration.innerText());
    await expect(app.map).toHaveAccessibleName("Map of 15 customers and a fractional solution");
    if (event.kind !== "cutFound") {
      expect(figures.at(-1)).toBe(bound);
      continue;
    }
    const { customers } = event;
    const demand = customers.reduce((sum, customer) => sum + DEMANDS[customer - 1], 0);
    const vehicles = Math.ceil(demand / CAPACITY);
    const crossings = steps[index - 1].event.legs
      .filter(({ from, to }) => customers.includes(from) !== customers.includes(to))
      .reduce((sum, { times }) => sum + times, 0);
    expect(figures.slice(0, 4)).toEqual([customers.length, demand, vehicles, 2 * vehicles]);
    if (figures.length > 4) expect(figures[4]).toBeCloseTo(crossings, 1);
    else await expect(app.narration).toContainText(FEW_CROSSINGS[Math.round(crossings)]);
  }

  await app.press("Skip to end");
  await expect(app.narration).toContainText("so the solution is optimal");
  const rows = await page
    .getByRole("table", { name: "Moats" })
    .locator("tbody tr")
    .evaluateAll((all) =>
      all.map((row) => [...row.cells].slice(1).map((cell) => Number(cell.textContent))),
    );
  for (const [crossings, width, length] of rows) expect(crossings * width).toBeCloseTo(length, 0);
  expect(rows.reduce((sum, row) => sum + row[2], 0)).toBeCloseTo(certificate.bound, 0);

  await page.keyboard.press("Escape");
  await expect(app.narration).toContainText("Finished");
  for (const name of ["optimal", "Watch the proof"]) {
    await page.keyboard.press("Tab");
    await expect(app.button(name)).toBeFocused();
  }
  await expect(app.map).toHaveAccessibleName("Map of 15 customers and 8 routes");
});

test("a proof plays to its end, and can be paused and sent to a step or a phase", async ({
  app,
  page,
}) => {
  await proveDefaultExample(app);
  await app.press("Watch the proof");
  await app.press("Play");
  await app.isAt(1);
  await app.press("Pause");
  await app.step.fill("9");
  await app.step.press("Enter");
  await expect(app.narration).toContainText("The repair");
  await app.press("Capacity cuts");
  await app.isAt(1);
  await page.getByRole("slider", { name: "Speed" }).fill("6");
  await app.press("Play");
  await expect(app.narration).toContainText("The certificate");
  await expect(app.button("Play")).toBeVisible();
});

test("a result that is not the optimum is never called so, and the cheaper solution can be taken", async ({
  app,
  page,
}) => {
  const { instance, report } = await visitPoorResult(app, { customers: 11, seed: 2 });
  const optimum = (await prove(instance, { seed: 1, timeLimit: 600 })).cost;
  expect(optimum).toBeLessThan(report.cost);
  await app.press("Prove");
  await expect(resultOf(page)).toContainText("The proof found the cheapest solution");
  await expect(resultOf(page)).not.toContainText("optimal");
  const [percentage, cheapest] = numbersIn(await page.locator(".proof-summary > p").innerText());
  expect(cheapest).toBe(optimum);
  expect(percentage).toBeCloseTo(100 * (report.cost / optimum - 1), 1);
  await app.press("Use the cheaper solution");
  await expect(app.best).toHaveText(optimum.toLocaleString("en"));
});

test("Pause holds a long proof, and Cancel keeps a gap that is true of its certificate", async ({
  app,
  page,
}) => {
  const { instance, report } = await visitPoorResult(app, { customers: 300, seed: 1 });
  const summary = page.locator(".proof-summary > p");
  await app.press("Prove");
  await expect(summary).toContainText("at most");
  await app.press("Pause");
  await expect(resultOf(page)).toContainText("Paused.");
  const whilePaused = await summary.innerText();
  await page.waitForTimeout(500);
  expect(await summary.innerText()).toBe(whilePaused);

  await app.press("Cancel");
  const proof = JSON.parse(await app.download("Download the proof"));
  expect((await check(instance, proof)).certified.bound).toBe(proof.bound);
  const [percentage, bound] = numbersIn(await summary.innerText());
  const gap = 100 * (report.cost / proof.bound - 1);
  expect(bound).toBe(proof.bound);
  expect(percentage).toBeGreaterThanOrEqual(gap);
  expect(percentage).toBeLessThan(1.1 * gap);
});

test.describe("without the service worker's cache", () => {
  test.use({ serviceWorkers: "block" });

  test("the prover is fetched only for Prove, and a slow or failed fetch can be tried again", async ({
    app,
    page,
    context,
  }) => {
    const requests = [];
    context.on("request", (request) => requests.push(request.url()));
    await app.visit();
    await app.finish();
    await expect(app.button("Prove")).toBeVisible();
    expect(requests.filter((address) => address.includes("prover"))).toEqual([]);

    const reconnect = await cutOff(app, PROVER_MODULE);
    await app.press("Prove");
    await expect(resultOf(page).getByRole("alert")).toContainText("check your connection");
    await reconnect();

    const { requested, release } = await holdBack(context, PROVER_MODULE);
    await app.press("Prove");
    await requested;
    await app.press("Cancel");
    release();
    await app.press("Prove");
    await expect(resultOf(page)).toContainText("This solution is optimal.");
  });
});

test("Solve says how far from the optimum its solution can be", async ({ app, page }) => {
  await app.visit();
  await app.press("Solve");
  await app.press("Start");
  const panel = page.getByRole("region", { name: "Solve" });
  await expect(panel).toContainText("1,438");
  await app.press("Stop");
  await expect(panel).toContainText("The best solution is optimal.");
});
