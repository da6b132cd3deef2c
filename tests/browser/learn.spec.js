// The lessons: their quizzes, and that what their text claims holds for the solver's numbers.

import { init } from "splitabu";
import { expect, test } from "./support/app.js";

/** The solver's numbers in the paragraph that holds `words`, once they are all in. */
async function numbersBeside(page, words) {
  const numbers = page.locator("article p", { hasText: words }).locator(".live");
  await expect(numbers.first()).toBeVisible();
  await expect(numbers.filter({ hasText: "…" })).toHaveCount(0);
  return (await numbers.allInnerTexts()).map((text) => Number.parseFloat(text.replaceAll(",", "")));
}

/** The numbers that the elements matching `selector` show. */
async function numbersIn(page, selector) {
  const texts = await page.locator(selector).allInnerTexts();
  return texts.map((text) => Number(text.replace(",", "")));
}

test("the lessons load only when asked for", async ({ app, page }) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await app.visit();
  expect(requested.join()).not.toMatch(/learn/);
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.getByRole("heading", { name: "Why split a delivery?" })).toBeVisible();
  expect(requested.join()).toMatch(/learn/);
});

for (let lesson = 1; lesson <= 6; lesson++) {
  test(`lesson ${lesson}: the solver marks one answer right and the others wrong, and says why`, async ({
    app,
    page,
  }) => {
    const answers = page.getByRole("group", { name: "Answers" }).getByRole("button");
    const verdict = page.locator(".verdict p");
    /** Gives one answer to the first question, and returns the index of the right one. */
    const answer = async (index) => {
      await page.goto("about:blank");
      await app.visit(`#learn/${lesson}`);
      await answers.nth(index).click();
      await expect(verdict).toContainText(/(Right|Not this time)\..*\d/s);
      await expect(page.locator(".answer.right")).toHaveCount(1);
      return answers.evaluateAll((all) => all.findIndex((button) => button.matches(".right")));
    };
    const right = await answer(0);
    await expect(verdict).toContainText(right === 0 ? "Right." : "Not this time.");
    // The second attempt gets the other verdict.
    await answer(right === 0 ? 1 : right);
    await expect(verdict).toContainText(right === 0 ? "Not this time." : "Right.");
    await app.press(/Another question|Start again/);
    await expect(verdict).toBeHidden();
    await expect(page.locator(".live", { hasText: "…" })).toHaveCount(0);
  });
}

test("lesson 1: splitting pays until the customers are dragged apart, and a direct trip can lose", async ({
  app,
  page,
}) => {
  await app.visit("#learn/1");
  const saving = async () => (await numbersBeside(page, "splitting saves")).at(-1);
  expect((await numbersBeside(page, "splitting saves")).slice(0, 2)).toEqual([3, 2]);
  const before = await saving();
  expect(before).toBeGreaterThan(0);
  const map = app.map.first();
  await app.drag(await app.placeOn(2, map), { x: -150, y: 0 });
  await expect.poll(saving).toBeLessThan(before);
  for (const customer of [1, 2, 3])
    await page.getByRole("slider", { name: `Demand of ${customer}` }).press("End");
  await expect.poll(saving).toBe(0);

  // The best solution with the direct trip is that trip, 26 each way, and the best for the rest.
  const rest = await init("3 30\n20 20 20\n0 0\n76 84\n140 0\n76 -84", {
    algorithm: "ruin-recreate",
    seed: 1,
  });
  rest.iterate(Number.POSITIVE_INFINITY);
  await expect(page.getByText("With the direct trip:")).toContainText(
    String(2 * 26 + rest.report().cost),
  );
  expect((await numbersBeside(page, "Sharing it among them"))[0]).toBeGreaterThan(0);
});

