// The group "Result" at the end of a run.

import { readFileSync } from "node:fs";
import { generate, init, readInstance, solve } from "splitabu";
import { costsAfterPhases } from "../../www/pages/visualizer/result/finished-run.ts";
import { withDemands } from "../../www/pages/visualizer/result/unsplit-problem.ts";
import {
  describeGain,
  splittingVerdict,
  whatIfVerdict,
} from "../../www/pages/visualizer/result/verdicts.ts";
import { ALGORITHMS } from "../../www/player/narration/names.ts";
import { expect, test } from "./support/app.js";
import { finishedRun } from "./support/finished-run.js";
import { holdBackWasm } from "./support/network.js";
import { DEFAULT_INSTANCE, DEFAULT_OPTIONS, runAt, shown } from "./support/oracle.js";

const SPLITTING_PAYS = readFileSync("www/examples/splitting-pays.sd", "utf8");

function resultOn(page) {
  return page.getByRole("group", { name: "Result" });
}

/** The default example without splits, where each full load is made a customer of its own. */
async function defaultCostWithoutSplits() {
  const { instance } = await readInstance(DEFAULT_INSTANCE);
  const customers = [];
  for (const customer of instance.customers) {
    for (let left = customer.demand; left > 0; left -= instance.capacity) {
      customers.push({ ...customer, demand: Math.min(left, instance.capacity) });
    }
  }
  const options = { algorithm: "ruin-recreate", noSplits: true, seed: 7, maxIterations: 50_000 };
  return (await solve({ ...instance, customers }, options)).cost;
}

test("the default run ends with its verdict, and nothing shifts when the saving arrives", async ({
  app,
  page,
  context,
}) => {
  const unsplit = await defaultCostWithoutSplits();
  const result = resultOn(page);
  await app.visit();
  await expect(result).toBeHidden();
  expect(page.workers()).toHaveLength(1);

  // Without its wasm module, the worker of the search without splits cannot answer.
  const wasm = await holdBackWasm(context);
  await app.finish();
  await expect(result.getByRole("listitem")).toHaveText([
    "Cut 1,540",
    "Tabu search 1,451",
    "t-cycles 1,438",
    "Polish 1,438",
  ]);
  await expect(result).toContainText("6.6% less than after the cut");
  await expect(result).toContainText("8 routes and 4 split customers");
  await expect(result).toContainText("Searching");
  const box = await result.boundingBox();
  wasm.release();
  await expect(result).toContainText(`Splitting saved ${shown(unsplit - 1438)},`);
  await expect(result).toContainText(`found without it costs ${shown(unsplit)}.`);
  await expect(result).toContainText("has to be split, so it first gets full loads");
  expect(await result.boundingBox()).toEqual(box);
  await expect.poll(() => page.workers().length).toBe(1);

  await page.setViewportSize({ width: 853, height: 480 });
  await expect(result.getByText("first gets full loads")).toBeInViewport({ ratio: 0.99 });
});

test("the search without splits stops whenever the Result leaves the screen", async ({
  app,
  page,
  context,
}) => {
  const workerCount = () => page.workers().length;
  await app.visit((await finishedRun(SPLITTING_PAYS, DEFAULT_OPTIONS)).link);
  await expect(resultOn(page)).toContainText("Splitting saved 172, or 27.9%.");

  const wasm = await holdBackWasm(context);
  await app.choose("Example", "village-round");
  await expect(app.narration).toContainText("Ready");
  await app.finish();
  for (const [leave, comeBack] of [
    ["Step back", "Step forward"],
    ["Solve", "Solve"],
  ]) {
    await expect.poll(workerCount).toBe(2);
    await app.press(leave);
    await expect.poll(workerCount).toBe(1);
    await app.press(comeBack);
  }
  wasm.release();
  await expect(resultOn(page)).toContainText("Splitting saved 119");
});

