// What the files in events/ have in common. Each of them narrates one group of event kinds.

import type { Event, Explanation, Mark, Setup } from "splitabu";
import { plural } from "../../kit/format";
import type { Prose } from "./prose";

/** What the page says about one step. */
export interface Narration {
  title: string;
  /** One or two sentences. The panel has room for four lines of about 50 characters. */
  text: Prose;
}

/** What a narrator may know besides the event. */
export interface NarrationContext {
  setup: Setup;
  /** What was notable about the step. */
  marks: Mark[];
  /** The moves that a tabu iteration chose from, if the solver has been asked for them. */
  explanation: Explanation | null;
}

/** The event of one kind, with that kind's fields. docs/traces.md describes them. */
export type EventOf<Kind extends Event["kind"]> = Extract<Event, { kind: Kind }>;

/** A narrator for every kind of event: a function that puts such an event into words. */
export type Narrators = {
  [Kind in Event["kind"]]: (event: EventOf<Kind>, context: NarrationContext) => Narration;
};

/** "1 unit" or "35 units". */
export function units(quantity: number): string {
  return plural(quantity, "unit");
}
