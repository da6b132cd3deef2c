// Saves working a value out again at every render.

/** Keeps a value for as long as the inputs that it was computed from stay the same. */
export class Memo<Value> {
  #last: { inputs: unknown[]; value: Value } | undefined;

  get(inputs: unknown[], compute: () => Value): Value {
    const last = this.#last;
    if (last && inputs.every((input, index) => input === last.inputs[index])) return last.value;
    const value = compute();
    this.#last = { inputs, value };
    return value;
  }
}
