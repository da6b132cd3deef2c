import { Solver } from "./solver.js";
import instantiate, * as wasm from "./wasm/splitabu.js";

/** A file's text or bytes, or an object in the project's JSON format. */
export type Input = string | ArrayBuffer | ArrayBufferView | object;

export interface Api {
  /** Starts a run at step 0. Bad input throws an `Error` that names the cause. */
  init(instance: Input, options?: wasm.Options): Promise<Solver>;
  /** Tests a solution against every rule of the problem. */
  check(instance: Input, solution: Input, options?: wasm.Options): Promise<wasm.Verdict>;
  /** A random instance, as the text of a DIMACS file. */
  generate(recipe?: wasm.Recipe): Promise<string>;
}

function bytesOf(what: string, input: Input): Uint8Array {
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (typeof input === "object" && input !== null) return bytesOf(what, JSON.stringify(input));
  throw new Error(`the ${what} must be a file's text or bytes, or an object`);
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
  return {
    async init(instance, options = {}) {
      await ready();
      return new Solver(new wasm.Run(bytesOf("instance", instance), options));
    },
    async check(instance, solution, options = {}) {
      await ready();
      return wasm.check(bytesOf("instance", instance), bytesOf("solution", solution), options);
    },
    async generate(recipe = {}) {
      await ready();
      return wasm.generate(recipe);
    },
  };
}
