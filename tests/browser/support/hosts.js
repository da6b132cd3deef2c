// Other people's pages and servers: the ways into Splitabu, and hosts that alter what they serve.

import { readFileSync } from "node:fs";

export const MANUAL = readFileSync("docs/embedding.md", "utf8");
export const PLAYER_SCRIPT = '<script src="splitabu-player.js"></script>';

const SAVED_RUN_LINK = readFileSync("tests/fixtures/runs/v1-ruin-recreate.link.txt", "utf8").trim();

/** The content security policy that the manual gives in a section. */
export function policyUnder(heading) {
  const section = MANUAL.split("\n## ").find((text) => text.startsWith(heading));
  return /^Content-Security-Policy: (.*)$/m.exec(section)[1];
}

/** Opens a page beside the site's files. Neither it nor its server names an encoding. */
export async function openHostPage(app, body, headers = {}) {
  const address = `${app.address}host.html`;
  await app.page.route(address, (route) =>
    route.fulfill({ body, headers: { "content-type": "text/html", ...headers } }),
  );
  await app.page.route("**/favicon.ico", (route) => route.fulfill({ status: 204 }));
  await app.page.goto(address);
}

/** For each way in, the function that opens it. */
export const ENTRANCES = {
  "the site": (app) => app.page.goto(app.address),
  "splitabu.html": (app) => app.page.goto(`${app.address}splitabu.html`),
  "the iframe's page": (app) =>
    app.page.goto(app.address + SAVED_RUN_LINK.replace("#run=", "#embed=")),
  "the player": (app) => openHostPage(app, `${PLAYER_SCRIPT}<splitabu-player></splitabu-player>`),
};

/** Serves the built files that match `pattern` as `change` rewrites their text. */
export function rewrite(app, pattern, change) {
  return app.page.context().route(pattern, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: change(await response.text()) });
  });
}

/** Sends a content security policy with every file of the site, so that it binds the worker too. */
export function serveWithPolicy(app, policy) {
  return app.page.context().route(`${app.address}**`, async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), "content-security-policy": policy };
    await route.fulfill({ response, headers });
  });
}

/** From the next page on, collects one field of each event of a type. Returns what reads them. */
export async function recordEvents(page, type, field) {
  await page.addInitScript(
    ([type, field]) => {
      window.recorded = [];
      document.addEventListener(type, (event) => window.recorded.push(event[field]), true);
    },
    [type, field],
  );
  return () => page.evaluate(() => window.recorded);
}
