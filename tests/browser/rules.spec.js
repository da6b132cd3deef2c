// The fleet's rules in the page: Settings, the examples, the Result, sharing and experiments.

import { readFileSync } from "node:fs";
import { check, solve, writeInstance } from "splitabu";
import { expect, test } from "./support/app.js";
import { shown } from "./support/oracle.js";

const INSTANCE = readFileSync("www/examples/fleet-rules.sd", "utf8");
const result = (app) => app.page.getByRole("group", { name: "Result" });
const rulesOnMap = (app) => app.page.locator(".map-bar .rules");
const algorithmMenu = (app) => app.page.getByRole("combobox", { name: "Algorithm" });

async function openTown(app) {
  await app.visit();
  await app.open(["town.sd", INSTANCE]);
  await expect(app.narration).toContainText("12 customers");
}

async function setRules(app, texts) {
  await app.press("Settings");
  for (const [name, text] of Object.entries(texts)) {
    await app.dialog.getByRole("textbox", { name: new RegExp(`^${name}`) }).fill(text);
  }
  await app.press("Apply and restart");
}

test("each rule has an example in which it changes the cost, and the Result says by how much", async ({
  app,
}) => {
  await app.visit();
  for (const [example, rules, direction] of [
    ["fewest-vehicles", "at most 6 vehicles", "higher"],
    ["max-visits", "at most 2 visits", "higher"],
    ["min-delivery", "at least 30%", "higher"],
    ["max-route-length", "no longer than 115", "higher"],
    ["service-time", "a service time of 10", "higher"],
    ["whole-units", "whole units only", "higher"],
    ["open-routes", "open routes", "lower"],
  ]) {
    await app.choose("Example", example);
    await expect(rulesOnMap(app)).toContainText(rules);
    await app.finish();
    await expect(result(app)).toContainText(`the cost is ${direction} by`);
    const text = await result(app).innerText();
    const [difference, without] = [/ by (\d+)/, /costs (\d+)\./].map((pattern) =>
      Number(pattern.exec(text)[1]),
    );
    await expect(app.best).toHaveText(
      shown(without + (direction === "higher" ? difference : -difference)),
    );
  }
  const legs = await app.map.evaluate(
    (canvas) => canvas.getRootNode().host.player.map.picture.scene.strokes,
  );
  expect(legs.filter(({ from }) => from === 0).length).toBeGreaterThan(0);
  expect(legs.filter(({ to }) => to === 0)).toEqual([]);

  await app.choose("Example", "village-round");
  await expect(rulesOnMap(app)).toBeHidden();
});

test("rules from Settings choose the algorithm, and reach the routes, a link and the exports", async ({
  app,
  page,
}) => {
  await openTown(app);
  await setRules(app, { Vehicles: "5" });
  await expect(app.dialog.getByRole("alert")).toContainText("6 vehicles are needed");
  await app.press("Close");
  await setRules(app, { "Minimum delivery": "0.2" });
  await expect(app.dialog.getByRole("alert")).toContainText("type it with a percent sign");
  await app.press("Close");
  await setRules(app, {
    Vehicles: "8",
    "Minimum delivery": "20",
    "Route length": "150",
    "Service time": "7,5",
  });
  await expect(algorithmMenu(app)).toHaveValue("ruin-recreate");
  await app.finish();

  const rules = { vehicles: 8, minDelivery: 0.2, maxRouteLength: 150, serviceTime: 7.5 };
  await app.press("Export");
  const report = JSON.parse(await app.download("Solution as JSON"));
  expect([report.rules, JSON.parse(await app.download("Instance as JSON")).rules]).toEqual([
    rules,
    rules,
  ]);
  expect((await check(INSTANCE, report, rules)).violations).toEqual([]);
  await app.press("Close");
  const [{ cost, stops }] = report.routes;
  await expect((await app.rows("Routes", "Routes")).first()).toContainText(
    `length ${shown(cost + 7.5 * stops.length)}`,
  );
  await expect(page.getByRole("tabpanel")).toContainText("of 150");

  await app.press("Share");
  const link = await app.dialog.getByLabel("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(app.best).toHaveText(shown(report.cost));
  await expect(page.locator(".notice")).toContainText("keeps to these rules: at most 8 vehicles");

  await app.choose("Algorithm", "splitabu");
  await expect(page.locator(".notice.warning")).toContainText("SPLITABU ignores these rules");
  await expect(rulesOnMap(app)).toBeHidden();
  await app.press("Use ruin and recreate");
  await rulesOnMap(app).getByText("4 rules").click();
  await expect(rulesOnMap(app).getByText("At most 8 vehicles")).toBeVisible();
});

test("a run that finds no solution shows no cost, and exports none", async ({ app }) => {
  await app.visit();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await setRules(app, { Vehicles: "2", "Route length": "240", "Service time": "20" });
  await expect(rulesOnMap(app)).toBeVisible();
  await app.finish();
  await expect(result(app)).toContainText("No solution was found that keeps to the rules");
  await expect(app.best).toHaveText("–");
  await app.press("Export");
  await expect(app.button("Solution as JSON")).toBeDisabled();
});

test("Solve and its proof keep to the rules, even where they rule out a solution without splits", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.choose("Example", "splitting-pays");
  await expect(app.narration).toContainText("3 customers");
  await setRules(app, { Vehicles: "min" });
  await expect(rulesOnMap(app)).toBeVisible();
  await app.press("Solve");
  await app.choose("Time budget", "3");
  await app.press("Start");
  const panel = page.getByRole("region", { name: "Solve" });
  await expect(panel).toContainText("The fleet's rules leave no solution without splits.");
  await expect(panel).toContainText("No solution within the rules costs less.");
});

