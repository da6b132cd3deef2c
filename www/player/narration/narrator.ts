// What the files in events/ have in common. Each of them narrates one group of event kinds.
// A sentence claims only what is so after its step. It promises nothing of the next step, which a
// limit or a what-if may replace. tests/browser/narration.spec.js checks every claim.

import type { Event, Explanation, Mark, Setup, Snapshot } from "splitabu";
import { cost } from "../../kit/format";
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
  /** The state after the step. Without it the title is the same, but the text may say less. */
  snapshot?: Snapshot;
}

/** The event of one kind, with that kind's fields. docs/traces.md describes them. */
export type EventOf<Kind extends Event["kind"]> = Extract<Event, { kind: Kind }>;

/** A narrator for every kind of event: a function that puts such an event into words. */
export type Narrators = {
  [Kind in Event["kind"]]: (event: EventOf<Kind>, context: NarrationContext) => Narration;
};

/** A change in cost, as what a step does: "lowers the cost by 11". */
export function changesCost(change: number): string {
  if (change === 0) return "leaves the cost as it is";
  return `${change < 0 ? "lowers" : "raises"} the cost by ${cost(Math.abs(change))}`;
}
