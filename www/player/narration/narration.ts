import type {
  Event,
  Explanation,
  Mark,
  Rebuild,
  Setup,
  Snapshot,
  TabuMove,
  TourMove,
} from "splitabu";
import { amount, cost, plural, signed } from "../../kit/format";
import { longName, PHASES, shortName, solutionName } from "./names";
import { listed, type Prose, route, routes, say } from "./prose";

export interface Narration {
  title: string;
  /** One or two sentences. */
  text: Prose;
}

interface Context {
  setup: Setup;
  marks: Mark[];
  explanation: Explanation | null;
}

type Narrators = {
  [Kind in Event["kind"]]: (
    event: Extract<Event, { kind: Kind }>,
    context: Context,
  ) => [string, Prose];
};

function units(quantity: number): string {
  return plural(quantity, "unit");
}

function how({ type }: TourMove, what: string): string {
  return type === "plain" ? `a plain ${what}` : `a type ${type} ${what}`;
}

function whyThisMove(move: TabuMove, { marks, explanation }: Context): string {
  if (move.forced) return "You forced it in place of the search's choice.";
  if (move.aspiration) return "The move is tabu, but it gives a new best, so aspiration allows it.";
  if (marks.includes("newBest")) return "That is the best solution so far.";
  const blocked = explanation?.cheaperTabu;
  if (blocked === 1) return "The one cheaper move is tabu.";
  if (blocked === 2) return "Both cheaper moves are tabu.";
  if (blocked) return `All ${amount(blocked)} cheaper moves are tabu.`;
  return move.change > 0
    ? "No allowed move costs less, so the search climbs."
    : "No allowed move is cheaper.";
}

function kickOf({ kicked }: Rebuild): string {
  if (kicked.length === 0) return "The search tears";
  const turns = kicked.every(({ from, to }) => from === to);
  return `After a kick that ${turns ? "reverses" : "moves"} ${plural(kicked.length, "stop")}, the search tears`;
}

function fateOf({ change, accepted, threshold }: Rebuild, marks: Mark[]): string {
  if (change === null)
    return `The repair cannot meet its allowance of ${cost(threshold)}, and is undone.`;
  if (!accepted)
    return `At ${signed(change)} it exceeds its allowance of ${cost(threshold)}, and is undone.`;
  if (change > 0)
    return `At ${signed(change)} it is worse, but within its allowance of ${cost(threshold)}, so it stays.`;
  if (change === 0) return "The cost is the same, so the result stays.";
  return `That saves ${cost(-change)}${marks.includes("newBest") ? ": the best solution so far" : ", so it stays"}.`;
}

