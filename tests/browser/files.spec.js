// Opening instances, spreadsheets and solutions, and exporting them.

import { check, readInstance } from "splitabu";
import { expect, test } from "./support/app.js";
import { DEFAULT_INSTANCE, defaultRun, shown } from "./support/oracle.js";

/** Two customers, who want 6 and 7, and a capacity of 10. */
const DIMACS = "2 10\n6 7\n0 0\n30 40\n-30 40\n";
/** A spreadsheet with a title line, semicolons and a decimal comma, and no capacity. */
const TABLE = "Week 12\n\nName;Qty;X;Y\nMill;;0;0\nCafé Åre;2,5;10;0\nSchool;4;10;10\nInn;3;0;10\n";

test.beforeEach(({ app }) => app.visit());

test("a file opens by choosing, dropping or pasting, and that can be undone", async ({
  app,
  page,
}) => {
  await app.goTo(40);
  await app.open(["two.sd", DIMACS]);
  await expect(app.narration).toContainText("Deliver 13 units to 2 customers");
  await app.press("Undo");
  await app.isAt(40);

  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "dropped.txt"));
      window.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    DIMACS.replace("6 7", "6 8"),
  );
  await expect(app.narration).toContainText("Deliver 14 units");

  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      window.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    DIMACS.replace("6 7", "6 9"),
  );
  await expect(app.narration).toContainText("Deliver 15 units");
});

test("a bad file names its line and cause, and the run stays", async ({ app }) => {
  await app.goTo(40);
  await app.open(["bad.sd", DIMACS.replace("30 40", "30 forty")]);
  await expect(app.alert).toContainText(/Cannot open bad\.sd: line 4.*forty/);
  await app.press("Step forward");
  await app.isAt(41);
});

test("the distance convention is shown and can be switched", async ({ app }) => {
  await app.open(["one.sd", "1 10\n5\n0 0\n10 10\n"]);
  await expect(app.narration).toContainText("1 customer ");
  await app.finish();
  await expect(app.cost).toHaveText("28");
  await app.press("rounded distances");
  await expect(app.button("exact distances")).toBeVisible();
  await app.finish();
  await expect(app.cost).toHaveText("28.28");
});

test("a matrix is drawn as approximate, and what is not honoured is named", async ({
  app,
  page,
}) => {
  const lines = [
    "TYPE: CVRP",
    "DIMENSION: 3",
    "CAPACITY: 10",
    "DISTANCE: 99",
    "EDGE_WEIGHT_TYPE: EXPLICIT",
    "EDGE_WEIGHT_FORMAT: UPPER_ROW",
    "EDGE_WEIGHT_SECTION",
    "30 40 50",
    "DEMAND_SECTION",
    "1 0",
    "2 4",
    "3 4",
    "DEPOT_SECTION",
    "1",
    "-1",
  ];
  await app.open(["roads.vrp", lines.join("\n")]);
  await expect(page.getByText("approximate positions")).toBeVisible();
  await expect(page.locator(".notice.warning")).toContainText(
    "ignores this rule: routes no longer than 99",
  );
  await app.finish();
  await expect(app.cost).toHaveText("120.00");
});

