// One proof, which runs in a worker of its own and keeps its steps for the page to show.

import { proxy } from "comlink";
import type {
  InstanceData,
  Options,
  Proof,
  ProofEnd,
  ProofProgress,
  ProofStep,
  Route,
  Rules,
} from "splitabu";
import { Connection } from "./connection";
import { withRules } from "./rules";

/** The same solution then always gets the same steps. */
const SEED = 1;

/** A solution to be judged, and the problem that it solves. */
export interface Subject {
  instance: InstanceData;
  /** The fleet's rules here are all that count, whichever the instance has. */
  rules: Rules & Pick<Options, "passThrough" | "noSplits">;
  routes: Route[];
  cost: number;
}

export type ProofStatus = "running" | "paused" | "ended";

/** It starts as soon as it is constructed. */
export class RemoteProof {
  status: ProofStatus = "running";
  readonly steps: ProofStep[] = [];
  /** The result, with the certificate. After Cancel it arrives a moment later than the end. */
  result: Proof | undefined;
  /** Why the proof ended without a result, if it did. Its steps so far still hold. */
  failure: unknown;
  #connection: Connection | undefined;
  #isDiscarded = false;
  /** Lets the worker go on, while it waits in a pause. */
  #release = (): void => {};

  constructor(
    readonly subject: Subject,
    readonly timeLimit: number,
    private readonly changed: () => void,
  ) {
    void this.#run();
  }

  /** No solution costs less. */
  get bound(): number {
    return this.steps.at(-1)?.bound ?? 0;
  }

  /** The cost of the cheapest solution known, which the proof itself may have found. */
  get bestCost(): number {
    return this.steps.at(-1)?.cost ?? this.subject.cost;
  }

  /** Why the proof ended. Undefined until its last step has arrived. */
  get endReason(): ProofEnd | undefined {
    const event = this.steps.at(-1)?.event;
    return event?.kind === "finished" ? event.reason : undefined;
  }

  /** The cheapest solution known after the step at this index. */
  routesAt(index: number): Route[] {
    const found = this.steps.findLast(
      ({ event }, other) => other <= index && event.kind === "solutionFound",
    )?.event;
    return found?.kind === "solutionFound" ? found.routes : this.subject.routes;
  }

  togglePause(): void {
    if (this.status !== "ended") this.#setStatus(this.status === "paused" ? "running" : "paused");
  }

  /** Ends the proof, which keeps the bound that it has. */
  cancel(): void {
    if (this.steps.length === 0) this.discard();
    else this.#setStatus("ended");
  }

  /** Ends the worker at once, and waits for no result. */
  discard(): void {
    this.#isDiscarded = true;
    this.#connection?.close();
    this.#setStatus("ended");
  }

  #setStatus(status: ProofStatus): void {
    this.status = status;
    if (status !== "paused") this.#release();
    this.changed();
  }

  async #run(): Promise<void> {
    const { instance, rules, routes } = this.subject;
    const start = routes.map((route) => route.stops);
    const options: Options = { ...rules, start, seed: SEED, timeLimit: this.timeLimit };
    const onProgress = proxy((progress: ProofProgress) => this.#receive(progress));
    try {
      this.#connection = new Connection();
      const result = await this.#connection.call((engine) =>
        engine.library.prove(withRules(instance, {}), options, onProgress),
      );
      this.#keepResult(result);
    } catch (error) {
      if (!this.#isDiscarded) this.failure = error;
    }
    this.#connection?.close();
    this.#setStatus("ended");
  }

  /** The worker waits for the answer, and stops if that is false. */
  async #receive({ steps }: ProofProgress): Promise<boolean> {
    if (this.status === "paused") {
      await new Promise<void>((resolve) => {
        this.#release = resolve;
      });
    }
    this.steps.push(...steps);
    this.changed();
    return this.status !== "ended";
  }

  #keepResult(result: Proof): void {
    this.result = result;
    // A proof that was told to stop reports no more steps, so its last one is added here.
    if (this.endReason) return;
    const { bound, cost, optimal } = result;
    const event = { kind: "finished", reason: optimal ? "optimal" : "stopped", closed: 0 } as const;
    this.steps.push({ step: this.steps.length + 1, bound, cost, event });
  }
}
