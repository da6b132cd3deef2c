// Checks the short texts of a step: its title, the names of its marks, and the lit line of pseudocode.

import { compile } from "./reader.js";

const is =
  (...kinds) =>
  ({ event }) =>
    kinds.includes(event.kind);
const isFoundCycle = ({ event }, size) =>
  event.kind === "cycleFound" && size === event.links.length;

export const TITLE_CLAIMS = compile({
  "Your solution": is("startLoaded"),
  "Direct trip": is("directTrips"),
  "No direct trips": is("noDirectTrips"),
  "One route each": is("savingsStarted"),
  "Fuller routes": ({ before, after }) => after.ids.length <= before.ids.length,
  "Savings merge": is("savingsMerge"),
  "No merge is left": is("savingsFinished"),
  "The tour begins": is("tourStarted"),
  "GENI insertion": is("geniInsertion"),
  "US change": is("usChange"),
  "The tour is ready": is("tourFinished"),
  "Where to cut": is("cutChosen"),
  Cut: is("routeCut"),
  "Iteration {number}": ({ history }, number) => number === history.iterations,
  "What if": is("tabuLifted"),
  "Node interchange": is("nodeMove", "nodeSwap"),
  "2-opt": is("twoOpt"),
  "k-split interchange": is("kSplit"),
  "Route addition": is("routeAddition"),
  "A local optimum": is("localOptimum"),
  "A round ends": is("roundEnded"),
  Crossover: is("crossover"),
  "The clock": is("clockRead"),
  "The search ends": is("searchEnded"),
  "A {number}-split cycle": (step, size) => isFoundCycle(step, size) && size !== 8,
  "An {number}-split cycle": (step, size) => isFoundCycle(step, size) && [8, 11, 18].includes(size),
  "Cycle removed": is("cycleRemoved"),
  "Cycle kept": is("cycleKept"),
  "No t-cycle": ({ after }) => !after.hasCycle,
  "No cycle is left": ({ after }) => !after.hasCycle,
  "No more cycles to try": is("noCycle"),
  Polish: is("routePolished"),
  "Out of time": ({ isCutoff }) => isCutoff,
  Finished: ({ after }) => after.snapshot.done,
});

/** Whether some customer's numbers of stops before and after the step meet a condition. */
function someStopCounts({ before, after, problem }, meets) {
  return problem.customers.some((at) => meets(before.serving(at).length, after.serving(at).length));
}

export const MARK_CLAIMS = compile({
  "new best": ({ isNewBest }) => isNewBest,
  worsening: ({ before, change }) => before.isFeasible && change > 0,
  aspiration: ({ before, event, isNewBest }) =>
    isNewBest &&
    [event.to, ...event.from.map((share) => share.route)].some((id) =>
      before.isTabu(event.customer, id),
    ),
  "split created": (step) => someStopCounts(step, (had, has) => has > had && has > 1),
  "split merged": (step) => someStopCounts(step, (had, has) => has < had),
  "route opened": ({ opened }) => opened.length > 0,
  "route emptied": ({ emptied }) => emptied.length > 0,
  "phase change": ({ before, phase }) =>
    before.snapshot.step === 0 || before.snapshot.phase !== phase,
  "t-cycle": ({ after }) => after.hasCycle,
  "your change": (step) => step.isWhatIf("force") || step.isWhatIf("lift"),
});

/** Words of pseudocode that can be wrong for a step, and what must hold if the lit line has them. */
export const LIT_LINE_CONDITIONS = {
  "make the cheapest move": (step) => !step.isWhatIf("force"),
  "unless they beat the best": (step) => !step.isWhatIf("force"),
  "that you forced": (step) => step.isWhatIf("force"),
  "on a new best": ({ isNewBest }) => isNewBest,
  "try every cut": ({ event }) => event.tried > 1,
  "start the cut at the depot": ({ event, nextEvent }) => (event.tried ?? nextEvent.tried) === 1,
  "keep the shortest tour seen": ({ after, history }) => after.tourLength === history.shortestTour,
  "return the solution": ({ after, nextPhase }) => after.snapshot.done || nextPhase === "done",
  "repeat ": ({ phase, nextPhase }) => phase !== "givenStart" || nextPhase !== "splitCycles",
  "there is no solution": ({ after }) => !after.keepsRules,
  "what is left over": ({ before }) => !before.keepsRules,
  "otherwise undo it": ({ keepsRoutes }) => keepsRoutes,
  "empty the lightest": ({ before, event }) =>
    before.load(event.removed[0].route) === Math.min(...before.ids.map((id) => before.load(id))),
};
