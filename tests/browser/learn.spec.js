// The lessons: their quizzes, and that what their text claims holds for the solver's numbers.

import { readFileSync } from "node:fs";
import { init, prove } from "splitabu";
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

/** Links that people have shared name a lesson by its number, so these must keep their places. */
const TITLES = [
  "Why split a delivery?",
  "The giant tour",
  "One tabu move",
  "Why the tabu list",
  "t-split cycles",
  "From 1989 to today",
  "Dror and Trudeau's moves",
  "Ruin and recreate",
  "How do we know it is optimal?",
];

for (const [index, title] of TITLES.entries()) {
  test(`lesson ${index + 1} has all its numbers, a quiz that marks answers, and its sources`, async ({
    app,
    page,
  }) => {
    await app.visit(`#learn/${index + 1}`);
    await expect(page.getByRole("heading", { level: 2 })).toContainText(title);
    const answers = page.getByRole("group", { name: "Answers" }).getByRole("button");
    const verdict = page.locator(".verdict p");
    for (const answer of [answers.first(), answers.last()]) {
      await answer.click();
      await expect(page.locator(".answer.right")).toHaveCount(1);
      const isRight = await answer.evaluate((button) => button.matches(".right"));
      await expect(verdict).toContainText(
        isRight ? /^\s*Right\.\s+\w/ : /^\s*Not this time\.\s+\w/,
      );
      await expect(page.locator(".answer.wrong")).toHaveCount(isRight ? 0 : 1);
      await app.press(/Another question|Start again/);
      await expect(verdict).toBeHidden();
    }
    await expect(page.locator("article")).not.toContainText(/…|undefined|NaN/);
    const lastHeadings = (await page.getByRole("heading", { level: 3 }).allInnerTexts()).slice(-2);
    expect(lastHeadings).toEqual(["What to remember", "Sources"]);
    await expect(page.locator(".sources li").first()).toBeVisible();
  });
}

test("lesson 1: splitting pays until the customers are dragged apart, and a direct trip can lose", async ({
  app,
  page,
}) => {
  await app.visit("#learn/1");
  const saving = async () => (await numbersBeside(page, "Splitting saves a distance")).at(-1);
  expect((await numbersBeside(page, "Splitting saves a distance")).slice(0, 2)).toEqual([3, 2]);
  const before = await saving();
  expect(before).toBeGreaterThan(0);
  const map = page.locator("splitabu-player").first().getByRole("img", { name: /^Map/ });
  await map.scrollIntoViewIfNeeded();
  await app.drag(await app.placeOn(2, map), { x: -150, y: 0 });
  await expect.poll(saving).toBeLessThan(before);
  for (const customer of [1, 2, 3])
    await page.getByRole("slider", { name: `Customer ${customer}` }).press("End");
  await expect.poll(saving).toBe(0);

  // The best solution with the direct trip is that trip, 56 each way, and the best for the rest.
  const rest = await init("3 30\n20 20 20\n0 0\n121 83\n138 -40\n70 -82", {
    algorithm: "ruin-recreate",
    seed: 1,
  });
  rest.iterate(Number.POSITIVE_INFINITY);
  await expect(page.getByText("With the direct trip. The cost")).toContainText(
    String(2 * 56 + rest.report().cost),
  );
  expect((await numbersBeside(page, "That is cheaper by"))[0]).toBeGreaterThan(0);
});

test("lesson 2: the run has both insertions and a US gain, and the cuts are counted", async ({
  app,
  page,
}) => {
  await app.visit("#learn/2");
  const [plain, typeOne, typeTwo, length] = await numbersBeside(page, "Its finished tour");
  // The tour starts with the depot and two of the 22 customers.
  expect(plain + typeOne + typeTwo).toBe(22 - 2);
  const [gain, finished] = await numbersBeside(page, "US shortens the tour by");
  expect(gain).toBeGreaterThan(0);
  expect(finished).toBe(length - gain);
  expect(await numbersBeside(page, "many ways to cut")).toEqual([22, 22 * 2 * 2]);
  const [, fromDepot, cheapest] = await numbersIn(page, "figcaption .live");
  expect(cheapest).toBeLessThan(fromDepot);
  for (const type of ["I", "II"]) {
    await app.press(`Type ${type}`);
    await expect(app.narration).toContainText(`type ${type} insertion`);
  }
  await page.getByRole("slider", { name: "Neighbours" }).press("Home");
  await expect
    .poll(async () => (await numbersBeside(page, "Its finished tour")).at(-1))
    .toBeGreaterThan(length);
});

