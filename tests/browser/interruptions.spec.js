// Long operations go to the worker in slices, and the solver passes through other steps meanwhile.
// These tests interrupt them at a chosen slice, and check which step is then shown and stored.

import { expect, test } from "./support/app.js";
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
 * - `stalledSeek` makes a seek to `target` get as far as `passingStep`, and never arrive.
 */
function interceptWorkerCalls() {
  window.Worker = class extends Worker {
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
      if (name === "seekTowards" && firstArgument.value === stalledSeek?.target) {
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

function stallSeek(page, target, passingStep) {
  return page.evaluate(
    (stalledSeek) => {
      window.stalledSeek = stalledSeek;
    },
    { target, passingStep },
  );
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
  await expect.poll(() => storedStep(page)).toBe(START);
  await app.press("Play");
  await finishSlices(page);
  await expect(app.step).not.toHaveValue(String(START));
});

test("an explanation that was interrupted is fetched again", async ({ app, page }) => {
  const solver = await runAt({ event: "tabuMove" }, ({ step }) => step > START, ENDLESS);
  await app.goTo(solver.step);
  await stallSlices(page, "preload", false);
  const moves = await app.rows("Moves", "Candidate moves");
  await waitUntilStalled(page);
  // The move that was made is known already, because the narration needs it.
  await expect(moves).toHaveCount(1);
  // Export pauses first, which interrupts the explanation.
  await app.press("Export");
  await finishSlices(page);
  await app.press("Close");
  await expect(moves.nth(1)).toContainText(String(solver.explain().candidates[1].customer));
});