test("an experiment sweeps the number of vehicles, and says which is impossible", async ({
  app,
  page,
}) => {
  await openTown(app);
  await page.getByRole("link", { name: "Compare" }).click();
  await page.getByRole("link", { name: "Experiment" }).click();
  await app.choose("Vary", "vehicles");
  await expect(page.getByLabel("Values")).toHaveValue("6 7 8 9 10");
  await page.getByLabel("Values").fill("5 6 7");
  await page.getByLabel("Seeds").fill("1");
  await app.press("Run");
  await expect(page.getByRole("status")).toContainText("3 of 3 runs finished");
  await expect(page.getByRole("row", { name: /at most 5/ })).toContainText("6 vehicles are needed");
  const costs = [];
  for (const vehicles of [6, 7]) costs.push((await solve(INSTANCE, { vehicles, seed: 1 })).cost);
  expect(costs[0]).toBeGreaterThan(costs[1]);
  const rows = String(await app.download("Export CSV"))
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  const column = (name) => rows.slice(1).map((row) => Number(row[rows[0].indexOf(name)]));
  expect([column("vehicles"), column("cost")]).toEqual([[6, 7], costs]);

  await app.press(/^Open at most 6 vehicles/);
  await expect(app.best).toHaveText(shown(costs[0]));
  await app.press("Settings");
  await expect(app.dialog.getByRole("textbox", { name: /^Vehicles/ })).toHaveValue("6");
});

test("Compare first sets a run beside the same run without its rules, and offers to vary one", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.choose("Example", "max-visits");
  await expect(rulesOnMap(app)).toBeVisible();
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(app.narration).toContainText([/one rule: at most 2 visits/, /may share a customer/]);
  await page.getByRole("link", { name: "Experiment" }).click();
  await expect(page.getByRole("combobox", { name: "Vary" })).toHaveValue("maxVisits");
  await app.choose("Vary", "algorithm");
  await page.getByLabel("Seeds").fill("1");
  await app.press("Run");
  await expect(page.getByText(/ignore some of the fleet's rules/)).toContainText(
    "Dror–Trudeau, FAST-SPLITABU, SPLITABU and SPLITABU-DT ignore",
  );
});

test("a file's rules are named beside its other warnings", async ({ app, page }) => {
  await app.visit();
  const { text } = await writeInstance(INSTANCE, "cvrplib", { vehicles: 6 });
  await app.open(["town.vrp", `SCALE : 10\n${text}`]);
  await expect(page.locator(".notice.warning")).toContainText(
    /ignores this rule: at most 6 vehicles.*SCALE/s,
  );
});
