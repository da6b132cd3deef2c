// Opening files as planners have them: workbooks, legacy encodings, units, and a depot of their own.

import { expect, test } from "./support/app.js";
import { openHostPage, PLAYER_SCRIPT } from "./support/hosts.js";
import { cutOff, holdBack } from "./support/network.js";
import { capacityField, confirmTable, fixture, openRun } from "./support/tables.js";

const READERS = "**/readers_bg*.wasm";
const SHEET_NOTE = /The sheet "[^"]+" is read.*"Tuesday"/;
/** "Пекарня на Невском" in Windows-1251. */
const CYRILLIC_NAME = Buffer.from("cfe5eae0f0edff20ede020cde5e2f1eaeeec", "hex");

function warning(app) {
  return app.page.locator(".notice.warning");
}

test("a workbook offers its sheets, and another sheet starts without corrections", async ({
  app,
}) => {
  await app.visit();
  await app.open(fixture("workbooks/orders.ods"));
  await expect(app.dialog.getByLabel("Capacity in kg")).toHaveValue("3000");
  await expect(app.dialog).toContainText(SHEET_NOTE);
  await confirmTable(app);
  await expect(warning(app)).toContainText(SHEET_NOTE);

  await app.press("Back to the table…");
  await app.choose("Depot", { label: "Farm" });
  await app.choose("Column “Due”", "name");
  await app.choose("Sheet", { label: "Tuesday" });
  await expect(app.dialog.getByLabel("Capacity in pallets")).toHaveValue("4");
  await confirmTable(app);
  expect((await openRun(app)).instance).toMatchObject({
    name: "orders, Tuesday",
    capacity: 4,
    depot: { name: "Depot" },
    customers: [{ name: "School", demand: 1 }],
  });

  await app.open(fixture("workbooks/orders.ods"));
  await app.choose("Depot", { label: "not in the table" });
  const position = app.dialog.getByLabel(/^Position of the depot/);
  await position.fill("52, 5");
  await app.choose("Sheet", { label: "Tuesday" });
  await expect(app.dialog.getByLabel("Capacity in pallets")).toBeVisible();
  await expect(position).toHaveValue("52, 5");
});

test("a guessed encoding can be overruled, for a table and for any other file", async ({ app }) => {
  await app.visit();
  await app.open(fixture("field/cyrillic.csv"));
  await expect(app.dialog.getByRole("table")).toContainText("Пекарня");
  await app.choose("Encoding", "windows-1252");
  await expect(app.dialog.getByRole("table")).toContainText("Ïåêàðíÿ");
  await confirmTable(app, 5);
  expect((await openRun(app)).instance.customers[0].name).toContain("Ïåêàðíÿ");

  const [before, after] = String(fixture("field/named-nodes.vrp")[1]).split("MILL");
  await app.open([
    "old.vrp",
    Buffer.concat([Buffer.from(before), CYRILLIC_NAME, Buffer.from(after)]),
  ]);
  await expect(warning(app).locator("span")).toHaveText(/Windows-1251.*choose another encoding$/);
  await app.press("Choose the encoding…");
  await app.choose("Encoding", "windows-1252");
  await expect(app.dialog.getByRole("listitem")).toContainText("Ïåêàðíÿ");
  await app.press("Open the file");
  await expect(app.dialog).toBeHidden();
  expect((await openRun(app)).instance.customers[0].name).toContain("Ïåêàðíÿ");
});

test("a conflict of units is shown, and warnings follow the typed capacity", async ({ app }) => {
  await app.visit();
  await app.open(fixture("field/pallets-and-kg.csv"));
  await expect(app.dialog.getByLabel("Capacity in pallets")).toHaveValue("33");
  await app.choose("Column “Weight (kg)”", "demand");
  await expect(app.alert).toContainText('demands are in "kg", but the capacity is in "pallets"');
  await expect(app.dialog.getByLabel("Capacity in kg")).toHaveValue("");
  await expect(app.dialog).not.toContainText("that you set");

  await capacityField(app).fill("2");
  await expect(app.dialog).toContainText("The demands fill 450 vehicles");
  await expect(app.alert).toBeHidden();
  await capacityField(app).fill("2000");
  await expect(app.dialog).not.toContainText("The demands fill");
  await expect(app.dialog).not.toContainText("that you set");
  for (const [text, error] of [
    ["4 t", "is “4 t”; it must be given in kg"],
    ["3.500", "could be read two ways; type 3500 or 3.5"],
    ["lots", "is “lots”; it must be a number"],
  ]) {
    await capacityField(app).fill(text);
    await expect(app.alert).toContainText(error);
  }
  await confirmTable(app, "3,500 kg");
  const { instance } = await openRun(app);
  expect(instance.capacity).toBe(3500);
  expect(String(instance.notes)).not.toContain("that you set");

  await app.open(["blank.csv", "x,y,Demand (kg),Capacity (t)\n0,0,0,0\n3,4,900,0\n"]);
  await expect(capacityField(app)).toHaveValue("");
  await expect(app.dialog.locator(".message")).toHaveCount(0);
});

