// Changes to the workspace end the same, whether or not each waits for the one before it.

import { expect, test } from "./support/app.js";
import { DEFAULT_OPTIONS } from "./support/oracle.js";

/**
 * Makes the changes through the page's controls, and returns the run that they leave. Without
 * `waits`, they are all made before the worker can answer the first.
 */
function outcomeOf(page, changes, waits) {
  const makeChanges = async (site, { changes, waits }) => {
    const { session, workspace } = site.player;
    // Exploring ahead would only slow the test.
    workspace.precomputes = false;
    const rest = async () => {
      await workspace.settled();
      await session.read(async () => {});
    };
    const choose = (name, value) => {
      const menu = site.shadowRoot.querySelector(`select[aria-label=${name}]`);
      menu.value = value;
      menu.dispatchEvent(new Event("change"));
    };
    const actions = {
      example: (id) => choose("Example", id),
      algorithm: (name) => choose("Algorithm", name),
      key: (key) => window.dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey: true })),
      paste: (text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        window.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
      },
    };

    actions.example("village-round");
    await rest();
    actions.algorithm("splitabu");
    await rest();
    for (const [action, value] of changes) {
      actions[action](value);
      if (waits) await rest();
    }
    await rest();
    const { algorithm, seed } = workspace.options;
    const { name, customers } = workspace.instance;
    return { name, customers: customers.length, algorithm, seed };
  };
  return page.locator("splitabu-app").evaluate(makeChanges, { changes, waits });
}

const RINGS = ["example", "rings"];
const DT = ["algorithm", "dt"];
const UNDO = ["key", "z"];
const REDO = ["key", "y"];
const PASTE = ["paste", "1 10\n4\n0 0\n5 5\n"];

test("quick changes end as slow ones do", async ({ app, page }) => {
  await app.visit();
  const rings = { name: "Concentric rings", seed: 1 };
  // The seeds differ, so a run that kept the old one would show.
  expect(DEFAULT_OPTIONS.seed).not.toBe(rings.seed);
  for (const [changes, expected] of [
    [[RINGS, DT], { ...rings, algorithm: "dt" }],
    [[DT, RINGS], { ...rings, algorithm: "dt" }],
    [[PASTE, RINGS], rings],
    [[RINGS, PASTE], { customers: 1 }],
    [[DT, UNDO, REDO], { algorithm: "dt", seed: DEFAULT_OPTIONS.seed }],
  ]) {
    const slowly = await outcomeOf(page, changes, true);
    expect(slowly, changes.join(" ")).toMatchObject(expected);
    expect(await outcomeOf(page, changes, false), changes.join(" ")).toEqual(slowly);
  }
});

test("Settings shows the seed of an example that is still opening", async ({ app, page }) => {
  await app.visit();
  // A task that waits to be released keeps the example from opening.
  await page.locator("splitabu-app").evaluate(({ player }) => {
    void player.session.read(() => new Promise((resolve) => Object.assign(window, { resolve })));
  });
  await app.choose("Example", "rings");
  const dialogCode = page.waitForResponse("**/assets/settings-*.js");
  await app.press("Settings");
  // A frame after its code has run, a dialog that did not wait would be open.
  await page.evaluate(async (address) => {
    await import(address);
    await new Promise(requestAnimationFrame);
    window.resolve();
  }, (await dialogCode).url());
  await expect(app.dialog.getByLabel(/^Seed/)).toHaveValue("1");
});
