// The routes as the map and the drivers' sheets have them, in a form that can be compared.
// Both need an instance whose customers have no names, and at most 26 routes.

import { expect } from "./app.js";

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const byLetter = (a, b) => a.letter.localeCompare(b.letter);

/** Each route's letter, its colour and its customers. */
export async function routesOnMap(app) {
  const routes = await app.page.locator("splitabu-app").evaluate(async ({ player }) => {
    await player.session.read(async () => {});
    await new Promise(requestAnimationFrame);
    const served = [...player.map.picture.scene.shares].flatMap(([customer, shares]) =>
      shares.map(({ route }) => ({ route, customer })),
    );
    return [...Map.groupBy(served, ({ route }) => route)].map(([id, stops]) => {
      const { style } = document.createElement("i");
      style.color = player.colours.swatch(id).fill;
      const customers = stops.map(({ customer }) => customer);
      return {
        letter: String.fromCharCode("A".charCodeAt(0) + id),
        colour: style.color,
        customers,
      };
    });
  });
  return routes
    .map((route) => ({ ...route, customers: ascending(route.customers) }))
    .sort(byLetter);
}

/** Opens the sheets, reads the same from them, and closes them. `number` is set where a sheet gives it. */
export async function routesOnSheets(app) {
  await app.press("Export");
  await app.press("Print the drivers' sheets");
  const sheets = app.dialog.getByRole("article");
  await expect(sheets.first()).toBeVisible();
  const routes = await sheets.evaluateAll((articles) =>
    articles.map((sheet) => {
      const badge = sheet.querySelector("h3 span");
      const names = [...sheet.querySelectorAll("tr:not(.depot) .name")];
      return {
        letter: badge.textContent,
        colour: getComputedStyle(badge).backgroundColor,
        customers: names.map((name) => Number(name.textContent.replace("Customer ", ""))),
        number: /In exported files Route (\d+)/.exec(sheet.textContent)?.[1],
      };
    }),
  );
  await app.press("Close");
  return routes
    .map((route) => ({ ...route, customers: ascending(route.customers) }))
    .sort(byLetter);
}