test("lesson 3: every move is offered once, its sums add up, and the first is the cheapest", async ({
  app,
  page,
}) => {
  await app.visit("#learn/3");
  const [, total] = await numbersBeside(page, "possible moves");
  const worked = page.locator(".worked-move");
  /** Checks each sum of the calculation, and returns the change in cost. */
  const change = async () => {
    const text = (await worked.innerText()).replaceAll("−", "-");
    const sums = [...text.matchAll(/is ([\d +-]+) = (\S+)\./g)];
    for (const [, terms, result] of sums) {
      const numbers = terms.replaceAll(" ", "").match(/-?\d+/g).map(Number);
      expect(numbers.reduce((sum, number) => sum + number)).toBe(Number(result));
    }
    return Number(sums.at(-1)[2]);
  };
  const cheapest = await change();
  const choicesIn = (menu) =>
    page.getByRole("combobox", { name: menu }).getByRole("option").allInnerTexts();
  const changes = [];
  for (const customer of await choicesIn("Customer")) {
    await app.choose("Customer", customer);
    await expect(worked).toContainText(`${customer} gets`, { ignoreCase: true });
    const targets = await choicesIn("Route");
    expect(new Set(targets).size).toBe(targets.length);
    for (const target of targets) {
      await app.choose("Route", target);
      await expect(worked).toContainText(`${target} has`, { ignoreCase: true });
      changes.push(await change());
    }
  }
  expect(changes).toHaveLength(total);
  expect(changes.filter((other) => other <= cheapest)).toEqual([cheapest]);
  const [, localOptimum, cheaper] = await numbersIn(page, "figcaption .live");
  expect(cheaper).toBeLessThan(localOptimum);
});

test("lesson 4: the cycle shows in the cost, the tabu list breaks it, and a middling tenure does best", async ({
  app,
  page,
}) => {
  await app.visit("#learn/4");
  const caption = page.locator("figcaption", { hasText: "The cost is" });
  const costAt = async (iteration, earlier) => {
    await page.getByRole("slider", { name: "Iteration" }).fill(String(iteration));
    await expect(caption).toContainText(`After iteration ${iteration}.`);
    if (earlier) await expect(page.getByText(`the same as iteration ${earlier}`)).toBeVisible();
    else await expect(caption).toContainText("is new");
    return Number(await caption.locator(".live").innerText());
  };
  const [localOptimum] = await numbersBeside(page, "has this flaw");
  const [low, high] = [await costAt(localOptimum), await costAt(localOptimum + 1)];
  expect(high).toBeGreaterThan(low + 10);
  expect(await costAt(localOptimum + 2, localOptimum)).toBe(low);
  expect(await costAt(localOptimum + 3, localOptimum + 1)).toBe(high);

  // With the tabu list, the map's red dots are the move back, and Play shows every move.
  await expect(app.narration).toContainText(`Iteration ${localOptimum + 2}`);
  await expect(app.narration).toContainText("Both cheaper moves are tabu");
  const figure = await page
    .locator(".tall splitabu-player")
    .evaluate(({ paintables: [player] }) => ({
      forbiddenChange: player.session.frame.cheapestMove.change,
      isAutomatic: player.playback.automatic,
    }));
  expect(figure).toEqual({ forbiddenChange: low - high, isAutomatic: false });

  const tallyAt = async (position, tenure) => {
    await page.getByRole("slider", { name: "Tenure" }).fill(String(position));
    await expect(page.getByRole("img", { name: `with a tenure of ${tenure}.` })).toBeVisible();
    const [solutions, idle, bestCost] = await numbersIn(page, ".tally .live");
    return { solutions, idle, bestCost };
  };
  const [none, middling, longest] = [
    await tallyAt(0, 0),
    await tallyAt(3, 5),
    await tallyAt(6, 40),
  ];
  expect(none.solutions).toBe(localOptimum + 1);
  expect(longest.idle).toBeGreaterThan(20);
  expect(middling.bestCost).toBeLessThan(Math.min(none.bestCost, longest.bestCost));
});

test("lesson 5: shifting keeps every load, and saves only when a stop goes", async ({
  app,
  page,
}) => {
  await app.visit("#learn/5");
  for (const [size, routes] of [
    ["Two routes", 2],
    ["Three routes", 3],
  ]) {
    await app.press(size);
    const loads = page.locator("tbody td:nth-last-child(2)");
    await expect(loads).toHaveCount(routes);
    const loadsAtStart = await loads.allInnerTexts();
    const total = async () => (await numbersBeside(page, "Total cost"))[0];
    const [start, ...ends] = await numbersBeside(page, "until a stop is dropped");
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
      await expect(loads).toHaveText(loadsAtStart);
    }
    expect(Math.max(...ends)).toBeLessThan(start);
    expect(ends[0]).not.toBe(ends[1]);
  }
});

