// Long operations go to the worker in slices, and the solver passes through other steps meanwhile.
// These tests interrupt them at a chosen slice, and check which step is then shown and stored.

import { expect, test } from "./support/app.js";
import { holdBack } from "./support/network.js";
import { defaultRun, runAt, shown } from "./support/oracle.js";

/**
 * So high that the search never ends, and an operation that runs to the end always needs more
 * slices.
 */
const ENDLESS = { maxStall: 1e12 };

/**
 * Runs in the page. A test steers the calls into the worker by setting these on `window`:
 * - `shouldHold(name, firstArgument)` picks one call to hold back until `releaseCall()`.
 * - `stall` makes every call of one name give a fixed answer, without reaching the worker.
 * - `stalledSeek` makes a seek to `target` get as far as `passingStep`, and never arrive. With
 *   `onlyWorker` it applies to one worker, counted from 0 in the order in which they started.
 */
function interceptWorkerCalls() {
  let workerCount = 0;
  window.Worker = class extends Worker {
    #index = workerCount++;
    #stalledSeekIds = new Set();

    constructor(...parameters) {
      super(...parameters);
      this.addEventListener("message", ({ data }) => {
        if (this.#stalledSeekIds.delete(data.id)) data.value.arrived = false;
      });
    }

    postMessage(message, transferred) {
      const { stall, stalledSeek } = window;
      const name = message.path.at(-1);
      const [firstArgument] = message.argumentList;
      const appliesHere = (stalledSeek?.onlyWorker ?? this.#index) === this.#index;
      if (name === "seekTowards" && firstArgument.value === stalledSeek?.target && appliesHere) {
        stalledSeek.calls++;
        firstArgument.value = stalledSeek.passingStep;
        this.#stalledSeekIds.add(message.id);
      }
      if (name === stall?.name) {
        stall.calls++;
        const data = { id: message.id, type: "RAW", value: stall.answer };
        setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data })));
      } else if (window.shouldHold?.(name, firstArgument?.value)) {
        window.shouldHold = undefined;
        window.releaseCall = () => super.postMessage(message, transferred);
      } else {
        super.postMessage(message, transferred);
      }
    }
  };
}

/** Holds back the second slice of the next precompute, when the solver is far ahead of the page. */
function holdPrecompute(page) {
  return page.evaluate(() => {
    let slices = 0;
    window.shouldHold = (name, step) => {
      if (name === "seekTowards" && step === Number.POSITIVE_INFINITY) slices++;
      return slices === 2;
    };
  });
}

function waitUntilHeld(page) {
  return page.waitForFunction(() => window.releaseCall !== undefined);
}

function release(page) {
  return page.evaluate(() => window.releaseCall());
}

function stallSeek(page, target, passingStep, onlyWorker) {
  return page.evaluate(
    (stalledSeek) => {
      window.stalledSeek = stalledSeek;
    },
    { target, passingStep, onlyWorker, calls: 0 },
  );
}

function waitUntilSeekStalled(page) {
  return page.waitForFunction(() => window.stalledSeek.calls > 5);
}

function finishSeek(page) {
  return page.evaluate(() => {
    window.stalledSeek = undefined;
  });
}

/** Makes every call of this name answer that its work is unfinished, until `finishSlices`. */
function stallSlices(page, name, answer) {
  return page.evaluate(
    (stall) => {
      window.stall = stall;
    },
    { name, answer, calls: 0 },
  );
}

function waitUntilStalled(page) {
  return page.waitForFunction(() => window.stall.calls > 5);
}

function finishSlices(page) {
  return page.evaluate(() => {
    window.stall = undefined;
  });
}

function storedStep(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open("splitabu");
        opening.onsuccess = () => {
          const reading = opening.result.transaction("work").objectStore("work").get("current");
          reading.onsuccess = () => resolve(reading.result?.record.step);
        };
      }),
  );
}

/** Checks that the page shows this step, and that a reload finds the same state stored. */
async function expectShownAndStored(app, step) {
  const solver = await defaultRun(ENDLESS);
  solver.seek(step);
  await app.isAt(step);
  await expect(app.cost).toHaveText(shown(solver.snapshot().cost));
  await expect.poll(() => storedStep(app.page)).toBe(step);
  await app.page.reload();
  await app.isAt(step);
  await expect(app.page.locator(".notice.warning")).toBeHidden();
}

