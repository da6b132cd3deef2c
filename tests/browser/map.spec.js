import { generate } from "splitabu";
import { expect, test } from "./support/app.js";
import { runAt } from "./support/oracle.js";

async function span(app) {
  const [a, b] = [await app.placeOn(1), await app.placeOn(14)];
  return Math.round(Math.hypot(a.x - b.x, a.y - b.y));
}

test("the map pans, zooms and fits again", async ({ app, page }) => {
  await app.visit();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("depot");
  const [depot, fitted] = [await app.placeOn(0), await span(app)];
  await app.drag({ x: depot.x + 40, y: depot.y + 40 }, { x: 50, y: -30 });
  await expect.poll(async () => Math.round((await app.placeOn(0)).x - depot.x)).toBe(50);
  await page.mouse.wheel(0, -400);
  await expect.poll(() => span(app)).toBeGreaterThan(fitted * 1.3);
  await app.press("Fit the map");
  await expect.poll(() => app.placeOn(0)).toEqual(depot);
  await app.press("Zoom out");
  await expect.poll(() => span(app)).toBeLessThan(fitted * 0.7);
});

test("Best shows the best routes in place of the current ones", async ({ app }) => {
  const solver = await runAt({ mark: "worsening" });
  const { best } = solver.snapshot();
  await app.visit();
  await app.goTo(solver.step);
  await app.press("Best");
  await expect.poll(async () => (await app.scene()).changes).toEqual([]);
  await expect((await app.rows("Routes", "Routes")).locator("b")).toHaveText(
    best.routes.map(({ cost }) => `length ${cost}`),
  );
});

test("a split customer is a pie in its routes' colours", async ({ app, page }) => {
  await app.visit();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await app.finish();
  const split = (await app.rows("Splits", "Split customers")).first();
  const colours = await split
    .locator(".chip")
    .evaluateAll((chips) => chips.map((chip) => getComputedStyle(chip).backgroundColor));
  const { x, y } = await app.placeOn(Number(/\d+/.exec(await split.innerText())[0]));
  await page.mouse.move(0, 0);
  const pixel = (dx) =>
    app.map.evaluate(
      (canvas, at) => {
        const { left, top } = canvas.getBoundingClientRect();
        return `rgb(${canvas
          .getContext("2d")
          .getImageData(at.x - left, at.y - top, 1, 1)
          .data.slice(0, 3)
          .join(", ")})`;
      },
      { x: x + dx, y },
    );
  expect(new Set(colours).size).toBe(2);
  await expect.poll(async () => [await pixel(8), await pixel(-8)]).toEqual(colours);
});

test("on a crowded map the depot legs shrink to stubs, and names come with zooming in", async ({
  app,
}) => {
  await app.visit();
  await app.choose("Example", "200-0.7-0.9");
  await expect(app.narration).toContainText("200 customers");
  await app.press("Fit the map");
  await app.goTo(2000);
  const detail = () =>
    app.map.evaluate((canvas) => {
      const { labels, lines, projection } = canvas.getRootNode().host.player.map.picture;
      const depot = projection.disc(0);
      return {
        names: labels.places.size,
        legsAtDepot: lines.filter(({ start, end }) => start === depot || end === depot).length,
      };
    });
  const crowded = await detail();
  expect(crowded.names).toBeLessThan(3);
  expect(crowded.legsAtDepot).toBeLessThan(20);
  for (let times = 0; times < 3; times++) await app.press("Zoom in");
  await expect.poll(async () => (await detail()).names).toBeGreaterThan(10);
});

test.describe("on a phone", () => {
  test.use({
    viewport: { width: 390, height: 844 },
    deviceScaleFactor: 3,
    hasTouch: true,
    isMobile: true,
  });

  test("the map is sharp and pinches", async ({ app, page }) => {
    await app.visit();
    expect(await app.map.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(3);
    const [{ x, y }, fitted] = [await app.placeOn(0), await span(app)];
    const device = await page.context().newCDPSession(page);
    const touch = (type, apart) =>
      device.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: apart
          ? [
              { x: x - apart, y, id: 0 },
              { x: x + apart, y, id: 1 },
            ]
          : [],
      });
    await touch("touchStart", 30);
    for (const apart of [40, 50, 60]) await touch("touchMove", apart);
    await touch("touchEnd");
    await expect.poll(async () => (await span(app)) / fitted).toBeCloseTo(2, 1);
  });
});

test("a large run flat out is sketched, and shown in full again when paused", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.open(["large.sd", await generate({ customers: 600 })]);
  await expect(app.narration).toContainText("600 customers");
  await app.press("Tabu search");
  await expect(app.narration).toContainText("Iteration 1");
  const isCharted = ({ player }) => player.chart.axis.last >= player.session.step;
  await expect.poll(() => page.locator("splitabu-app").evaluate(isCharted)).toBe(true);
  await app.goTo(1500);
  await page.getByRole("slider", { name: "Speed" }).press("End");
  await app.press("Play");
  await expect(page.getByRole("tabpanel")).toContainText("Pause to read this panel");
  const picture = () => app.map.evaluate((canvas) => canvas.toDataURL());
  const first = await picture();
  expect(first.length).toBeGreaterThan(50_000);
  await expect.poll(picture).not.toBe(first);
  await app.press("Pause");
  await expect(page.getByRole("list", { name: "Tabu entries" })).toBeVisible();
  expect((await app.scene()).subjects).toHaveLength(1);
});

test("after a jump through the annealing, the routes that share a customer differ in colour", async ({
  app,
}) => {
  await app.visit();
  await app.choose("Example", "50-0.1-0.5");
  await expect(app.narration).toContainText("50 customers");
  await app.choose("Algorithm", "ruin-recreate");
  for (let step = 2_000; step <= 20_000; step += 2_000) {
    await app.goTo(step);
    await expect(app.narration).not.toContainText("Running ahead");
    const splits = await app.rows("Splits", "Split customers");
    await expect(splits.first()).toBeVisible();
    const colours = await splits.evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll(".chip")].map((chip) => getComputedStyle(chip).backgroundColor),
      ),
    );
    expect(colours.length).toBeGreaterThan(0);
    expect(colours).toEqual(colours.map((shared) => [...new Set(shared)]));
  }
});
