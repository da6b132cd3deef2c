// The stacks behind Undo and Redo.

const MAX_UNDO_STEPS = 200;

/** The states before and after the present one, which the caller holds. */
export class UndoHistory<State> {
  /** What Undo goes back to, the latest last. */
  readonly past: State[] = [];
  /** What Redo goes forward to, the nearest last. */
  readonly future: State[] = [];

  /** Notes a state that a new change has replaced. What had been undone can no longer be redone. */
  remember(replaced: State): void {
    this.past.push(replaced);
    while (this.past.length > MAX_UNDO_STEPS) this.past.shift();
    this.future.length = 0;
  }

  /** Exchanges the present state for the one before it. Undefined if there is none. */
  undo(present: State | undefined): State | undefined {
    const earlier = this.past.pop();
    if (earlier && present) this.future.push(present);
    return earlier;
  }

  /** Exchanges the present state for the one after it. Undefined if there is none. */
  redo(present: State | undefined): State | undefined {
    const later = this.future.pop();
    if (later && present) this.past.push(present);
    return later;
  }
}
