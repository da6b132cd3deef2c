// The page's end of one worker: it starts the worker, makes calls into it and notices its death.

import { type Remote, wrap } from "comlink";
import { StartFailure, withErrorQuoted } from "../kit/start-failure";
import type { Engine } from "./worker";
import EngineWorker from "./worker?worker";

/** The worker has ended, or its wasm module has trapped and cannot be trusted. */
export class WorkerDied extends Error {
  constructor() {
    super("the solver stopped unexpectedly");
  }
}

/** One call into the worker, such as `(engine) => engine.library.detect(bytes)`. */
export type EngineCall<T> = (engine: Remote<Engine>) => Promise<T>;

/** Anything that can make calls into a worker. */
export interface EngineClient {
  call<T>(request: EngineCall<T>): Promise<T>;
}

/** A trap, such as running out of memory, reaches JavaScript as a `WebAssembly.RuntimeError`. */
function isWasmTrap(error: unknown): boolean {
  return error instanceof Error && error.name === "RuntimeError";
}

/** Whether a call failed because of what it asked for, and not because the worker is broken. */
export function isRefusal(error: unknown): boolean {
  return !(error instanceof WorkerDied || error instanceof StartFailure || isWasmTrap(error));
}

const WORKER_DID_NOT_START =
  "The solver's web worker was blocked, could not be loaded, or stopped at once.";
const MODULE_DID_NOT_START =
  "The solver's WebAssembly module was blocked, could not be loaded, or does not run in this browser.";

/** Solving this can fail only if the wasm module does not work. */
const SMALLEST_INSTANCE = {
  capacity: 1,
  depot: { x: 0, y: 0 },
  customers: [{ x: 1, y: 0, demand: 1 }],
};

function startWorker(): Worker {
  try {
    return new EngineWorker();
  } catch (error) {
    throw new StartFailure(withErrorQuoted(WORKER_DID_NOT_START, error));
  }
}

/**
 * One worker. Once it is dead or closed, every call fails with `WorkerDied`, waiting ones too. If it
 * never got the solver running, they fail with a `StartFailure`.
 */
export class Connection implements EngineClient {
  readonly #worker = startWorker();
  readonly #engine = wrap<Engine>(this.#worker);
  /** For each call that waits for its answer, the function that makes it fail. */
  readonly #waitingCalls = new Set<(ending: Error) => void>();
  readonly #onDeath: () => void;
  #hasStarted = false;
  /** What calls fail with, once the worker has ended. */
  #ending: WorkerDied | StartFailure | undefined;

  /** `onDeath` is called if the worker ends after a good start, for any reason but `close`. */
  constructor(onDeath = (): void => {}) {
    this.#onDeath = onDeath;
    this.#worker.addEventListener("error", () => this.#handleDeath());
    void this.#watchForSilentDeath();
    void this.#checkStart();
  }

  call<T>(request: EngineCall<T>): Promise<T> {
    if (this.#ending) return Promise.reject(this.#ending);
    return new Promise<T>((resolve, reject) => {
      const fail = (error: unknown): void => {
        if (isWasmTrap(error)) this.#handleDeath();
        reject(error);
      };
      this.#waitingCalls.add(reject);
      request(this.#engine)
        .then(resolve, fail)
        .finally(() => this.#waitingCalls.delete(reject));
    });
  }

  /** Ends the worker at once, even in the middle of a call. */
  close(): void {
    this.#end(new WorkerDied());
  }

  #end(ending: WorkerDied | StartFailure): void {
    this.#ending ??= ending;
    this.#worker.terminate();
    for (const reject of this.#waitingCalls) reject(this.#ending);
  }

  /** This call goes first, so that a broken module is never taken for a fault in the user's input. */
  async #checkStart(): Promise<void> {
    try {
      await this.#engine.library.solve(SMALLEST_INSTANCE, { algorithm: "dt", seed: 1 });
      this.#hasStarted = true;
    } catch (error) {
      this.#end(new StartFailure(withErrorQuoted(MODULE_DID_NOT_START, error)));
    }
  }

  /**
   * A browser may end a worker without any event. The lock that the worker held then comes free.
   */
  async #watchForSilentDeath(): Promise<void> {
    const lockName = `splitabu-worker-${Math.random()}`;
    const isHeld = await this.#engine.holdLock(lockName);
    if (isHeld) await navigator.locks.request(lockName, () => this.#handleDeath());
  }

  #handleDeath(): void {
    if (this.#ending) return;
    if (!this.#hasStarted) {
      this.#end(new StartFailure(WORKER_DID_NOT_START));
      return;
    }
    this.close();
    this.#onDeath();
  }
}
