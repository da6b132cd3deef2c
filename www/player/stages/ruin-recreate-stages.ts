// An iteration of ruin and recreate in four stages: the kick, the ruin, the repair and the verdict.
// The routes of each come from the solver, which has taken the step again.

import type { LegChanges, LoadChange, Route, RouteStop, StepReplay } from "splitabu";
import { DEPOT } from "../../engine/depot";
import { HALF_A_MILLIONTH } from "../../engine/precision";
import { limitsInsertions } from "../../engine/rules";
import { cost, plural } from "../../kit/format";
import { type MoveSummary, sourcesFirst } from "../map/move-summary";
import { sourcesOf, targetsOf } from "../map/moving-shares";
import { plainScene, type Scene, withChanges } from "../map/scene";
import { eliminationAim, eliminationVerdict, faultOf } from "../narration/events/ruin-recreate";
import { quantityLabel } from "../narration/measures";
import { longName, routeLetter } from "../narration/names";
import { changesCost, type EventOf } from "../narration/narrator";
import { listed, type Prose, route, routes, say } from "../narration/prose";
import type { ReplayedStep, Stage } from "./stage";

type Attempt = NonNullable<StepReplay["attempt"]>;
type Iteration = EventOf<"ruinRecreate">;

/** More routes or customers than this are counted, not named. */
const MAX_NAMED = 3;

function distinct(numbers: number[]): number[] {
  return [...new Set(numbers)];
}

function customersOf(stops: { customer: number }[]): number[] {
  return distinct(stops.map(({ customer }) => customer));
}

/** "routes A and B", or "5 routes". */
function routesOf(stops: RouteStop[]): Prose {
  const ids = distinct(stops.map((stop) => stop.route));
  return ids.length > MAX_NAMED ? say`${plural(ids.length, "route")}` : routes(ids);
}

function loadChanges(before: Route[], after: Route[]): LoadChange[] {
  const loadsOf = (all: Route[]): Map<number, number> =>
    new Map(all.map(({ id, load }) => [id, load]));
  const [oldLoads, newLoads] = [loadsOf(before), loadsOf(after)];
  const changes = distinct([...oldLoads.keys(), ...newLoads.keys()]).map((id) => ({
    route: id,
    before: oldLoads.get(id) ?? 0,
    after: newLoads.get(id) ?? 0,
  }));
  return sourcesFirst(changes.filter((change) => change.before !== change.after));
}

/** Tells one attempt. All its stages share one view. */
class AttemptStory {
  readonly #framed: number[];

  constructor(
    private readonly step: ReplayedStep,
    private readonly iteration: Iteration,
    private readonly attempt: Attempt,
  ) {
    const legs = [attempt.kick, attempt.ruin, attempt.repair].flatMap(({ legs }) => [
      ...legs.dropped,
      ...legs.added,
    ]);
    const ends = legs.flatMap(({ from, to }) => [from, to]).filter((place) => place !== DEPOT);
    this.#framed = distinct([...customersOf(iteration.removed), iteration.centre, ...ends]);
  }

