// Presenting: full screen, the clicker, and waiting at each phase.

import { expect, test } from "./support/app.js";
import { defaultRun, runAt } from "./support/oracle.js";

function isFullScreen(page) {
  return page.evaluate(() => document.fullscreenElement !== null);
}

async function present(app) {
  await app.press("Present");
  await expect(app.button("Leave")).toBeVisible();
}

test("Present takes the full screen, and every way out keeps the step", async ({ app, page }) => {
  await app.visit();
  await app.goTo(32);
  for (const leave of [
    () => page.keyboard.press("Escape"),
    () => page.evaluate(() => document.exitFullscreen()),
    () => app.press("Leave"),
  ]) {
    await app.button("Present").press("Enter");
    await expect(app.button("Leave")).toBeVisible();
    await expect.poll(() => isFullScreen(page)).toBe(true);
    await expect(app.button("Export")).toHaveCount(0);
    await leave();
    await expect(app.button("Present")).toBeFocused();
    await expect.poll(() => isFullScreen(page)).toBe(false);
    await app.isAt(32);
  }
});

test("a clicker steps, pauses and plays, even where full screen is refused", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("refused"));
  });
  await app.visit();
  await present(app);
  // A focused checkbox would keep the page's other shortcuts from working.
  await page.getByRole("checkbox").focus();
  for (const [key, step] of [
    ["PageDown", 1],
    ["ArrowDown", 2],
    ["ArrowRight", 3],
    ["PageUp", 2],
    ["ArrowUp", 1],
  ]) {
    await page.keyboard.press(key);
    await app.isAt(step);
  }
  for (const [play, pause] of [
    ["F5", "PageDown"],
    [".", "PageUp"],
  ]) {
    await page.keyboard.press(play);
    await expect(app.button("Pause")).toBeVisible();
    await page.keyboard.press(pause);
    await expect(app.button("Play")).toBeVisible();
  }
  await page.keyboard.press("Escape");
  await expect(app.button("Present")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
});

test("Play waits on the first step of each phase, but only while presenting", async ({
  app,
  page,
}) => {
  await app.visit();
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await present(app);
  await page.getByRole("checkbox", { name: "Wait at each phase" }).check();
  await app.press("Play");
  const solver = await defaultRun();
  while (!solver.runTo({ breakpoints: [{ mark: "phaseChange" }] }).done) {
    await app.isAt(solver.step);
    await expect(app.button("Play")).toBeVisible();
    await expect(app.narration).not.toContainText("Running ahead");
    await page.keyboard.press("PageDown");
  }
  await expect(page.getByRole("group", { name: "Result" })).toBeInViewport({ ratio: 1 });

  await app.press("Leave");
  await app.goTo(0);
  await app.press("Play");
  await expect(app.narration).toContainText("Finished");
});

test("the automatic pace also waits at a phase, on a step that it would skip", async ({
  app,
  page,
}) => {
  const { step } = await runAt({ phase: "tabuSearch" });
  await app.visit();
  await app.goTo(step - 1);
  await present(app);
  await page.getByRole("checkbox").check();
  await app.press("Play");
  await expect(page.getByText("Page Down plays on")).toBeVisible();
  await app.isAt(step);
  await expect(app.narration).toContainText("Iteration 1");
});

for (const [width, height, smallestType] of [
  [1280, 720, 30],
  [853, 480, 20],
  [390, 844, 20],
]) {
  test(`at ${width} by ${height} long sentences fit, and nothing shifts`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.visit();
    await expect(app.button("Present")).toBeInViewport({ ratio: 1 });
    await present(app);
    const parts = [app.map, app.narration, app.button("Play"), app.button("Leave"), app.cost];
    const layout = () => Promise.all(parts.map((part) => part.boundingBox()));
    const atStart = await layout();
    for (const event of ["usChange", "cutChosen", "tabuMove"]) {
      await app.goTo((await runAt({ event })).step);
      expect(await layout()).toEqual(atStart);
      expect(await app.narration.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
    }
    for (const part of parts) await expect(part).toBeInViewport({ ratio: 1 });
    const type = await app.narration.locator("p").evaluate((p) => getComputedStyle(p).fontSize);
    expect(Number.parseFloat(type)).toBeGreaterThanOrEqual(smallestType);
  });
}

test("with stages on, the clicker walks through them before it takes a step", async ({
  app,
  page,
}) => {
  const stage = page.getByRole("group", { name: "Stages" }).locator("[aria-current]");
  await app.visit();
  await app.goTo(43);
  await present(app);
  await app.press("In stages");
  await expect(stage).toHaveCount(1);
  const names = await page
    .getByRole("group", { name: "Stages" })
    .getByRole("button")
    .allInnerTexts();
  expect(names).toHaveLength(4);
  for (const name of names) {
    await expect(stage).toHaveText(name);
    await app.isAt(43);
    await page.keyboard.press("PageDown");
  }
  await app.isAt(44);
  await expect(stage).toHaveText(names[0]);
  await page.keyboard.press("PageUp");
  await app.isAt(43);
  await expect(stage).toHaveText(names[3]);
});
