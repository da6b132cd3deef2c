// What the side panels and an exported picture say is checked against generated runs, in Node, as
// narration.spec.js does for the narration.

import { expect, test } from "@playwright/test";
import { init } from "splitabu";
import { legendOf } from "../../www/pages/files/figure-words.ts";
import { sceneOfStep } from "../../www/player/map/scene.ts";
import {
  countCandidates,
  entryThatCloses,
  reasonFor,
} from "../../www/player/panels/move-reasons.ts";
import { detailsOf } from "../../www/player/panels/route-change.ts";
import { millionths, Problem, State, sameSet } from "./support/narration/arithmetic.js";
import { compile, faultIn, plainText } from "./support/narration/reader.js";
import { partlyUnitedSplit, randomRun } from "./support/narration/runs.js";
import { History, Step } from "./support/narration/step.js";
import { defaultRun, runAt } from "./support/oracle.js";

const RANDOM_RUNS = 100;
const MAX_FAULTS_SHOWN = 10;

/** How many iterations the entry had left before the step, or 0 if there was none. */
function iterationsLeft({ before }, customer, route) {
  const isIt = (entry) => entry.customer === customer && entry.route === route;
  return before.snapshot.tabuList.find(isIt)?.remaining ?? 0;
}

function iterationsUntilAllowed(step) {
  const { customer, from, to } = step.candidate;
  const routes = [to, ...from.map((share) => share.route)];
  return Math.max(...routes.map((route) => iterationsLeft(step, customer, route)));
}

/** How much more the candidate costs than the cheapest allowed move. */
function excess({ candidate, tabuMoves }) {
  const allowed = tabuMoves.filter((move) => move.isAllowed);
  return millionths(candidate.change) - Math.min(...allowed.map((move) => move.change));
}

const givesNewBest = ({ before, candidate }) =>
  before.cost + millionths(candidate.change) < before.bestCost;

const REASON_CLAIMS = compile({
  "Route {route} is tabu for {place}": (step, route, customer) => {
    const { candidate, said } = step;
    said.left = iterationsLeft(step, customer, route);
    const isUsed = route === candidate.to || candidate.from.some((share) => share.route === route);
    return customer === candidate.customer && isUsed && said.left === iterationsUntilAllowed(step);
  },
  "but this gives a new best": givesNewBest,
  "until this iteration is over": (step) => step.said.left === 1 && !givesNewBest(step),
  "in this iteration and {number} more": (step, more) =>
    step.said.left === more + 1 && !givesNewBest(step),
  "As cheap as the search's choice, but it lost the tie-break": (step) => excess(step) === 0,
  "Allowed, but more expensive than the search's choice": (step) => excess(step) > 0,
  "The cheapest allowed move": (step) => excess(step) === 0,
  "which you overruled": (step) => step.isWhatIf("force") && !step.candidate.chosen,
});

/** Whether each share is right, and no other route's delivery to the customer has changed. */
function areShares(step, state, shares) {
  const { customer } = step.said;
  const named = shares.map((share) => share.route);
  const others = state.serving(customer).filter((id) => !named.includes(id));
  return (
    shares.every(({ route, quantity }) => state.quantity(route, customer) === quantity) &&
    others.every((id) => step.gain(id, customer) === 0)
  );
}

/** A claim for each length that a list of shares can have. A longer list is cut short. */
function shareClaims(heading, side) {
  const share = "{route} ({units})";
  const sharesOf = (values) =>
    values.flatMap((route, at) => (at % 2 === 0 ? [{ route, quantity: values[at + 1] }] : []));
  const isWholeList = (step, ...values) => areShares(step, step[side], sharesOf(values));
  return {
    [`${heading}: ${share}`]: isWholeList,
    [`${heading}: ${share} and ${share}`]: isWholeList,
    [`${heading}: ${share}, ${share} and ${share}`]: isWholeList,
    [`${heading}: ${share}, ${share}, ${share} and ${share}`]: isWholeList,
    [`${heading}: ${share}, ${share}, ${share} and {number} more`]: (step, ...values) =>
      sharesOf(values.slice(0, -1)).every(
        ({ route, quantity }) => step[side].quantity(route, step.said.customer) === quantity,
      ),
  };
}

const SHARE_CLAIMS = compile({
  ...shareClaims("Taken from", "before"),
  ...shareClaims("Given to", "after"),
});

