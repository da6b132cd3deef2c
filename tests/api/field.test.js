// Files as planners and other solvers write them. Each row of expected.csv is a command with its
// exit status, its cost and a pattern for what it must say. The API must give the same.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseArgs } from "node:util";
import { check, init } from "splitabu";
import { COMMAND } from "./support/command.js";

const FOLDER = "tests/fixtures/field";
const fileNamed = (name) => readFileSync(`${FOLDER}/${name}`);
const numbers = (list) => list.split(",").map(Number);

/** For each flag in these cases, the API's option. */
const OPTIONS = {
  algorithm: (algorithm) => ({ algorithm }),
  capacity: (text) => ({ capacity: Number(text) }),
  cutoffs: (text) => ({ cutoffs: numbers(text) }),
  "depot-at": (text) => ({ depotAt: numbers(text) }),
  format: () => ({}),
  matrix: (name) => ({ matrix: fileNamed(name) }),
  seed: (text) => ({ seed: Number(text) }),
  tenure: (text) => ({ tenure: Number(text) }),
};

function cellsOf(line) {
  return [...line.matchAll(/(?:^|,)(?:"([^"]*)"|([^,]*))/g)].map(
    ([, quoted, plain]) => quoted ?? plain,
  );
}

function byCommand(words, needsCost) {
  const all = needsCost ? [...words, "--format", "json"] : words;
  const { status, stdout, stderr } = spawnSync(COMMAND, all, { cwd: FOLDER, encoding: "utf8" });
  // A file's own name must not satisfy the pattern.
  const said = stdout + stderr.replace(/\S+\.\w+:/g, "");
  return { status, said, cost: needsCost ? JSON.parse(stdout).cost : undefined };
}

async function byApi(words) {
  const flags = Object.fromEntries(Object.keys(OPTIONS).map((flag) => [flag, { type: "string" }]));
  const { values, positionals } = parseArgs({
    args: words,
    options: flags,
    allowPositionals: true,
  });
  const options = Object.assign(
    {},
    ...Object.entries(values).map(([flag, text]) => OPTIONS[flag](text)),
  );
  const [instance, solution] = positionals.slice(1).map(fileNamed);
  const asWarnings = (warnings = []) => warnings.map((warning) => `warning: ${warning}\n`).join("");
  try {
    if (solution) {
      const { feasible, cost, violations, warnings } = await check(instance, solution, options);
      return { status: feasible ? 0 : 1, cost, said: asWarnings(warnings) + violations.join("\n") };
    }
    const solver = await init(instance, options);
    solver.iterate(Infinity);
    const { cost, warnings } = solver.report();
    return { status: 0, cost, said: asWarnings(warnings) + solver.write(values.format ?? "text") };
  } catch (error) {
    return { status: 2, said: error.message };
  }
}

const [, ...rows] = fileNamed("expected.csv").toString().trim().split(/\r?\n/).map(cellsOf);
for (const [line, exit, cost, pattern, why] of rows) {
  test(`${why} (${line})`, async () => {
    const words = line.split(" ");
    for (const outcome of [byCommand(words, cost !== ""), await byApi(words)]) {
      assert.equal(outcome.status, Number(exit), outcome.said);
      assert.match(outcome.said, new RegExp(pattern, "i"));
      if (cost !== "") assert.ok(Math.abs(outcome.cost - cost) < 0.01, `costs ${outcome.cost}`);
    }
  });
}
