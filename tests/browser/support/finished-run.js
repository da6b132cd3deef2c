import { deflateSync } from "node:zlib";
import { init, readInstance } from "splitabu";
import { recordOf } from "../../../www/engine/records/run-record.ts";

/** Takes a run to its end in Node, and gives it with the fragment of a link to that last step. */
export async function finishedRun(input, options, interventions = []) {
  const { instance } = await readInstance(input);
  const solver = await init(instance, options);
  for (const intervention of interventions) {
    solver.seek(intervention.step - 1);
    solver.intervene(intervention);
  }
  solver.runTo({});
  const run = { instance, options, interventions };
  const json = JSON.stringify(recordOf(run, solver.snapshot(), solver.setup().revision));
  const link = `#run=1.${Buffer.byteLength(json)}.${deflateSync(json).toString("base64url")}`;
  return { solver, link };
}