const ROUTE_CHANGE_CLAIMS = compile({
  "Joined: {route} into {route}": (step, absorbed, route) => {
    step.said.route = route;
    const isTakenOver = (customer) => step.gain(route, customer) > 0;
    return sameSet(step.emptied, [absorbed]) && step.before.order(absorbed).every(isTakenOver);
  },
  "Load: {quantity} of {quantity}": ({ after, said, problem }, load, capacity) =>
    load === after.load(said.route) && capacity === problem.capacity,
  "{place}: from {route} to {route} with {units}": (step, customer, from, to, quantity) =>
    step.gain(from, customer) === -quantity && step.gain(to, customer) === quantity,
  "Reversed: {place} to {place} on {route}": ({ before, after }, first, last, id) =>
    before.order(id).indexOf(first) === after.order(id).indexOf(last) &&
    before.order(id).indexOf(last) === after.order(id).indexOf(first),
  "Delivery to: {place}": (step, customer) => {
    step.said.customer = customer;
    return step.after.ids.some((id) => step.gain(id, customer) !== 0);
  },
  "Regrouped: {route} and {route}, cut at {place}": (step, first, second, customer) => {
    step.said.customer = customer;
    step.said.united = -step.gain(first, customer) - step.gain(second, customer);
    return sameSet(step.leftBy(customer), [first, second]);
  },
  "New route: {route}, with both their deliveries there": ({ opened, after, said }, id) =>
    sameSet(opened, [id]) && after.quantity(id, said.customer) === said.united,
});

/** Calls `visit` with each step of a run. */
async function forEachStep({ instance, options }, visit) {
  const solver = await init(instance, options);
  const problem = new Problem(instance, options);
  let before = new State(problem, solver.snapshot());
  while (solver.iterate(1).steps > 0) {
    const after = new State(problem, solver.snapshot());
    visit(new Step(before, after, options, new History()), solver);
    before = after;
  }
  solver.free();
}

test("the reasons for moves and the details of route changes are true", async () => {
  const runs = [await partlyUnitedSplit()];
  for (let seed = 1; seed <= RANDOM_RUNS; seed++) runs.push(await randomRun(seed));
  const faults = [];
  const reached = new Set();
  for (const run of runs) {
    let setup;
    await forEachStep(run, (step, solver) => {
      setup ??= solver.setup();
      const check = (text, claims) => {
        const fault = faultIn(text, claims, step, reached);
        if (fault) faults.push(`${run.name}, step ${solver.step}: ${fault}: ${text}`);
      };
      for (const candidate of solver.explain({ limit: 6 })?.candidates ?? []) {
        step.candidate = candidate;
        check(plainText(reasonFor(setup, candidate)), REASON_CLAIMS);
      }
      const rows = detailsOf(setup, step.event) ?? [];
      const text = rows.map(([name, value]) => `${name}: ${plainText(value)}`).join(". ");
      check(text, [...ROUTE_CHANGE_CLAIMS, ...SHARE_CLAIMS]);
    });
  }
  expect(faults.slice(0, MAX_FAULTS_SHOWN)).toEqual([]);
  const unreached = [...REASON_CLAIMS, ...ROUTE_CHANGE_CLAIMS].filter(
    (claim) => !reached.has(claim),
  );
  expect(unreached.map((claim) => claim.template)).toEqual([]);
});

test("a forced move beyond the limit is not counted among the cheapest", async () => {
  const solver = await runAt({ event: "tabuMove" });
  const { customer, to } = solver.explain({ limit: 30 }).candidates.at(-1);
  const action = { kind: "force", customer, to, breaksTabu: false };
  solver.intervene({ step: solver.step, action });
  const explanation = solver.explain({ limit: 10 });
  expect(explanation.candidates).toHaveLength(11);
  expect(countCandidates(explanation)).toBe(`cheapest 10 of ${explanation.total}`);
});

test("a closed route opens once it and any one source are free", () => {
  const routes = [1, 2].map((id) => ({ id, stops: [{ customer: 7, quantity: 5 }] }));
  const waitWith = (remainingByRoute) => {
    const blockedBy = remainingByRoute
      .map((remaining, route) => ({ customer: 7, route, remaining }))
      .filter(({ remaining }) => remaining > 0);
    return entryThatCloses({ route: 0, blockedBy }, routes).remaining;
  };
  expect(waitWith([0, 3, 9])).toBe(3);
  expect(waitWith([5, 3, 9])).toBe(5);
  expect(waitWith([2, 3, 9])).toBe(3);
  expect(waitWith([2, 0, 9])).toBe(2);
});

test("a picture says that legs are dropped only if the step drops them", async () => {
  const solver = await defaultRun({ algorithm: "ruin-recreate" });
  const legendAtNext = (accepted, subject = {}) => {
    const suits = ({ lastEvent: event }) =>
      event.accepted === accepted && event.tried.added.length > 0;
    do expect(solver.runTo({ breakpoints: [{ event: "ruinRecreate" }] }).hit).toBe(true);
    while (!suits(solver.snapshot()));
    const scene = sceneOfStep(solver.setup(), { snapshot: solver.snapshot(), explanation: null });
    return legendOf({ scene, labels: { locks: new Map() }, missingRoads: [] }, subject);
  };
  expect(legendAtNext(true)).toContain("The step drops the dashed legs.");
  expect(legendAtNext(false)).toContain("tried the dashed legs, and was undone");
  expect(legendAtNext(true, { kind: "candidate" })).toContain("would drop the dashed legs");
});