test("a spreadsheet is previewed, corrected, and asked for its capacity", async ({ app, page }) => {
  await app.open(["week.csv", Buffer.from(TABLE.replace("Qty", "Crates a day"), "latin1")]);
  await expect(app.dialog).toContainText("Café Åre");
  await app.choose("Column “Crates a day”", "demand");
  await app.press("Open the table");
  await expect(app.dialog.getByRole("alert")).toContainText(/capacity/i);
  await app.dialog.getByLabel(/^Capacity/).fill("6,5");
  await expect(
    app.dialog.getByRole("combobox", { name: "Depot" }).locator(":checked"),
  ).toContainText("Mill");
  await app.press("Open the table");
  await expect(app.narration).toContainText(
    "Deliver 9.5 units to 3 customers with vehicles that hold 6.5",
  );
  await app.finish();
  await page.getByRole("tab", { name: "Routes" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("Café Åre");
});

test("a table takes another depot, and its distances from a second file", async ({ app }) => {
  const matrix =
    ",Mill,Café Åre,School,Inn\nMill,0,1,9,9\nCafé Åre,9,0,1,9\nSchool,9,9,0,1\nInn,1,9,9,0\n";
  await app.open(
    ["roads.csv", matrix],
    ["week.csv", TABLE.replace("Mill;;", "Mill;0;").replace("Inn;3", "Inn;0")],
  );
  await expect(app.dialog).toContainText("roads.csv");
  await app.dialog.getByLabel(/^Capacity/).fill("100");
  await app.choose("Depot", { label: "Inn" });
  await app.press("Open the table");
  await expect(app.narration).toContainText("Deliver 6.5 units");
  await app.finish();
  await expect(app.cost).toHaveText("11.00");
});

test("a solution is checked, viewed, and used as a start", async ({ app }) => {
  await app.open(["two.sd", DIMACS]);
  await expect(app.narration).toContainText("2 customers");
  await app.open(["short.txt", "Route 1: 0 - 1 ( 6 ) - 2 ( 7 ) - 0\n"]);
  await expect(app.dialog).toContainText("This solution is infeasible");
  await expect(app.dialog).toContainText("13");
  await app.press("Close");

  const wasteful = [
    "wasteful.txt",
    "Route 1: 0 - 1 ( 3 ) - 2 ( 3 ) - 0\nRoute 2: 0 - 1 ( 3 ) - 2 ( 4 ) - 0\n",
  ];
  await app.open(wasteful);
  await expect(app.dialog).toContainText("costs 320");
  await app.press("View");
  await expect(app.narration).toContainText("2 routes at a cost of 320");
  for (const phase of [2, 3]) {
    await app.open(wasteful);
    await app.press(`Start phase ${phase}`);
    await expect(app.button("Tabu search")).toHaveCount(phase === 2 ? 1 : 0);
    await app.finish();
    await expect(app.cost).toHaveText("200");
  }
});

test("solutions, instances and pictures export", async ({ app }) => {
  const solver = await defaultRun();
  solver.iterate(Number.POSITIVE_INFINITY);
  await app.finish();
  await app.press("Export");
  for (const format of ["JSON", "DIMACS"]) {
    expect(
      await check(DEFAULT_INSTANCE, await app.download(`Solution as ${format}`)),
    ).toMatchObject({ feasible: true, cost: solver.report().cost });
  }
  expect(String(await app.download("Solution as CSV"))).toBe(solver.write("csv"));
  const { customers } = (await readInstance(DEFAULT_INSTANCE)).instance;
  for (const format of ["JSON", "DIMACS", "CVRPLIB"]) {
    expect(
      (await readInstance(await app.download(`Instance as ${format}`))).instance.customers,
    ).toEqual(customers);
  }
  expect(String(await app.download("Picture as SVG"))).toContain(
    `costs ${shown(solver.report().cost)}.`,
  );
  const png = await app.download("Picture as PNG");
  const header = { signature: png.toString("latin1", 1, 4), width: png.readUInt32BE(16) };
  expect(header).toEqual({ signature: "PNG", width: 2400 });
});

test("a name stays text in the page and in what is exported", async ({ app, page }) => {
  const name = "=1+1<img src=x>";
  await app.open([
    "names.json",
    JSON.stringify({
      name,
      capacity: 5,
      depot: { x: 0, y: 0 },
      customers: [{ x: 9, y: 9, demand: 7, name }],
    }),
  ]);
  await expect(app.narration).toContainText("1 customer ");
  await app.press("Step forward");
  await expect(app.narration).toContainText(`${name} wants 7`);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
  await app.finish();
  await app.press("Export");
  const svg = String(await app.download("Picture as SVG"));
  const title = (text) =>
    new DOMParser().parseFromString(text, "image/svg+xml").querySelector("title").textContent;
  expect(await page.evaluate(title, svg)).toBe(name);
  expect(svg).not.toContain("<img");
  // A spreadsheet would run a cell that starts with "=" as a formula.
  expect(String(await app.download("Solution as CSV"))).not.toMatch(/(^|,)"?=/m);
});

test("when the worker dies, the page says so and carries on", async ({ app, page }) => {
  await app.open(["two.sd", DIMACS]);
  await expect(app.narration).toContainText("2 customers");
  await app.goTo(4);
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await expect(app.alert).toContainText("Your instance is intact");
  await app.isAt(4);
  await app.finish();
  await expect(app.cost).toHaveText("200");
});
