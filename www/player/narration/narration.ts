// Says in a sentence or two what a run is doing. The sentences for each kind of event are in events/.

import type { Event, Setup, Snapshot } from "splitabu";
import { amount, cost, plural } from "../../kit/format";
import { CONSTRUCTION_NARRATORS } from "./events/construction";
import { DESCENT_NARRATORS } from "./events/descent";
import { ENDING_NARRATORS } from "./events/ending";
import { FINAL_IMPROVEMENT_NARRATORS } from "./events/final-improvement";
import { GIANT_TOUR_NARRATORS } from "./events/giant-tour";
import { RUIN_RECREATE_NARRATORS } from "./events/ruin-recreate";
import { TABU_SEARCH_NARRATORS } from "./events/tabu-search";
import { PHASES } from "./names";
import { type Narration, type NarrationContext, type Narrators, units } from "./narrator";
import { type Prose, say } from "./prose";

/** The type makes tsc report any kind of event that has no narrator. */
const NARRATORS: Narrators = {
  ...CONSTRUCTION_NARRATORS,
  ...GIANT_TOUR_NARRATORS,
  ...TABU_SEARCH_NARRATORS,
  ...DESCENT_NARRATORS,
  ...RUIN_RECREATE_NARRATORS,
  ...FINAL_IMPROVEMENT_NARRATORS,
  ...ENDING_NARRATORS,
};

/** Describes one step. */
export function narrate(event: Event, context: NarrationContext): Narration {
  // tsc cannot see that the narrator of `event.kind` takes exactly this kind of event.
  const narrator = NARRATORS[event.kind] as (event: Event, context: NarrationContext) => Narration;
  return narrator(event, context);
}

/** States the problem, before the first step. */
export function introduce({ places, capacity }: Setup): Narration {
  const totalDemand = places.reduce((sum, place) => sum + place.demand, 0);
  const customers = plural(places.length - 1, "customer");
  return {
    title: "Ready",
    text: say`Deliver ${units(totalDemand)} to ${customers} with vehicles that hold ${amount(capacity)}, over the shortest distance. Vehicles may share a customer.`,
  };
}

/** Describes the run as a whole, for when steps go by too fast to read. */
export function summarise(setup: Setup, snapshot: Snapshot): Narration {
  return {
    title: PHASES[snapshot.phase],
    text: say`Running ahead. ${searchProgress(setup, snapshot)}`,
  };
}

function searchProgress(setup: Setup, snapshot: Snapshot): Prose {
  const { phase, stalled, temperature, pool: populationCosts } = snapshot;
  const lastBest = `the last new best was ${plural(stalled, "iteration")} ago`;
  if (phase === "tabuSearch") {
    return say`The search stops after ${amount(setup.maxStall)} iterations without a new best, and ${lastBest}.`;
  }
  if (temperature === null) return say`Pause to read any step.`;
  if (populationCosts.length <= 1) {
    return say`The temperature is ${cost(temperature)}, and ${lastBest}.`;
  }
  const lowest = cost(Math.min(...populationCosts));
  const highest = cost(Math.max(...populationCosts));
  return say`The population's ${amount(populationCosts.length)} solutions cost from ${lowest} to ${highest}, and ${lastBest}.`;
}
