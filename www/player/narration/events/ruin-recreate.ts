// Sentences for ruin and recreate: its iterations, and the rounds and crossovers of a long run.
// docs/ruin-recreate.md explains the method.

import type { Mark, RouteElimination, RuinRecreateIteration, Setup } from "splitabu";
import { limitsInsertions, limitsSplits } from "../../../engine/rules";
import { amount, cost, plural } from "../../../kit/format";
import { longName, solutionName } from "../names";
import { changesCost, type EventOf, type Narrators } from "../narrator";
import { type Prose, route, routes, say } from "../prose";

/** More ruined routes than this are counted, not named. */
const MAX_NAMED_ROUTES = 3;

/** The routes that lost stops: "routes A and B", or "5 routes". */
function ruinedRoutes({ removed }: RuinRecreateIteration): Prose {
  const ids = [...new Set(removed.map((stop) => stop.route))];
  return ids.length > MAX_NAMED_ROUTES ? say`${plural(ids.length, "route")}` : routes(ids);
}

/** The opening words of an iteration. After a kick, the ruin may start well away from the centre. */
function opening({ kicked, centre }: RuinRecreateIteration, setup: Setup): string {
  const place = longName(setup, centre);
  if (kicked.length === 0) return `A ruin around ${place}`;
  const staysOnRoute = kicked.every(({ from, to }) => from === to);
  const verb = staysOnRoute ? "reverses" : "moves";
  return `A kick at ${place} ${verb} ${plural(kicked.length, "stop")}, then a ruin`;
}

/** Why the iteration's result was kept or undone. */
function verdict(
  { change, accepted, threshold }: RuinRecreateIteration,
  marks: Mark[],
  setup: Setup,
): string {
  const limit = `the threshold of ${cost(threshold)}`;
  if (change === null) {
    const rules = limitsInsertions(setup.rules) ? "the rules and " : "";
    return `The search finds no repair within ${rules}${limit}, so all is undone.`;
  }
  const subject = "After the repair the cost";
  if (change === 0) return `${subject} is the same, so the result is kept.`;
  if (change < 0) {
    const outcome = marks.includes("newBest") ? "which is a new best" : "so the result is kept";
    return `${subject} is down by ${cost(-change)}, ${outcome}.`;
  }
  const rise = `${subject} is up by ${cost(change)}`;
  if (accepted) return `${rise}, within ${limit}, so the result is kept.`;
  // The excess is given, because the rise and the threshold may round to the same number.
  return `${rise}, which is ${cost(change - threshold)} over the threshold, so all is undone.`;
}

/** An iteration that removes a whole route. It has no threshold, but its repair can still fail. */
function fleetMinimisation(iteration: RuinRecreateIteration): Prose {
  // Under rules on splits, the route's customers then lose their stops on other routes too.
  const emptied = iteration.removed.slice(0, 1).map((stop) => stop.route);
  const deliveries = say`the deliveries of ${routes(emptied)}`;
  if (iteration.change === null) {
    return say`To save a vehicle, the search tries to move ${deliveries} to other routes. It finds no way to fit them in, so all is undone.`;
  }
  return say`To save a vehicle, ${deliveries} move to other routes, which ${changesCost(iteration.change)}. This is fleet minimisation, and is kept whatever it costs.`;
}

/** Why an attempt at route elimination was kept or undone. */
export function eliminationVerdict(
  { change, accepted }: RuinRecreateIteration,
  { leftOver }: RouteElimination,
): string {
  if (change === null) return "It finds no way to do that within the rules, so all is undone.";
  if (leftOver.length === 0) return "Every stop finds a place, so the result is kept.";
  const stops = `${plural(leftOver.length, "stop")} ${leftOver.length === 1 ? "is" : "are"} left over`;
  return accepted
    ? `${stops}, but that is no step back, so the result is kept.`
    : `${stops}, and that is no progress, so all is undone.`;
}

export function faultOf({ route: id, tooLong }: RouteElimination): Prose {
  return tooLong
    ? say`Route ${route(id)} is too long`
    : say`There is no vehicle for route ${route(id)}`;
}

export function eliminationAim(elimination: RouteElimination): Prose {
  return say`${faultOf(elimination)}, so the search tries to put its stops on other routes.`;
}

/** Whether a round's best solution enters the population. */
function admission(event: EventOf<"roundEnded">): string {
  const { child: isOffspring, place: index } = event;
  const subject = `The round's best costs ${cost(event.cost)}`;
  if (index === null) {
    return `${subject} and is dropped, as a similar solution or the whole population is cheaper.`;
  }
  if (isOffspring) return `${subject} and replaces solution ${solutionName(index)}.`;
  return `${subject} and joins the population as solution ${solutionName(index)}.`;
}

/** The seam is the customers to whom the mixed routes brought too much or too little. */
function repairOf({ seam }: EventOf<"crossover">, setup: Setup): string {
  // Customers who are split against the rules are repaired too, and the event does not count them.
  if (limitsSplits(setup.rules)) return "With any repair that the deliveries need,";
  if (seam.length === 0) return "No delivery needs repair, and";
  return `With a repair for ${plural(seam.length, "customer")} who got too much or too little,`;
}

export const RUIN_RECREATE_NARRATORS = {
  ruinRecreate(event, { setup, marks }) {
    const title = `Iteration ${amount(event.iteration)}`;
    const { elimination } = event;
    if (elimination) {
      const outcome = eliminationVerdict(event, elimination);
      return { title, text: say`${eliminationAim(elimination)} ${outcome}` };
    }
    if (event.closing) return { title, text: fleetMinimisation(event) };
    const ruin = say`takes ${plural(event.removed.length, "stop")} off ${ruinedRoutes(event)}`;
    return { title, text: say`${opening(event, setup)} ${ruin}. ${verdict(event, marks, setup)}` };
  },

  roundEnded(event) {
    const next =
      event.parent === null
        ? "The search reheats, so that a new round can find a different solution."
        : `The search turns to solution ${solutionName(event.parent)} as its next parent.`;
    return { title: "A round ends", text: say`${admission(event)} ${next}` };
  },

  crossover(event, { setup }) {
    const parent = `Solution ${solutionName(event.parent)}`;
    const donor = `solution ${solutionName(event.donor)}`;
    const donated = `${plural(event.routes.length, "route")} near ${longName(setup, event.centre)}`;
    return {
      title: "Crossover",
      text: say`${parent} takes ${donated} from ${donor}. ${repairOf(event, setup)} the exchange ${changesCost(event.change)}.`,
    };
  },

  clockRead({ elapsed, temperature }) {
    // A reading is taken once its share of the time has passed, which may be well after.
    const percent = amount(Math.round(elapsed * 100));
    const reading = elapsed > 0 ? `: at least ${percent}% of the time limit has passed` : "";
    return {
      title: "The clock",
      text: say`The search reads the clock to pace its cooling${reading}. The temperature is ${cost(temperature)}.`,
    };
  },
} satisfies Partial<Narrators>;
