// The glossary's terms, which open their definitions in place.

import { expect, test } from "./support/app.js";
import { runAt } from "./support/oracle.js";

const termIn = (part, words) => part.getByRole("button", { name: words, exact: true });

async function showAspiration(app) {
  await app.visit();
  const { step } = await runAt({ mark: "aspiration" });
  await app.goTo(step);
  return step;
}

test("a term opens by pointer, leads to other terms and to its lesson, and leaves the keys alone", async ({
  app,
  page,
}) => {
  const step = await showAspiration(app);
  const before = await app.narration.locator("p").boundingBox();
  await termIn(app.narration, "aspiration").click();
  await expect(page.getByRole("dialog", { name: "Aspiration" })).toContainText(
    "exception to the tabu list",
  );
  expect(await app.narration.locator("p").boundingBox()).toEqual(before);
  await termIn(app.dialog, "tabu list").click();
  await expect(page.getByRole("dialog", { name: "Tabu list" })).toContainText("memory");
  await page.mouse.click(200, 300);
  await expect(app.dialog).toBeHidden();

  await termIn(page.getByRole("tabpanel"), "tabu entries").click();
  await page.keyboard.press("ArrowRight");
  await expect(app.dialog).toBeHidden();
  await app.isAt(step + 1);
  await page.keyboard.press("Space");
  await app.press("Pause");

  await termIn(app.narration, "Iteration").or(termIn(app.narration, "iterations")).click();
  await app.dialog.getByRole("link", { name: "See lesson 3" }).click();
  await expect(page.getByRole("heading", { name: "One tabu move" })).toBeVisible();
  await expect(app.dialog).toBeHidden();
});

test("a term opens by keyboard, and gets the focus back", async ({ app, page }) => {
  const step = await showAspiration(app);
  await app.narration.focus();
  await page.keyboard.press("Tab");
  const term = termIn(app.narration, "Iteration");
  for (const key of ["Enter", "Space"]) {
    await expect(term).toBeFocused();
    await page.keyboard.press(key);
    await expect(app.dialog.getByText("One turn of a search")).toBeFocused();
    await page.keyboard.press("Escape");
    await expect(app.dialog).toBeHidden();
  }
  await expect(app.button("Play")).toBeVisible();
  await app.isAt(step);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("a tap opens each term of a lesson within the screen", async ({ app, page }) => {
    await app.visit("#learn/9");
    for (const words of ["optimal", "capacity cut", "fractional solution"]) {
      await termIn(page.locator("dfn"), words).tap();
      await expect(app.dialog).toBeInViewport({ ratio: 1 });
      await expect(app.dialog.getByRole("link")).toHaveCount(0);
      await app.dialog.getByRole("button", { name: "Close" }).click();
      await expect(app.dialog).toBeHidden();
    }
  });
});

test("a cut is one thing in a run and another in a proof, and a user's name is no term", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.goTo((await runAt({ event: "cutChosen" })).step);
  await termIn(app.narration, "cuts").click();
  await expect(app.dialog).toHaveAccessibleName("Cut of the giant tour");
  await app.press("Close");
  await app.finish();
  await app.press("Prove");
  await expect(app.button("Download the proof")).toBeVisible();
  await app.press("Watch the proof");
  await app.press("Certificate");
  await app.press("Step back");
  await app.narration.getByRole("button", { name: /cut/ }).click();
  await expect(app.dialog).toHaveAccessibleName("Capacity cut");
  await app.press("Close");

  const customers = [{ name: "Kick Start Café", x: 3, y: 4, demand: 9 }];
  await app.open(["one.json", JSON.stringify({ capacity: 4, depot: { x: 0, y: 0 }, customers })]);
  await expect(app.narration).toContainText("Ready");
  await app.press("Step forward");
  await expect(app.narration).toContainText("Kick Start Café wants 9");
  await expect(app.narration.getByRole("button")).toHaveText(["Direct trip", "split"]);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("Help cites the paper, and leads to the references and the glossary", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.press("Help");
  await expect(app.dialog).toContainText(
    /Archetti, A\. Hertz and M\. G\. Speranza, “A Tabu Search .*TRISTAN V/,
  );
  await app.dialog.getByRole("link", { name: "the other sources" }).click();
  await expect(app.dialog).toBeHidden();
  await expect(page.getByRole("article")).toContainText("Savings by split delivery routing");
  await page.getByRole("link", { name: "Glossary" }).click();
  await expect(page.locator("dt", { hasText: "Tenure" }).locator("+ dd")).toContainText(
    "See lesson 4",
  );
});
