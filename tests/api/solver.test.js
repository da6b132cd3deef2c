import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { check, generate, init, solve } from "splitabu";
import { COMMAND } from "./support/command.js";

const ALGORITHMS = ["splitabu", "splitabu-dt", "fast-splitabu", "dt", "ruin-recreate"];
const instance = await generate({ customers: 40, alpha: 0.1, gamma: 1.3, layout: "clusters" });

function flagsOf(options) {
  return Object.entries(options).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return value === true ? [flag] : [flag, String(value)];
  });
}

function solveByCommand(input, options) {
  return JSON.parse(
    execFileSync(COMMAND, ["solve", "-", "--format", "json", ...flagsOf(options)], { input }),
  );
}

for (const algorithm of ALGORITHMS) {
  test(`${algorithm}: the command and wasm give the same routes`, async () => {
    for (const more of [
      { seed: 1 },
      { seed: 2 ** 40, distance: "exact" },
      { seed: 3, strictPaper: true, passThrough: true },
    ]) {
      const options = { algorithm, maxIterations: 5000, ...more };
      const solver = await init(instance, options);
      assert.equal(solver.iterate(Number.POSITIVE_INFINITY).done, true);
      const native = solveByCommand(instance, options);
      assert.deepEqual(solver.snapshot().routes, native.routes);
      assert.deepEqual(solver.report(), native);
      assert.deepEqual(await check(instance, native, options), {
        feasible: true,
        cost: native.cost,
        violations: [],
      });
    }
  });

  test(`${algorithm}: iterate(1) a thousand times is iterate(1000)`, async () => {
    const [single, batched] = [
      await init(instance, { algorithm, seed: 7 }),
      await init(instance, { algorithm, seed: 7 }),
    ];
    let steps = 0;
    for (let call = 0; call < 1000; call++) steps += single.iterate(1).steps;
    assert.equal(batched.iterate(1000).steps, steps);
    assert.deepEqual(single.snapshot(), batched.snapshot());
  });
}

test("the generator agrees with the command's", () => {
  const flags = flagsOf({ customers: 40, alpha: 0.1, gamma: 1.3, layout: "clusters" });
  assert.equal(String(execFileSync(COMMAND, ["generate", ...flags])), instance);
});

test("init takes no step, and phase 1 adds one customer a step", async () => {
  const solver = await init(new TextEncoder().encode(instance), { algorithm: "splitabu", seed: 1 });
  const start = solver.snapshot();
  assert.deepEqual(
    [start.step, start.routes, start.giantTour, start.lastEvent, start.done],
    [0, [], [], null, false],
  );
  solver.runTo({ breakpoints: [{ event: "tourStarted" }] });
  for (let length = 3; length < 30; length++) {
    assert.equal(solver.snapshot().giantTour.length, length);
    solver.iterate(1);
  }
});

test("a snapshot is plain data with the fixed fields", async () => {
  const solver = await init(instance, { algorithm: "splitabu", seed: 1 });
  solver.iterate(500);
  const view = solver.snapshot();
  assert.deepEqual(JSON.parse(JSON.stringify(view)), view);
  for (const field of [
    "phase",
    "step",
    "iteration",
    "done",
    "cost",
    "routes",
    "best",
    "giantTour",
    "tabuList",
    "splitCustomers",
    "lastEvent",
  ]) {
    assert.ok(field in view, field);
  }
  assert.deepEqual(Object.keys(view.tabuList[0]), [
    "customer",
    "route",
    "forbids",
    "remaining",
    "tenure",
  ]);
});

test("seek goes back and forth, and stops at the end", async () => {
  const solver = await init(instance, { seed: 1, maxIterations: 3000 });
  solver.iterate(40);
  const early = solver.snapshot();
  solver.seek(1e9);
  assert.deepEqual(solver.iterate(5), { steps: 0, done: true, hit: false });
  solver.seek(40);
  assert.deepEqual(solver.snapshot(), early);
});

test("a trace from the API is the command's, whole or in pieces", async (context) => {
  const folder = mkdtempSync(`${tmpdir()}/splitabu-`);
  context.after(() => rmSync(folder, { recursive: true }));
  const options = { seed: 1, maxIterations: 100 };
  solveByCommand(instance, { ...options, trace: `${folder}/trace` });
  const solver = await init(instance, options);
  solver.iterate(Number.POSITIVE_INFINITY);
  assert.equal(solver.trace(), readFileSync(`${folder}/trace`, "utf8"));
  assert.equal(solver.trace(0, 70) + solver.trace(71, 1e6), solver.trace());
});

test("a timed run is feasible, and its cutoffs repeat it", async () => {
  const timed = await init(instance, { seed: 1, timeLimit: 0.05, maxStall: 1e12 });
  timed.iterate(Number.POSITIVE_INFINITY);
  const report = timed.report();
  assert.equal((await check(instance, report)).feasible, true);
  assert.deepEqual(
    solveByCommand(instance, { seed: 1, maxStall: 1e12, cutoffs: report.cutoffs.join() }),
    report,
  );
});

test("solve gives the command's report, and that report's options repeat it", async () => {
  const options = { seed: 1, maxIterations: 300, tenure: 4, strictPaper: true };
  assert.deepEqual(await solve(instance, options), solveByCommand(instance, options));
  const timed = await solve(instance, { algorithm: "ruin-recreate", timeLimit: 0.05 });
  assert.deepEqual(await solve(instance, timed.options), timed);
  await assert.rejects(solve(instance, { neighbours: 0 }), /neighbours/);
  await assert.rejects(solve(instance, { onProgress() {} }), /third argument/);
});