test("a depot outside the table is placed by a click, or typed", async ({ app }) => {
  const table = ["shops.csv", "name,lat,lon,demand\nWest,60,10,1\nEast,60,12,1\nNorth,61,12,1\n"];
  await app.visit();
  await app.open(table);
  await expect(app.dialog).toContainText("This is a guess");
  await app.choose("Depot", { label: "not in the table" });
  await expect(app.dialog).not.toContainText("is taken as the depot");
  await capacityField(app).fill("5");
  await app.press("Open the table");
  await expect(app.alert).toContainText("two numbers: latitude, longitude");
  const position = app.dialog.getByLabel(/^Position of the depot/);
  await position.fill("59,5 11,25");
  await confirmTable(app);
  expect((await openRun(app)).instance.depot).toMatchObject({ x: 11.25, y: 59.5 });

  await app.open(table);
  const dots = app.dialog.getByRole("img").locator("circle");
  await expect(dots).toHaveCount(3);
  const [west, east, north] = await dots.evaluateAll((circles) =>
    circles.map((circle) => {
      const { x, y, width, height } = circle.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }),
  );
  // This far north, two degrees of longitude are as long as one of latitude.
  expect((east.x - west.x) / (east.y - north.y)).toBeCloseTo(1, 1);
  await app.page.mouse.click(west.x, north.y);
  await expect(position).toHaveValue(/^6[01][.\d]*, [\d.]+$/);
  await confirmTable(app, 5);
  const { depot, customers } = (await openRun(app)).instance;
  expect(depot).toMatchObject({ x: expect.closeTo(10, 1), y: expect.closeTo(61, 1) });
  expect(customers).toHaveLength(3);
});

test("a far site is warned of first, is left off the small map, and can be deleted", async ({
  app,
  page,
}) => {
  const table = `name,lat,lon,demand,Notes
    West,54,-1.2,1,a\nEast,54,-1,1,b\nNorth,54.1,-1.1,1,c\nSouth,53.9,-1.1,1,d\nLost,0,0,1,e`;
  await page.setViewportSize({ width: 853, height: 480 });
  await app.visit();
  await app.open(["shops.csv", table]);
  const warnings = app.dialog.getByRole("listitem");
  await expect(warnings).toHaveText([/"Lost".* lies about .* with Edit/]);
  await expect(warnings).toBeInViewport({ ratio: 1 });
  await app.dialog.getByText(/\d more warnings/).click();
  await expect(warnings.nth(1)).toContainText("taken as the depot");
  await expect(warnings.last()).toContainText("columns are ignored");
  await expect(app.dialog.getByRole("figure")).toContainText("1 site lies outside this map");
  await expect(app.dialog.getByRole("img").locator("circle")).toHaveCount(4);
  await confirmTable(app, 5);
  await expect(warning(app).getByRole("listitem")).toHaveText([/"Lost".* with Edit/]);
  await expect(warning(app)).not.toContainText("columns are ignored");

  // Warnings that were dismissed do not return with each run of the same instance.
  await page.setViewportSize({ width: 1280, height: 720 });
  await warning(app).getByRole("button", { name: "Dismiss" }).click();
  await app.choose("Algorithm", "dt");
  await openRun(app);
  await app.press("Edit");
  const editor = page.getByRole("region", { name: "Editor" });
  await expect(editor).toContainText(/latitude\s*longitude/);
  await expect(editor.locator("input.number").nth(1)).toHaveValue("54");
  await expect(warning(app)).toBeHidden();
  await app.press("Delete customer 4");
  const northToSouth = async () => (await app.placeOn(3)).y - (await app.placeOn(2)).y;
  await expect.poll(northToSouth).toBeGreaterThan(200);
  // A site that is moved well off the map is brought into view at Done.
  await page.getByLabel("y of customer 2").fill("56");
  await app.press("Done");
  await openRun(app);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const { height, y: top } = await app.map.boundingBox();
  await expect.poll(northToSouth).toBeLessThan(height);
  expect((await app.placeOn(2)).y).toBeGreaterThan(top);
});

