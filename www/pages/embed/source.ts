import type { Input, Options } from "splitabu";
import type { EngineClient } from "../../engine/connection";
import { savedRun } from "../../engine/records/run-record";
import { DEFAULT_EXAMPLE, EXAMPLES } from "../../examples";
import { newRun, type WorkspaceRun } from "../../player/state/workspace";

/** What a player was told to show. The first that is set wins. */
export interface Source {
  instance: Input | undefined;
  src: string | undefined;
  example: string | undefined;
}

async function fetched(address: string): Promise<ArrayBuffer> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} gave the status ${response.status}`);
  return response.arrayBuffer();
}

function optionsOf(given: Options | string | undefined): Options {
  if (typeof given !== "string") return given ?? {};
  try {
    return JSON.parse(given);
  } catch {
    throw new Error(`the options are not JSON: ${given}`);
  }
}

async function exampleInput(worker: EngineClient, id: string): Promise<[Input, Options]> {
  const example = EXAMPLES.find((known) => known.id === id);
  if (!example)
    throw new Error(
      `there is no example “${id}”; there are ${EXAMPLES.map((known) => known.id).join(", ")}`,
    );
  const { source, seed } = example;
  return [
    typeof source === "string"
      ? source
      : await worker.call((engine) => engine.library.generate(source)),
    { seed },
  ];
}

/** A saved run opens as it was saved. Anything else is an instance, run with `given`. */
export async function runFromSource(
  worker: EngineClient,
  { instance, src, example }: Source,
  given: Options | string | undefined,
): Promise<WorkspaceRun> {
  const own = instance ?? (src === undefined ? undefined : await fetched(src));
  const [input, defaults] =
    own === undefined
      ? await exampleInput(worker, example ?? DEFAULT_EXAMPLE.id)
      : [own, { seed: 1 }];
  const saved = savedRun(input);
  if (saved) return { ...saved, example: null };
  const { capacity, distance, columns, depot, decimal, matrix, ...options } = optionsOf(given);
  const read = await worker.call((engine) =>
    engine.library.readInstance(input, { capacity, distance, columns, depot, decimal, matrix }),
  );
  return newRun(read.instance, { algorithm: "splitabu", ...defaults, ...options });
}
