// Completes the message in index.html that says the site could not start.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { BROWSER_ADVICE } from "../www/kit/oldest-browsers.ts";

const WATCHDOG_SOURCE = "www/pages/shell/start-watchdog.js";

/**
 * A Vite plugin that fills in the oldest browsers and adds the watchdog, untouched by the bundler.
 * With `inline` the watchdog is written into the page. Otherwise it is a file, which a content
 * security policy of `script-src 'self'` allows.
 */
export function startMessage({ inline }) {
  const source = readFileSync(WATCHDOG_SOURCE, "utf8");
  const hash = createHash("sha256").update(source).digest("hex").slice(0, 8);
  const fileName = `assets/start-watchdog-${hash}.js`;
  const script = inline ? `<script>${source}</script>` : `<script src="./${fileName}"></script>`;
  return {
    name: "start-message",
    generateBundle() {
      if (!inline) this.emitFile({ type: "asset", fileName, source });
    },
    transformIndexHtml: (html) =>
      html.replace("<!-- watchdog -->", () => script).replace("<!-- browsers -->", BROWSER_ADVICE),
  };
}
