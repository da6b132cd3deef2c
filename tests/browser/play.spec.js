// Playing a run: the transport, the pace, the settings, the examples and the algorithms.

import { generate, init } from "splitabu";
import { expect, test } from "./support/app.js";
import { defaultRun, letter, runAt, shown } from "./support/oracle.js";

test("Play tells the default example's whole story", async ({ app, page }) => {
  test.setTimeout(240_000);
  // The page's time runs three times as fast. pace.spec.js checks how long each sentence stays.
  await page.addInitScript((speedUp) => {
    const [now, wait] = [performance.now.bind(performance), window.setTimeout];
    performance.now = () => now() * speedUp;
    window.setTimeout = (act, delay = 0, ...rest) => wait(act, delay / speedUp, ...rest);
  }, 3);
  await app.visit();
  await app.narration.evaluate((narration) => {
    window.sentencesShown = new Set();
    const note = () => window.sentencesShown.add(narration.textContent);
    new MutationObserver(note).observe(narration, {
      subtree: true,
      characterData: true,
      childList: true,
    });
  });
  await app.press("Play");
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.narration).toContainText("Finished", { timeout: 220_000 });
  await expect(app.button("Play")).toBeVisible();

  const story = await page.evaluate(() => [...window.sentencesShown].join("\n"));
  for (const phrase of [
    "Direct trip",
    "GENI insertion",
    "US change",
    "Where to cut",
    "split created",
    "worsening",
    "aspiration",
    "-split cycle",
    "Cycle removed",
    "Polish",
  ]) {
    expect(story).toContain(phrase);
  }
  const solver = await defaultRun();
  solver.iterate(Number.POSITIVE_INFINITY);
  await expect(app.cost).toHaveText(shown(solver.snapshot().cost));
  await app.isAt(solver.step);
});

test("the buttons step, skip and restart, and the page never scrolls", async ({ app, page }) => {
  await app.visit();
  await app.press("Step forward");
  await expect(app.narration).toContainText("Customer 4 wants 135 and a vehicle holds 100");
  await expect(app.litLine).toContainText("direct trip");
  await app.finish();
  await app.press("Step back");
  await expect(app.narration).toContainText("Polish");
  expect(
    await page.evaluate(() => [
      document.documentElement.scrollWidth,
      document.documentElement.scrollHeight,
    ]),
  ).toEqual([1280, 720]);
  await app.press("Restart");
  await expect(app.narration).toContainText("Ready");
});

test("the speed runs from one step in two seconds to flat out, and Pause holds", async ({
  app,
  page,
}) => {
  await app.visit();
  const speed = page.getByRole("slider", { name: "Speed" });
  await speed.press("Home");
  await expect(speed).toHaveAttribute("aria-valuetext", "1 per 2 s");
  await app.press("Play");
  await expect(app.step).not.toHaveValue("0");
  await app.press("Pause");
  await expect(app.button("Play")).toBeVisible();
  const stepShown = async () => Number((await app.step.inputValue()).replaceAll(",", ""));
  const pausedAt = await stepShown();
  await speed.press("End");
  await expect(speed).toHaveAttribute("aria-valuetext", "flat out");
  // One step may have been on its way. Had the run gone on playing, it would be far ahead.
  await page.waitForTimeout(500);
  expect(await stepShown()).toBeLessThanOrEqual(pausedAt + 1);
  await app.press("Play");
  await expect(app.narration).toContainText("Finished");
});

test("a tabu move is drawn and told with the solver's numbers", async ({ app }) => {
  const solver = await runAt(
    { event: "tabuMove" },
    ({ lastEvent: move }) => move.move === "whole" && move.change > 0,
  );
  const { customer, quantity, from, to, change } = solver.snapshot().lastEvent;
  await app.visit();
  await app.goTo(solver.step);
  await expect(app.narration).toContainText(`Customer ${customer} leaves`);
  await expect(app.narration).toContainText(`${letter(to)} with ${quantity} units`);
  await expect(app.narration).toContainText(`units, which raises the cost by ${change}.`);
  await expect(app.litLine).toContainText("cheapest move");
  const scene = await app.scene();
  expect(scene.flows).toEqual(
    from.map((share) => ({ customer, quantity: share.quantity, from: share.route, to })),
  );
  const { dropped, added } = solver.snapshot().legs;
  expect(scene.changes).toHaveLength(dropped.length + added.length);
});

