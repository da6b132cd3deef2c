// The editor, by mouse, keyboard and touch, and the generator.

import { expect, test } from "./support/app.js";

function field(page, label) {
  return page.getByLabel(label, { exact: true });
}

async function type(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).press("Enter");
}

/** The step of the run that the browser has stored. */
function storedStep(page) {
  return page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => {
        request.onsuccess = () => resolve(request.result);
      });
    const database = await resultOf(indexedDB.open("splitabu"));
    const work = await resultOf(database.transaction("work").objectStore("work").get("current"));
    return work.record.step;
  });
}

test.beforeEach(async ({ app }) => {
  await app.visit();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await app.press("Edit");
  await expect(app.button("Done")).toBeVisible();
});

test("the mouse adds, moves and deletes, and undo and redo retrace it", async ({ app, page }) => {
  const depot = await app.placeOn(0);
  await page.mouse.click(depot.x + 200, depot.y - 120);
  await expect(field(page, "demand of customer 4")).toHaveValue("2");
  await app.drag(depot, { x: 70, y: 0 });
  await expect(field(page, "x of the depot")).not.toHaveValue("0");
  await expect(field(page, "y of the depot")).toHaveValue("0");
  const first = await app.placeOn(1);
  await page.mouse.click(first.x, first.y);
  await page.keyboard.press("Delete");
  await expect(field(page, "x of customer 1")).toHaveValue("106");

  await app.press("Undo");
  await expect(field(page, "x of customer 1")).toHaveValue("100");
  await page.keyboard.press("Control+z");
  await expect(field(page, "x of the depot")).toHaveValue("0");
  await app.press("Redo");
  await expect(field(page, "x of the depot")).not.toHaveValue("0");
});

test("the table edits, refuses nonsense, and the work survives a reload", async ({ app, page }) => {
  await type(page, "demand of customer 2", "-4");
  await expect(app.alert).toContainText(/demand/);
  await expect(field(page, "demand of customer 2")).toHaveValue("2");
  await type(page, "demand of customer 2", "2,5");
  await type(page, "Capacity", "9");
  await app.press("Delete customer 3");
  await app.press("Done");
  await expect(app.narration).toContainText(
    "Deliver 4.5 units to 2 customers with vehicles that hold 9",
  );
  await app.goTo(3);
  await expect.poll(() => storedStep(page)).toBe(3);
  await page.reload();
  await app.isAt(3);
  await expect(page.getByText("2 customers · capacity 9")).toBeVisible();
});

test("the generator makes an instance, and refuses one past the limit", async ({ app, page }) => {
  await app.press("Generate…");
  await app.dialog.getByLabel(/^Customers/).fill("5001");
  await app.press("Generate");
  await expect(app.dialog.getByRole("alert")).toContainText(/5,?000/);
  await app.dialog.getByLabel(/^Customers/).fill("40");
  await app.press("Generate");
  await app.press("Add a customer");
  await expect(field(page, "demand of customer 41")).toBeInViewport();
  await app.press("Done");
  await expect(app.narration).toContainText("to 41 customers");
});

test.describe("by touch", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap adds a customer and a finger drags one", async ({ app, page }) => {
    const depot = await app.placeOn(0);
    await page.touchscreen.tap(depot.x + 120, depot.y + 80);
    await expect(field(page, "demand of customer 4")).toHaveValue("2");
    // Playwright can only tap, so the drag goes through Chromium's own protocol.
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", depot);
    for (const down of [20, 40]) await touch("touchMove", { x: depot.x, y: depot.y + down });
    await touch("touchEnd");
    await expect(field(page, "y of the depot")).toHaveValue(/^-\d/);
  });
});
