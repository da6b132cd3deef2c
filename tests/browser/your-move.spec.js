// "Your move": a student makes the tabu search's next iteration.

import { expect, test } from "./support/app.js";
import { runAt, shown } from "./support/oracle.js";

const letter = (route) => String.fromCharCode(65 + route);
const panelOf = (app) => app.page.getByRole("region", { name: "Your move" });
const costWords = (change) =>
  change < 0 ? `lowers the cost by ${-change}` : `raises the cost by ${change}`;

/** The state at step 42 of the default example, and what the solver says about the step after it. */
async function nextIteration() {
  const solver = await runAt({ event: "tabuMove" });
  solver.seek(42);
  const before = solver.snapshot();
  solver.iterate(1);
  return {
    solver,
    before,
    all: solver.explain({ limit: 1000 }),
    made: solver.snapshot().lastEvent,
  };
}

/** The middle of a leg between two customers that only this route drives, if it has one. */
function ownLeg(routes, id) {
  const legsOf = ({ stops }) => stops.slice(1).map((stop, i) => [stops[i].customer, stop.customer]);
  const others = routes.filter((route) => route.id !== id).flatMap(legsOf);
  return legsOf(routes.find((route) => route.id === id) ?? { stops: [] }).find(
    ([a, b]) => !others.some((leg) => leg.includes(a) && leg.includes(b)),
  );
}

async function dragToLeg(app, customer, [a, b]) {
  const [from, start, end] = await Promise.all([customer, a, b].map((place) => app.placeOn(place)));
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down();
  await app.page.mouse.move((start.x + end.x) / 2, (start.y + end.y) / 2, { steps: 5 });
}

test("dragging a customer to a route shows the price, makes the move and tells the search's", async ({
  app,
  page,
}) => {
  const { before, all, made } = await nextIteration();
  const move = all.candidates.find(
    ({ verdict, to, change }) => verdict === "worse" && change > 0 && ownLeg(before.routes, to),
  );
  await app.visit();
  await app.goTo(before.step);
  await dragToLeg(app, move.customer, ownLeg(before.routes, move.to));
  await expect(panelOf(app)).toContainText(
    `to route ${letter(move.to)}, which ${costWords(move.change)}`,
  );
  await app.isAt(before.step);

  await page.mouse.up();
  await app.isAt(before.step + 1);
  await expect(app.cost).toHaveText(shown(before.cost + move.change));
  await expect(panelOf(app)).toContainText(
    `The search would have moved ${made.quantity} units of customer ${made.customer}`,
  );
  await expect(panelOf(app)).toContainText(costWords(made.change));

  await app.press("Undo change");
  await expect(app.cost).toHaveText(shown(before.cost + made.change));
  await expect(panelOf(app)).toBeHidden();
});

test("dropping a customer on a full route says why not, and changes nothing", async ({
  app,
  page,
}) => {
  const { before, solver } = await nextIteration();
  const customer = 3;
  const full = solver
    .explain({ customer })
    .closed.find(
      ({ room, reason, route }) =>
        room === 0 && reason === "noRoom" && ownLeg(before.routes, route),
    );
  await app.visit();
  await app.goTo(before.step);
  await dragToLeg(app, customer, ownLeg(before.routes, full.route));
  await page.mouse.up();
  await expect(panelOf(app)).toContainText(`Not possible: route ${letter(full.route)} is full.`);
  await expect(app.button(/^Make/)).toHaveCount(0);
  await app.press("Done");
  await app.isAt(before.step);
  await expect(app.button("Undo change")).toHaveCount(0);
});

