// The exercise sheet: its first page is enough to find the search's next move, and its second agrees.

import { generate, init, readInstance } from "splitabu";
import { expect, test } from "./support/app.js";
import { readSheet, solveSheet } from "./support/exercise-solver.js";
import { DEFAULT_INSTANCE, runAt } from "./support/oracle.js";

async function dataOf(text, options) {
  return (await readInstance(text, options)).instance;
}

/** One-way distances, many of which are longer than a way past another customer. */
async function oneWayInstance() {
  const instance = await dataOf(DEFAULT_INSTANCE);
  const places = [instance.depot, ...instance.customers];
  const matrix = places.map((from, row) =>
    places.map((to, column) =>
      Math.round(Math.hypot(from.x - to.x, from.y - to.y) * (1 + ((3 * row + column) % 5) / 4)),
    ),
  );
  return { ...instance, metric: "matrix", matrix };
}

const RUNS = [
  {
    instance: await dataOf(DEFAULT_INSTANCE),
    at: [{ event: "tabuMove" }, { mark: "aspiration" }, { mark: "splitMerged" }],
  },
  {
    instance: await dataOf(DEFAULT_INSTANCE),
    options: { strictPaper: true },
    at: [{ mark: "splitCreated" }],
  },
  { instance: await dataOf(DEFAULT_INSTANCE), options: { tenure: 400 }, at: [{ event: "noMove" }] },
  {
    instance: await oneWayInstance(),
    options: { passThrough: true },
    at: [{ mark: "worsening" }, { mark: "routeOpened" }],
  },
  {
    instance: await dataOf(await generate({ customers: 80, alpha: 0.01, gamma: 0.1 }), {
      distance: "exact",
    }),
    options: { algorithm: "splitabu-dt" },
    at: [{ mark: "worsening" }],
  },
];

async function showSheet(app) {
  await app.press("Export");
  await app.press("Print an exercise sheet");
  await expect(app.dialog.getByRole("article")).toHaveCount(2);
}

/** Opens the run at the step before `step`. */
function openBefore(app, instance, options, step) {
  return app.page.locator("splitabu-app").evaluate(
    ({ player: { workspace } }, run) => {
      workspace.precomputes = false;
      return workspace.open(() => run);
    },
    { instance, options, interventions: [], step: step - 1, example: null },
  );
}

test("solving the first page gives the search's move, which the second page works out", async ({
  app,
  page,
}) => {
  await app.visit();
  const seen = [];
  for (const { instance, at, ...run } of RUNS) {
    const options = { algorithm: "splitabu", seed: 3, ...run.options };
    const solver = await init(instance, options);
    solver.runTo({ breakpoints: [{ phase: "tabuSearch" }] });
    for (const breakpoint of at) {
      do {
        expect(solver.runTo({ breakpoints: [breakpoint] }).hit).toBe(true);
      } while (!solver.explain());
      const { step, lastEvent: event } = solver.snapshot();
      await openBefore(app, instance, options, step);
      await showSheet(app);

      const { moves, next, margin } = solveSheet(
        await readSheet(app.dialog.getByRole("article", { name: "Exercise" })),
      );
      seen.push(...moves);
      const answer = app.dialog.getByRole("article", { name: "Answer" });
      expect(next?.customer).toBe(event.customer);
      expect(margin).toBeGreaterThan(0);
      await expect(answer).toContainText(next ? `makes ${next.label}.` : "makes no move");
      const worked = await answer.locator("section").allInnerTexts();
      for (const [index, { change, isWhole, isAllowed }] of moves.entries()) {
        const stated = /change in cost is .* = (\S+)\./.exec(worked[index])[1];
        expect(Number(stated.replace("−", "-").replace(",", ""))).toBeCloseTo(change, 1);
        expect(worked[index]).toContain(isWhole ? "a whole move" : "a partial move");
        expect(worked[index].includes("is not allowed")).toBe(!isAllowed);
      }
      if (breakpoint === at[0]) {
        const pdf = (await page.pdf({ format: "Letter" })).toString("latin1");
        expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
      }
      await app.press("Close");
      await app.isAt(step - 1);
    }
  }
  for (const kind of [
    { isWhole: true },
    { isWhole: false },
    { isTabu: true, isAllowed: true },
    { isAllowed: false },
  ])
    expect(seen).toContainEqual(expect.objectContaining(kind));
});

test("the last iteration has a sheet, and Export says why there is none after it", async ({
  app,
}) => {
  await app.visit();
  const { step, iteration } = (await runAt({ event: "searchEnded" })).snapshot();
  await app.goTo(step - 1);
  await showSheet(app);
  await expect(app.dialog).toContainText(`Iteration ${iteration.toLocaleString("en")}`);
  await app.press("Close");
  await app.goTo(step);
  await app.press("Export");
  await app.press("Print an exercise sheet");
  await expect(app.alert).toContainText("no iteration after this step");

  await app.choose("Algorithm", "dt");
  await app.press("Export");
  await expect(app.button("Print an exercise sheet")).toBeDisabled();
  await expect(app.dialog).toContainText("Choose a SPLITABU algorithm first.");
});
