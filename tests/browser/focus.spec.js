// Who gets Space and the arrows: the run after a pointer has used a control, and the control after
// the keyboard has reached it.

import { expect, test } from "./support/app.js";

function menu(page, name) {
  return page.getByRole("combobox", { name, exact: true });
}

/** The step of the first player in `element`, once it has come to rest. */
function stepOf(element) {
  return element.evaluate(({ paintables: [{ session }] }) =>
    session.read(async () => session.step),
  );
}

/** Checks that the arrows step the run in `element`, and change no menu or slider on the page. */
async function expectArrowsToStep(page, element) {
  const values = () =>
    page.locator("select, [type=range]").evaluateAll((all) => all.map(({ value }) => value));
  const step = await stepOf(element);
  const before = await values();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => stepOf(element)).toBe(step + 1);
  expect(await values()).toEqual(before);
}

async function expectSpaceToPlay(app) {
  await app.page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await app.page.keyboard.press("Space");
  await expect(app.button("Play")).toBeVisible();
}

test("after a pointer has used a control, the keys drive the run", async ({ app, page }) => {
  const site = page.locator("splitabu-app");
  await app.visit();
  await app.press("Tabu search");
  await stepOf(site);
  await expectSpaceToPlay(app);

  await menu(page, "Example").click();
  await app.choose("Example", "rings");
  await expect(app.narration).toContainText("24 customers");
  await expectArrowsToStep(page, site);
  await menu(page, "Algorithm").focus();
  await app.choose("Algorithm", "dt");
  await expect(app.button("Savings")).toBeVisible();
  await expectArrowsToStep(page, site);
  await page.getByRole("slider", { name: "Speed" }).click({ position: { x: 12, y: 8 } });
  await expectArrowsToStep(page, site);

  for (const close of [() => app.press("Close"), () => page.keyboard.press("Escape")]) {
    await app.press("Settings");
    await expect(app.dialog).toBeVisible();
    await close();
    await expect(page.locator("dialog")).toHaveCount(0);
    await expectSpaceToPlay(app);
  }
});

test("a control that the keyboard has reached keeps its keys and the focus", async ({
  app,
  page,
}) => {
  const { keyboard } = page;
  await app.visit();
  await menu(page, "Example").click();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await keyboard.press("Tab");
  await expect(app.button("Open")).toBeFocused();
  await keyboard.press("Space");
  await expect(app.dialog).toBeVisible();
  await keyboard.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await expect(app.button("Open")).toBeFocused();

  await keyboard.press("Shift+Tab");
  await keyboard.press("ArrowDown");
  await keyboard.press("ArrowDown");
  await expect(app.narration).toContainText("24 customers");
  await expect(menu(page, "Example")).toBeFocused();
  await app.isAt(0);
});

test("on Compare too, the keys drive the runs after a click", async ({ app, page }) => {
  await app.visit("#compare");
  await expect(app.narration).toHaveText([/Ready/, /Ready/]);
  await page.getByRole("slider", { name: "Speed" }).click();
  await expectArrowsToStep(page, page.locator("splitabu-compare"));
  await app.press("Restart");
  await expectSpaceToPlay(app);
});

test("the element keeps the keys after a click, until the page around it is used", async ({
  app,
  page,
}) => {
  const address = `${app.address}host.html`;
  const body = `<link rel="icon" href="data:,"><script src="splitabu-player.js"></script>
    <h1>Notes</h1><splitabu-player></splitabu-player>`;
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(address);
  const player = page.locator("splitabu-player");
  await expect(app.narration).toContainText("Ready");
  await app.press("Step forward");
  await expectSpaceToPlay(app);
  await expectArrowsToStep(page, player);

  const step = await stepOf(player);
  await page.getByRole("heading", { name: "Notes" }).click();
  await page.keyboard.press("ArrowRight");
  expect(await stepOf(player)).toBe(step);
});

test("the element leaves its page the keys that scroll, and all keys once out of view", async ({
  app,
  page,
}) => {
  const address = `${app.address}host.html`;
  const body = `<!doctype html><link rel="icon" href="data:,"><script src="splitabu-player.js"></script>
    <splitabu-player></splitabu-player><div style="height: 5000px"></div>`;
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(address);
  const player = page.locator("splitabu-player");
  await expect(app.narration).toContainText("Ready");
  await page.evaluate(() => {
    window.keys = [];
    window.addEventListener("keydown", (event) => window.keys.push(event));
  });
  const isTaken = async (key) => {
    await page.keyboard.press(key);
    return page.evaluate(() => window.keys.at(-1).defaultPrevented);
  };

  await app.press("Step forward");
  await player.evaluate((element) => element.style.setProperty("display", "none"));
  expect(await isTaken("ArrowRight")).toBe(false);
  await player.evaluate((element) => element.style.removeProperty("display"));
  expect(await isTaken("ArrowRight")).toBe(true);

  await app.press("Step forward");
  await page.evaluate(() => scrollTo(0, 2000));
  expect(await isTaken("ArrowRight")).toBe(false);

  await app.press("Step forward");
  const scrolled = await page.evaluate(() => scrollY);
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
  expect(await stepOf(player)).toBe(4);
});