  /** `shown` are the routes once `legs` have changed. Only the routes that change stand out. */
  #scene(shown: Route[], legs: LegChanges, details: Partial<Scene>): Scene {
    const scene = plainScene(this.step.setup, shown, []);
    const strokes = withChanges(scene.strokes, legs, "added");
    const { removed = [], inserted = [] } = details.handover ?? {};
    const loads = details.summary?.loads ?? [];
    const changes = [...legs.dropped, ...legs.added, ...removed, ...inserted, ...loads];
    const changedRoutes = distinct(changes.map((change) => change.route));
    // A stage that changes nothing keeps the eye on the routes of the ruin.
    const ruinedRoutes = distinct(this.iteration.removed.map((stop) => stop.route));
    return {
      ...scene,
      strokes,
      routes: changedRoutes.length > 0 ? changedRoutes : ruinedRoutes,
      framed: this.#framed,
      ...details,
    };
  }

  kick(): Stage {
    const { setup, before } = this.step;
    const { kicked, centre, closing } = this.iteration;
    const { routes: after, legs, change } = this.attempt.kick;
    const name = "Kick";
    const [first] = kicked;
    if (!first) {
      const text = closing
        ? say`There is no kick when the search tries to save a vehicle.`
        : say`This iteration has no kick, so it starts with the ruin.`;
      return { name, text, scene: this.#scene(after, legs, {}), isSkipped: true };
    }

    const summary: MoveSummary = {
      title: name,
      change: { of: "cost", by: change },
      loads: loadChanges(before.routes, after),
    };
    let overload: Prose = [];
    const overloaded = after.find(({ load }) => load > setup.capacity);
    if (overloaded) {
      const { id, load } = overloaded;
      overload = say` That overloads route ${route(id)} by ${quantityLabel(setup, load - setup.capacity)}.`;
      summary.reasons = [`Route ${routeLetter(id)} is overloaded.`];
    }
    const handover = { removed: sourcesOf(kicked), inserted: targetsOf(kicked) };
    const scene = this.#scene(after, legs, { subjects: [centre], summary, handover });
    if (first.from === first.to) markReversal(scene, this.step, first.from);
    return {
      name,
      scene,
      text: say`A kick at ${longName(setup, centre)} ${this.#whatKickDoes(first.from, first.to)}, which ${changesCost(change)}.${overload}`,
    };
  }

  #whatKickDoes(source: number, target: number): Prose {
    const { kicked } = this.iteration;
    const stops = plural(kicked.length, "stop");
    if (source === target) return say`reverses ${stops} of route ${route(source)}`;
    if (kicked.every(({ from }) => from === source)) {
      return say`moves ${stops} from route ${route(source)} to route ${route(target)}`;
    }
    return say`exchanges ${stops} between ${routes([source, target])}`;
  }

  ruin(): Stage {
    const { removed, closing, elimination } = this.iteration;
    const { routes: after, legs, change } = this.attempt.ruin;
    const absent = customersOf(removed);
    const summary: MoveSummary = {
      title: "Ruin",
      change: { of: "cost", by: change },
      loads: loadChanges(this.attempt.kick.routes, after),
    };
    // Under rules on splits, the emptied route's customers lose their stops on other routes too.
    const emptiesOneRoute = closing && distinct(removed.map((stop) => stop.route)).length === 1;
    const removal = emptiesOneRoute
      ? say`To save a vehicle, the ruin empties ${routesOf(removed)}`
      : say`The ruin takes ${plural(removed.length, "stop")} off ${routesOf(removed)}`;
    const outcome = say`That leaves ${this.#named(absent)} waiting.`;
    const handover = { removed, inserted: [] };
    return {
      name: "Ruin",
      scene: this.#scene(after, legs, { subjects: absent, summary, handover }),
      text: elimination
        ? say`${faultOf(elimination)}, so the ruin empties it, and may take stops off other routes too. ${outcome}`
        : say`${removal}, which ${changesCost(change)}. ${outcome}`,
    };
  }

  /** "customer 7", "customers 7 and 9", "Mill and Inn", or "5 customers". */
  #named(customers: number[]): Prose {
    const { setup } = this.step;
    if (customers.length > MAX_NAMED) return say`${plural(customers.length, "customer")}`;
    const areNumbered = customers.every((customer) => !setup.places[customer]?.name);
    if (areNumbered && customers.length > 1) {
      return say`customers ${listed(customers.toSorted((a, b) => a - b).map(String))}`;
    }
    return listed(customers.map((customer) => longName(setup, customer)));
  }

  /** The customers to whom the repair has not brought all that the ruin took. */
  #stillWaiting(): number[] {
    const { removed, placed } = this.iteration;
    const total = (stops: RouteStop[], customer: number): number =>
      stops.reduce((sum, stop) => (stop.customer === customer ? sum + stop.quantity : sum), 0);
    return customersOf(removed).filter(
      (customer) => total(removed, customer) - total(placed, customer) > HALF_A_MILLIONTH,
    );
  }

  repair(): Stage {
    const { removed, placed, shifted } = this.iteration;
    const { routes: after, legs, change } = this.attempt.repair;
    const waiting = this.#stillWaiting();
    const isAbandoned = this.iteration.change === null;
    const summary: MoveSummary = {
      title: isAbandoned ? "Repair abandoned" : "Repair",
      change: placed.length > 0 ? { of: "cost", by: change } : undefined,
      loads: loadChanges(this.attempt.ruin.routes, after),
    };
    const handover = { removed: sourcesOf(shifted), inserted: [...placed, ...targetsOf(shifted)] };
    const subjects = isAbandoned ? waiting : customersOf(removed);
    return {
      name: "Repair",
      scene: this.#scene(after, legs, { subjects, summary, handover }),
      text: isAbandoned ? this.#abandonedRepair(waiting) : this.#completeRepair(),
    };
  }

  #completeRepair(): Prose {
    const { placed, shifted, elimination } = this.iteration;
    let detail = "";
    if (elimination?.leftOver.length)
      detail = " The stops that fit nowhere get a route of their own.";
    else if (shifted.length > 0)
      detail = " To make room, routes that share a customer shift some load.";
    return say`The repair puts ${this.#named(customersOf(placed))} on ${routesOf(placed)}, which ${changesCost(this.attempt.repair.change)}.${detail}`;
  }

  #abandonedRepair(waiting: number[]): Prose {
    if (waiting.length === 0)
      return say`The repair serves everyone, but breaks a rule of the fleet.`;
    const { closing, elimination, threshold } = this.iteration;
    const rules = limitsInsertions(this.step.setup.rules) ? "the rules and " : "";
    let reason = `it finds no way to go on within ${rules}the threshold of ${cost(threshold)}`;
    if (closing) reason = "it finds no room on the other routes";
    if (elimination) reason = "one vehicle cannot carry all that is left over";
    return say`The repair is abandoned with ${this.#named(waiting)} still waiting, as ${reason}.`;
  }

  verdict(): Stage {
    const { after } = this.step;
    const { accepted, change, tried, elimination } = this.iteration;
    const summary: MoveSummary = {
      title: accepted ? "Kept" : "Tried and undone",
      change: change === null ? undefined : { of: "cost", by: change },
      loads: sourcesFirst(after.loads),
    };
    // The earlier stages have shown what went, so this shows only the legs that are gained or regained.
    const legs = { dropped: [], added: accepted ? tried.added : tried.dropped };
    return {
      name: "Verdict",
      scene: this.#scene(after.routes, legs, { summary }),
      text: elimination
        ? say`${eliminationAim(elimination)} ${eliminationVerdict(this.iteration, elimination)}`
        : say`${this.#judgement()}`,
    };
  }

  #judgement(): string {
    const { change, accepted, threshold, closing } = this.iteration;
    const undone = "the routes go back to how they were";
    if (change === null) {
      const isComplete = this.#stillWaiting().length === 0;
      if (isComplete) return `A solution must keep to the fleet's rules, so ${undone}.`;
      return `Without a complete repair there is no solution, so ${undone}.`;
    }
    const total = `In all, the attempt ${changesCost(change)}`;
    if (closing) return `${total}. It saves a vehicle, so it is kept whatever it costs.`;
    if (this.step.after.marks.includes("newBest")) return `${total}. It is kept, as a new best.`;
    if (change <= 0) return `${total}, so it is kept.`;
    if (accepted)
      return `${total}. That is within the threshold of ${cost(threshold)}, so it is kept.`;
    return `${total}. That is ${cost(change - threshold)} over the threshold, so ${undone}.`;
  }
}

/** Flags the legs of a route that were driven the other way before the step. It modifies the strokes. */
function markReversal({ strokes }: Scene, { setup, before }: ReplayedStep, id: number): void {
  const oldLegs = plainScene(setup, before.routes, []).strokes.filter((leg) => leg.route === id);
  const wasDriven = (from: number, to: number): boolean =>
    oldLegs.some((leg) => leg.from === from && leg.to === to);
  for (const stroke of strokes) {
    const { route: strokesRoute, from, to } = stroke;
    const isReversed = strokesRoute === id && wasDriven(to, from) && !wasDriven(from, to);
    if (isReversed) stroke.change ??= "turned";
  }
}

export function ruinRecreateStages(
  step: ReplayedStep,
  iteration: Iteration,
  attempt: Attempt,
): Stage[] {
  const story = new AttemptStory(step, iteration, attempt);
  return [story.kick(), story.ruin(), story.repair(), story.verdict()];
}
