// A ghost is a move that was considered and not made. The map draws it in dots, beneath the move.

import type { Candidate, Leg } from "splitabu";
import type { Frame } from "../../engine/frame";

/** A step, with what is known of the moves that it chose among. */
export type ExplainedStep = Pick<Frame, "snapshot" | "explanation" | "cheapestMove">;

export interface Ghost {
  customer: number;
  /** The routes that would have given the customer up, or a part of its delivery. */
  from: number[];
  /** The route that would have taken the customer. */
  to: number;
  /** What the move would have done to the cost. */
  change: number;
  /** The legs by which that route would have reached the customer, if it does not already. */
  legs: Leg[];
  /** A tabu move is drawn barred. */
  isTabu: boolean;
}

export function ghostOf({ customer, from, to, change, legs, verdict }: Candidate): Ghost {
  const legsOfTarget = legs.added.filter(({ route }) => route === to);
  const sources = from.map(({ route }) => route);
  return { customer, from: sources, to, change, legs: legsOfTarget, isTabu: verdict === "tabu" };
}

/** The move that would have won without the tabu list, or null if the list made no difference. */
export function cheapestForbidden({ explanation, cheapestMove }: ExplainedStep): Ghost | null {
  const wasOverruled = (explanation?.cheaperTabu ?? 0) > 0;
  return cheapestMove && wasOverruled ? ghostOf(cheapestMove) : null;
}
