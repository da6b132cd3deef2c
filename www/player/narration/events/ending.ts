// Sentences for the end of a search, of a phase that runs out of time, and of the whole run.

import type { Phase, Setup } from "splitabu";
import { endsWithoutAnswer } from "../../../engine/no-answer";
import { cost, plural } from "../../../kit/format";
import type { EventOf, Narrators } from "../narrator";
import { say } from "../prose";

function whySearchEnded(event: EventOf<"searchEnded">, { places }: Setup): string {
  const { reason, stalled, iterations } = event;
  // Ruin and recreate then ends at once, though it gives its iteration limit as the reason.
  if (places.every((place) => place.demand === 0)) return "There is nothing to deliver.";
  switch (reason) {
    case "stalled":
      return `The limit of ${plural(stalled, "iteration")} in a row without a new best is reached.`;
    case "iterationLimit":
      return `The limit of ${plural(iterations, "iteration")} is reached.`;
    case "timeLimit":
      return `The search's time is up after ${plural(iterations, "iteration")}.`;
  }
}

function whatTimeCutsShort(phase: Phase | undefined): string {
  if (phase === "cut") return "There is no time to compare all the ways to cut the tour.";
  if (phase === "directTrips") return "There is no time to find the short cuts for pass-through.";
  const ending = "This phase has used its share of the time limit, so it ends here.";
  if (phase !== "giantTour") return ending;
  return `${ending} Any customer not yet on the tour is put in without a search.`;
}

function splitCustomersSentence(count: number): string {
  if (count === 0) return "No customer is split.";
  const verb = count === 1 ? "is" : "are";
  return `In this solution, ${plural(count, "customer")} ${verb} served by more than one vehicle.`;
}

export const ENDING_NARRATORS = {
  searchEnded(event, { setup, snapshot }) {
    const outcome =
      snapshot?.feasible === false
        ? "The search has found no solution that keeps to the fleet's rules."
        : `The run takes the best solution found, which costs ${cost(event.cost)}.`;
    return { title: "The search ends", text: say`${whySearchEnded(event, setup)} ${outcome}` };
  },

  outOfTime(_event, { snapshot }) {
    return {
      title: "Out of time",
      text: say`${whatTimeCutsShort(snapshot?.phase)}`,
    };
  },

  quickTour({ length }) {
    return {
      title: "Out of time",
      text: say`Time is up for GENI, so a quick tour through every customer takes over. Its length is ${cost(length)}.`,
    };
  },

  finished(event, { snapshot }) {
    if (snapshot && endsWithoutAnswer(snapshot)) {
      const broken = snapshot.feasible ? "the roads" : "the fleet's rules";
      return {
        title: "Finished",
        text: say`These routes do not keep to ${broken}, so the run has no answer.`,
      };
    }
    return {
      title: "Finished",
      text: say`The result has ${plural(event.routes, "route")} and costs ${cost(event.cost)}. ${splitCustomersSentence(event.splitCustomers)}`,
    };
  },
} satisfies Partial<Narrators>;
