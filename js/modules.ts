/** Starts each of the wasm modules when it is first needed. */

import { loadFailure, SUPPLIED } from "./load-failure.js";
import {
  entriesOf,
  type ModuleName,
  type ModuleSource,
  type ModuleSources,
} from "./module-sources.js";
import startProver, * as prover from "./wasm/prover.js";
import startReaders, * as readers from "./wasm/readers.js";
import startSolver, * as solver from "./wasm/splitabu.js";

/** Gives a `WebAssembly.Module`, compiled from what was supplied or else from the package's file. */
export type ModuleLoader = (name: ModuleName, supplied?: ModuleSource) => Promise<unknown>;

const STARTERS = { solver: startSolver, readers: startReaders, prover: startProver };

export class Modules {
  readonly #load: ModuleLoader;
  readonly #supplied = new Map<ModuleName, ModuleSource>();
  /** The modules that have started or are starting. */
  readonly #starts = new Map<ModuleName, Promise<void>>();

  constructor(load: ModuleLoader) {
    this.#load = load;
  }

  /** Takes all of the sources, or throws and takes none. */
  supply(sources: ModuleSources): void {
    const entries = entriesOf(sources);
    for (const [name] of entries) {
      if (this.#starts.has(name))
        throw new Error(
          `supplyModules: \`${name}\` is already in use; supply it before other calls`,
        );
    }
    for (const [name, source] of entries) {
      // A rejected promise is reported by the call that needs the module, not as an unhandled one.
      if (source instanceof Promise) source.catch(() => {});
      this.#supplied.set(name, source);
    }
  }

  /** Starts a module at the first call only. After a failure, the next call tries again. */
  #startOnce(name: ModuleName): Promise<void> {
    let started = this.#starts.get(name);
    if (!started) {
      started = this.#start(name).catch((error: unknown) => {
        this.#starts.delete(name);
        throw error;
      });
      this.#starts.set(name, started);
    }
    return started;
  }

  async #start(name: ModuleName): Promise<void> {
    const module = await this.#load(name, this.#supplied.get(name));
    try {
      await STARTERS[name]({ module_or_path: module });
    } catch (error) {
      if (!(error instanceof WebAssembly.LinkError)) throw error;
      const mismatch = new Error("it belongs to another release of Splitabu", { cause: error });
      throw loadFailure(name, this.#supplied.has(name) ? SUPPLIED : "its file", mismatch);
    }
  }

  async solver(): Promise<typeof solver> {
    await this.#startOnce("solver");
    return solver;
  }

  async prover(): Promise<typeof prover> {
    await this.#startOnce("prover");
    return prover;
  }

  async startReaders(): Promise<void> {
    await this.#startOnce("readers");
  }

  /** Makes calls into the readers' module, which keeps nothing from one `use` to the next. */
  async withReaders<T>(use: (module: typeof readers) => T): Promise<T> {
    await this.startReaders();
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
