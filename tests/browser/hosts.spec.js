// Splitabu in other people's browsers and pages: odd languages, failures to start, legacy encodings
// and content security policies.

import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";
import { OLDEST_BROWSERS } from "../../www/kit/oldest-browsers.ts";
import { App, expect, test } from "./support/app.js";
import {
  ENTRANCES,
  MANUAL,
  openHostPage,
  PLAYER_SCRIPT,
  policyUnder,
  recordEvents,
  rewrite,
  serveWithPolicy,
} from "./support/hosts.js";
import { holdBack } from "./support/network.js";
import { useEveryOnDemandPart } from "./support/on-demand.js";
import { runAt } from "./support/oracle.js";

const MAIN_SCRIPT = "**/assets/index-*.js";

for (const [entrance, language] of [
  ["the site", "en-US@posix"],
  ["splitabu.html", "C"],
  ["the iframe's page", "en_US.UTF-8"],
  ["the player", ""],
]) {
  test(`${entrance} starts where the language is "${language}"`, async ({ app, page }) => {
    await page.addInitScript((value) => {
      Object.defineProperty(Navigator.prototype, "language", { get: () => value });
    }, language);
    await ENTRANCES[entrance](app);
    await expect(app.narration).toBeVisible();
    await expect(app.alert).toBeHidden();
    expect(await page.evaluate(() => navigator.language)).toBe(language);
  });
}