test("a what-if from a link is set against an original that was never finished", async ({
  app,
  page,
}) => {
  const atFirstMove = await runAt({ event: "tabuMove" });
  const { customer, to } = atFirstMove.explain({}).candidates[3];
  const force = {
    step: atFirstMove.step,
    action: { kind: "force", customer, to, breaksTabu: false },
  };
  const { solver, link } = await finishedRun(DEFAULT_INSTANCE, DEFAULT_OPTIONS, [force]);
  expect(solver.chart().original.phases.at(-1).phase).toBe("tabuSearch");
  expect(solver.report().cost).toBeGreaterThan(1438);

  await app.visit(link);
  const loss = shown(solver.report().cost - 1438);
  await expect(resultOn(page)).toContainText(
    `Your what-if costs ${loss} more. Original run: 1,438.`,
  );
  await app.press("Undo change");
  await app.finish();
  await expect(resultOn(page)).toContainText("6.6% less");
  await expect(resultOn(page)).not.toContainText("what-if");
});

test("a result that a solution without splits beats says so, as does a run without splits", async ({
  app,
  page,
}) => {
  const instance = await generate({ customers: 20, alpha: 0.01, gamma: 0.3, seed: 3 });
  const options = { algorithm: "ruin-recreate", seed: 1, maxIterations: 0 };
  await app.visit((await finishedRun(instance, options)).link);
  await expect(resultOn(page)).toContainText("A solution without splitting is cheaper by");
  await expect(resultOn(page)).toContainText("The same as after the savings");

  await app.visit((await finishedRun(instance, { ...options, noSplits: true })).link);
  await expect(resultOn(page)).toContainText("This run was not allowed to split deliveries");
  await expect(resultOn(page)).toContainText("no split customers");
});

test("the costs after the phases are those that stepping through the run shows", async () => {
  const instance = await generate({ customers: 12, alpha: 0.1, gamma: 1.3, seed: 2 });
  const start = (await solve(instance, { algorithm: "dt" })).routes.map(({ stops }) => stops);
  const variants = [
    {},
    { strictPaper: true },
    { timeLimit: 1e-6 },
    { start },
    { start, startPhase: 3 },
  ];
  for (const algorithm of Object.keys(ALGORITHMS)) {
    for (const variant of variants) {
      const solver = await init(instance, { algorithm, seed: 1, maxIterations: 400, ...variant });
      const costs = new Map();
      while (!solver.runTo({ steps: 1 }).done) {
        const { phase, feasible, cost } = solver.snapshot();
        if (feasible) costs.set(phase, cost);
      }
      const expected = [...costs].map(([phase, cost]) => ({ phase, cost }));
      const name = `${algorithm} with ${Object.keys(variant)}`;
      expect(costsAfterPhases(solver.chart().run), name).toEqual(expected);
      expect(expected.at(-1).cost, name).toBe(solver.snapshot().cost);
    }
  }
});

test("a demand is divided into full loads and a rest that is never empty", () => {
  const demands = [0, 0.1, 0.3, 0.7, 0.9];
  const instance = { capacity: 0.3, customers: demands.map((demand) => ({ demand })) };
  const part = (name) => withDemands(instance, name).customers.map(({ demand }) => demand);
  expect(part("fullLoads")).toEqual([0, 0, 0, 0.6, 0.6]);
  expect(part("rest")).toEqual([0, 0.1, 0.3, 0.1, 0.3]);
});

test("a verdict claims no more than the figures show", () => {
  expect(splittingVerdict(0.3, true, 0.1 + 0.2).conclusion).toBe("Splitting saved nothing.");
  expect(splittingVerdict(90, false, 100).conclusion).toBe("This result has no avoidable splits.");
  expect(describeGain({ phase: "givenStart", cost: 10_000 }, 9999)).toBe(
    "0.01% less than your solution",
  );
  expect(describeGain({ phase: "cut", cost: 0 }, 0)).toBe("The same as after the cut");
  expect(whatIfVerdict(90, { cost: 100, dependsOnClock: true })).toEqual({
    conclusion: "Your what-if costs 10 less.",
    evidence: "Original run: 100. That is from a rerun, and the time limit can change it.",
  });
});
