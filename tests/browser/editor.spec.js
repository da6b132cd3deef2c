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
  await app.dialog.getByLabel(/^Customers/).fill("50001");
  await app.press("Generate");
  await expect(app.dialog.getByRole("alert")).toContainText(/50,?000/);
  await app.dialog.getByLabel(/^Customers/).fill("40");
  await app.press("Generate");
  await app.press("Add a customer");
  await expect(field(page, "demand of customer 41")).toBeInViewport();
  await app.press("Done");
  await expect(app.narration).toContainText("to 41 customers");
});

/** How many customers there are once every edit so far has been made. */
function customerCount(page) {
  return page
    .locator("splitabu-app")
    .evaluate(({ player }) =>
      player.session.read(async () => player.workspace.instance.customers.length),
    );
}

test("a double click does what one click does", async ({ app, page }) => {
  const depot = await app.placeOn(0);
  await page.mouse.dblclick(depot.x + 200, depot.y - 120);
  expect(await customerCount(page)).toBe(4);
  // Some browsers do not count taps, so that a double tap comes as two single clicks.
  await app.map.evaluate((canvas, { x, y }) => {
    const tap = () => new MouseEvent("click", { clientX: x + 100, clientY: y - 60, detail: 1 });
    canvas.dispatchEvent(tap());
    canvas.dispatchEvent(tap());
  }, depot);
  expect(await customerCount(page)).toBe(5);
  await app.button("Add a customer").dblclick();
  expect(await customerCount(page)).toBe(6);
  await app.button("Delete customer 1").dblclick();
  expect(await customerCount(page)).toBe(5);

  // The second click comes once the dialog has gone, and falls on the map.
  await app.press("Generate…");
  await app.button("Generate").hover({ position: { x: 8, y: 8 } });
  await page.mouse.down();
  await page.mouse.up();
  await expect(app.dialog).toBeHidden();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await customerCount(page)).toBe(40);

  await app.press("Done");
  await app.button("Edit").dblclick();
  await expect(app.button("Done")).toBeVisible();
});

test("a dialog that is confirmed twice acts once", async ({ app, page }) => {
  await app.press("Generate…");
  await app.dialog.locator("form").evaluate((form) => {
    form.requestSubmit();
    form.requestSubmit();
  });
  await expect(app.dialog).toBeHidden();
  await page.keyboard.press("Control+z");
  expect(await customerCount(page)).toBe(3);
});

test("an edited instance gets a name that says so, until it is undone", async ({ app, page }) => {
  const shownName = page.getByRole("combobox", { name: "Example" }).locator("option:checked");
  await type(page, "Capacity", "9");
  await expect(shownName).toHaveText("Edited example");
  await app.press("Share");
  const [saved] = await Promise.all([page.waitForEvent("download"), app.press("Save as a file")]);
  expect(saved.suggestedFilename()).toBe("Edited-example.run.json");
  await app.press("Close");
  await app.press("Undo");
  await expect(shownName).toHaveText("Splitting pays");

  await app.open(["farms.sd", "1 10\n4\n0 0\n5 5\n"]);
  await expect(shownName).toHaveText("farms");
  for (const count of [2, 3]) {
    await app.press("Add a customer");
    await expect(field(page, `demand of customer ${count}`)).toBeVisible();
    await expect(shownName).toHaveText("farms (edited)");
  }
});

test("an instance can be drawn on an empty map", async ({ app, page }) => {
  await app.press("Start empty");
  await expect(app.map).toHaveAccessibleName(/of 0 customers/);
  const depot = await app.placeOn(0);
  await page.mouse.click(depot.x + 150, depot.y);
  await page.mouse.click(depot.x, depot.y - 150);
  await expect(field(page, "x of customer 2")).toHaveValue("0");
  await expect(field(page, "y of customer 1")).toHaveValue("0");
  await app.press("Undo");
  await expect(app.map).toHaveAccessibleName(/of 1 customer/);
  expect(await app.placeOn(0)).toEqual(depot);
  await app.press("Done");
  await app.finish();
  await expect(app.map).toHaveAccessibleName(/1 customer and 1 route/);
});

test("an error names the field, and no line", async ({ app, page }) => {
  for (const [label, text, error] of [
    ["demand of customer 2", "-4", /^\s*The demand of customer 2 is .-4.; it must/],
    ["Capacity", "0", /^\s*The capacity is .0.; it must/],
    ["x of the depot", "", /^\s*The x coordinate of the depot is empty/],
    ["y of customer 3", "1e14", /^\s*Cannot change the y coordinate of customer 3: the distances/],
  ]) {
    await type(page, label, text);
    await expect(app.alert).toHaveText(error);
  }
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

test("Enter, held down on Delete, deletes one customer", async ({ app, page }) => {
  await app.button("Delete customer 1").focus();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  expect(await customerCount(page)).toBe(2);
});

test.describe("where taps are not counted", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("a double tap on Delete deletes one customer", async ({ app, page }) => {
    await app.button("Delete customer 1").evaluate((button) => {
      const { x, y } = button.getBoundingClientRect();
      const tap = () =>
        new MouseEvent("click", { bubbles: true, detail: 1, clientX: x, clientY: y });
      for (const event of [tap(), tap()]) button.dispatchEvent(event);
    });
    expect(await customerCount(page)).toBe(2);
  });
});
