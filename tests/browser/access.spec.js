import { createRequire } from "node:module";
import { expect, test } from "./support/app.js";
import { runAt } from "./support/oracle.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

/** The dark scheme differs from the light one only in its colours, so only these rules are run again. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

async function audit(page, what) {
  if (!(await page.evaluate(() => "axe" in window))) await page.addScriptTag({ path: AXE });
  const { violations } = await page.evaluate((colourRules) => {
    const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
    // Listing every element that passes would take longer than the checks themselves.
    const options = { resultTypes: ["violations"] };
    return window.axe
      .run(isDark ? { ...options, runOnly: colourRules } : options)
      .then(({ violations }) => ({ violations }));
  }, COLOUR_RULES);
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html.slice(0, 140)}`),
      ),
      what,
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), what)
    .toBe(page.viewportSize().width);
}

for (const [colorScheme, width, height] of [
  ["light", 1280, 720],
  ["dark", 1280, 720],
  ["light", 390, 844],
]) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height } });

    test("axe-core finds nothing in the visualizer, and nothing overflows", async ({
      app,
      page,
    }) => {
      await app.visit();
      await audit(page, "the start");
      for (const event of ["usChange", "cycleFound"]) {
        await app.goTo((await runAt({ event })).step);
        await audit(page, event);
      }
      await app.goTo((await runAt({ mark: "aspiration" })).step);
      for (const name of ["Tabu list", "Moves", "Splits", "Routes", "Log"]) {
        await page.getByRole("tab", { name }).click();
        await expect(
          page.getByRole("tabpanel", { name }).getByRole("listitem").first(),
        ).toBeVisible();
        await audit(page, name);
      }
      for (const name of ["Open", "Settings", "Export", "Share", "Help"]) {
        await app.press(name);
        await expect(app.dialog).toBeVisible();
        await audit(page, name);
        await page.keyboard.press("Escape");
      }
      await app.press("Export");
      await app.press("Print an exercise sheet");
      await expect(app.button("Print")).toBeVisible();
      await audit(page, "the exercise sheet");
      await page.keyboard.press("Escape");
      for (const name of ["Edit", "Solve"]) {
        await app.press(name);
        await expect(app.button("Done")).toBeVisible();
        await audit(page, name);
        await app.press("Done");
      }
      await app.finish();
      await app.press("Prove");
      await expect(app.button("Download the proof")).toBeVisible();
      await audit(page, "the result");
      await app.press("Watch the proof");
      await app.press("Certificate");
      await audit(page, "the proof");
      await app.press("Back to the run");
      await app.press("Present");
      await expect(app.button("Leave")).toBeVisible();
      await audit(page, "the presentation");
    });

    test("nor in the other pages", async ({ app, page }) => {
      for (let lesson = 1; lesson <= 9; lesson++) {
        await app.visit(`#learn/${lesson}`);
        await expect(page.getByText(`Lesson ${lesson} of`)).toBeVisible();
        await page.locator(".answer").first().click();
        await expect(page.locator(".verdict p")).toBeVisible();
        await audit(page, `lesson ${lesson}`);
      }
      await app.visit("#learn/glossary");
      await page.locator(".term").first().click();
      await audit(page, "the glossary, with a definition open");
      await app.visit("#compare");
      await expect(app.narration).toHaveCount(2);
      await audit(page, "two runs");
      await app.visit("#experiment");
      await page.getByLabel("Seeds").fill("1");
      await app.press("Run");
      await expect(page.getByText("6 of 6 runs")).toBeVisible();
      await audit(page, "the experiment");
    });
  });
}

test("the keys play, step, jump and help", async ({ app, page }) => {
  await app.visit();
  const { keyboard } = page;
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["ArrowRight", 2],
    ["ArrowLeft", 1],
  ]) {
    await keyboard.press(key);
    await app.isAt(step);
  }
  await expect(app.narration).toHaveAttribute("aria-live", "polite");
  await keyboard.press("End");
  await expect(app.narration).toContainText("Finished");
  await keyboard.press("Home");
  await app.isAt(0);
  await keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.narration).toHaveAttribute("aria-live", "off");
  await keyboard.press("Space");
  await expect(app.button("Play")).toBeVisible();
  await keyboard.press("?");
  await expect(app.dialog).toContainText("Play or pause");
});

test("a move can be previewed and forced without a mouse", async ({ app, page }) => {
  await app.visit();
  await app.goTo((await runAt({ event: "tabuMove" })).step);
  const { keyboard } = page;
  await app.narration.getByRole("button").last().focus();
  for (const tool of ["In stages", "Your move"]) {
    await keyboard.press("Tab");
    await expect(app.button(tool)).toBeFocused();
  }
  await keyboard.press("Tab");
  await keyboard.press("ArrowRight");
  // The list starts with the move that was made, and the others come a moment later.
  await expect(app.button(/^Force/).first()).toBeVisible();
  // The panel's caption has a term and a menu before the first move.
  await keyboard.press("Tab");
  await keyboard.press("Tab");
  await keyboard.press("Tab");
  await expect(page.getByText("Preview", { exact: true })).toBeVisible();
  await keyboard.press("Tab");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await expect(app.narration).toContainText("You forced it");
});

for (const [reducedMotion, isAnimated] of [
  ["no-preference", true],
  ["reduce", false],
]) {
  test(`with reduced motion at ${reducedMotion}, a step is ${isAnimated ? "animated" : "drawn once"}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.visit();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.press("ArrowRight");
    const after = async (milliseconds) => {
      await page.clock.runFor(milliseconds);
      return app.map.evaluate((canvas) => canvas.toDataURL());
    };
    await expect.poll(() => after(16).then(() => app.step.inputValue())).toBe("1");
    expect((await after(16)) !== (await after(2000))).toBe(isAnimated);
  });
}
