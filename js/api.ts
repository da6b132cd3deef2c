/** The package's functions. `browser.ts` and `node.ts` differ only in how they load the module. */

import { bytesOf, type Input, type InstanceData, type Options, sourceOf } from "./input.js";
import { type ProgressCallback, runToEnd } from "./solve.js";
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
  /** Solves an instance. `onProgress` is called about ten times a second, and can stop the run. */
  solve(instance: Input, options?: Options, onProgress?: ProgressCallback): Promise<wasm.Report>;
  /** Starts a run at step 0. Bad input throws an `Error` that names the cause. */
  init(instance: Input, options?: Options): Promise<Solver>;
  /**
   * Tests a solution against every rule of the problem. A report is tested with its own `distance`
   * and `passThrough`, unless the options give them.
   */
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

/** If the solution is a report, fills in the distance convention and pass-through of its run. */
function withConventionsOf(solution: Uint8Array, options: Options): Options {
  // Anything but an object is passed on, for the module to refuse.
  if (typeof options !== "object" || !options || Array.isArray(options)) return options;
  const reported = wasm.optionsForChecking(solution);
  return {
    ...options,
    distance: options.distance ?? reported.distance,
    passThrough: options.passThrough ?? reported.passThrough,
  };
}

/** The API over a module that `load` supplies when it is first needed. */
export function createApi(load: () => Promise<wasm.InitInput>): Api {
  let loading: Promise<unknown> | undefined;
  const ready = (): Promise<unknown> => {
    loading ??= instantiate({ module_or_path: load() }).catch((error: unknown) => {
      // The next call tries again.
      loading = undefined;
      throw error;
    });
    return loading;
  };
  /** Reads an instance into the module's memory for the length of one call. */
  const withInstance = async <T>(
    input: Input,
    options: Options,
    use: (loaded: wasm.LoadedInstance) => T,
  ): Promise<T> => {
    await ready();
    const loaded = new wasm.LoadedInstance(...sourceOf(input, options));
    try {
      return use(loaded);
    } finally {
      loaded.free();
    }
  };
  return {
    async solve(instance, options = {}, onProgress = undefined) {
      // A function among the options would otherwise be dropped without a word.
      if (Object.values(options ?? {}).some((value) => typeof value === "function"))
        throw new Error("options: a progress callback goes in the third argument");
      await ready();
      return runToEnd(wasm.Run.forwardOnly(...sourceOf(instance, options)), onProgress);
    },
    async init(instance, options = {}) {
      await ready();
      return new Solver(new wasm.Run(...sourceOf(instance, options)));
    },
    async check(instance, solution, options = {}) {
      await ready();
      const bytes = bytesOf("solution", solution);
      return withInstance(instance, withConventionsOf(bytes, options), (loaded) =>
        loaded.check(bytes),
      );
    },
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
