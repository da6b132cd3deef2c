// Runs the browser benchmarks and prints a table. It exits with 1 if a figure misses its target.
//
// Usage: node benches/browser/main.js [BENCHMARK...] [INSTANCE_FILE...]
//
// A benchmark is an async generator that takes the open page and the files. It yields objects with
// a `figure` (the label), a `value`, perhaps a `unit`, and perhaps a target: `under` or `least`.

import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../../tests/browser/support/chromium.js";
import { host } from "../../tests/browser/support/server.js";
import { calls } from "./calls.js";
import { frames } from "./frames.js";
import { large } from "./large.js";
import { proofs } from "./proofs.js";
import { seeks } from "./seeks.js";
import { speeds } from "./speeds.js";

const BENCHMARKS = { seeks, frames, calls, speeds, proofs, large };

/** The target in words and whether the value meets it, or null if the figure has none. */
function targetOf({ value, unit = "", under, least }) {
  if (under !== undefined) return { text: `under ${under} ${unit}`, isMet: value < under };
  if (least !== undefined) return { text: `at least ${least} ${unit}`, isMet: value >= least };
  return null;
}

function printRow({ figure, value, unit = "" }, target) {
  const measured = `${Number(value.toPrecision(3))} ${unit}`;
  let verdict = "";
  if (target) verdict = target.isMet ? "yes" : "NO";
  console.log(`| ${figure} | ${measured} | ${target?.text ?? ""} | ${verdict} |`);
}

const words = process.argv.slice(2);
const named = words.filter((word) => word in BENCHMARKS);
const files = words.filter((word) => !(word in BENCHMARKS));
const chosen = named.length > 0 ? named : Object.keys(BENCHMARKS);

const site = await host("dist");
const browser = await chromium.launch(LAUNCH_OPTIONS);
console.log("| Figure | Measured | Target | Met |\n|---|---|---|---|");
try {
  for (const name of chosen) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: "block",
    });
    await page.goto(`${site.address}site/`);
    for await (const result of BENCHMARKS[name](page, files)) {
      const target = targetOf(result);
      printRow(result, target);
      if (target && !target.isMet) process.exitCode = 1;
    }
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
