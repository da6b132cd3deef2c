// Says in a sentence or two what a run is doing. The sentences for each kind of event are in events/.

import type { Event, Setup, Snapshot } from "splitabu";
import type { Frame } from "../../engine/frame";
import { amount, cost, plural } from "../../kit/format";
import { CONSTRUCTION_NARRATORS } from "./events/construction";
import { DESCENT_NARRATORS } from "./events/descent";
import { ENDING_NARRATORS } from "./events/ending";
import { FINAL_IMPROVEMENT_NARRATORS } from "./events/final-improvement";
import { GIANT_TOUR_NARRATORS } from "./events/giant-tour";
import { RUIN_RECREATE_NARRATORS } from "./events/ruin-recreate";
import { TABU_SEARCH_NARRATORS } from "./events/tabu-search";
import { quantityIn, quantityLabel } from "./measures";
import { PHASES } from "./names";
import type { Narration, NarrationContext, Narrators } from "./narrator";
import { type Prose, say } from "./prose";
import { phrasesOfRun } from "./rules";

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

/** What the page says of a frame. `fastForward` is set while steps go by too fast to read. */
export function narrateFrame(
  setup: Setup,
  { snapshot, explanation }: Pick<Frame, "snapshot" | "explanation">,
  fastForward: boolean,
): Narration {
  const { lastEvent, marks, done } = snapshot;
  if (!lastEvent) return introduce(setup);
  if (fastForward && !done) return summarise(setup, snapshot);
  return narrate(lastEvent, { setup, marks, explanation, snapshot });
}

function furtherConditions(setup: Setup): string {
  const rules = phrasesOfRun(setup);
  if (rules.length === 1) return `The fleet has one rule: ${rules[0]}.`;
  if (rules.length > 1) return `The fleet also has to keep to ${plural(rules.length, "rule")}.`;
  // Only ruin and recreate can run without splits, and the setup does not say whether it does.
  return setup.algorithm === "ruin-recreate"
    ? "Vehicles may share a customer, unless splits are ruled out."
    : "Vehicles may share a customer.";
}

/** States the problem, before the first step. */
export function introduce(setup: Setup): Narration {
  const { places, capacity } = setup;
  const totalDemand = places.reduce((sum, place) => sum + place.demand, 0);
  const customers = plural(places.filter((place) => place.demand > 0).length, "customer");
  return {
    title: "Ready",
    text: say`Deliver ${quantityLabel(setup, totalDemand)} to ${customers} with vehicles that hold ${quantityIn(setup, capacity)}, driving as little as possible. ${furtherConditions(setup)}`,
  };
}

/** Describes the run as a whole, for when steps go by too fast to read. */
function summarise(setup: Setup, snapshot: Snapshot): Narration {
  return {
    title: PHASES[snapshot.phase],
    text: say`Running ahead. ${searchProgress(setup, snapshot)}`,
  };
}

function searchProgress(setup: Setup, snapshot: Snapshot): Prose {
  const { phase, stalled, temperature, lastEvent, pool: populationCosts } = snapshot;
  const bestHasStood = `best cost has stood for ${plural(stalled, "iteration")}`;
  // The step that ends a search belongs to its phase, but the search's counters are gone by then.
  if (phase === "tabuSearch" && lastEvent?.kind !== "searchEnded") {
    return say`The ${bestHasStood}, and the search stops if that reaches ${amount(setup.maxStall)}.`;
  }
  if (phase !== "annealing" || temperature === null) return say`Pause to read any step.`;
  if (!snapshot.feasible) return say`No solution so far keeps to the fleet's rules.`;
  if (populationCosts.length <= 1) {
    return say`The temperature is ${cost(temperature)}, and the ${bestHasStood}.`;
  }
  const lowest = cost(Math.min(...populationCosts));
  const highest = cost(Math.max(...populationCosts));
  return say`The population's ${amount(populationCosts.length)} solutions cost from ${lowest} to ${highest}, and the ${bestHasStood}.`;
}
