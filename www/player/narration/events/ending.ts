// Sentences for the end of a search, of a phase that runs out of time, and of the whole run.

import { cost, plural } from "../../../kit/format";
import type { EventOf, Narrators } from "../narrator";
import { say } from "../prose";

function whySearchEnded({ reason, stalled, iterations }: EventOf<"searchEnded">): string {
  switch (reason) {
    case "stalled":
      return `There has been no new best for ${plural(stalled, "iteration")}.`;
    case "iterationLimit":
      return `The limit of ${plural(iterations, "iteration")} is reached.`;
    case "timeLimit":
      return `Time is up after ${plural(iterations, "iteration")}.`;
  }
}

function splitCustomersSentence(count: number): string {
  if (count === 0) return "No customer is split.";
  const verb = count === 1 ? "is" : "are";
  return `In this solution, ${plural(count, "customer")} ${verb} served by more than one vehicle.`;
}

export const ENDING_NARRATORS = {
  searchEnded(event) {
    return {
      title: "The search ends",
      text: say`${whySearchEnded(event)} The search goes back to its best solution, which costs ${cost(event.cost)}.`,
    };
  },

  outOfTime() {
    return {
      title: "Out of time",
      text: say`This phase has used its share of the time limit, so it ends early.`,
    };
  },

  finished(event) {
    return {
      title: "Finished",
      text: say`The result has ${plural(event.routes, "route")} and costs ${cost(event.cost)}. ${splitCustomersSentence(event.splitCustomers)}`,
    };
  },
} satisfies Partial<Narrators>;
