// Turns the attributes that tell `<splitabu-player>` what to show into a run.

import type { Input, Options } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { savedRun } from "../../engine/records/run-record";
import { hasRules, withRules } from "../../engine/rules";
import { DEFAULT_EXAMPLE, EXAMPLES, type Example, optionsOf } from "../../examples";
import { newRun, type WorkspaceRun } from "../../player/state/workspace";

/** A page should show the same run to every reader, so the seed is never left to chance. */
const DEFAULT_OPTIONS: Options = { algorithm: "splitabu", seed: 1 };

/** The options that say how to read a file. The rest say how to run the solver. */
const READ_OPTIONS: string[] = [
  "capacity",
  "distance",
  "encoding",
  "sheet",
  "columns",
  "depot",
  "depotAt",
  "decimal",
  "matrix",
] satisfies (keyof Options)[];

/** What a player was told to show. The first that is set wins; with none, the default example. */
export interface Source {
  instance: Input | undefined;
  /** The address of a file. */
  src: string | undefined;
  /** The id of a built-in example. */
  example: string | undefined;
}

/** An instance or a saved run that has yet to be read. */
interface SourceInput {
  input: Input;
  /** Set for an example, whose own options hold unless the page gives others. */
  example?: Example;
}

async function fetchBytes(address: string): Promise<ArrayBuffer> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} gave the status ${response.status}`);
  return response.arrayBuffer();
}

/** The options come as an object from a script, and as JSON from an attribute. */
function parseOptions(given: Options | string | undefined): Options {
  if (typeof given !== "string") return given ?? {};
  try {
    return JSON.parse(given);
  } catch {
    throw new Error(`the options are not JSON: ${given}`);
  }
}

async function exampleInput(worker: EngineClient, id: string): Promise<SourceInput> {
  const example = EXAMPLES.find((known) => known.id === id);
  if (!example) {
    const knownIds = EXAMPLES.map((known) => known.id).join(", ");
    throw new Error(`there is no example “${id}”; there are ${knownIds}`);
  }
  const { source } = example;
  if (typeof source === "string") return { input: source, example };
  return { input: await worker.call((engine) => engine.library.generate(source)), example };
}

async function inputOf(worker: EngineClient, source: Source): Promise<SourceInput> {
  if (source.instance !== undefined) return { input: source.instance };
  if (source.src !== undefined) return { input: await fetchBytes(source.src) };
  return exampleInput(worker, source.example ?? DEFAULT_EXAMPLE.id);
}

/** A saved run opens as it was saved. Anything else is an instance, run with `givenOptions`. */
export async function runFromSource(
  worker: EngineClient,
  source: Source,
  givenOptions: Options | string | undefined,
): Promise<WorkspaceRun> {
  const { input, example } = await inputOf(worker, source);
  const saved = savedRun(input);
  if (saved) return { ...saved, example: null };

  const options = Object.entries(parseOptions(givenOptions));
  const readOptions = Object.fromEntries(options.filter(([name]) => READ_OPTIONS.includes(name)));
  const runOptions = Object.fromEntries(options.filter(([name]) => !READ_OPTIONS.includes(name)));
  const { instance } = await worker.call((engine) =>
    engine.library.readInstance(input, readOptions),
  );
  // With a rule among the options, the solver chooses the algorithm that keeps to every rule.
  const defaults = hasRules(runOptions) ? { seed: DEFAULT_OPTIONS.seed } : DEFAULT_OPTIONS;
  if (!example) return newRun(instance, { ...defaults, ...runOptions });
  const exampleOptions = { ...defaults, ...optionsOf(example), ...runOptions };
  return newRun(withRules(instance, example.rules ?? {}), exampleOptions);
}
