// When notices and the hint for a first visit go away.

import { expect, test } from "./support/app.js";

test("a notice stays on its page, unless it is about the site", async ({ app, page }) => {
  await app.visit();
  await page.locator("splitabu-app").evaluate(({ player: { notices } }) => {
    notices.post({ tone: "warning", text: "About the site", isAboutSite: true });
    notices.post({ tone: "warning", text: "About the run" });
  });
  await app.open(["bad.sd", "2 10\n4 forty\n"]);
  await expect(app.alert).toContainText("Cannot open bad.sd");
  await expect(page.locator(".notice")).toHaveCount(3);
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(app.narration).toHaveCount(2);
  await expect(page.locator(".notice")).toHaveText([/About the site/]);
});

test("the hint goes for good at Play, and nothing jumps", async ({ app, page }) => {
  // On a phone the hint has a line of its own.
  await page.setViewportSize({ width: 390, height: 844 });
  await app.visit();
  const hint = page.getByText("to watch a run");
  await expect(hint).toBeVisible();
  const mapTop = () => app.map.evaluate((map) => map.getBoundingClientRect().top + scrollY);
  const before = await mapTop();
  await app.press("Play");
  await expect(hint).toHaveCount(0);
  expect(await mapTop()).toBe(before);
  await page.reload();
  await expect(app.narration).toBeVisible();
  await expect(hint).toHaveCount(0);
});
