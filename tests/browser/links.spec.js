// Links, saved runs and browser storage, as docs/saved-runs.md describes them.

import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "./support/app.js";
import { runAt, shown } from "./support/oracle.js";

const FIXTURES = "tests/fixtures/runs";

/** Packs a link as the page does. Another `size` makes one that misstates its length. */
function fragmentOf(json, size = Buffer.byteLength(json)) {
  return `#run=1.${size}.${deflateSync(json).toString("base64url")}`;
}

/** Stores a record as the site does. It runs in the page. */
function storeInBrowser(record) {
  return new Promise((resolve) => {
    const request = indexedDB.open("splitabu");
    request.onupgradeneeded = () => request.result.createObjectStore("work");
    request.onsuccess = () => {
      const transaction = request.result.transaction("work", "readwrite");
      transaction.objectStore("work").put({ record, example: null }, "current");
      transaction.oncomplete = resolve;
    };
  });
}

test("a link and a saved file restore the exact step, interventions included", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.goTo((await runAt({ event: "tabuMove" })).step);
  await (await app.rows("Moves", "Candidate moves"))
    .nth(2)
    .getByRole("button", { name: /^Force/ })
    .click();
  await expect(app.narration).toContainText("You forced it");
  await app.goTo(700);
  const narration = await app.narration.innerText();
  await app.press("Share");
  const link = await app.dialog.getByLabel("Link").inputValue();
  const file = await app.download("Save as a file");
  await app.press("Close");

  for (const reopen of [
    () => page.goto("about:blank").then(() => page.goto(link)),
    () => app.open(["saved.run.json", file]),
  ]) {
    await app.choose("Example", "rings");
    await expect(app.narration).toContainText("24 customers");
    await reopen();
    await app.isAt(700);
    await expect(app.narration).toHaveText(narration, { useInnerText: true });
    await expect(page.locator(".what-if")).toContainText("1 change");
    await expect(page.locator(".notice.warning")).toBeHidden();
  }
});

// These are never regenerated: every release must open them.
for (const name of readdirSync(FIXTURES).filter((file) => file.endsWith(".run.json"))) {
  const text = readFileSync(`${FIXTURES}/${name}`, "utf8");
  const { instance, best, step } = JSON.parse(text);
  // This one's search is older than revision 1, so only its best solution can be shown.
  const repeats = name !== "v1-names-and-matrix.run.json";
  const link = readFileSync(`${FIXTURES}/${name.replace(".run.json", ".link.txt")}`, "utf8").trim();
  const ways = {
    link: (app) => app.visit(link),
    file: (app) => app.visit().then(() => app.open([name, text])),
    "browser storage": async (app) => {
      // An embedded page is of the same origin and stores nothing itself.
      await app.visit("#embed=");
      await app.page.evaluate(storeInBrowser, JSON.parse(text));
      await app.page.goto("about:blank");
      await app.page.goto(app.address);
    },
  };
  for (const [way, open] of Object.entries(ways)) {
    test(`${name} opens from a ${way}`, async ({ app, page }) => {
      await open(app);
      await expect(
        page.getByText(`${instance.customers.length} customers · capacity ${instance.capacity}`),
      ).toBeVisible();
      await expect(app.best).toContainText(shown(best.cost));
      await app.isAt(repeats ? step : 1);
      const warnings = repeats ? [] : [/searches differently/];
      if (instance.matrix?.flat().includes(null)) warnings.push(/no road/);
      await expect(page.locator(".notice.warning")).toHaveText(warnings);
    });
  }
}

test("a run that this release cannot repeat says so, and opens its saved solution", async ({
  app,
  page,
}) => {
  const record = JSON.parse(readFileSync(`${FIXTURES}/v1-what-if.run.json`));
  await app.visit(fragmentOf(JSON.stringify({ ...record, fingerprint: "00000000" })));
  await expect(page.locator(".notice.warning")).toContainText("searches differently");
  await expect(app.narration).toContainText(
    `${record.best.routes.length} routes at a cost of ${shown(record.best.cost)}`,
  );
});

test("a damaged, oversized or later link is refused, and the page still works", async ({ app }) => {
  const sound = readFileSync(`${FIXTURES}/v1-what-if.link.txt`, "utf8").trim();
  for (const [fragment, cause] of [
    [sound.slice(0, -30), "cut short"],
    [fragmentOf(" ".repeat(5e6), 100), "damaged"],
    [fragmentOf("{}", 200_000_001), "200 MB"],
    [sound.replace("#run=1.", "#run=2."), "later release"],
    [fragmentOf('{"format":"splitabu-run","version":1}'), '"instance" is missing'],
  ]) {
    // A fresh page, so that the alert of the previous case cannot pass for this one.
    await app.page.goto("about:blank");
    await app.visit(fragment);
    await expect(app.alert).toContainText(cause);
    await expect(app.narration).toContainText("15 customers");
  }
});

test("a run too large for a link is offered as a file", async ({ app }) => {
  await app.visit();
  await app.press("Open");
  await app.press("Generate one…");
  await app.dialog.getByLabel(/^Customers/).fill("3000");
  await app.press("Generate");
  await expect(app.narration).toContainText("3,000 customers");
  await app.press("Share");
  await expect(app.dialog).toContainText("too large for a link");
  expect(JSON.parse(await app.download("Save as a file")).instance.customers).toHaveLength(3000);
});
