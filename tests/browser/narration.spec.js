// Every claim that the narration makes is checked against the run, in Node. support/narration has
// the checks. A new sentence needs a check in its claims/, and a run here that reaches it.
// For a longer sweep, set SPLITABU_NARRATED_RUNS to the number of random runs.

import { expect, test } from "@playwright/test";
import { Audit } from "./support/narration/audit.js";
import { partlyUnitedSplit, randomRun, specialRuns } from "./support/narration/runs.js";
import { crossoverWithRules, runsWithRules } from "./support/narration/runs-with-rules.js";

const RANDOM_RUNS = Number(process.env.SPLITABU_NARRATED_RUNS ?? 250);
const MAX_FAULTS_SHOWN = 10;
const MILLISECONDS_ALLOWED_PER_RUN = 1000;

test("every claim in the narration is true, is made at least once, and fits the panel", async () => {
  test.setTimeout(RANDOM_RUNS * MILLISECONDS_ALLOWED_PER_RUN);
  const audit = new Audit();
  for (const run of await specialRuns()) await audit.run(run);
  for (let seed = 1; seed <= RANDOM_RUNS; seed++) await audit.run(await randomRun(seed));
  for await (const run of runsWithRules(RANDOM_RUNS)) await audit.run(run);
  await audit.run(await crossoverWithRules());
  expect(audit.faults.slice(0, MAX_FAULTS_SHOWN)).toEqual([]);
  expect(audit.unreached).toEqual([]);
});

for (const [fault, right, wrong, complaint] of [
  ["a false claim", /but 4 routes still share the customer/, "and ends the split", "is false"],
  ["a wrong number", /but 4 routes/, "but 3 routes", "is false"],
  ["a sentence that it does not know", /but 4 routes.*/, "$& All is well.", "no check recognises"],
]) {
  test(`the audit of the narration notices ${fault}`, async () => {
    const audit = new Audit((text) => text.replace(right, wrong));
    await audit.run({ ...(await partlyUnitedSplit()), skipTo: 39, lastStep: 40 });
    expect(audit.faults).toEqual([expect.stringMatching(`step 40: .*${complaint}`)]);
  });
}
