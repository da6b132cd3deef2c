/** The package's functions. `browser.ts` and `node.ts` differ only in how they load the modules. */

import {
  bytesOf,
  type Input,
  type InstanceData,
  type Options,
  type Source,
  sourceOf,
} from "./input.js";
import type { ModuleSources } from "./module-sources.js";
import { type ModuleLoader, Modules } from "./modules.js";
import { type ProofCallback, type ProofParts, proveToEnd } from "./prove.js";
import { type ProgressCallback, runToEnd } from "./solve.js";
import { Solver } from "./solver.js";
import type { InstanceFile } from "./wasm/readers.js";
import type * as wasm from "./wasm/splitabu.js";

/** An instance as it was understood. */
export interface Reading {
  instance: InstanceData;
  format: wasm.Format;
  warnings: string[];
}

/**
 * What a file holds. A table is an instance too, but one that is worth a preview. It may come as
 * CSV, as a workbook or as GeoJSON.
 */
export type Content = "instance" | "table" | "matrix" | "solution";

export interface Api {
  /** Solves an instance. `onProgress` is called about ten times a second, and can stop the run. */
  solve(instance: Input, options?: Options, onProgress?: ProgressCallback): Promise<wasm.Report>;
  /**
   * Finds a good solution, or takes the option `start`, and raises a lower bound until it meets that
   * solution's cost or the time is up. The time limit is 10 seconds unless the options have one.
   */
  prove(instance: Input, options?: Options, onProgress?: ProofCallback): Promise<wasm.Proof>;
  /** Starts a run at step 0. Bad input throws an `Error` that names the cause. */
  init(instance: Input, options?: Options): Promise<Solver>;
  /**
   * Tests a solution against every rule of the problem. A report is tested with its own `distance`,
   * `passThrough` and rules, unless the options give them. The certificate of a proof is verified too.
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
  /**
   * Says where the wasm modules come from, in place of the package's own files. Call it before the
   * first call that needs them, or after such a call has failed.
   */
  supplyModules(sources: ModuleSources): void;
}

/** The formats that are not plain instances. */
const CONTENTS: Partial<Record<wasm.Format, Content>> = {
  table: "table",
  geojson: "table",
  matrix: "matrix",
  solution: "solution",
};

/** Fills in the distance convention, pass-through and rules that a solution states, if it is a report. */
function withConventions(options: Options, reported: wasm.Options): Options {
  // Anything but an object is passed on, for the module to refuse.
  if (typeof options !== "object" || !options || Array.isArray(options)) return options;
  const isGiven = (key: string): boolean => options[key as keyof Options] != null;
  const missing = Object.entries(reported).filter(([key]) => !isGiven(key));
  return { ...options, ...Object.fromEntries(missing) };
}

/** A function among the options would otherwise be dropped without a word. */
function refuseCallbackAmong(options: Options): void {
  if (Object.values(options ?? {}).some((value) => typeof value === "function"))
    throw new Error("options: a progress callback goes in the third argument");
}

function readingOf({ json, format, warnings }: wasm.WrittenInstance): Reading {
  const instance = JSON.parse(json) as InstanceData;
  // JSON has no infinity, so it gives a leg without a road as null.
  if (instance.matrix) {
    instance.matrix = instance.matrix.map((row) => row.map((distance) => distance ?? Infinity));
  }
  return { instance, format, warnings };
}

/** Uses something in a module's memory, and then frees it. After a trap, that is no longer possible. */
function useOnce<Held extends { free(): void }, T>(held: Held, use: (held: Held) => T): T {
  let hasTrapped = false;
  try {
    return use(held);
  } catch (error) {
    hasTrapped = error instanceof WebAssembly.RuntimeError;
    throw error;
  } finally {
    if (!hasTrapped) held.free();
  }
}

/** The API over the modules that `load` supplies when they are first needed. */
export function createApi(load: ModuleLoader): Api {
  const modules = new Modules(load);

  const withFile = <T>(source: Source, use: (file: InstanceFile) => T): Promise<T> =>
    modules.withReaders((readers) => useOnce(new readers.InstanceFile(...source), use));

  /** Undefined if the solver's module cannot read the instance by itself. */
  const readPlain = async ([bytes, options, matrix]: Source): Promise<
    wasm.LoadedInstance | undefined
  > => {
    const { LoadedInstance } = await modules.solver();
    return matrix ? undefined : LoadedInstance.readPlain(bytes, options);
  };

  const startRun = async (source: Source, isForwardOnly: boolean): Promise<wasm.Run> => {
    const { LoadedInstance, Run } = await modules.solver();
    // A time limit covers reading the instance, but not fetching a module.
    let started = performance.now();
    let loaded = await readPlain(source);
    if (!loaded) {
      await modules.startReaders();
      started = performance.now();
      loaded = LoadedInstance.takeOver((await withFile(source, (file) => file.handOver())).json);
    }
    const [, options] = source;
    return new Run(loaded, options, isForwardOnly, (performance.now() - started) / 1000);
  };

  const readAsJson = async (source: Source): Promise<wasm.WrittenInstance> => {
    const loaded = await readPlain(source);
    if (loaded) return useOnce(loaded, () => loaded.write());
    return withFile(source, (file) => file.handOver());
  };

  return {
    async solve(instance, options = {}, onProgress = undefined) {
      refuseCallbackAmong(options);
      return runToEnd(await startRun(sourceOf(instance, options), true), onProgress);
    },
    async prove(instance, options = {}, onProgress = undefined) {
      refuseCallbackAmong(options);
      const source = sourceOf(instance, options);
      const [, plainOptions] = source;
      const [written, { ProofRun, searchOptions }] = await Promise.all([
        readAsJson(source),
        modules.prover(),
      ]);
      const { LoadedInstance, Run } = await modules.solver();
      const forSearch = searchOptions(readingOf(written).instance.customers.length, plainOptions);
      const parts: ProofParts = {
        search: (onSearchProgress) =>
          runToEnd(
            new Run(LoadedInstance.takeOver(written.json), forSearch, true, 0),
            onSearchProgress,
          ),
        startProof: (report, seconds) => new ProofRun(written.json, plainOptions, report, seconds),
      };
      return proveToEnd(parts, onProgress);
    },
    async init(instance, options = {}) {
      return new Solver(await startRun(sourceOf(instance, options), false));
    },
    async check(instance, solution, options = {}) {
      const bytes = bytesOf("solution", solution);
      const reported = await modules.withReaders((readers) => readers.optionsForChecking(bytes));
      const source = sourceOf(instance, withConventions(options, reported));
      return withFile(source, (file) => file.check(bytes));
    },
    async generate(recipe = {}) {
      return (await modules.solver()).generate(recipe);
    },
    async detect(input) {
      const bytes = bytesOf("input", input);
      return CONTENTS[await modules.withReaders((readers) => readers.detect(bytes))] ?? "instance";
    },
    async readInstance(input, options = {}) {
      return readingOf(await readAsJson(sourceOf(input, options)));
    },
    async previewTable(input, options = {}) {
      return modules.withReaders((readers) => readers.previewTable(...sourceOf(input, options)));
    },
    async writeInstance(input, format, options = {}) {
      return withFile(sourceOf(input, options), (file) => file.write(format));
    },
    async readSolution(instance, solution, options = {}) {
      const bytes = bytesOf("solution", solution);
      return withFile(sourceOf(instance, options), (file) => file.readSolution(bytes));
    },
    supplyModules(sources) {
      modules.supply(sources);
    },
  };
}
