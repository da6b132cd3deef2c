// <splitabu-player> on someone else's page, and Share's iframe.

import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "./support/app.js";
import { DEFAULT_INSTANCE, runAt } from "./support/oracle.js";
import { host } from "./support/server.js";

/**
 * These tests get `publish(body)`, which opens a page with that body and returns its players. The
 * page's host has only the element's script and one instance, village.sd.
 */
const hosted = test.extend({
  publish: async ({ app, page }, use, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    copyFileSync("dist/site/splitabu-player.js", `${outputDir}/splitabu-player.js`);
    writeFileSync(`${outputDir}/village.sd`, DEFAULT_INSTANCE);
    const site = await host(outputDir);
    app.address = site.address;
    await use(async (body) => {
      writeFileSync(
        `${outputDir}/index.html`,
        `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`,
      );
      await page.goto(site.address);
      return page.locator("splitabu-player");
    });
    site.close();
  },
});

const SCRIPT = '<script src="splitabu-player.js"></script>';

function stepOf(player) {
  return player.evaluate(({ snapshot }) => snapshot?.step);
}

hosted("the manual's page works", async ({ app, publish }) => {
  const manual = readFileSync("docs/embedding.md", "utf8");
  const [, firstExample] = /```html\n(.*?)```/s.exec(manual);
  const players = await publish(firstExample);
  await expect(app.narration).toHaveCount(await players.count());
  await expect.poll(() => stepOf(players.first())).toBeGreaterThan(0);
});

hosted(
  "players keep their keys, styles and step ranges to themselves",
  async ({ app, page, publish }) => {
    const players =
      await publish(`${SCRIPT}<style>button, p { color: red !important }</style><button id="own">Own</button>
    <splitabu-player src="village.sd" from="5" to="7" panels="narration pseudocode controls"></splitabu-player>
    <splitabu-player example="rings" options='{"algorithm": "dt"}'></splitabu-player>`);
    const steps = () => Promise.all([stepOf(players.first()), stepOf(players.last())]);
    await expect.poll(steps).toEqual([5, 0]);
    await expect(page.getByRole("list", { name: "Pseudocode" })).toHaveCount(1);
    await expect(app.narration.first().locator("p")).not.toHaveCSS("color", "rgb(255, 0, 0)");
    await expect(page.locator("#own")).not.toHaveCSS("cursor", "pointer");

    // Neither player has the focus, so neither may take this key.
    await page.keyboard.press("ArrowRight");
    for (const [index, key, expected] of [
      [1, "ArrowRight", [5, 1]],
      [0, "End", [7, 1]],
      [0, "ArrowRight", [7, 1]],
      // This leads to 6 only if the key before it did nothing.
      [0, "ArrowLeft", [6, 1]],
      [0, "Home", [5, 1]],
      [1, "ArrowRight", [5, 2]],
    ]) {
      await app.map.nth(index).press(key);
      await expect.poll(steps).toEqual(expected);
    }
    await expect(app.narration.last()).toContainText("One route each");
    await players.last().evaluate((player) => player.remove());
    await expect.poll(() => page.workers().length).toBe(1);
  },
);

hosted("autoplay with loop comes round again", async ({ page, publish }) => {
  const recordSteps = `<script>
    window.steps = [];
    const record = ({ detail }) => {
      if (steps.at(-1) !== detail.step) steps.push(detail.step);
    };
    addEventListener("step", record, { capture: true });
  </script>`;
  const player = '<splitabu-player from="2" to="3" autoplay loop></splitabu-player>';
  await publish(recordSteps + SCRIPT + player);
  await expect.poll(() => page.evaluate(() => window.steps.join())).toContain("3,2");
});

hosted(
  "a script can set the instance and seek, and a mistake is named",
  async ({ app, publish }) => {
    const player = await publish(
      `${SCRIPT}<splitabu-player panels="narration chart mapp"></splitabu-player>`,
    );
    await expect(app.alert).toContainText("no panel “mapp”");
    await player.evaluate((element) => {
      Object.assign(element, { panels: "narration", instance: "1 10\n25\n0 0\n3 4\n" });
      element.seek(1);
    });
    await expect(app.narration).toContainText("2 vehicles take full loads");
    await player.evaluate((element) => element.setAttribute("options", '{"sede": 1}'));
    await expect(app.alert).toContainText("sede");
  },
);

hosted("a rule among the options, or in an example, reaches the run", async ({ app, publish }) => {
  const player = await publish(
    `${SCRIPT}<splitabu-player src="village.sd" options='{"maxVisits": 2}'></splitabu-player>`,
  );
  await expect(app.narration).toContainText("one rule: at most 2 visits");
  await player.evaluate((element) => {
    for (const name of ["src", "options"]) element.removeAttribute(name);
    element.setAttribute("example", "open-routes");
  });
  await expect(app.narration).toContainText("one rule: open routes");
});

/** Runs in the page. It makes each call into a worker so slow that every frame gets rendered. */
function slowDownWorkerCalls() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...parameters) {
    setTimeout(() => post.apply(this, parameters), 50);
  };
}

hosted("a saved run's interventions cause no step events", async ({ app, page, publish, site }) => {
  const { step: forcedStep } = await runAt({ event: "tabuMove" });
  const hostAddress = app.address;
  app.address = site;
  await app.visit();
  await app.goTo(forcedStep);
  const moves = await app.rows("Moves", "Candidate moves");
  await moves
    .nth(1)
    .getByRole("button", { name: /^Force/ })
    .click();
  await app.press("Share");
  const saved = String(await app.download("Save as a file"));
  expect(JSON.parse(saved).interventions).toHaveLength(1);
  await page.goto("about:blank");
  app.address = hostAddress;

  await page.addInitScript(slowDownWorkerCalls);
  const player = await publish(`${SCRIPT}<splitabu-player></splitabu-player>`);
  await expect.poll(() => stepOf(player)).toBe(0);
  const from = forcedStep + 5;
  await player.evaluate(
    (element, properties) => {
      window.steps = [];
      element.addEventListener("step", ({ detail }) => {
        // On a busy machine a seek outlasts its slice, and rightly shows how far it has got.
        if (!element.paintables[0].session.fastForward) window.steps.push(detail.step);
      });
      Object.assign(element, properties);
    },
    { instance: saved, from },
  );
  await page.waitForFunction((step) => window.steps.includes(step), from);
  // A run with interventions is loaded at its start.
  const steps = await page.evaluate(() => window.steps);
  expect(steps.filter((step) => step !== 0)).toEqual([from]);
});

test("Share's iframe shows the same moment", async ({ app, page }) => {
  await app.visit();
  await app.goTo(60);
  const narration = await app.narration.innerText();
  await app.press("Share");
  const snippet = await app.dialog.getByLabel("Embed in a page").inputValue();
  await page.setContent(`<link rel="icon" href="data:,">${snippet}`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("group", { name: "Narration" })).toHaveText(narration, {
    useInnerText: true,
  });
  await frame.getByRole("button", { name: "Step forward" }).click();
  await expect(frame.getByLabel("Go to step")).toHaveValue("61");
});
