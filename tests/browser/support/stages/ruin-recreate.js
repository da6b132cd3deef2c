// What the stages of an iteration of ruin and recreate may say and must show. Costs and loads are
// measured afresh. The Rust tests check that the replayed routes are those of the run.

import { millionths, Solution, sameList, sameSet, sum } from "../narration/arithmetic.js";
import { costClaims } from "../narration/claims/cost.js";
import { ELIMINATION_CLAIMS, FAULT_CLAIMS } from "../narration/claims/ruin-recreate.js";
import {
  directed,
  flagged,
  legsOfRoutes,
  showsChange,
  showsRoutes,
  turnedRound,
} from "./pictures.js";

/** The solutions before and after the "kick", the "ruin" or the "repair". */
function around({ before, replay, problem }, stage) {
  const { kick, ruin, repair } = replay.attempt;
  const all = [before.snapshot.routes, kick.routes, ruin.routes, repair.routes];
  const index = ["kick", "ruin", "repair"].indexOf(stage);
  const [start, end] = all
    .slice(index)
    .map((routes) => Object.assign(new Solution(problem, routes), { routes }));
  return { start, end, change: end.cost - start.cost };
}

const changeOf = (stage) => (step) => around(step, stage).change;
const totalChange = (step) => around(step, "repair").end.cost - step.before.cost;
const threshold = ({ event }) => millionths(event.threshold);
const waitingIn = (solution) =>
  solution.problem.customers.filter((customer) => solution.lacking(customer) > 0);

function showsStage(step, scene, stage) {
  const { start, end, change } = around(step, stage);
  const { loads = [], change: shown } = scene.summary ?? {};
  const isTrueLoad = ({ route, before, after }) =>
    millionths(before) === start.load(route) && millionths(after) === end.load(route);
  return (
    showsChange(scene, start.routes, end.routes) &&
    loads.every(isTrueLoad) &&
    millionths(shown?.by ?? 0) === change
  );
}

/** The customers that a route loses in a stage. */
function lostBy({ start, end }, id) {
  return start.order(id).filter((customer) => end.quantity(id, customer) === 0);
}

function isExchange(step, count, first, second) {
  const { start, end } = around(step, "kick");
  const { kicked } = step.event;
  const net = (id, customer) =>
    kicked
      .filter((transfer) => transfer.customer === customer)
      .reduce((sum, { to, quantity }) => sum + millionths(to === id ? quantity : -quantity), 0);
  const isMoved = (id) =>
    step.problem.customers.every(
      (customer) => end.quantity(id, customer) === start.quantity(id, customer) + net(id, customer),
    );
  return kicked.length === count && isMoved(first) && isMoved(second);
}

function isReversal(step, count, id) {
  const { start, end } = around(step, "kick");
  const [old, now] = [start.order(id), end.order(id)];
  const first = old.findIndex((customer, index) => customer !== now[index]);
  return sameList(now, old.toSpliced(first, count, ...old.slice(first, first + count).reverse()));
}

/** The ways to name customers, between two phrases. */
function customerClaims(lead, tail, customersOf) {
  return {
    [`${lead} {places}${tail}`]: (step, named) => named.are(customersOf(step)),
    [`${lead} customers {labels}${tail}`]: (step, named) => named.are(customersOf(step)),
    [`${lead} {#customer}${tail}`]: (step, count) => customersOf(step).length === count,
  };
}

function routeClaims(lead, routesOf) {
  return {
    [`${lead} {routes}`]: (step, named) => named.are(routesOf(step)),
    [`${lead} {#route}`]: (step, count) => routesOf(step).length === count,
  };
}

function ruinedRoutes(step) {
  const ruin = around(step, "ruin");
  return ruin.start.ids.filter((id) => lostBy(ruin, id).length > 0);
}

const absentAfter = (stage) => (step) => waitingIn(around(step, stage).end);
const isKept = (step) => sameList(step.after.snapshot.routes, step.replay.attempt.repair.routes);

