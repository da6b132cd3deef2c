import { generate, init } from "splitabu";
import { expect, test } from "./support/app.js";
import { letter, runAt, shown } from "./support/oracle.js";

test.beforeEach(({ app }) => app.visit());

test("Moves ranks the candidates with their verdicts, and previews one", async ({ app, page }) => {
  const solver = await runAt({ event: "tabuMove" }, (_, run) => run.explain().cheaperTabu === 1);
  const { candidates } = solver.explain();
  await app.goTo(solver.step);
  await expect(app.narration).toContainText("The one cheaper move is tabu");
  const moves = await app.rows("Moves", "Candidate moves");
  const [blocked, made] = candidates;
  await expect(moves.nth(0)).toContainText(
    `tabu, ${Math.max(...blocked.blockedBy.map((entry) => entry.remaining))} left`,
  );
  await expect(moves.nth(1)).toContainText("chosen");
  await expect(moves.nth(1)).toContainText(`insertion ${shown(made.insertionCost)}`);
  await expect(moves.nth(1)).toContainText(`savings ${shown(made.savings)}`);
  await expect(moves.nth(2)).toContainText(/worse|tied|tabu/);

  await moves.nth(0).hover();
  await expect(page.getByText("Preview", { exact: true })).toBeVisible();
  await expect(page.locator(".panel-bar")).toContainText(
    `is tabu for customer ${blocked.customer} `,
  );
  expect((await app.scene()).flows[0]).toMatchObject({
    customer: blocked.customer,
    to: blocked.to,
  });
});

test("an aspiration is named in the list, the narration and the pseudocode", async ({ app }) => {
  await app.goTo((await runAt({ mark: "aspiration" })).step);
  await expect(app.narration).toContainText("aspiration allows it");
  await expect(app.litLine).toContainText("unless they beat the best");
  await expect(
    (await app.rows("Moves", "Candidate moves")).and(app.page.locator("[aria-current]")),
  ).toContainText("aspiration");
});

test("clicking a customer lists its options against every route", async ({ app, page }) => {
  const solver = await runAt({ event: "tabuMove" }, (_, run) =>
    run.explain({ customer: 13 }).closed.some(({ reason }) => reason === "noRoom"),
  );
  const { candidates, closed } = solver.explain({ customer: 13 });
  await app.goTo(solver.step);
  const { x, y } = await app.placeOn(13);
  await page.mouse.click(x, y);
  await expect(page.getByRole("combobox", { name: "Whose moves" })).toHaveValue("13");
  const moves = page.getByRole("list", { name: "Candidate moves" }).getByRole("listitem");
  await expect(moves).toHaveCount(candidates.length + closed.length);
  await expect(moves.filter({ hasText: "no room" })).toHaveCount(
    closed.filter(({ reason }) => reason === "noRoom").length,
  );
});

test("the tabu list counts down in words, as a list and as a grid", async ({ app, page }) => {
  const solver = await runAt({ event: "tabuMove" }, ({ iteration }) => iteration === 2);
  const { tabuList } = solver.snapshot();
  const { customer, route, remaining } = tabuList[0];
  await app.goTo(solver.step);
  const entry = (await app.rows("Tabu list", "Tabu entries")).filter({
    hasText: new RegExp(`Route ${letter(route)} is tabu for customer ${customer}\\b`),
  });
  await expect(entry).toContainText(`${remaining} iterations left`);
  await entry.hover();
  await expect.poll(() => app.scene()).toMatchObject({ subjects: [customer], routes: [route] });
  await app.press("Step forward");
  await expect(entry).toContainText(`${remaining - 1} iterations left`);
  await app.press("Step back");
  await app.press("Grid");
  await expect(
    page.getByRole("img", { name: /by route and customer/ }).locator("g rect"),
  ).toHaveCount(tabuList.length);
});