test("the menus do the same, and a tabu move is made only on purpose", async ({ app }) => {
  const { before, all, made } = await nextIteration();
  const [tabu] = all.candidates;
  const [entry] = tabu.blockedBy.toSorted((a, b) => b.remaining - a.remaining);
  const tryMove = async ({ customer, to }) => {
    await app.choose("Customer to move", String(customer));
    await app.choose("Route to move it to", String(to));
  };
  await app.visit();
  await app.goTo(before.step);
  await app.press("Your move");
  await tryMove(tabu);
  await expect(panelOf(app)).toContainText(
    `Not allowed: route ${letter(entry.route)} is tabu for customer ${tabu.customer} for ${entry.remaining} more`,
  );
  await app.press("Make it anyway");
  await expect(app.cost).toHaveText(shown(before.cost + tabu.change));
  await expect(panelOf(app)).toContainText("Your move was tabu");

  // Going back, the search's own choice is still known, though the step ahead is now the user's.
  await app.press("Step back");
  await app.isAt(before.step);
  await app.press("Your move");
  await tryMove(made);
  await app.press("Make this move");
  await expect(panelOf(app)).toContainText("The search would have made the same move.");
});

test("a click on a customer still selects it, and there is no move outside the search", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.goTo(10);
  await expect(app.button("Your move")).toHaveCount(0);
  await app.goTo(42);
  const { x, y } = await app.placeOn(7);
  await page.mouse.click(x, y);
  await expect(page.getByRole("combobox", { name: "Whose moves" })).toHaveValue("7");
  await expect(panelOf(app)).toBeHidden();
});

test("the user can make the first iteration too, and try it again", async ({ app }) => {
  const solver = await runAt({ event: "tabuMove" });
  const { step } = solver;
  const move = solver.explain().candidates.find(({ verdict }) => verdict === "worse");
  await app.visit();
  await app.goTo(step - 1);
  await app.press("In stages");
  await app.press("Your move");
  await expect(panelOf(app)).toContainText("iteration 1");
  await app.choose("Customer to move", String(move.customer));
  await app.choose("Route to move it to", String(move.to));
  await app.press("Make this move");
  await app.isAt(step);
  // The map shows the user's move, and not the first of its stages.
  await expect.poll(async () => (await app.scene()).subjects).toEqual([move.customer]);
  await app.press("Try this turn again");
  await app.isAt(step - 1);
  await expect(app.button("Undo change")).toHaveCount(0);
  await expect(panelOf(app)).toContainText("Drag a customer");
  const rooms = solver
    .explain()
    .routes.filter(({ load }) => load < 100)
    .toSorted((a, b) => a.load - b.load);
  await expect(
    app.page.getByRole("list", { name: "Routes with room" }).getByRole("listitem"),
  ).toHaveText(rooms.map(({ id, load }) => `${letter(id)} ${100 - load} units`));
});

test("a drag from a customer pans the map while Solve is open", async ({ app }) => {
  await app.visit();
  await app.goTo(42);
  await app.press("Solve");
  await expect(app.button("Start")).toBeVisible();
  const start = await app.placeOn(7);
  await app.drag(start, { x: 60, y: 0 });
  await expect.poll(async () => Math.round((await app.placeOn(7)).x - start.x)).toBe(60);
});

test.describe("on a touch screen", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a swipe from a customer pans, until the panel is open", async ({ app, page }) => {
    const device = await page.context().newCDPSession(page);
    const swipeFrom = async (customer) => {
      const { x, y } = await app.placeOn(customer);
      const touch = (type, ...touchPoints) =>
        device.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", { x, y });
      await touch("touchMove", { x: x + 18, y });
      await touch("touchEnd");
      return x;
    };
    await app.visit();
    await app.goTo(42);
    await page.evaluate(() => window.scrollTo(0, 0));
    const start = await swipeFrom(7);
    await expect.poll(async () => Math.round((await app.placeOn(7)).x - start)).toBe(18);
    await expect(panelOf(app)).toBeHidden();

    await app.press("Your move");
    await expect(panelOf(app)).toBeVisible();
    await page.evaluate(() => window.scrollTo(0, 0));
    await swipeFrom(7);
    await expect(page.getByRole("combobox", { name: "Customer to move" })).toHaveValue("7");
    await app.isAt(42);
  });
});
