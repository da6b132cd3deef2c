import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support/app.js";
import { host } from "./support/server.js";

async function solvesAndTeaches(app) {
  await app.finish();
  await app.page.getByRole("link", { name: "Learn" }).click();
  await expect(app.page.getByRole("group", { name: "Answers" })).toBeVisible();
}

test("splitabu.html works alone, from disk", async ({ app, page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync("dist/site/splitabu.html", `${outputDir}/splitabu.html`);
  await page.goto(pathToFileURL(`${outputDir}/splitabu.html`).href);
  await expect(app.narration).toContainText("Ready");
  await solvesAndTeaches(app);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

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
    rewrite("index.html", "<title>", "<title>Next ");
    rewrite("sw.js", /(index\.html.,\s*revision:.)/, "$1next");
    await page.reload();
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
    await expect(page.getByText("A new release")).toBeVisible();

    site.close();
    await app.press("Reload");
    await expect(page).toHaveTitle(/^Next /);
    await expect(app.narration).toContainText("Ready");
    await solvesAndTeaches(app);
  });
});
