// What is published works on its own: the single files, and the site without a network.

import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support/app.js";
import { useEveryOnDemandPart } from "./support/on-demand.js";
import { host } from "./support/server.js";

test("splitabu.html works alone, from disk", async ({ app, page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync("dist/site/splitabu.html", `${outputDir}/splitabu.html`);
  await page.goto(pathToFileURL(`${outputDir}/splitabu.html`).href);
  await expect(app.narration).toContainText("Ready");
  await useEveryOnDemandPart(app);
});

test("splitabu.html and the element's script refer to no other file of the site", () => {
  const assets = readdirSync("dist/site/assets");
  // The hash in a name differs between builds, so only what comes before it is looked for.
  const names = assets.map((asset) => asset.replace(/-[\w-]{8}(\.\w+)$/, "-[\\w-]{8}\\$1"));
  const reference = new RegExp(`${names.join("|")}|\\bimport\\(`);
  expect(readFileSync("dist/site/index.html", "utf8")).toMatch(reference);
  for (const file of ["splitabu.html", "splitabu-player.js"]) {
    expect(reference.exec(readFileSync(`dist/site/${file}`, "utf8"))?.[0], file).toBeUndefined();
  }
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("every file that the site can load is cached, asked for or not", async ({ app, page }) => {
    await app.visit();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const assets = readdirSync("dist/site/assets");
    const cached = await page.evaluate(async () => {
      const [name] = await caches.keys();
      const requests = await (await caches.open(name)).keys();
      return requests.map(({ url }) => new URL(url).pathname.split("/").at(-1));
    });
    expect(cached).toEqual(expect.arrayContaining(["index.html", ...assets]));
  });

  test("the site takes a new release, and then works without its host", async ({ app, page }, {
    outputDir,
  }) => {
    cpSync("dist/site", outputDir, { recursive: true });
    const site = await host(outputDir);
    app.address = site.address;
    await app.visit();
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    const rewrite = (file, from, to) =>
      writeFileSync(
        `${outputDir}/${file}`,
        readFileSync(`${outputDir}/${file}`, "utf8").replace(from, to),
      );
    // A new release has a changed page, and a service worker that lists a new revision of it.
    rewrite("index.html", "<title>", "<title>Next ");
    rewrite("sw.js", /(index\.html.,\s*revision:.)/, "$1next");
    await page.reload();
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
    await expect(page.getByText("A new release")).toBeVisible();

    // Opening a run clears the other messages, but the offer stays.
    await expect(app.narration).toContainText("Ready");
    const messages = await page.locator("splitabu-app").evaluate(async ({ player }) => {
      await player.workspace.setOptions(player.workspace.options);
      return player.notices.list.map(({ text }) => text);
    });
    expect(messages).toEqual(["A new release of Splitabu is ready."]);

    site.close();
    await app.press("Reload");
    await expect(page).toHaveTitle(/^Next /);
    await expect(app.narration).toContainText("Ready");
    await useEveryOnDemandPart(app);
  });
});