test("lesson 2: the run has both insertions and a US gain, and p changes it", async ({
  app,
  page,
}) => {
  await app.visit("#learn/2");
  const [plain, typeOne, typeTwo, length] = await numbersBeside(page, "plain insertions");
  // The tour starts with the depot and two of the 22 customers.
  expect(plain + typeOne + typeTwo).toBe(22 - 2);
  const [gain, finished] = await numbersBeside(page, "US then takes");
  expect(gain).toBeGreaterThan(0);
  expect(finished).toBe(length - gain);
  for (const [button, narration, edges] of [
    ["Type I", "type I insertion", 3 + 4],
    ["Type II", "type II insertion", 4 + 5],
  ]) {
    await app.press(button);
    await expect(app.narration).toContainText(narration);
    await expect(page.getByRole("tabpanel").getByRole("button", { name: "–" })).toHaveCount(edges);
  }
  await page.getByRole("slider", { name: "Neighbours, p" }).press("Home");
  await expect
    .poll(async () => (await numbersBeside(page, "plain insertions")).at(-1))
    .toBeGreaterThan(length);
});

test("lesson 3: the sums of the move made add up, and so do another's", async ({ app, page }) => {
  await app.visit("#learn/3");
  const last = page.locator(".worked-move li").last();
  const change = async () => {
    const [insertion, savings, stated] = /(\d+) − (\d+) = (\S+)\./
      .exec(await last.innerText())
      .slice(1)
      .map((text) => Number(text.replace("−", "-")));
    expect(insertion - savings).toBe(stated);
    return stated;
  };
  await expect(last).toContainText("The cheapest allowed move");
  const made = await change();
  await app.choose("Route", "a new route");
  await expect(last).toContainText(/more expensive|is tabu for/);
  expect(await change()).toBeGreaterThan(made);
});

test("lesson 4: no tenure cycles, a long one forbids every move, and a middling one does best", async ({
  app,
  page,
}) => {
  await app.visit("#learn/4");
  expect((await numbersBeside(page, "sees only"))[0]).toBeLessThan(12);
  expect((await numbersBeside(page, "no move is allowed"))[0]).toBeGreaterThan(40);
  const tally = async () => {
    const [solutions, , , bestCost] = await numbersIn(page, ".tally .live");
    return { solutions, bestCost };
  };
  const withoutTenure = await tally();
  await page.getByRole("slider", { name: "Tenure" }).fill("5");
  await expect.poll(async () => (await tally()).solutions).toBeGreaterThan(100);
  expect((await tally()).bestCost).toBeLessThan(withoutTenure.bestCost);
});

test("lesson 5: shifting keeps every load, and saves only when a stop goes", async ({
  app,
  page,
}) => {
  await app.visit("#learn/5");
  for (const [size, routes] of [
    ["t = 2", 2],
    ["t = 3", 3],
  ]) {
    await app.press(size);
    const loads = page.locator("tbody td:nth-last-child(2)");
    await expect(loads).toHaveCount(routes);
    const total = async () => (await numbersBeside(page, "Total length"))[0];
    const [start, ...ends] = await numbersBeside(page, "Nothing changes until");
    for (const [key, expected] of [
      ["ArrowRight", start],
      ["Home", ends[0]],
      ["End", ends[1]],
    ]) {
      const table = page.locator("tbody");
      const before = await table.innerText();
      await page.getByRole("slider", { name: "Shift" }).press(key);
      await expect(table).not.toHaveText(before, { useInnerText: true });
      await expect.poll(total).toBe(expected);
      await expect(loads).toHaveText(Array(routes).fill("10"));
    }
    expect(Math.max(...ends)).toBeLessThan(start);
  }
});

test("lesson 6: each generation improves on the last, on the instance first shown", async ({
  app,
  page,
}) => {
  await app.visit("#learn/6");
  await numbersBeside(page, "Ruin and recreate takes");
  await numbersBeside(page, "lets it escape");
  const costs = () => numbersIn(page, "figcaption .live");
  const [drorTrudeau, splitabu, ruinRecreate] = await costs();
  expect(splitabu).toBeLessThan(drorTrudeau);
  expect(ruinRecreate).toBeLessThan(splitabu);
  await app.choose("Demands", "70–90% of a load");
  await expect.poll(async () => Math.min(...(await costs()))).toBeGreaterThan(drorTrudeau);
});

test("lesson 4 plays its cycle move by move", async ({ app, page }) => {
  await app.visit("#learn/4");
  await expect(app.narration).toBeVisible();
  const figure = page.locator(".tall splitabu-player");
  const isAutomatic = () =>
    figure.evaluate(({ paintables: [player] }) => player.playback.automatic);
  await expect.poll(isAutomatic).toBe(false);
});