export const RUIN_RECREATE_STAGES = {
  Kick: {
    shows(step, scene) {
      const oldLegs = legsOfRoutes(step.before.snapshot.routes).map(directed);
      const wasDrivenBack = (stroke) => oldLegs.includes(directed(turnedRound(stroke)));
      return (
        showsStage(step, scene, "kick") && flagged(scene.strokes, "turned").every(wasDrivenBack)
      );
    },
    claims: {
      "This iteration has no kick, so it starts with the ruin": ({ event }) =>
        event.kicked.length === 0,
      "There is no kick when the search tries to save a vehicle": ({ event }) =>
        event.closing && event.kicked.length === 0,
      "A kick at {place}": ({ event }, place) => event.centre === place,
      "reverses {#stop} of route {route}": isReversal,
      "moves {#stop} from route {route} to route {route}": (step, count, from, to) =>
        isExchange(step, count, from, to) && lostBy(around(step, "kick"), from).length === count,
      "exchanges {#stop} between {routes}": (step, count, { named }) =>
        isExchange(step, count, ...named),
      ...costClaims("which", changeOf("kick")),
      "That overloads route {route} by {units}": (step, id, excess) =>
        excess > 0 && around(step, "kick").end.spare(id) === -excess,
    },
  },

  Ruin: {
    shows: (step, scene) =>
      showsStage(step, scene, "ruin") && sameSet(scene.subjects, absentAfter("ruin")(step)),
    claims: {
      ...FAULT_CLAIMS,
      "so the ruin empties it, and may take stops off other routes too": (step) =>
        !around(step, "ruin").end.stops.has(step.event.elimination.route),
      "The ruin takes {#stop}": (step, count) => {
        const { start, end } = around(step, "ruin");
        return start.stopCount - end.stopCount === count;
      },
      ...routeClaims("off", ruinedRoutes),
      "To save a vehicle, the ruin empties route {route}": (step, id) =>
        step.event.closing &&
        sameList(ruinedRoutes(step), [id]) &&
        !around(step, "ruin").end.stops.has(id),
      ...costClaims("which", changeOf("ruin")),
      ...customerClaims("That leaves", " waiting", absentAfter("ruin")),
    },
  },

  Repair: {
    shows: (step, scene) => showsStage(step, scene, "repair"),
    claims: {
      ...customerClaims("The repair puts", "", (step) =>
        around(step, "repair").end.isFeasible ? absentAfter("ruin")(step) : [],
      ),
      ...routeClaims("on", ({ event }) => [...new Set(event.placed.map(({ route }) => route))]),
      ...costClaims("which", changeOf("repair")),
      "To make room, routes that share a customer shift some load": ({ event }) =>
        event.shifted.length > 0,
      ...customerClaims("The repair is abandoned with", " still waiting", absentAfter("repair")),
      "as it finds no way to go on within the threshold of {cost}": (step, limit) =>
        step.event.change === null && !step.event.closing && limit.is(threshold(step)),
      "as it finds no way to go on within the rules and the threshold of {cost}": (step, limit) =>
        step.event.change === null && !step.event.closing && limit.is(threshold(step)),
      "as one vehicle cannot carry all that is left over": (step) => {
        const { end } = around(step, "repair");
        return sum(waitingIn(end).map((customer) => end.lacking(customer))) > step.problem.capacity;
      },
      "The stops that fit nowhere get a route of their own": (step) => {
        const { end } = around(step, "repair");
        const customers = step.event.elimination.leftOver.map(({ customer }) => customer);
        return end.ids.some((id) => sameSet(end.order(id), customers));
      },
      "The repair serves everyone, but breaks a rule of the fleet": (step) => {
        const { end } = around(step, "repair");
        return end.isFeasible && !end.keepsRules;
      },
      "as it finds no room on the other routes": ({ event }) =>
        event.change === null && event.closing,
    },
  },

  Verdict: {
    shows: ({ after }, scene) => showsRoutes(scene, after.snapshot.routes),
    claims: {
      ...ELIMINATION_CLAIMS,
      "A solution must keep to the fleet's rules": (step) => !around(step, "repair").end.keepsRules,
      "Without a complete repair there is no solution": (step) =>
        !around(step, "repair").end.isFeasible,
      "so the routes go back to how they were": (step) => step.keepsRoutes,
      ...costClaims("In all, the attempt", totalChange),
      "so it is kept": isKept,
      "It is kept, as a new best": (step) => isKept(step) && step.isNewBest,
      "It saves a vehicle, so it is kept whatever it costs": (step) =>
        isKept(step) &&
        step.event.closing &&
        step.after.snapshot.routes.length < step.before.snapshot.routes.length,
      "That is within the threshold of {cost}": (step, limit) =>
        limit.is(threshold(step)) && totalChange(step) <= threshold(step),
      "That is {cost} over the threshold": (step, excess) =>
        excess.shown > 0 && excess.is(totalChange(step) - threshold(step)),
    },
  },
};