/** Opens a dialog once, so that the next time its button pauses the run without waiting for code. */
async function loadDialog(app, button) {
  await app.press(button);
  await app.press("Close");
}

const START = 200;

test.beforeEach(async ({ app, page }) => {
  await page.addInitScript(interceptWorkerCalls);
  await app.visit();
  await app.press("Settings");
  await app.dialog.getByLabel(/^Stall limit/).fill(String(ENDLESS.maxStall));
  await app.press("Apply and restart");
  await expect(app.dialog).toBeHidden();
  await app.goTo(START);
});

test.describe("while the run is explored ahead", () => {
  test.beforeEach(async ({ app, page }) => {
    await loadDialog(app, "Share");
    await app.press("Edit");
    await holdPrecompute(page);
    // Closing the editor starts a precompute.
    await app.press("Done");
    await waitUntilHeld(page);
  });

  test("a step forward starts from the step on the screen", async ({ app, page }) => {
    await app.press("Step forward");
    await release(page);
    await expectShownAndStored(app, START + 1);
  });

  test("Play starts from the step on the screen", async ({ app, page }) => {
    await page.getByRole("slider", { name: "Speed" }).press("Home");
    await app.press("Play");
    // Holding Play's first slice as well lets Pause come after exactly one step.
    await page.evaluate(() => {
      const releasePrecompute = window.releaseCall;
      window.releaseCall = undefined;
      window.shouldHold = (name) => name === "advance";
      releasePrecompute();
    });
    await waitUntilHeld(page);
    await app.press("Pause");
    await release(page);
    await expectShownAndStored(app, START + 1);
  });

  test("Share pauses, and saves the step on the screen", async ({ app, page }) => {
    await app.press("Share");
    await release(page);
    expect(JSON.parse(await app.download("Save as a file")).step).toBe(START);
    await expectShownAndStored(app, START);
  });

  test("a tab that is opened lists the step on the screen", async ({ app, page }) => {
    const log = await app.rows("Log", "Latest steps");
    await release(page);
    await log.nth(3).getByRole("button").click();
    await expectShownAndStored(app, START - 3);
  });
});

test("cancelling a long replay stays at the step on the screen", async ({ app, page }) => {
  const target = 150;
  await stallSeek(page, target, target - 50);
  await app.step.fill(String(target));
  await app.step.press("Enter");
  await app.step.blur();
  await app.press("Cancel");
  await app.isAt(START);
  await app.press("Share");
  expect(JSON.parse(await app.download("Save as a file")).step).toBe(START);
  await expectShownAndStored(app, START);
});

test("a step that takes many slices is played once it is complete", async ({ app, page }) => {
  await page.getByRole("slider", { name: "Speed" }).press("Home");
  await stallSlices(page, "advance", { steps: 0, done: false, hit: false });
  await app.press("Play");
  await waitUntilStalled(page);
  await app.press("Pause");
  // Share reads the solver's own step, and can do so only once Pause has ended the stalled task.
  await app.press("Share");
  expect(JSON.parse(await app.download("Save as a file")).step).toBe(START);
  await app.press("Close");
  await app.isAt(START);
  await app.press("Play");
  await finishSlices(page);
  await expect(app.step).not.toHaveValue(String(START));
});

test("an explanation that was interrupted is fetched again", async ({ app, page }) => {
  const solver = await runAt({ event: "tabuMove" }, ({ step }) => step > START, ENDLESS);
  await app.goTo(solver.step);
  await loadDialog(app, "Export");
  await stallSlices(page, "preload", false);
  const moves = await app.rows("Moves", "Candidate moves");
  await waitUntilStalled(page);
  // The move that was made and the cheapest are known already, for the narration and the map.
  await expect(moves).toHaveCount(2);
  // Export pauses first, which interrupts the explanation.
  await app.press("Export");
  await finishSlices(page);
  await app.press("Close");
  await expect(moves.nth(2)).toContainText(String(solver.explain().candidates[2].customer));
});

test("quick presses of Step back each count, however long each replay is", async ({
  app,
  page,
}) => {
  await stallSlices(page, "seekTowards", { arrived: false, step: 0, explored: START });
  for (let press = 0; press < 3; press++) await page.keyboard.press("ArrowLeft");
  // An interrupted press gives up after three slices, so by now only the last one is left.
  await page.waitForFunction(() => window.stall.calls > 30);
  await finishSlices(page);
  await expectShownAndStored(app, START - 3);
});

