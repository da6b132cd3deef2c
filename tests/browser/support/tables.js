// Planners' files, and the steps of opening one.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect } from "./app.js";

/** A file in tests/fixtures, as `App.open` takes it. */
export function fixture(path) {
  return [basename(path), readFileSync(`tests/fixtures/${path}`)];
}

export function capacityField(app) {
  return app.dialog.getByLabel(/^Capacity/);
}

/** Confirms the table's dialog, after typing a capacity if one is given. */
export async function confirmTable(app, capacity) {
  if (capacity) await capacityField(app).fill(String(capacity));
  // A new preview may move the button, so it is pressed by keyboard.
  await app.button("Open the table").press("Enter");
  await expect(app.dialog).toBeHidden();
}

/** The instance and the options that the visualizer has open. */
export function openRun(app) {
  return app.page.locator("splitabu-app").evaluate(async ({ player: { workspace } }) => {
    await workspace.settled();
    return { instance: workspace.instance, options: workspace.options };
  });
}
