/** Runs the browser benchmarks and prints a table. It exits with 1 if a figure misses its target. */

import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../../tests/browser/support/chromium.js";
import { host } from "../../tests/browser/support/server.js";
import { frames } from "./frames.js";
import { seeks } from "./seeks.js";
import { speeds } from "./speeds.js";

const BENCHMARKS = { seeks, frames, speeds };
const words = process.argv.slice(2);
const named = words.filter((word) => word in BENCHMARKS);
const files = words.filter((word) => !(word in BENCHMARKS));

const site = await host("dist");
const browser = await chromium.launch(LAUNCH_OPTIONS);
console.log("| Figure | Measured | Target | Met |\n|---|---|---|---|");
try {
  for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS)) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: "block",
    });
    await page.goto(`${site.address}site/`);
    for await (const { figure, value, unit = "", under, least } of BENCHMARKS[name](page, files)) {
      const target = under ? `under ${under} ${unit}` : least ? `at least ${least} ${unit}` : "";
      const isMet = under ? value < under : !least || value >= least;
      console.log(
        `| ${figure} | ${Number(value.toPrecision(3))} ${unit} | ${target} | ${target && (isMet ? "yes" : "NO")} |`,
      );
      if (!isMet) process.exitCode = 1;
    }
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
