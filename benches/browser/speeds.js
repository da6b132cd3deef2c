import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { generate } from "splitabu";
import { RELEASE_COMMAND } from "../../tests/api/support/command.js";

const ITERATIONS = { splitabu: 200_000, "ruin-recreate": 500_000 };
const ROUNDS = 11;

async function inWasm([instance, options]) {
  const { init } = await import("../package/browser.js");
  const startedAt = performance.now();
  const solver = await init(instance, options);
  solver.iterate(Number.POSITIVE_INFINITY);
  const { cost } = solver.report();
  solver.free();
  return { cost, milliseconds: performance.now() - startedAt };
}

function natively(input, { algorithm, maxIterations }) {
  const flags = [
    "--algorithm",
    algorithm,
    "--seed",
    "1",
    "--max-stall",
    "1000000000",
    "--max-iterations",
    String(maxIterations),
  ];
  const startedAt = performance.now();
  const { cost } = JSON.parse(
    execFileSync(RELEASE_COMMAND, ["solve", "-", "--format", "json", ...flags], {
      input,
      stdio: "pipe",
    }),
  );
  return { cost, milliseconds: performance.now() - startedAt };
}

/**
 * The same whole run in Chromium and by the command, in turn. A shared machine's speed drifts, so
 * each round gives its own ratio, and the median counts.
 */
export async function* speeds(page, files) {
  const instances = files.map((file) => [basename(file), readFileSync(file, "utf8")]);
  if (files.length === 0)
    instances.push(["200 generated customers", await generate({ customers: 200 })]);
  for (const [name, instance] of instances) {
    for (const [algorithm, maxIterations] of Object.entries(ITERATIONS)) {
      const options = { algorithm, maxIterations, seed: 1, maxStall: 1e9 };
      const ratios = [];
      for (let round = 0; round < ROUNDS; round++) {
        const [wasm, native] = [
          await page.evaluate(inWasm, [instance, options]),
          natively(instance, options),
        ];
        if (wasm.cost !== native.cost)
          throw new Error(`${name}: wasm ends at ${wasm.cost} and the command at ${native.cost}`);
        ratios.push(native.milliseconds / wasm.milliseconds);
      }
      yield {
        figure: `${algorithm}, ${name}: wasm's speed as a share of native`,
        value: ratios.sort((a, b) => a - b)[(ROUNDS - 1) / 2],
        least: 0.75,
      };
    }
  }
}