test("splits and routes are listed, and linked with the map both ways", async ({ app, page }) => {
  const solver = await runAt({ mark: "splitCreated" }, ({ phase }) => phase === "tabuSearch");
  const { splitCustomers, routes } = solver.snapshot();
  const [{ customer, shares }] = splitCustomers;
  await app.goTo(solver.step);
  const splits = await app.rows("Splits", "Split customers");
  await expect(splits).toHaveCount(splitCustomers.length);
  for (const { route, quantity } of shares)
    await expect(splits.first()).toContainText(`${letter(route)} ${quantity}`);
  const { x, y } = await app.placeOn(customer);
  await page.mouse.move(x, y);
  await expect(splits.first()).toHaveClass(/highlighted/);
  await expect(page.getByRole("tooltip")).toContainText(
    `${letter(shares[0].route)} brings ${shares[0].quantity}`,
  );

  const rows = await app.rows("Routes", "Routes");
  await expect(rows).toHaveCount(routes.length);
  await expect(rows.nth(2)).toContainText(`load ${routes[2].load}`);
  await expect(rows.nth(2)).toContainText(`length ${routes[2].cost}`);
  await rows.nth(2).hover();
  await expect.poll(() => app.scene()).toMatchObject({ routes: [routes[2].id] });
});

test("a GENI step shows its type, neighbours and edges", async ({ app, page }) => {
  const solver = await runAt({ event: "geniInsertion" }, ({ giantTour }) => giantTour.length > 9);
  const { neighbours, dropped, added, type } = solver.snapshot().lastEvent.insertion;
  await app.goTo(solver.step);
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText(
    type === "plain" ? "Plain insertion" : `Type ${type} insertion`,
  );
  await expect(panel.locator("button")).toHaveCount(
    neighbours.length + dropped.length + added.length,
  );
  expect((await app.scene()).considered).toEqual(neighbours);
});

test("a t-cycle is drawn as a ring whose smallest quantity falls to zero", async ({
  app,
  page,
}) => {
  const solver = await runAt({ event: "cycleRemoved" });
  const { links, shift } = solver.snapshot().lastEvent;
  const { route, lowers } = links.find((link) => link.lowers.quantity === shift);
  const ring = (quantity) =>
    page.getByRole("img", {
      name: `route ${letter(route)} brings ${quantity} to ${lowers.customer}`,
    });
  await app.goTo(solver.step - 1);
  await expect(ring(shift)).toBeVisible();
  expect(new Set((await app.scene()).routes)).toEqual(new Set(links.map((link) => link.route)));
  await app.press("Step forward");
  await expect(ring(0)).toBeVisible();
});

test("Moves shows the population, and the donor's routes in a crossover", async ({ app, page }) => {
  const instance = await generate({ customers: 50, alpha: 0.1, gamma: 0.5 });
  const solver = await init(instance, { algorithm: "ruin-recreate", seed: 1 });
  solver.runTo({ breakpoints: [{ event: "crossover" }] });
  const { step, pool, lastEvent } = solver.snapshot();
  const { parent, donor, routes, seam } = lastEvent;
  await app.choose("Example", "50-0.1-0.5");
  await expect(app.narration).toContainText("50 customers");
  await app.choose("Algorithm", "ruin-recreate");
  await app.choose("Run to", "crossover");
  await app.press("Run forward to it");
  await app.isAt(step);
  await expect(app.narration).toContainText(
    `Solution #${parent + 1} takes ${routes.length} routes`,
  );
  await expect(app.litLine).toContainText("recombine two solutions");
  expect(await app.scene()).toMatchObject({ routes, considered: seam });
  const solutions = page.getByRole("group", { name: "The population" }).getByRole("listitem");
  await expect(solutions).toHaveCount(pool.length);
  await expect(solutions.nth(donor)).toHaveText(`#${donor + 1}: ${shown(pool[donor])} donor`);

  await app.goTo(step - 1);
  await expect(app.narration).toContainText(`joins the population as solution #${pool.length}`);
  await expect(app.cost).toHaveText(shown(pool[parent]));
});
