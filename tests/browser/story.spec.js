import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { generate, init } from "splitabu";
import { ALGORITHMS } from "../../www/player/narration/names.ts";
import { narrate } from "../../www/player/narration/narration.ts";
import { pseudocodeFor } from "../../www/player/narration/pseudocode.ts";
import { defaultRun } from "./support/oracle.js";

/** Two routes that pass customers 1 and 2 only as short cuts, so that dropping either stop costs more. */
const SHORT_CUTS = {
  capacity: 10,
  depot: { x: 0, y: 0 },
  customers: [
    { x: 1, y: 0, demand: 4 },
    { x: 0, y: 1, demand: 4 },
  ],
  matrix: [
    [0, 1, 50],
    [50, 0, 1],
    [1, 50, 0],
  ],
};
const SHARED_TWICE = [1, 2].map(() => [
  { customer: 1, quantity: 2 },
  { customer: 2, quantity: 2 },
]);

async function* runs() {
  for (const algorithm of Object.keys(ALGORITHMS)) {
    for (let seed = 1; seed <= 12; seed++) {
      const instance = await generate({
        customers: 30,
        alpha: 0.1,
        gamma: seed % 3 ? 0.9 : 1.3,
        seed,
      });
      yield init(instance, {
        algorithm,
        seed,
        maxIterations: 150,
        strictPaper: seed % 2 === 0,
        tenure: seed === 1 ? 500 : undefined,
      });
    }
  }
  // Route additions are rare: this is the first seed with one.
  yield init(await generate({ customers: 30, alpha: 0.3, gamma: 0.7, seed: 44 }), {
    algorithm: "dt",
  });
  yield defaultRun();
  yield init(SHORT_CUTS, { start: SHARED_TWICE, startPhase: 3 });
  yield defaultRun({ cutoffs: [5], maxIterations: 10 });
  // Three zeros ask for revision 4, which finishes a construction that runs out of time.
  yield defaultRun({ cutoffs: [0, 0, 0, 5], maxIterations: 10 });
  yield defaultRun({ algorithm: "dt", cutoffs: [0, 0, 0, 5] });
  const large = await generate({ customers: 1010, alpha: 0.55, gamma: 0.7 });
  yield init(large, { algorithm: "ruin-recreate", seed: 1, maxIterations: 0 });
  yield defaultRun({ algorithm: "ruin-recreate", timeLimit: 60, maxIterations: 10 });
  yield defaultRun({ algorithm: "ruin-recreate", maxIterations: 7000 });
  const lifted = await defaultRun({ maxIterations: 10 });
  lifted.runTo({ breakpoints: [{ event: "tabuMove" }] });
  const { customer, route } = lifted.snapshot().tabuList[0];
  lifted.intervene({ step: lifted.step + 1, action: { kind: "lift", customer, route } });
  lifted.seek(0);
  yield lifted;
}

test("every kind of event has one or two sentences and a line of pseudocode", async () => {
  const types = readFileSync("dist/package/wasm/splitabu.d.ts", "utf8");
  const unseen = new Set(
    [...types.match(/export type Event = .*/)[0].matchAll(/kind: "(\w+)"/g)].map(
      ([, kind]) => kind,
    ),
  );
  expect(unseen.size).toBeGreaterThan(25);
  const faults = [];
  for await (const solver of runs()) {
    const setup = solver.setup();
    while (solver.iterate(1).steps > 0) {
      const snapshot = solver.snapshot();
      const { lastEvent, marks } = snapshot;
      const { title, text } = narrate(lastEvent, { setup, marks, explanation: null });
      const prose = text.map((part) => (typeof part === "string" ? part : "R")).join("");
      const { lines, currentLine } = pseudocodeFor(setup, snapshot);
      const sentences = prose.match(/\.( |$)/g)?.length ?? 0;
      const isSound =
        title &&
        !/undefined|NaN|null|\[object/.test(prose) &&
        sentences >= 1 &&
        sentences <= 2 &&
        currentLine >= 0 &&
        lines.length <= 7;
      if (!isSound)
        faults.push(`${setup.algorithm} ${lastEvent.kind}, line ${currentLine}: ${prose}`);
      unseen.delete(lastEvent.kind);
    }
  }
  expect(faults.slice(0, 5)).toEqual([]);
  expect([...unseen]).toEqual([]);
});