const NARRATORS: Narrators = {
  startLoaded: (e) => [
    "Your solution",
    say`Your solution passes the checker: ${plural(e.routes, "route")} at a cost of ${cost(e.cost)}. It takes the place of phase 1.`,
  ],
  directTrips: (e, { setup }) => [
    "Direct trip",
    say`${longName(setup, e.customer, true)} wants ${amount(e.demand)} and a vehicle holds ${amount(setup.capacity)}, so ${
      e.trips === 1
        ? say`route ${route(e.firstRoute)} takes a full load`
        : `${amount(e.trips)} vehicles take full loads`
    } straight there. ${e.left > 0 ? `That leaves ${units(e.left)} to plan.` : "Nothing is left to plan for it."}`,
  ],
  noDirectTrips: (_, { setup }) => [
    "No direct trips",
    say`Nobody wants a full load of ${amount(setup.capacity)}, so no vehicle makes a direct trip.`,
  ],
  tourStarted: (e, { setup }) => [
    "The tour begins",
    say`GENI starts one giant tour through ${listed(e.vertices.map((vertex) => longName(setup, vertex)))}, ignoring capacity for now. ${plural(e.waiting, "customer")} still to join.`,
  ],
  geniInsertion: ({ vertex, insertion, length }, { setup }) => [
    "GENI insertion",
    say`${longName(setup, vertex, true)} joins by ${how(insertion, "insertion")}, the cheapest move near its ${amount(insertion.neighbours.length)} nearest neighbours: ${signed(insertion.change)}. The tour is now ${cost(length)} long.`,
  ],
  usChange: (e, { setup }) => [
    "US change",
    say`US takes ${longName(setup, e.vertex)} out by ${how(e.removal, "removal")} and puts it back by ${how(e.insertion, "insertion")}: ${signed(e.change)}. ${
      e.improved
        ? `At ${cost(e.length)} this is the shortest tour yet, so the walk restarts.`
        : "That is no new best, but the walk goes on from it."
    }`,
  ],
  tourFinished: (e) => [
    "The tour is ready",
    say`US has tried every vertex ${e.gain > 0 ? `and saved ${cost(e.gain)} in all` : "and found no shorter tour"}. The giant tour is ${cost(e.length)} long.`,
  ],
  cutChosen: (e, { setup }) => [
    "Where to cut",
    e.tried === 1
      ? say`The cut starts from the depot, at ${longName(setup, e.first)}, and splits any customer that does not fit. The routes will cost ${cost(e.cost)}.`
      : say`The cheapest of ${amount(e.tried)} cuts starts at ${longName(setup, e.first)} and ${e.splitting ? "splits" : "carries on"} any customer that does not fit. It costs ${cost(e.cost)}, against ${cost(e.costFromDepot)} from the depot onward.`,
  ],
  routeCut: (e, { setup }) => [
    "Cut",
    say`Route ${route(e.route)} follows the tour through ${plural(e.stops.length, "customer")} and carries ${amount(e.load)} of ${amount(setup.capacity)}. ${
      e.carriedOver
        ? `${longName(setup, e.carriedOver.customer, true)} is split: the next vehicle brings the other ${amount(e.carriedOver.quantity)}.`
        : e.last
          ? "Now everyone is served."
          : "The next customer does not fit, so it turns home."
    }`,
  ],
  savingsStarted: (e) => [
    "One route each",
    say`Each customer with demand left gets a route of its own, ${plural(e.routes, "route")} in all. Merging them will save trips to the depot.`,
  ],
  savingsMerge: (e, { setup }) => [
    "Savings merge",
    say`Joining ${longName(setup, e.ends[0])} to ${longName(setup, e.ends[1])} saves ${cost(e.saving)}, the most of any pair that fits. Route ${route(e.route)} absorbs ${route(e.absorbed)} and carries ${amount(e.load)} of ${amount(setup.capacity)}.`,
  ],
  savingsFinished: (e) => [
    "No merge is left",
    say`No merge both fits and saves. The first solution has ${plural(e.routes, "route")} and costs ${cost(e.cost)}.`,
  ],
  tabuMove: (e, context) => {
    const from = routes(e.from.map((share) => share.route));
    const to = say`${e.newRoute ? "a new route" : "route"} ${route(e.to)}`;
    const who = longName(context.setup, e.customer, true);
    const what =
      e.move === "whole"
        ? say`${who} leaves ${from} for ${to} with ${units(e.quantity)}`
        : say`${who} stays on ${from} but shifts ${units(e.quantity)} to fill ${to}`;
    const change = e.change === 0 ? ", at no cost" : `: ${signed(e.change)}`;
    return [`Iteration ${amount(e.iteration)}`, say`${what}${change}. ${whyThisMove(e, context)}`];
  },
  noMove: (e) => [
    `Iteration ${amount(e.iteration)}`,
    say`No move is allowed: each is tabu or lacks room. The tabu list still counts down.`,
  ],
  tabuLifted: (e, { setup }) => [
    "What if",
    say`You lifted an entry, so route ${route(e.route)} is no longer tabu for ${longName(setup, e.customer)}. The search carries on from here.`,
  ],
  nodeMove: (e, { setup }) => [
    "Node interchange",
    say`The stop at ${longName(setup, e.customer)} moves with its ${units(e.quantity)} from route ${route(e.from)} to route ${route(e.to)}: ${signed(e.change)}.`,
  ],
  nodeSwap: ({ first, second, change }, { setup }) => [
    "Node interchange",
    say`${longName(setup, first.customer, true)} on route ${route(first.route)} and ${longName(setup, second.customer)} on route ${route(second.route)} trade routes: ${signed(change)}.`,
  ],
  twoOpt: (e, { setup }) => [
    "2-opt",
    say`Route ${route(e.route)} now drives the stretch from ${longName(setup, e.first)} to ${longName(setup, e.last)} the other way round: ${signed(e.change)}.`,
  ],
  kSplit: (e, { setup }) => [
    "k-split interchange",
    say`${longName(setup, e.customer, true)} comes off ${routes(e.from.map((share) => share.route))}, and its demand goes into spare room: ${listed(e.to.map((share) => say`${amount(share.quantity)} on ${route(share.route)}`))}. The cost changes by ${signed(e.change)}.`,
  ],
  routeAddition: (e, { setup }) => [
    "Route addition",
    say`Routes ${listed(e.routes.map(route))} are cut at ${longName(setup, e.customer)}, whom they shared, and regrouped with a new route ${route(e.newRoute)}. That ends the split: ${signed(e.change)}.`,
  ],
  ruinRecreate: (e, { setup, marks }) => {
    const [count, ruined] = [e.removed.length, [...new Set(e.removed.map((visit) => visit.route))]];
    const from = ruined.length > 3 ? plural(ruined.length, "route") : routes(ruined);
    if (e.closing && e.change !== null) {
      const text = say`To make do with fewer vehicles, the search empties ${from} and puts the goods elsewhere: ${signed(e.change)}. This is kept whatever it costs.`;
      return [`Iteration ${amount(e.iteration)}`, text];
    }
    const ruin = say`${kickOf(e)} ${plural(count, "stop")} near ${longName(setup, e.centre)} out${count > 0 ? say` of ${from}` : ""}`;
    const repair =
      e.change === null || count === 0 ? "" : `, and puts back ${amount(e.placed.length)}`;
    return [`Iteration ${amount(e.iteration)}`, say`${ruin}${repair}. ${fateOf(e, marks)}`];
  },
  roundEnded: ({ child, place, parent, cost: price }) => {
    const fate =
      place === null
        ? "is dropped: it is dearer than a plan like it, or than the whole pool"
        : `${child ? "replaces" : "joins the pool as"} plan ${solutionName(place)}`;
    const next =
      parent === null
        ? "Next the routes are melted, to find an unrelated plan"
        : `The map now shows plan ${solutionName(parent)}, drawn as the next parent`;
    return [
      "A round ends",
      say`The ${child ? "child" : "round"}'s best, at ${cost(price)}, ${fate}. ${next}.`,
    ];
  },
  crossover: (e, { setup }) => {
    const [parent, donor] = [solutionName(e.parent), solutionName(e.donor)];
    const next =
      e.seam.length > 0
        ? `The two disagree about ${plural(e.seam.length, "customer")}, and a mild round now works on that seam`
        : "That leaves no seam, so a mild round now works on the whole plan";
    return [
      "Crossover",
      say`Plan ${parent} takes ${plural(e.routes.length, "route")} near ${longName(setup, e.centre)} from plan ${donor}, in place of its own: ${signed(e.change)}. ${next}.`,
    ];
  },
  clockRead: (e) => [
    "The clock",
    say`${amount(Math.round(e.elapsed * 100))}% of the time limit has passed, which sets the temperature to ${cost(e.temperature)}.`,
  ],
  localOptimum: (e) => [
    "A local optimum",
    say`No interchange, 2-opt, k-split or route addition improves on ${cost(e.cost)}. This method never takes a worse move, so it stops.`,
  ],
  searchEnded: (e) => {
    const reason = {
      stalled: `${plural(e.stalled, "iteration")} have passed without a new best`,
      iterationLimit: `The limit of ${plural(e.iterations, "iteration")} is reached`,
      timeLimit: `Time is up after ${plural(e.iterations, "iteration")}`,
    }[e.reason];
    return [
      "The search ends",
      say`${reason}. The search goes back to its best solution, which costs ${cost(e.cost)}.`,
    ];
  },
  cycleFound: (e, { setup }) => [
    `A ${e.links.length}-split cycle`,
    say`Customers ${listed(e.links.map((link) => shortName(setup, link.lowers.customer)))} link ${routes(e.links.map((link) => link.route))} in a ring. Shifting ${units(e.shift)} around it drops a stop: ${signed(e.change)} this way, ${signed(e.changeOtherWay)} the other.`,
  ],
  cycleRemoved: (e, { setup }) => {
    const emptied = e.links.filter((link) => link.lowers.quantity === e.shift);
    const stops = emptied.map(
      (link) =>
        say`route ${route(link.route)} no longer visits ${longName(setup, link.lowers.customer)}`,
    );
    return [
      "Cycle removed",
      say`The ring turns by ${units(e.shift)} and every load stays the same. Now ${listed(stops)}: ${signed(e.change)}.`,
    ];
  },
  cycleKept: (e) => [
    "Cycle kept",
    say`Even the cheaper shift would add ${cost(e.change)}, because these distances break the triangle inequality. The cycle stays.`,
  ],
  noCycle: (e) =>
    e.removed + e.kept === 0
      ? [
          "No t-cycle",
          say`This solution has no t-split cycle: no ring of routes shares customers all the way round. There is nothing to remove.`,
        ]
      : [
          "No cycle is left",
          say`${plural(e.removed, "t-split cycle")} removed${e.kept ? ` and ${amount(e.kept)} kept` : ""}. No other ring of routes is left.`,
        ],
  routePolished: (e) => [
    "Polish",
    e.after < e.before
      ? say`GENIUS finds a better order for route ${route(e.route)}, which shrinks from ${cost(e.before)} to ${cost(e.after)}.`
      : say`GENIUS finds no shorter order for route ${route(e.route)}, so it stays at ${cost(e.after)}.`,
  ],
  outOfTime: () => [
    "Out of time",
    say`This phase has used its share of the time limit, so it ends early.`,
  ],
  finished: (e) => [
    "Finished",
    say`The answer has ${plural(e.routes, "route")} and costs ${cost(e.cost)}. ${
      e.splitCustomers === 0
        ? "No customer is split."
        : `${plural(e.splitCustomers, "customer")} ${e.splitCustomers === 1 ? "is" : "are"} served by more than one vehicle.`
    }`,
  ],
};

