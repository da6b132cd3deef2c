// `prove`, and `check` on what it returns.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { check, generate, prove } from "splitabu";
import { COMMAND } from "./support/command.js";

const EXAMPLE_FILE = "www/examples/village-round.sd";
const EXAMPLE = readFileSync(EXAMPLE_FILE, "utf8");
/** So long that a slow machine still ends these proofs. */
const UNHURRIED = { seed: 1, timeLimit: 600 };

test("the default example gets the same proof as from the command, and check accepts it", async () => {
  const proof = await prove(EXAMPLE, UNHURRIED);
  const words = ["prove", EXAMPLE_FILE, "--seed", "1", "--time-limit", "600", "--format", "json"];
  const native = JSON.parse(execFileSync(COMMAND, words));
  assert.deepEqual(Object.keys(proof).sort(), Object.keys(native).sort());
  assert.deepEqual(proof.certificate, native.certificate);
  assert.deepEqual([proof.cost, proof.bound, proof.gap, proof.optimal], [1438, 1438, 0, true]);
  assert.deepEqual((await check(EXAMPLE, proof)).certified, { bound: 1438, optimal: true });

  proof.certificate.sets[0].weight += 0.001;
  const { feasible, violations } = await check(EXAMPLE, proof);
  assert.equal(feasible, false);
  assert.match(violations[0], /the certificate's weights between/);
});

test("a table with one-way distances is proven, and keeps its warnings", async () => {
  const table = "name,demand\nDepot,0\nMill,2\nFarm,2";
  const matrix = [
    [0, null, 9],
    [3, 0, 2],
    [4, 7, 0],
  ];
  const proof = await prove(table, { ...UNHURRIED, capacity: 4, matrix });
  assert.deepEqual([proof.cost, proof.optimal, proof.boundBy], [19, true, "enumeration"]);
  assert.ok(proof.certificate.bound < 19);
  assert.match(proof.warnings.join(), /one leg has no road/);
});

test("a start is the first step's solution, and a cheaper one comes as a step", async () => {
  const start = [1, 2, 3].map((customer) => [{ customer, quantity: 2 }]);
  const steps = [];
  const proof = await prove(
    "3 3\n2 2 2\n0 0\n100 0\n100 1\n100 2\n",
    { ...UNHURRIED, start },
    (progress) => {
      steps.push(...progress.steps);
    },
  );
  assert.deepEqual([steps[0].cost, proof.cost], [600, 402]);
  const found = steps.findLast(({ event }) => event.kind === "solutionFound");
  assert.deepEqual(found.event.routes, proof.routes);
  assert.equal(steps.at(-1).event.reason, "optimal");
});

test("the proof waits for the callback's promise, and ends with a valid bound if that is false", async () => {
  const instance = await generate({ customers: 60, alpha: 0.1, gamma: 0.5 });
  const calls = [];
  const proof = await prove(instance, { ...UNHURRIED, maxIterations: 100 }, async ({ bound }) => {
    calls.push("called");
    await sleep(20);
    calls.push("answered");
    return bound === 0;
  });
  assert.ok(calls.every((call, index) => call === (index % 2 ? "answered" : "called")));
  assert.ok(!proof.optimal && proof.bound > 0);
  assert.equal((await check(instance, proof)).certified.bound, proof.bound);
});

test("bad options are refused with their cause", async () => {
  await assert.rejects(prove(EXAMPLE, { timeLimit: 0 }), /the time limit is 0;/);
  await assert.rejects(prove(EXAMPLE, { timelimit: 1 }), /unknown field `timelimit`/);
  await assert.rejects(prove(EXAMPLE, { start: [] }), /the start solution is infeasible/);
  await assert.rejects(prove(EXAMPLE, { onProgress() {} }), /third argument/);
});
