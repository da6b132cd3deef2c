// The fleet's rules, as options and in the instance.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { check, generate, prove, readInstance, solve, writeInstance } from "splitabu";
import { COMMAND } from "./support/command.js";

const TOWN = await generate({ customers: 20, alpha: 0.1, gamma: 0.9 });
const RULES = { vehicles: "min", maxVisits: 2, minDelivery: 0.2, openRoutes: true };
const SEARCH = { seed: 1, maxIterations: 4000 };

test("the options give the command's run", async () => {
  const flags = "--vehicles min --max-visits 2 --min-delivery 0.2 --open-routes";
  const line = `solve - ${flags} --seed 1 --max-iterations 4000 --format json`;
  const native = JSON.parse(execFileSync(COMMAND, line.split(" "), { input: TOWN }));
  const report = await solve(TOWN, { ...RULES, ...SEARCH });
  assert.deepEqual([report.routes, report.rules], [native.routes, native.rules]);
  assert.equal(report.rules.vehicles, report.routes.length);
});

test("a report is checked under its own rules, unless the options give others", async () => {
  const report = await solve(TOWN, { ...RULES, ...SEARCH });
  assert.deepEqual(await check(TOWN, report), {
    feasible: true,
    cost: report.cost,
    violations: [],
  });
  assert.match((await check(TOWN, report, { maxVisits: 1 })).violations[0], /gets 2 visits/);
});

test("rules that are written into an instance give the same run, and a valid proof", async () => {
  const { instance } = await readInstance((await writeInstance(TOWN, "json", RULES)).text);
  assert.deepEqual([instance.version, instance.rules], [3, RULES]);
  const report = await solve(instance, { algorithm: "ruin-recreate", ...SEARCH });
  assert.deepEqual(report.routes, (await solve(TOWN, { ...RULES, ...SEARCH })).routes);
  const proof = await prove(instance, {
    seed: 1,
    timeLimit: 1,
    start: report.routes.map(({ stops }) => stops),
  });
  assert.ok(proof.bound > 0 && proof.bound <= report.cost);
  assert.deepEqual((await check(instance, proof)).violations, []);
});

test("a bad rule throws an error that names the cause", async () => {
  await assert.rejects(solve(TOWN, { vehicles: "few" }), /vehicles: .*whole number/);
  await assert.rejects(solve(TOWN, { vehicles: 2 }), /there is no solution/);
  await assert.rejects(solve(TOWN, { algorithm: "dt", maxVisits: 2 }), /ruin-recreate/);
});
