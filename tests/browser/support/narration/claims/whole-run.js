// The claims of a run's introduction, of its summary during fast-forward, and of its endings.

import { ruleNamesIn } from "../../../../../www/engine/rules.ts";
import { sameSet, sum } from "../arithmetic.js";

/** The paper's limit on iterations without a new best, for each customer. */
const STALL_PER_CUSTOMER = 400;

const stallLimit = ({ options, problem }) =>
  options.maxStall ?? STALL_PER_CUSTOMER * problem.customers.length;
const hasStoodFor = ({ history }, count) => count === history.iterationsSinceNewBest;

export const WHOLE_RUN_CLAIMS = {
  introduction: {
    "Deliver {units} to {#customer}": ({ problem }, total, count) =>
      total === sum(problem.demands) && count === problem.customers.length,
    "with vehicles that hold {quantity}, driving as little as possible": ({ problem }, capacity) =>
      capacity === problem.capacity,
    "Vehicles may share a customer": ({ options }) => !options.noSplits,
    "Vehicles may share a customer, unless splits are ruled out": ({ algorithm }) =>
      algorithm === "ruin-recreate",
    "The fleet has one rule": ({ options }) => ruleNamesIn(options).length === 1,
    "The fleet also has to keep to {#rule}": ({ options }, count) =>
      count === ruleNamesIn(options).length,
    "at most {#vehicle}": ({ problem }, count) => count === problem.vehicles,
    "at most {#visit} to a customer": ({ options }, count) => count === options.maxVisits,
    "at least {number}% of the demand at each stop": ({ options }, percent) =>
      percent / 100 === options.minDelivery,
    "whole units only": ({ options }) => options.wholeUnits,
    "routes no longer than {number}": ({ options }, limit) => limit === options.maxRouteLength,
    "a service time of {number}": ({ options }, time) => time === options.serviceTime,
    "open routes": ({ options }) => options.openRoutes,
  },

  summary: {
    "Running ahead": ({ after }) => !after.snapshot.done,
    "Pause to read any step": () => true,
    "No solution so far keeps to the fleet's rules": ({ after }) =>
      !after.keepsRules && after.bestCost === null,
    "The best cost has stood for {#iteration}": hasStoodFor,
    "and the best cost has stood for {#iteration}": hasStoodFor,
    "and the search stops if that reaches {number}": (step, limit) =>
      limit === stallLimit(step) && step.event.kind !== "searchEnded",
    "The temperature is {cost}": ({ after, phase }, temperature) =>
      phase === "annealing" && temperature.is(after.snapshot.temperature * 1e6),
    "The population's {number} solutions cost from {cost} to {cost}": (
      { after: { population } },
      count,
      lowest,
      highest,
    ) =>
      count === population.length &&
      lowest.is(Math.min(...population)) &&
      highest.is(Math.max(...population)),
  },

  searchEnded: {
    "There is nothing to deliver": ({ problem }) => problem.customers.length === 0,
    "The limit of {#iteration} in a row without a new best is reached": (step, limit) =>
      limit === stallLimit(step) && hasStoodFor(step, limit),
    "The limit of {#iteration} is reached": ({ options, history }, limit) =>
      limit === options.maxIterations && limit === history.iterations,
    "The search's time is up after {#iteration}": ({ options, history }, count) =>
      options.cutoffs?.length > 0 && count === history.iterations,
    "The search has found no solution that keeps to the fleet's rules": ({ before }) =>
      !before.keepsRules,
    "The run takes the best solution found, which costs {cost}": ({ before, after }, cost) =>
      after.cost === before.bestCost && cost.is(after.cost),
  },

  outOfTime: {
    "This phase has used its share of the time limit, so it ends here": (step) =>
      step.isCutoff && step.nextPhase !== step.phase,
    "Any customer not yet on the tour is put in without a search": ({ after, problem }) =>
      sameSet(after.tour, problem.remaining),
    "There is no time to compare all the ways to cut the tour": ({ isCutoff, nextEvent }) =>
      isCutoff && nextEvent.tried === 1,
    "There is no time to find the short cuts for pass-through": ({ isCutoff, options, after }) =>
      isCutoff && options.passThrough && after.ids.length === 0,
  },

  quickTour: {
    "Time is up for GENI, so a quick tour through every customer takes over": (step) =>
      step.isCutoff && sameSet(step.after.tour, step.problem.remaining),
    "Its length is {cost}": ({ after }, length) => length.is(after.tourLength),
  },

  finished: {
    "The result has {#route} and costs {cost}": ({ after }, count, cost) =>
      count === after.ids.length &&
      cost.is(after.cost) &&
      after.cost === after.bestCost &&
      after.keepsRules,
    "These routes do not keep to the fleet's rules, so the run has no answer": ({ after }) =>
      !after.keepsRules,
    "No customer is split": ({ after }) => after.splitCustomers.length === 0,
    "In this solution, 1 customer is served by more than one vehicle": ({ after }) =>
      after.splitCustomers.length === 1,
    "In this solution, {number} customers are served by more than one vehicle": (
      { after },
      count,
    ) => count > 1 && count === after.splitCustomers.length,
  },
};