test.describe("a failure to start", () => {
  /** Unlike `app`, `broken` lets the console report errors. */
  const failing = test.extend({ broken: ({ page, site }, use) => use(new App(page, site)) });

  async function expectMessage(app, reason) {
    await expect(app.alert).toContainText("could not start");
    await expect(app.alert).toContainText(reason);
    await expect(app.alert).toContainText(OLDEST_BROWSERS);
  }

  /** Each runs in the page before its scripts, and leads to the reason beside it. */
  const FAULTY_BROWSERS = [
    ["no WebAssembly", () => delete window.WebAssembly, "switched off: WebAssembly"],
    ["a throw on import", () => delete Intl.NumberFormat, "Intl.NumberFormat is not a constructor"],
    [
      "a throw in the first render",
      () => delete Document.prototype.importNode,
      "importNode is not a function",
    ],
    [
      "a refused worker",
      () => {
        window.Worker = class {
          constructor() {
            throw new DOMException("refused", "SecurityError");
          }
        };
      },
      "web worker was blocked",
    ],
  ];
  for (const [fault, breakBrowser, reason] of FAULTY_BROWSERS) {
    failing(`${fault} is explained at every entrance`, async ({ broken, page }) => {
      const failures = await recordEvents(page, "failure", "detail");
      await page.addInitScript(breakBrowser);
      for (const open of Object.values(ENTRANCES)) {
        await open(broken);
        await expectMessage(broken, reason);
      }
      // The player is the last entrance.
      await expect.poll(failures).toEqual([await broken.alert.textContent()]);
    });
  }

  failing("a script that does not load can be tried again", async ({ broken, page }) => {
    await serveWithPolicy(broken, policyUnder("Hosting the site"));
    await page.route(MAIN_SCRIPT, (route) => route.abort(), { times: 1 });
    await page.goto(broken.address);
    await expectMessage(broken, "could not be loaded");
    await broken.press("Try again");
    await expect(broken.narration).toContainText("Ready");
    await expect(page.getByText("could not start")).toHaveCount(0);
  });

  failing("a script that does not parse blames the browser's age", async ({ broken }) => {
    await rewrite(broken, MAIN_SCRIPT, (code) => `new syntax!${code}`);
    await rewrite(broken, "**/splitabu.html", (html) =>
      html.replace(/<script type="module"[^>]*>/, "$&new syntax!"),
    );
    for (const entrance of ["the site", "splitabu.html"]) {
      await ENTRANCES[entrance](broken);
      await expectMessage(broken, "too old");
    }
  });

  failing("a page that may run no script still has a message", async ({ broken }) => {
    await serveWithPolicy(broken, "script-src 'none'");
    for (const entrance of ["the site", "splitabu.html"]) {
      await ENTRANCES[entrance](broken);
      await expectMessage(broken, "needs JavaScript");
    }
  });

  failing("index.html, opened from a disk, points to splitabu.html", async ({ broken, page }) => {
    await page.goto(pathToFileURL("dist/site/index.html").href);
    await expectMessage(broken, "open splitabu.html instead");
  });

  for (const [part, pattern, reason] of [
    ["worker", "**/assets/worker-*.js", "stopped at once"],
    ["wasm module", "**/*.wasm", "WebAssembly module"],
  ]) {
    failing(`a damaged ${part} is named, and the link is kept`, async ({ broken, page }) => {
      await rewrite(broken, pattern, () => "damaged");
      const link = readFileSync("tests/fixtures/runs/v1-ruin-recreate.link.txt", "utf8").trim();
      await broken.visit(link);
      await expectMessage(broken, reason);
      expect(page.url()).toBe(broken.address + link);
    });
  }

  failing("a player says what its page's policy blocks", async ({ broken, page }) => {
    const failures = await recordEvents(page, "failure", "detail");
    for (const [permission, reason] of [
      [" blob:", "web worker was blocked"],
      [" data:", "WebAssembly module was blocked"],
      [" 'wasm-unsafe-eval'", "WebAssembly module was blocked"],
    ]) {
      const policy = policyUnder("A player in your own page").replace(permission, "");
      await openHostPage(broken, `${PLAYER_SCRIPT}<splitabu-player autoplay></splitabu-player>`, {
        "content-security-policy": policy,
      });
      await expectMessage(broken, reason);
      await expect.poll(failures).toEqual([await broken.alert.textContent()]);
    }
  });

  failing("is not shown for a slow load or for others' errors", async ({ broken, page }) => {
    const throwForeignError = () =>
      page.evaluate(() => {
        const filename = "chrome-extension://example/content.js";
        window.dispatchEvent(new ErrorEvent("error", { message: "SyntaxError", filename }));
      });
    const script = await holdBack(page.context(), MAIN_SCRIPT);
    await page.goto(broken.address, { waitUntil: "commit" });
    const heading = page.getByText("could not start");
    await expect(heading).toBeAttached();
    await throwForeignError();
    expect(await heading.isVisible()).toBe(false);
    script.release();
    await expect(broken.narration).toContainText("Ready");
    await throwForeignError();
    await expect(heading).toHaveCount(0);
  });

  test("is shown by code that old browsers can parse", () => {
    const [, path] = /<script src="(.*?)">/.exec(readFileSync("dist/site/index.html", "utf8"));
    const watchdog = readFileSync(`dist/site/${path}`, "utf8");
    expect(() => parse(watchdog, { ecmaVersion: 5 })).not.toThrow();
    expect(readFileSync("dist/site/splitabu.html", "utf8").includes(watchdog)).toBe(true);
    const player = readFileSync("dist/site/splitabu-player.js", "utf8");
    expect(() => parse(player, { ecmaVersion: 2017 })).not.toThrow();
  });

  test("names the same browsers as the README and the manual", () => {
    for (const text of [readFileSync("README.md", "utf8"), MANUAL]) {
      expect(new Set(text.match(/Chrome \d.*?Safari \d+(\.\d+)?/g))).toEqual(
        new Set([OLDEST_BROWSERS]),
      );
    }
  });
});

test("the player reads the same on a page without a charset", async ({ app, page }) => {
  expect(readFileSync("dist/site/splitabu-player.js").findIndex((byte) => byte > 127)).toBe(-1);
  // The test server would otherwise name the script's encoding.
  await page.route("**/splitabu-player.js", (route) =>
    route.fulfill({ path: "dist/site/splitabu-player.js", contentType: "text/javascript" }),
  );
  await openHostPage(
    app,
    `${PLAYER_SCRIPT}<splitabu-player from="40" panels="narration routes"></splitabu-player>`,
  );
  expect(await page.evaluate(() => document.characterSet)).not.toBe("UTF-8");
  await expect(page.getByRole("list", { name: "Routes" })).toContainText(" › ");
  await expect(page.locator(".player")).not.toContainText(/[Ââ]/);
});

