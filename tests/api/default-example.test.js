import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { init } from "splitabu";

const instance = readFileSync("www/examples/village-round.sd");
const { seed } = JSON.parse(readFileSync("www/examples/default.json"));

const SIGHTS = {
  "a direct trip": { event: "directTrips" },
  "a US change": { event: "usChange" },
  "a worsening move": { mark: "worsening" },
  "an aspiration": { mark: "aspiration" },
  "a t-cycle being removed": { event: "cycleRemoved" },
};

async function missingFrom(candidate) {
  const solver = await init(instance, { algorithm: "splitabu", seed: candidate });
  solver.iterate(Number.POSITIVE_INFINITY);
  const occurs = (breakpoint, from = 0) => {
    solver.seek(from);
    return solver.runTo({ breakpoints: [breakpoint] }).hit;
  };
  const missing = Object.keys(SIGHTS).filter((name) => !occurs(SIGHTS[name]));
  occurs({ phase: "tabuSearch" });
  if (!occurs({ mark: "splitCreated" }, solver.step - 1))
    missing.push("a split created by the search");
  solver.free();
  return missing;
}

test("the steps that the plan for a class names are what it says they are", async () => {
  const solver = await init(instance, { algorithm: "splitabu", seed });
  const eventAt = (step) => {
    solver.seek(step);
    return solver.snapshot().lastEvent;
  };
  assert.equal(eventAt(28).last, true);
  assert.deepEqual([eventAt(46).move, eventAt(46).change], ["partial", 0]);
  assert.equal(eventAt(73).aspiration, true);
  assert.equal(eventAt(1e9).cost, 1438);
});

test("the default example's run shows the whole story", async () => {
  const customers = (await init(instance)).setup().places.length - 1;
  assert.ok(customers >= 12 && customers <= 20);
  const missing = await missingFrom(seed);
  let other = 1;
  while (missing.length > 0 && other < 500 && (await missingFrom(other)).length > 0) other++;
  assert.deepEqual(
    missing,
    [],
    `the run lacks ${missing.join(", ")}; try seed ${other} in www/examples/default.json`,
  );
});
