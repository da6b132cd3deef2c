import type { Input, Options } from "splitabu";
import { DEFAULT_EXAMPLE, EXAMPLES } from "../../examples";
import { savedRun } from "../../engine/records/run-record";
import type { Session } from "../../player/state/session";
import { freshWork, type Work } from "../../player/state/workspace";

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

async function exampleInput(session: Session, id: string): Promise<[Input, Options]> {
  const example = EXAMPLES.find((known) => known.id === id);
  if (!example)
    throw new Error(
      `there is no example “${id}”; there are ${EXAMPLES.map((known) => known.id).join(", ")}`,
    );
  const { source, seed } = example;
  return [
    typeof source === "string"
      ? source
      : await session.call((engine) => engine.library.generate(source)),
    { seed },
  ];
}

/** A saved run opens as it was saved. Anything else is an instance, run with `given`. */
export async function workOf(
  session: Session,
  { instance, src, example }: Source,
  given: Options | string | undefined,
): Promise<Work> {
  const own = instance ?? (src === undefined ? undefined : await fetched(src));
  const [input, defaults] =
    own === undefined
      ? await exampleInput(session, example ?? DEFAULT_EXAMPLE.id)
      : [own, { seed: 1 }];
  const saved = savedRun(input);
  if (saved) return { ...saved, example: null };
  const { capacity, distance, columns, depot, decimal, matrix, ...options } = optionsOf(given);
  const read = await session.call((engine) =>
    engine.library.readInstance(input, { capacity, distance, columns, depot, decimal, matrix }),
  );
  return freshWork(read.instance, { algorithm: "splitabu", ...defaults, ...options });
}