test("solve lets other tasks run, and its callback can stop it", async () => {
  let hasTimerFired = false;
  const seen = [];
  const report = await solve(instance, { seed: 1, maxStall: 1e12 }, (progress) => {
    seen.push(progress);
    setTimeout(() => {
      hasTimerFired = true;
    });
    return !(hasTimerFired && progress.iteration > 0);
  });
  assert.ok(seen.length >= 2 && report.cost <= seen.at(-1).bestCost);
  assert.equal((await check(instance, report)).feasible, true);
  assert.deepEqual(await solve(instance, report.options), report);
});

test("solve counts a slow callback against its time limit", async () => {
  const calls = [];
  await solve(instance, { maxStall: 1e12, timeLimit: 1 }, async ({ phase }) => {
    if (calls.push(phase) === 1) await new Promise((resume) => setTimeout(resume, 1100));
  });
  // Otherwise the search would go on for nine more slices.
  assert.ok(calls.length < 6, calls.join());
});

test("check measures a report as its run did, unless the options say otherwise", async () => {
  const exact = await solve(instance, { algorithm: "dt", distance: "exact" });
  assert.equal((await check(instance, exact)).cost, exact.cost);
  assert.notEqual((await check(instance, exact, { distance: "rounded" })).cost, exact.cost);
  const detour = readFileSync("tests/fixtures/formats/detour-is-shorter.vrp");
  const passing = await solve(detour, { passThrough: true });
  assert.equal((await check(detour, passing)).feasible, true);
  assert.equal((await check(detour, passing, { passThrough: false })).feasible, false);
});

test("a goal may count more steps than JavaScript holds exactly", async () => {
  const solver = await init(instance, { algorithm: "dt" });
  assert.equal(solver.runTo({ steps: 1e18 }).done, true);
});

test("undefined options are absent, and an ignored one gets a warning", async () => {
  const options = { algorithm: "dt", tenure: 3, strictPaper: undefined, timeLimit: Infinity };
  assert.deepEqual((await init(instance, options)).setup().warnings, [
    "the algorithm dt ignores the option tenure",
  ]);
});

test("bad input throws the command's message, and the module stays usable", async () => {
  const solver = await init(instance, { seed: 1 });
  const input = "1 10\n5\n0 0\nNaN 4\n";
  const { stderr } = spawnSync(COMMAND, ["solve", "-"], { input, encoding: "utf8" });
  await assert.rejects(
    init(input),
    (error) =>
      error instanceof Error && /line 4/.test(error.message) && stderr.includes(error.message),
  );
  await assert.rejects(init(instance, { sede: 1 }), /unknown field `sede`/);
  await assert.rejects(init(instance, { seed: -1 }), /seed/);
  await assert.rejects(init(instance, { algorithm: "magic" }), /magic/);
  await assert.rejects(init(instance, { tenure: "long" }), /tenure/);
  await assert.rejects(init(instance, ["dt"]), /options: expected an object/);
  assert.throws(() => solver.runTo([]), /goal: expected an object/);
  await assert.rejects(init(42), /text or bytes/);
  for (const count of [-1, 1.5, Number.NaN])
    assert.throws(() => solver.iterate(count), /whole number/);
  assert.equal(solver.iterate(10).steps, 10);
});

test("the manual of traces names every kind of event and each field, and its example is real", async () => {
  const manual = readFileSync("docs/traces.md", "utf8");
  const types = readFileSync("dist/package/wasm/splitabu.d.ts", "utf8");
  const [events] = types.match(/export type Event = .*/);
  const names = [...events.matchAll(/kind: "(\w+)"|(\w+): /g)].map(
    ([, kind, field]) => kind ?? field,
  );
  assert.ok(names.length > 100);
  assert.deepEqual(
    names.filter((name) => !manual.includes(`\`${name}\``)),
    [],
  );
  const solver = await init(readFileSync("www/examples/village-round.sd"));
  solver.iterate(1);
  assert.equal(solver.trace(1, 1), /```json\n(.*?)```/s.exec(manual)[1]);
});

test("a run gives the distances that its routes' costs are made of", async () => {
  const solver = await init(instance, { algorithm: "dt" });
  solver.iterate(Number.POSITIVE_INFINITY);
  for (const { stops, cost } of solver.report().routes) {
    const places = [0, ...stops.map(({ customer }) => customer), 0];
    const legs = places.slice(1).map((to, index) => solver.distance(places[index], to));
    assert.equal(
      legs.reduce((sum, length) => sum + length),
      cost,
    );
  }
  assert.throws(() => solver.distance(0, 41), /there is no place 41/);
  assert.throws(() => solver.distance(-1, 2), /whole number/);
});

test("a fixed temperature gives the same run here and from the command, and repeats", async () => {
  const options = { algorithm: "ruin-recreate", seed: 1, maxIterations: 500, temperature: 2.5 };
  const report = await solve(instance, options);
  assert.deepEqual(solveByCommand(instance, options).routes, report.routes);
  assert.deepEqual((await solve(instance, report.options)).routes, report.routes);
  assert.notDeepEqual(
    (await solve(instance, { ...options, temperature: undefined })).routes,
    report.routes,
  );
});
