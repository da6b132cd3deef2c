import { bytesOf, type Input, type InstanceData, type Options, sourceOf } from "./input.js";
import { Solver } from "./solver.js";
import instantiate, * as wasm from "./wasm/splitabu.js";

/** An instance as it was understood. */
export interface Reading {
  instance: InstanceData;
  format: wasm.Format;
  warnings: string[];
}

/** What a file holds. A table is an instance too, but one that is worth a preview. */
export type Content = "instance" | "table" | "matrix" | "solution";

export interface Api {
  /** Starts a run at step 0. Bad input throws an `Error` that names the cause. */
  init(instance: Input, options?: Options): Promise<Solver>;
  /** Tests a solution against every rule of the problem. */
  check(instance: Input, solution: Input, options?: Options): Promise<wasm.Verdict>;
  /** A random instance, as the text of a DIMACS file. */
  generate(recipe?: wasm.Recipe): Promise<string>;
  /** Tells what a file holds from its content. It throws if that is none of the formats. */
  detect(input: Input): Promise<Content>;
  /** Reads an instance in any format into the project's JSON, which loses nothing. */
  readInstance(input: Input, options?: Options): Promise<Reading>;
  /** What was understood of a table, even if it cannot be read with these options. */
  previewTable(input: Input, options?: Options): Promise<wasm.TablePreview>;
  /** An instance as a file. It warns of what the format cannot hold, or throws if that is the distances. */
  writeInstance(
    input: Input,
    format: wasm.InstanceFormat,
    options?: Options,
  ): Promise<wasm.Written>;
  /** The stops of each route of a solution in any format, as the option `start` takes them. */
  readSolution(instance: Input, solution: Input, options?: Options): Promise<wasm.Stop[][]>;
}

/** The API over a module that `load` supplies when it is first needed. */
export function createApi(load: () => Promise<wasm.InitInput>): Api {
  let loading: Promise<unknown> | undefined;
  const ready = (): Promise<unknown> => {
    loading ??= instantiate({ module_or_path: load() }).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
  const withInstance = async <T>(
    input: Input,
    options: Options,
    use: (loaded: wasm.Loaded) => T,
  ): Promise<T> => {
    await ready();
    const loaded = new wasm.Loaded(...sourceOf(input, options));
    try {
      return use(loaded);
    } finally {
      loaded.free();
    }
  };
  return {
    async init(instance, options = {}) {
      await ready();
      return new Solver(new wasm.Run(...sourceOf(instance, options)));
    },
    check: (instance, solution, options = {}) =>
      withInstance(instance, options, (loaded) => loaded.check(bytesOf("solution", solution))),
    async generate(recipe = {}) {
      await ready();
      return wasm.generate(recipe);
    },
    async detect(input) {
      await ready();
      const format = wasm.detect(bytesOf("input", input));
      return format === "table" || format === "matrix" || format === "solution"
        ? format
        : "instance";
    },
    readInstance: (input, options = {}) =>
      withInstance(input, options, (loaded) => ({
        instance: JSON.parse(loaded.write("json").text) as InstanceData,
        ...loaded.describe(),
      })),
    async previewTable(input, options = {}) {
      await ready();
      return wasm.previewTable(...sourceOf(input, options));
    },
    writeInstance: (input, format, options = {}) =>
      withInstance(input, options, (loaded) => loaded.write(format)),
    readSolution: (instance, solution, options = {}) =>
      withInstance(instance, options, (loaded) =>
        loaded.readSolution(bytesOf("solution", solution)),
      ),
  };
}