test("settings restart the run, and a bad one is refused with the form kept", async ({ app }) => {
  const options = { seed: 77, tenure: [2, 9], maxStall: 60, neighbours: 3, strictPaper: true };
  const solver = await defaultRun(options);
  solver.iterate(Number.POSITIVE_INFINITY);
  await app.visit();
  await app.press("Settings");
  for (const [label, text] of [
    [/^Seed/, "77"],
    [/^Tabu tenure/, "9-2"],
    [/^Stall limit/, "60"],
    [/^GENIUS/, "3"],
  ])
    await app.dialog.getByLabel(label).fill(text);
  await app.dialog.getByLabel(/^Strict paper/).check();
  await app.press("Apply and restart");
  await expect(app.dialog.getByRole("alert")).toContainText("give the smaller number first");
  await app.dialog.getByLabel(/^Tabu tenure/).fill("2-9");
  await app.press("Apply and restart");
  await expect(app.dialog).toBeHidden();
  await app.finish();
  await app.isAt(solver.step);
  await expect(app.cost).toHaveText(shown(solver.snapshot().cost));
});

test("every example opens and has its customers", async ({ app, page }) => {
  await app.visit();
  const ids = await page
    .getByRole("combobox", { name: "Example" })
    .locator("option")
    .evaluateAll((all) => all.map(({ value }) => value));
  // Fourteen examples have names. The others are three sizes in each of the paper's six demand classes.
  expect(ids).toHaveLength(14 + 3 * 6);
  const customerCounts = {
    "village-round": 15,
    "splitting-pays": 3,
    "above-capacity": 7,
    rings: 24,
    clusters: 36,
    "k-split": 4,
    "route-addition": 5,
    "fewest-vehicles": 12,
    "max-visits": 12,
    "min-delivery": 12,
    "max-route-length": 12,
    "service-time": 12,
    "whole-units": 6,
    "open-routes": 12,
  };
  const introductions = new Set();
  for (const id of ids.toReversed()) {
    const before = await app.narration.innerText();
    await app.choose("Example", id);
    await expect(app.narration).not.toHaveText(before, { useInnerText: true });
    // The id of a generated example begins with its size.
    const customers = customerCounts[id] ?? Number.parseInt(id, 10);
    await expect(app.narration).toContainText(`to ${customers} customers`);
    introductions.add(await app.narration.innerText());
  }
  expect(introductions.size).toBe(ids.length);
});

test("splitting pays in its example, and a run without a t-cycle says so", async ({ app }) => {
  await app.visit();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await app.press("t-cycles");
  await expect(app.narration).toContainText("no t-split cycle");
  await app.finish();
  await expect(app.narration).toContainText("2 routes");
  await expect(app.narration).toContainText("1 customer is served by more than one vehicle");
});

for (const [algorithm, event, title, pseudocodeLine] of [
  ["splitabu-dt", "nodeSwap", "Node interchange", "interchanges and 2-opt"],
  ["fast-splitabu", "twoOpt", "2-opt", "interchanges and 2-opt"],
  ["dt", "savingsMerge", "Savings merge", "merge the best pair"],
  ["dt", "kSplit", "k-split interchange", "k-split"],
  ["ruin-recreate", "ruinRecreate", "Iteration 1", "empty the lightest"],
]) {
  test(`${algorithm} shows its ${event} and ends as in Node`, async ({ app }) => {
    const solver = await init(await generate({ customers: 50, alpha: 0.1, gamma: 0.5 }), {
      algorithm,
      seed: 1,
    });
    expect(solver.runTo({ breakpoints: [{ event }] }).hit).toBe(true);
    await app.visit();
    await app.choose("Example", "50-0.1-0.5");
    await expect(app.narration).toContainText("50 customers");
    await app.choose("Algorithm", algorithm);
    await app.goTo(solver.step);
    await expect(app.narration).toContainText(title);
    await expect(app.litLine).toContainText(pseudocodeLine);
    expect((await app.scene()).routes.length).toBeGreaterThan(0);
    solver.iterate(Number.POSITIVE_INFINITY);
    await app.finish();
    await expect(app.cost).toHaveText(shown(solver.snapshot().cost));
  });
}

test("a first visit has one line of help, which stays dismissed", async ({ app, page }) => {
  await app.visit();
  await expect(app.dialog).toBeHidden();
  await app.press("Dismiss the hint");
  await page.reload();
  await expect(app.narration).toContainText("Ready");
  await expect(app.button("Dismiss the hint")).toBeHidden();
});

test("a summary stays until it can be read, though the next step to tell comes sooner", async ({
  app,
}) => {
  const searchStart = await runAt({ phase: "tabuSearch" });
  const improvement = await runAt({ event: "tabuMove" }, ({ lastEvent }) => lastEvent.change < 0);
  await app.visit();
  await app.goTo(searchStart.step - 1);
  const pressedAt = performance.now();
  await app.press("Play");
  const stepShown = async () => Number((await app.step.inputValue()).replaceAll(",", ""));
  await expect.poll(stepShown).toBeGreaterThanOrEqual(improvement.step);
  // The steps between take about a second. A slow machine can only add to the time.
  expect(performance.now() - pressedAt).toBeGreaterThan(4000);
});