test("a cancelled Step back does not count", async ({ app, page }) => {
  await stallSeek(page, START - 1, START - 50);
  await app.press("Step back");
  await app.press("Cancel");
  await app.press("Step forward");
  await expectShownAndStored(app, START + 1);
});

test.describe("forcing a move", () => {
  let forcedStep;
  let forceButton;

  test.beforeEach(async ({ app }) => {
    const solver = await runAt({ event: "tabuMove" }, ({ step }) => step > START, ENDLESS);
    forcedStep = solver.step;
    await app.goTo(forcedStep);
    const moves = await app.rows("Moves", "Candidate moves");
    forceButton = moves.getByRole("button", { name: /^Force/ }).first();
    await expect(forceButton).toBeVisible();
  });

  test("is not lost when a key is pressed during its replay", async ({ app, page }) => {
    await stallSlices(page, "preload", false);
    await forceButton.click();
    await waitUntilStalled(page);
    await page.keyboard.press("ArrowRight");
    await page.waitForFunction(() => {
      window.callsAtKey ??= window.stall.calls;
      return window.stall.calls > window.callsAtKey + 5;
    });
    await finishSlices(page);
    await app.isAt(forcedStep + 1);
    await app.press("Step back");
    await expect(app.narration).toContainText("You forced it");
  });

  test("and undoing it both leave their replay to slices", async ({ app, page }) => {
    for (const [button, call, isForced] of [
      [forceButton, "beginIntervention", true],
      [app.button("Undo change"), "beginUndo", false],
    ]) {
      await page.evaluate((heldCall) => {
        window.releaseCall = undefined;
        window.shouldHold = (name) => name === heldCall;
      }, call);
      await button.click();
      await waitUntilHeld(page);
      await stallSeek(page, forcedStep, forcedStep - 50);
      await release(page);
      await waitUntilSeekStalled(page);
      await app.isAt(forcedStep);
      await finishSeek(page);
      await expect(app.narration.getByText("You forced it")).toHaveCount(isForced ? 1 : 0);
    }
  });

  test("keeps the chart as it is until the new course has been explored", async ({ app, page }) => {
    const drawnChart = () =>
      page.locator(".plot canvas").evaluate(async (canvas) => {
        await new Promise(requestAnimationFrame);
        return canvas.toDataURL();
      });
    const chartBefore = await drawnChart();
    await holdPrecompute(page);
    await forceButton.click();
    await waitUntilHeld(page);
    expect(await drawnChart()).toBe(chartBefore);
    await release(page);
    await expect(app.narration).toContainText("You forced it");
    expect(await drawnChart()).not.toBe(chartBefore);
  });
});

test("compared runs meet again when a seek is cancelled after one has arrived", async ({
  app,
  page,
}) => {
  // The visualizer's worker is the first, and the left run's is the second.
  const leftWorker = 1;
  await app.visit("#compare");
  await expect(app.narration).toHaveText([/Ready/, /Ready/]);
  await app.press("Go to the first difference");
  await expect(app.narration).toHaveText([/Iteration/, /interchange|2-opt/]);
  await stallSeek(page, 0, 1, leftWorker);
  await app.press("Restart");
  await expect(app.narration).toHaveText([/Iteration/, /Ready/]);
  await app.press("Cancel");
  await page.waitForFunction(() => {
    window.callsAtCancel ??= window.stalledSeek.calls;
    return window.stalledSeek.calls > window.callsAtCancel + 5;
  });
  await finishSeek(page);
  await expect(app.narration).toHaveText([/Ready/, /Ready/]);
});

for (const [button, part, saveButton] of [
  ["Export", "export", "Solution as JSON"],
  ["Share", "share", "Save as a file"],
]) {
  test(`${button} pauses a run that was played while its code loaded`, async ({ app, context }) => {
    const code = await holdBack(context, `**/assets/${part}-*.js`);
    await app.press(button);
    await code.requested;
    await app.press("Play");
    await expect(app.button("Pause")).toBeVisible();
    code.release();
    expect(JSON.parse(await app.download(saveButton))).toHaveProperty("options");
    await app.press("Close");
    await expect(app.button("Play")).toBeVisible();
  });
}