test("a matrix in any form goes with its table, dropped together or added", async ({ app }) => {
  await app.visit();
  for (const name of ["router-reply.json", "bare-array.json"]) {
    await app.open(fixture(`field/${name}`), fixture("field/sites.csv"));
    await confirmTable(app, 6);
    expect((await openRun(app)).instance.matrix[2]).toEqual([20, 15, 0]);
  }
  await app.open(fixture("field/sites.csv"));
  await expect(app.alert).toContainText("no pair of coordinates");
  await app.dialog.locator("input[type=file]").setInputFiles("tests/fixtures/field/pairs.csv");
  await expect(app.dialog).toContainText("From pairs.csv");
  await confirmTable(app, 6);
  await app.finish();
  await expect(app.page.getByRole("group", { name: "Result" })).toContainText("45 km");
});

test("a solution turns on only the conventions that it needs", async ({ app }) => {
  await app.visit();
  await app.open(fixture("field/idle-customer.sol"), fixture("field/idle-customer.vrp"));
  await app.press("View");
  await expect(app.dialog).toBeHidden();
  expect((await openRun(app)).options.passThrough).toBe(false);

  await app.open(fixture("field/diagonal.vrp"), fixture("field/diagonal.sol"));
  await expect(app.dialog.locator(".message")).toHaveText(/right for exact distances$/);
  await app.press("Use exact distances");
  await expect(app.dialog).toContainText("costs 28.28");
  await app.press("View");
  await expect(app.cost).toHaveText("28.28");

  await app.open(fixture("field/line.sd"), fixture("field/drives-past.sol"));
  await expect(app.dialog).toContainText("taken with pass-through");
});

test("the readers' module is fetched only for a file, with word of waiting and of failure", async ({
  app,
  page,
  context,
}) => {
  const reconnect = await cutOff(app, READERS);
  const readers = await holdBack(context, READERS);
  let isRequested = false;
  readers.requested.then(() => {
    isRequested = true;
  });
  await app.visit();
  for (const example of ["splitting-pays", "above-capacity", "rings"]) {
    await app.choose("Example", example);
  }
  await app.press("Edit");
  await app.press("Start empty");
  await app.press("Generate…");
  await app.dialog.locator("[type=submit]").click();
  await expect(app.dialog).toBeHidden();
  await app.press("Done");
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.getByRole("group", { name: "Answers" })).toBeVisible();
  await page.goBack();
  expect(isRequested).toBe(false);

  await app.open(fixture("field/points.geojson"));
  const waiting = page.getByRole("status").filter({ hasText: "Loading the file formats" });
  await expect(waiting).toBeVisible();
  readers.release();
  await expect(app.alert).toContainText("Cannot open points.geojson: the file formats could not");
  await expect(waiting).toBeHidden();
  await reconnect();
  await app.press("Try again");
  await expect(app.dialog.getByRole("table")).toContainText("Mill");
});

test("a change made just after dropping several files comes after them", async ({ app, page }) => {
  await app.visit();
  const files = ["line.sd", "with-loads.sol"].map((name) => fixture(`field/${name}`).map(String));
  await page.locator("splitabu-app").evaluate(({ player }, dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of dropped) dataTransfer.items.add(new File([text], name));
    window.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    player.workspace.setDistance("exact");
  }, files);
  await expect(app.dialog).toContainText("This solution is feasible");
  expect((await openRun(app)).instance).toMatchObject({ name: "line", distance: "exact" });
});

test("the element takes a sheet, an encoding and the depot's position", async ({ app, page }) => {
  await openHostPage(app, `${PLAYER_SCRIPT}<splitabu-player></splitabu-player>`);
  const show = (path, options) =>
    page.locator("splitabu-player").evaluate(
      (player, [bytes, options]) => {
        Object.assign(player, { instance: new Uint8Array(bytes), options });
        player.seek(1);
      },
      [[...fixture(path)[1]], options],
    );
  await show("workbooks/orders.xlsx", { sheet: "Tuesday" });
  await expect(page.getByText("1 customer · capacity 4 pallets")).toBeVisible();
  await show("field/no-depot-row.csv", { capacity: 5, depotAt: [0, 0] });
  await expect(page.getByText("2 customers · capacity 5")).toBeVisible();
  await show("field/cyrillic.csv", { capacity: 1, encoding: "windows-1252" });
  await expect(app.narration).toContainText("Ïåêàðíÿ");
});