export function narrate(event: Event, context: Context): Narration {
  const narrator = NARRATORS[event.kind] as (event: Event, context: Context) => [string, Prose];
  const [title, text] = narrator(event, context);
  return { title, text };
}

export function introduce({ places, capacity }: Setup): Narration {
  const demand = places.reduce((sum, place) => sum + place.demand, 0);
  return {
    title: "Ready",
    text: say`Deliver ${units(demand)} to ${plural(places.length - 1, "customer")} with vehicles that hold ${amount(capacity)}, over the shortest distance. Vehicles may share a customer.`,
  };
}

/** For when steps go by too fast to read. */
export function summarise(setup: Setup, snapshot: Snapshot): Narration {
  const text =
    snapshot.phase === "tabuSearch"
      ? say`Running ahead. The search stops after ${amount(setup.maxStall)} iterations without a new best, and has now gone ${amount(snapshot.stalled)}.`
      : snapshot.temperature === null
        ? say`Running ahead. Pause to read any step.`
        : snapshot.pool.length > 1
          ? say`Running ahead. The pool's ${amount(snapshot.pool.length)} plans cost from ${cost(Math.min(...snapshot.pool))} to ${cost(Math.max(...snapshot.pool))}, and the last new best was ${plural(snapshot.stalled, "iteration")} ago.`
          : say`Running ahead. The temperature is ${cost(snapshot.temperature)}, and the last new best was ${plural(snapshot.stalled, "iteration")} ago.`;
  return { title: PHASES[snapshot.phase], text };
}
