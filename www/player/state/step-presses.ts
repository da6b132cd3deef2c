// Makes every press of Step back or Step forward count, though each interrupts the one before it.

import type { Session } from "./session";

/** Goes to a step. Resolves to false if interrupted before it got there. */
type Move = (step: number, interrupted: AbortSignal) => Promise<boolean>;

/** What the presses act on: one run, or two runs in step. */
export interface Steppable {
  /** The session in whose queue `perform` puts its tasks. */
  session: Session;
  perform(task: (interrupted: AbortSignal) => Promise<void>): Promise<void>;
  /** The step on the screen. */
  step(): number;
  /** The nearest step that may be shown. */
  withinRange(step: number): number;
}

/** A press counts from where the press before it was going, unless another command came between. */
export class StepPresses {
  /** Where the last press was going, if it was interrupted on the way. */
  #unreachedStep: number | undefined;
  /** The session's count of tasks just after the last press. */
  #taskCountAtLastPress: number | undefined;

  constructor(private readonly subject: Steppable) {}

  /** `direction` is 1 for a step forward, and -1 for a step back. */
  press(direction: 1 | -1, move: Move): void {
    const { subject } = this;
    const followsPress = subject.session.taskCount === this.#taskCountAtLastPress;
    void subject.perform(async (interrupted) => {
      const unreachedStep = followsPress ? this.#unreachedStep : undefined;
      this.#unreachedStep = undefined;
      const target = subject.withinRange((unreachedStep ?? subject.step()) + direction);
      if (!(await move(target, interrupted))) this.#unreachedStep = target;
    });
    this.#taskCountAtLastPress = subject.session.taskCount;
  }
}