test("lesson 6: each generation improves on the last, on the instance first shown", async ({
  app,
  page,
}) => {
  await app.visit("#learn/6");
  await numbersBeside(page, "On this map");
  const costs = () => numbersIn(page, "figcaption .live");
  const [drorTrudeau, splitabu, ruinRecreate] = await costs();
  expect(splitabu).toBeLessThan(drorTrudeau);
  expect(ruinRecreate).toBeLessThan(splitabu);
  await app.choose("Demands", "70–90% of a load");
  await expect.poll(async () => Math.min(...(await costs()))).toBeGreaterThan(drorTrudeau);
});

test("lesson 7: each move's example is in the Example menu, and makes that move", async ({
  app,
  page,
}) => {
  await app.visit("#learn/7");
  const kSplitGain = (await numbersBeside(page, "a whole trip is saved")).at(-1);
  const additionGain = (await numbersBeside(page, "one more vehicle, yet")).at(-1);
  await page.getByRole("link", { name: "Visualizer" }).click();
  for (const [example, event, narration] of [
    ["A k-split interchange", "kSplit", `lowers the cost by ${kSplitGain}.`],
    ["A route addition", "routeAddition", `lowers the cost by ${additionGain}, and ends the split`],
  ]) {
    await app.choose("Example", example);
    await expect(app.narration).toContainText("Ready");
    await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveValue("dt");
    await app.choose("Run to", event);
    await app.press(/^Run forward/);
    await expect(app.narration).toContainText(narration);
  }
});

test("lesson 8: the cost rises at the reader's high temperature, and never at 0", async ({
  app,
  page,
}) => {
  await app.visit("#learn/8");
  const figure = page.locator("splitabu-annealing-by-hand");
  /** Runs for at least 200 iterations, and counts those after which the plotted cost is higher. */
  const countRises = async () => {
    const heights = async () =>
      (await figure.locator("polyline").getAttribute("points"))
        .split(" ")
        .map((point) => -point.split(",")[1]);
    await expect.poll(async () => (await heights()).length).toBe(1);
    await app.press("Run");
    await expect.poll(async () => (await heights()).length).toBeGreaterThan(200);
    await app.press("Stop");
    return (await heights()).filter((height, index, all) => height > all[index - 1]).length;
  };
  expect(await countRises()).toBeGreaterThan(20);
  await app.press("Reset");
  await page.getByRole("slider", { name: "Temperature" }).press("Home");
  expect(await countRises()).toBe(0);
  const [before, after] = await numbersIn(page, "figcaption .live");
  expect(after).toBeLessThan(before);
});

test("lesson 9: circled customers are judged as the prover judges them, until the bound meets the cost", async ({
  app,
  page,
}) => {
  const steps = [];
  await prove(
    readFileSync("www/pages/learn/instances/capacity-cuts.sd"),
    { seed: 1 },
    (progress) => {
      steps.push(...progress.steps);
    },
  );
  const cuts = steps.map(({ event }) => event).filter(({ kind }) => kind === "cutFound");
  await app.visit("#learn/9");
  const judgement = page.locator(".judgement");
  const map = page.getByRole("img", { name: "Map of the legs" });
  await app.press("Customer 2");
  await expect(judgement).toContainText("not violated");
  await expect(app.button(/^Add the cut/)).toBeHidden();

  // A loop around the first cut's customers takes the place of that choice.
  await map.scrollIntoViewIfNeeded();
  const [left, top, right, bottom] = await map.evaluate((element, customers) => {
    const box = element.shadowRoot.querySelector("canvas").getBoundingClientRect();
    const discs = customers.map((customer) => element.projection.disc(customer));
    const [xs, ys] = [discs.map(({ x }) => box.left + x), discs.map(({ y }) => box.top + y)];
    return [Math.min(...xs) - 20, Math.min(...ys) - 20, Math.max(...xs) + 20, Math.max(...ys) + 20];
  }, cuts[0].customers);
  await page.mouse.move(left, top);
  await page.mouse.down();
  for (const [x, y] of [
    [right, top],
    [right, bottom],
    [left, bottom],
  ])
    await page.mouse.move(x, y);
  await page.mouse.up();

  for (const [round, { customers, demand, vehicles, crossings }] of cuts.entries()) {
    if (round === 1) for (const customer of customers) await app.press(`Customer ${customer}`);
    if (round > 1) await app.press("Show me a violated cut");
    await expect(judgement.locator("li b")).toHaveText(
      [`${demand} units`, vehicles, 2 * vehicles, crossings].map(String),
    );
    await expect(judgement).toContainText("found a violated cut");
    await app.press("Add the cut, and solve again");
  }
  await expect(page.getByText("No cut is violated any more")).toBeVisible();
  const [bound, cost] = await numbersBeside(page, "The lower bound is now");
  expect(bound).toBe(cost);
});
