// The charts of cost over steps, in the visualizer and in Compare.

import { expect, test } from "./support/app.js";
import { defaultRun, shown } from "./support/oracle.js";

/** Lines of different widths are set on the pixel grid differently. */
const TOLERANCE_PIXELS = 1;

/** Runs in the page. Each canvas keeps the lines and the texts drawn since it was last cleared. */
function recordDrawing() {
  const before = (prototype, name, note) => {
    const original = prototype[name];
    prototype[name] = function (...parameters) {
      note(this, ...parameters);
      return original.apply(this, parameters);
    };
  };
  const context = CanvasRenderingContext2D.prototype;
  before(Path2D.prototype, "lineTo", (path, x, y) => {
    path.points ??= [];
    path.points.push({ x, y });
  });
  before(context, "clearRect", ({ canvas }) => Object.assign(canvas, { lines: [], texts: [] }));
  before(context, "stroke", ({ canvas }, path) => path?.points && canvas.lines?.push(path.points));
  before(context, "fillText", ({ canvas }, text) => canvas.texts?.push(text));
}

function drawn(page, what) {
  return page.locator(".plot canvas").evaluate((canvas, name) => canvas[name], what);
}

/** A line's distance from the top of the canvas at `x`. Undefined beyond its ends. */
function depthAt(line, x) {
  const next = line.findIndex((point) => point.x > x);
  if (next < 1) return undefined;
  const [from, to] = [line[next - 1], line[next]];
  return from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
}

/** The most pixels by which a current cost is drawn below the best. */
function deepestDip(current, best) {
  const dips = [];
  for (let x = best[0].x + 0.25; x < best.at(-1).x; x++) {
    // A vertical stretch of one line may stand a pixel to the side of the other's.
    const bestNearby = Math.max(depthAt(best, x), depthAt(best, x + TOLERANCE_PIXELS) ?? 0);
    dips.push((depthAt(current, x) ?? 0) - bestNearby);
  }
  expect(dips.length).toBeGreaterThan(50);
  return Math.max(...dips);
}

test.beforeEach(({ page }) => page.addInitScript(recordDrawing));

test("no chart draws the current cost below the best", async ({ app, page }) => {
  await app.visit();
  await app.press("Enlarge the chart");
  for (const algorithm of ["dt", "splitabu"]) {
    await app.choose("Algorithm", algorithm);
    await expect(app.narration).toContainText("Ready");
    await app.finish();
    await expect(page.getByRole("group", { name: "Result" })).toBeVisible();
    const [current, best] = await drawn(page, "lines");
    expect(deepestDip(current, best), algorithm).toBeLessThanOrEqual(TOLERANCE_PIXELS);
  }

  await app.visit("#compare");
  await expect(app.narration).toHaveText([/Ready/, /Ready/]);
  await app.press("Enlarge the chart");
  await app.press("Zoom to the best line");
  await app.press("Skip to end");
  await expect(app.narration).toHaveText([/Finished/, /Finished/]);
  await expect(page.locator(".chart")).toHaveText(/cost\s+current\s*best\s+step \(log scale\)/);
  const [leftCurrent, leftBest, rightCurrent, rightBest] = await drawn(page, "lines");
  expect(deepestDip(leftCurrent, leftBest)).toBeLessThanOrEqual(TOLERANCE_PIXELS);
  expect(deepestDip(rightCurrent, rightBest)).toBeLessThanOrEqual(TOLERANCE_PIXELS);
});

test("the chart grows, zooms to the best line, and reads out true costs", async ({ app, page }) => {
  const solver = await defaultRun();
  const readoutAt = (step) => {
    solver.seek(step);
    const { cost, best } = solver.snapshot();
    return `step ${shown(step)} · current ${shown(cost)} · best ${shown(best.cost)}`;
  };
  const chart = page.locator(".chart");
  const readout = page.locator(".readout");
  const timeline = page.getByRole("slider", { name: "Timeline" });
  await app.visit();
  await app.finish();
  await expect(chart).toHaveText(/cost\s+current\s*best\s+step \(uneven scale\)/);

  await app.press("Enlarge the chart");
  await expect(chart).toHaveCSS("height", `${0.4 * page.viewportSize().height}px`);
  await expect
    .poll(() => drawn(page, "texts"))
    .toEqual(expect.arrayContaining(["1,438", "1,700", "1,895"]));
  await app.press("Zoom to the best line");
  await expect.poll(() => drawn(page, "texts")).toEqual(expect.arrayContaining(["1,438", "1,540"]));
  expect(await drawn(page, "texts")).not.toContain("1,895");

  await timeline.hover();
  const pointedText = await readout.innerText();
  const step = Number(pointedText.match(/step ([\d,]+)/)[1].replace(",", ""));
  expect(pointedText.trim()).toBe(readoutAt(step));
  await timeline.click();
  await app.isAt(step);
  // The chart has not recorded the next step, which the keys still read out exactly.
  await page.keyboard.press("ArrowRight");
  await expect(readout).toHaveText(readoutAt(step + 1));
  await app.button("Play").hover();
  await expect(readout).toBeHidden();
});
