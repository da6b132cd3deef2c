// What a planner gets back: units, GeoJSON routes, and a printed sheet for each driver.

import { expect, test } from "./support/app.js";
import { policyUnder, recordEvents, serveWithPolicy } from "./support/hosts.js";
import { routesOnMap, routesOnSheets } from "./support/sheets.js";
import { confirmTable, fixture } from "./support/tables.js";

const MARKUP = "<img src=x>Mill";
const TABLE = `name,lat,lon,Weight (kg)\nDepot,52,5,0\n${MARKUP},52.1,5.25,45\nПекарня,52.2,5,10\n`;
const SOLUTION = "Route 1: 0 - 1 ( 20 ) - 2 ( 10 ) - 0\nRoute 2: 0 - 1 ( 25 ) - 0\n";

async function showSheets(app) {
  await app.open(["Week 12.csv", TABLE]);
  await confirmTable(app, 40);
  await app.open(["routes.txt", SOLUTION]);
  await app.press("View");
  await expect(app.dialog).toBeHidden();
  await app.press("Export");
  await app.press("Print the drivers' sheets");
  return app.dialog.getByRole("article");
}

async function printedPages(page) {
  return (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;
}

test("each driver gets a page, from the dark theme and under the site's policy", async ({
  app,
  page,
}) => {
  await serveWithPolicy(app, policyUnder("Hosting the site"));
  const violations = await recordEvents(page, "securitypolicyviolation", "violatedDirective");
  await page.emulateMedia({ colorScheme: "dark" });
  await app.visit();
  const sheets = await showSheets(app);
  await expect(sheets.getByRole("heading")).toHaveText(["Route A", "Route B"]);
  const first = sheets.first();
  await expect(first).toContainText("Week 12");
  await expect(first.getByRole("definition")).toHaveText(["2", "30 of 40 kg", "62.99 km", ""]);
  await expect(first.getByRole("row")).toHaveText([
    "Stop Place on route A Deliver Left on board Latitude, longitude Done",
    "Start Depot Load 30 kg 30 kg 52.00000, 5.00000",
    `1 ${MARKUP} 20 of 45 kg, the rest by route B 10 kg 52.10000, 5.25000`,
    "2 Пекарня 10 kg 0 kg 52.20000, 5.00000",
    "End Depot 52.00000, 5.00000",
  ]);
  await expect(first.getByRole("img").locator("text")).toHaveText(["1", "2"]);
  await expect(first.getByRole("heading").locator("span")).toHaveCSS(
    "background-color",
    "rgb(0, 114, 178)",
  );

  await page.evaluate(() => {
    window.print = () => document.body.classList.add("printed");
  });
  await app.press("Print");
  await expect(page.locator("body")).toHaveClass("printed");
  expect(await printedPages(page)).toBe(2);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("splitabu-app")).toBeHidden();
  await expect(page.getByRole("article").first()).toHaveCSS("color", "rgb(27, 28, 32)");

  await page.emulateMedia({ media: "screen" });
  await app.press("Close");
  await page.emulateMedia({ media: "print" });
  await expect(app.map).toBeVisible();
  await expect(page.getByRole("article")).toHaveCount(0);
  expect(await violations()).toEqual([]);
});

test("at the end of a run, the sheets match the map and give each route's number in the files", async ({
  app,
}) => {
  await app.visit();
  // The savings method merges routes, which leaves gaps among their letters.
  await app.choose("Algorithm", "dt");
  await app.finish();
  const onSheets = await routesOnSheets(app);
  expect(onSheets).toMatchObject(await routesOnMap(app));
  await app.press("Export");
  const { routes } = JSON.parse(await app.download("Solution as JSON"));
  for (const { number, customers } of onSheets) {
    const inFile = routes[number - 1].stops.map(({ customer }) => customer);
    expect(new Set(inFile)).toEqual(new Set(customers));
  }
});

test("splitabu.html reads a table and prints its sheets", async ({ app, page }) => {
  await app.visit("splitabu.html");
  await expect(app.narration).toContainText("Ready");
  await expect(await showSheets(app)).toHaveCount(2);
  expect(await printedPages(page)).toBe(2);
});

test("units are shown, and only places on the globe export as GeoJSON", async ({ app, page }) => {
  await app.visit();
  await app.press("Export");
  await expect(app.button("Print the drivers' sheets")).toBeDisabled();
  await expect(app.button("Solution as GeoJSON")).toBeHidden();
  await app.press("Close");

  // Beside a matrix, only the setup tells that these are latitudes and longitudes.
  const table = "name,lat,lon,Pallets\nDepot,52,5,0\nA,52.1,5,1\nB,52,5.1,2\n";
  await app.open(["sites.csv", table], fixture("field/pairs.csv"));
  await confirmTable(app, 6);
  await expect(app.narration).toContainText(
    "3 pallets to 2 customers with vehicles that hold 6 pallets",
  );
  await app.finish();
  await app.rows("Routes", "Routes");
  await expect(page.getByRole("tabpanel")).toContainText("load of 6 pallets length in km");
  const { x, y } = await app.placeOn(1);
  await page.mouse.move(x, y);
  await expect(page.getByRole("tooltip")).toContainText(/wants 1 pallet\s/);
  await app.press("Export");
  const { features } = JSON.parse(await app.download("Solution as GeoJSON"));
  const line = features.find(({ geometry }) => geometry.type === "LineString");
  expect(line.geometry.coordinates).toContainEqual([5.1, 52]);
  expect(String(await app.download("Picture as SVG"))).toMatch(/costs 45 km\..*capacity 6 pallets/);
  await app.press("Close");
  await app.press("Edit");
  await expect(page.getByRole("region", { name: "Editor" })).toContainText("pallets");
});
