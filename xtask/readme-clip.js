// Makes the clip at the top of the README, with the Export dialog of the site in dist/site.
// `cargo xtask clip` builds the site and runs this.

import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../tests/browser/support/chromium.js";
import { runAt } from "../tests/browser/support/oracle.js";
import { host } from "../tests/browser/support/server.js";

const FILE = "docs/clip.gif";
const MAX_BYTES = 2_000_000;
const STEPS = 6;

// The clip leads up to the default example's first aspiration, which is also a new best solution.
const { step: last } = await runAt({ mark: "aspiration" });

const site = await host();
const browser = await chromium.launch(LAUNCH_OPTIONS);
try {
  const page = await browser.newPage();
  await page.goto(site.address);
  await page.getByRole("button", { name: "Export" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("From step").fill(String(last - STEPS + 1));
  await dialog.getByLabel("to step").fill(String(last));
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 120_000 }),
    dialog.getByRole("button", { name: "GIF" }).click(),
  ]);
  const gif = readFileSync(await download.path());
  if (gif.length >= MAX_BYTES) {
    throw new Error(`the clip has ${gif.length} bytes, and must have fewer than ${MAX_BYTES}`);
  }
  writeFileSync(FILE, gif);
  console.log(`Wrote ${FILE}, which has ${gif.length} bytes.`);
} finally {
  await browser.close();
  site.close();
}
