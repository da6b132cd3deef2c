// The page's end of one worker: it starts the worker, makes calls into it and notices its death.

import { type Remote, wrap } from "comlink";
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

/** One worker. Once it is dead or closed, every call fails with `WorkerDied`, waiting ones too. */
export class Connection implements EngineClient {
  readonly #worker = new EngineWorker();
  readonly #engine = wrap<Engine>(this.#worker);
  /** For each call that waits for its answer, the function that makes it fail. */
  readonly #waitingCalls = new Set<(death: WorkerDied) => void>();
  readonly #onDeath: () => void;
  #isClosed = false;

  /** `onDeath` is called if the worker ends for any reason but `close`. */
  constructor(onDeath = (): void => {}) {
    this.#onDeath = onDeath;
    this.#worker.addEventListener("error", () => this.#handleDeath());
    void this.#watchForSilentDeath();
  }

  call<T>(request: EngineCall<T>): Promise<T> {
    if (this.#isClosed) return Promise.reject(new WorkerDied());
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
    this.#isClosed = true;
    this.#worker.terminate();
    for (const reject of this.#waitingCalls) reject(new WorkerDied());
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
    if (this.#isClosed) return;
    this.close();
    this.#onDeath();
  }
}