test.describe("under the manual's content security policy", () => {
  const ALL_PANELS = /`(phases [a-z ]+)`/.exec(MANUAL)[1];

  /** The routes' bars and badges, and the playhead, get all that is checked here from a script. */
  async function expectStyledByScript(app, solver) {
    const { routes } = solver.snapshot();
    const rows = await app.rows("Routes", "Routes");
    await expect(rows).toHaveCount(routes.length);
    const { share, barColour, badgeColour } = await rows.first().evaluate((row) => {
      const filling = row.querySelector(".bar i");
      return {
        share: filling.getBoundingClientRect().width / filling.parentNode.clientWidth,
        barColour: getComputedStyle(filling).backgroundColor,
        badgeColour: getComputedStyle(row.querySelector(".chip")).backgroundColor,
      };
    });
    expect(share).toBeCloseTo(routes[0].load / solver.setup().capacity, 1);
    expect(badgeColour).toBe(barColour);
    await expect(app.page.locator(".playhead")).toHaveCSS(
      "transform",
      /^matrix\(1, 0, 0, 1, [1-9][\d.]*, 0\)$/,
    );
  }

  test("the player shows every panel of every algorithm", async ({ app, page }) => {
    const violations = await recordEvents(page, "securitypolicyviolation", "effectiveDirective");
    const solver = await runAt({ event: "tabuMove" });
    await openHostPage(
      app,
      `${PLAYER_SCRIPT}<splitabu-player panels="${ALL_PANELS}"></splitabu-player>`,
      { "content-security-policy": policyUnder("A player in your own page") },
    );
    const player = page.locator("splitabu-player");
    const show = async (options, step) => {
      await player.evaluate(
        (element, [options, step]) => Object.assign(element, { options }).seek(step),
        [options, step],
      );
      await app.isAt(step);
    };
    await show({}, solver.step);
    await expectStyledByScript(app, solver);
    for (const tab of await page.getByRole("tab").all()) await tab.click();

    // Each of these events has a panel of its own in the Moves tab.
    await page.getByRole("tab", { name: "Moves" }).click();
    for (const [algorithm, event, panel] of [
      ["splitabu-dt", "geniInsertion", ".move-details"],
      ["dt", "savingsMerge", ".move-details"],
      ["splitabu", "cycleRemoved", ".cycle-ring"],
      ["fast-splitabu", "tabuMove", ".candidates"],
      ["ruin-recreate", "ruinRecreate", ".bar"],
    ]) {
      const { step } = await runAt({ event }, undefined, { algorithm });
      await show({ algorithm }, step);
      await expect(page.getByRole("tabpanel").locator(panel).first()).toBeVisible();
    }
    expect(await violations()).toEqual([]);
  });

  test("the site shows every part", async ({ app, page }) => {
    const violations = await recordEvents(page, "securitypolicyviolation", "effectiveDirective");
    await serveWithPolicy(app, policyUnder("Hosting the site"));
    await app.visit();
    const solver = await runAt({ event: "tabuMove" });
    await app.goTo(solver.step);
    await expectStyledByScript(app, solver);
    await useEveryOnDemandPart(app);
    expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual([
      "loaded",
    ]);
    expect(await violations()).toEqual([]);
  });

  test("no source has a style attribute or a style element", () => {
    const INLINE_STYLE = /\sstyle=|<style\b|setAttribute\("style"/;
    const offenders = readdirSync("www", { recursive: true })
      .filter((path) => /\.(ts|js|html|svg)$/.test(path))
      .filter((path) => INLINE_STYLE.test(readFileSync(`www/${path}`, "utf8")));
    expect(offenders, "use the directives in www/kit/style-directives.ts").toEqual([]);
  });
});
