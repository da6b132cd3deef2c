// Sentences for ruin and recreate: its iterations, and the rounds and crossovers of a long run.
// docs/ruin-recreate.md explains the method.

import type { Mark, RuinRecreateIteration, Setup } from "splitabu";
import { amount, cost, plural, signed } from "../../../kit/format";
import { longName, solutionName } from "../names";
import type { EventOf, Narrators } from "../narrator";
import { type Prose, routes, say } from "../prose";

/** More ruined routes than this are counted, not named. */
const MAX_NAMED_ROUTES = 3;

/** The routes that lost stops: "routes A and B", or "5 routes". */
function ruinedRoutes({ removed }: RuinRecreateIteration): Prose {
  const ids = [...new Set(removed.map((stop) => stop.route))];
  return ids.length > MAX_NAMED_ROUTES ? say`${plural(ids.length, "route")}` : routes(ids);
}

/** The opening words of an iteration's sentence, which mention the kick if there was one. */
function opening({ kicked }: RuinRecreateIteration): string {
  if (kicked.length === 0) return "The search";
  const staysOnRoute = kicked.every(({ from, to }) => from === to);
  const verb = staysOnRoute ? "reverses" : "moves";
  return `After a kick that ${verb} ${plural(kicked.length, "stop")}, the search`;
}

function whatChanged(iteration: RuinRecreateIteration, setup: Setup): Prose {
  const { removed, placed, centre, change } = iteration;
  const ruin = say`${opening(iteration)} removes ${plural(removed.length, "stop")} near ${longName(setup, centre)}`;
  if (removed.length === 0) return ruin;
  const wasAbandoned = change === null;
  const repair = wasAbandoned ? "" : `, and inserts ${amount(placed.length)}`;
  return say`${ruin} from ${ruinedRoutes(iteration)}${repair}`;
}

/** Why the iteration's result was kept or undone. */
function verdict({ change, accepted, threshold }: RuinRecreateIteration, marks: Mark[]): string {
  const limit = `the threshold of ${cost(threshold)}`;
  if (change === null) return `The repair cannot meet ${limit}, and is undone.`;
  if (!accepted) return `At ${signed(change)} it exceeds ${limit}, and is undone.`;
  if (change > 0) return `At ${signed(change)} it is within ${limit}, so it is kept.`;
  if (change === 0) return "The cost is the same, so the result is kept.";
  if (marks.includes("newBest")) return `That saves ${cost(-change)}: the best solution so far.`;
  return `That saves ${cost(-change)}, so it is kept.`;
}

/** Whether a round's best solution enters the population. */
function admission(event: EventOf<"roundEnded">): string {
  const { child: isOffspring, place: index } = event;
  const subject = `The ${isOffspring ? "offspring" : "round"}'s best, at ${cost(event.cost)},`;
  if (index === null) {
    return `${subject} is dropped: it costs more than a similar solution, or than all others.`;
  }
  if (isOffspring) return `${subject} replaces solution ${solutionName(index)}.`;
  return `${subject} joins the population as solution ${solutionName(index)}.`;
}

export const RUIN_RECREATE_NARRATORS = {
  ruinRecreate(event, { setup, marks }) {
    const title = `Iteration ${amount(event.iteration)}`;
    if (event.closing && event.change !== null) {
      return {
        title,
        text: say`Fleet minimisation empties ${ruinedRoutes(event)} and moves the deliveries to other routes: ${signed(event.change)}. This is kept whatever it costs.`,
      };
    }
    return { title, text: say`${whatChanged(event, setup)}. ${verdict(event, marks)}` };
  },

  roundEnded(event) {
    const next =
      event.parent === null
        ? "Next the search reheats, to find an unrelated solution."
        : `The map now shows the next parent, solution ${solutionName(event.parent)}.`;
    return { title: "A round ends", text: say`${admission(event)} ${next}` };
  },

  crossover(event, { setup }) {
    const parent = `Solution ${solutionName(event.parent)}`;
    const donor = `solution ${solutionName(event.donor)}`;
    const donated = `${plural(event.routes.length, "route")} near ${longName(setup, event.centre)}`;
    // The seam is the customers to whom the mixed routes brought too much or too little.
    const repairedCount = event.seam.length;
    const next =
      repairedCount > 0
        ? `A short search at low temperature follows, near the ${plural(repairedCount, "customer")} that needed repair.`
        : "No customer needed repair, so a short search at low temperature works on all routes.";
    return {
      title: "Crossover",
      text: say`${parent} takes ${donated} from ${donor}: ${signed(event.change)}. ${next}`,
    };
  },

  clockRead({ elapsed, temperature }) {
    const percent = amount(Math.round(elapsed * 100));
    return {
      title: "The clock",
      text: say`${percent}% of the time limit has passed, which sets the temperature to ${cost(temperature)}.`,
    };
  },
} satisfies Partial<Narrators>;
