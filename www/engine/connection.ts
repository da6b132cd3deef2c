import { type Remote, wrap } from "comlink";
import type { Engine } from "./worker";
import EngineWorker from "./worker?worker";

/** The worker has ended, or its wasm module has trapped and cannot be trusted. */
export class WorkerDied extends Error {
  constructor() {
    super("the solver stopped unexpectedly");
  }
}

/** Makes calls into a worker. */
export interface EngineClient {
  call<T>(request: (engine: Remote<Engine>) => Promise<T>): Promise<T>;
}

/** One worker. Once it dies every call fails, waiting ones included. */
export class Connection implements EngineClient {
  readonly #worker = new EngineWorker();
  readonly #engine = wrap<Engine>(this.#worker);
  readonly #waiting = new Set<(death: WorkerDied) => void>();
  readonly #onDeath: () => void;
  #dead = false;

  constructor(onDeath = (): void => {}) {
    this.#onDeath = onDeath;
    this.#worker.addEventListener("error", () => this.#die());
    const lock = `splitabu-worker-${Math.random()}`;
    void this.#engine.holdLock(lock).then(async (held: boolean) => {
      if (held) await navigator.locks.request(lock, () => this.#die());
    });
  }

  call<T>(request: (engine: Remote<Engine>) => Promise<T>): Promise<T> {
    if (this.#dead) return Promise.reject(new WorkerDied());
    return new Promise<T>((resolve, reject) => {
      this.#waiting.add(reject);
      request(this.#engine)
        .then(resolve, (error: unknown) => {
          if (error instanceof Error && error.name === "RuntimeError") this.#die();
          reject(error);
        })
        .finally(() => this.#waiting.delete(reject));
    });
  }

  close(): void {
    this.#dead = true;
    this.#worker.terminate();
    for (const reject of this.#waiting) reject(new WorkerDied());
  }

  #die(): void {
    if (this.#dead) return;
    this.close();
    this.#onDeath();
  }
}
