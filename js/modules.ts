/** Starts each of the two wasm modules when it is first needed. */

import startReaders, * as readers from "./wasm/readers.js";
import startSolver, * as solver from "./wasm/splitabu.js";

/**
 * The solver's module also reads the project's JSON and plain DIMACS files. The readers' module has
 * all other formats, and is several times as large.
 */
export type ModuleName = "solver" | "readers";

/** Supplies a module's bytes, or a response that has them. */
export type ModuleLoader = (name: ModuleName) => Promise<unknown>;

/** Runs `start` at the first call only. After a failure, the next call tries again. */
function once(start: () => Promise<unknown>): () => Promise<unknown> {
  let started: Promise<unknown> | undefined;
  return () => {
    started ??= start().catch((error: unknown) => {
      started = undefined;
      throw error;
    });
    return started;
  };
}

export class Modules {
  readonly #startSolver: () => Promise<unknown>;
  readonly #startReaders: () => Promise<unknown>;

  constructor(load: ModuleLoader) {
    this.#startSolver = once(() => startSolver({ module_or_path: load("solver") }));
    this.#startReaders = once(() => startReaders({ module_or_path: load("readers") }));
  }

  async solver(): Promise<typeof solver> {
    await this.#startSolver();
    return solver;
  }

  /** Makes calls into the readers' module, which keeps nothing from one `use` to the next. */
  async withReaders<T>(use: (module: typeof readers) => T): Promise<T> {
    await this.#startReaders();
    try {
      return use(readers);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      // A damaged workbook can make its library panic, which a wasm module cannot recover from.
      readers.__wbg_reset_state();
      throw new Error("the file is damaged, or too large to read here", { cause: error });
    }
  }
}
