// What the stages of a tabu iteration may say and must show. The moves are listed again the slow way.

import { millionths, sameList, sameSet } from "../narration/arithmetic.js";
import { costClaims } from "../narration/claims/cost.js";
import { TABU_SEARCH_CLAIMS } from "../narration/claims/tabu-search.js";
import { showsChange, showsRoutes } from "./pictures.js";

const ghostsOf = ({ stages }) => stages[1].scene.ghosts;
const struckOut = (step) => ghostsOf(step).filter((ghost) => ghost.isTabu);
const changesOf = (moves) => moves.map((move) => move.change).sort((a, b) => a - b);
const heldIn = ({ snapshot }) => [...new Set(snapshot.tabuList.map((entry) => entry.customer))];

function showsCheapest(step, count, others) {
  const shown = ghostsOf(step).map((ghost) => millionths(ghost.change));
  return (
    shown.length === count + others &&
    sameList(shown.slice(0, count), changesOf(step.tabuMoves).slice(0, count))
  );
}

/** The claims about the cheapest move, which is the first ghost. */
function cheapestMoveClaims() {
  const claims = {};
  for (const [what, kind] of Object.entries({ "": "whole", "part of a delivery to ": "partial" })) {
    // A new route has room for any delivery, so a partial move never opens one.
    for (const target of kind === "whole" ? ["route", "a new route"] : ["route"]) {
      claims[`puts ${what}{place} on ${target} {route}`] = (step, customer, id) => {
        const [cheapest] = step.replay.explanation.candidates;
        const [ghost] = ghostsOf(step);
        return (
          sameList([ghost.customer, ghost.to, cheapest.move], [customer, id, kind]) &&
          step.before.stops.has(id) === (target === "route")
        );
      };
    }
  }
  return claims;
}

/** "route A is tabu for customer 7", between two phrases. */
function tabuClaims(lead, holds) {
  const check = (step, ids, customer) => ids.named.every((id) => holds(step, id, customer));
  return {
    [`${lead} {routes} is tabu for {place}`]: check,
    [`${lead} {routes} are tabu for {place}`]: check,
  };
}

function blocks(step, id, customer) {
  const [cheapest] = step.replay.explanation.candidates;
  const ghost = cheapest.verdict === "aspiration" ? ghostsOf(step)[0] : struckOut(step)[0];
  return ghost.customer === customer && step.before.isTabu(customer, id);
}

function forbiddenWinners({ tabuMoves }) {
  const [cheapestAllowed = Infinity] = changesOf(tabuMoves.filter((move) => move.isAllowed));
  return tabuMoves.filter((move) => move.change < cheapestAllowed).length;
}

/** The entries that the iteration made, and the numbers of older ones that stay and that leave. */
function listChange({ before, after }) {
  const earlier = ({ customer, route }) =>
    before.snapshot.tabuList.find((entry) => entry.customer === customer && entry.route === route);
  const hasAged = (entry) =>
    earlier(entry)?.remaining === entry.remaining + 1 && entry.remaining < entry.tenure;
  const { tabuList } = after.snapshot;
  return {
    added: tabuList.filter((entry) => !hasAged(entry)),
    staying: tabuList.filter(hasAged).length,
    leaving: before.snapshot.tabuList.filter(
      ({ customer, route }) => !after.isTabu(customer, route),
    ).length,
  };
}

function ages(step, leaving, staying) {
  const change = listChange(step);
  return change.leaving === leaving && change.staying === staying;
}

function addsEntries(step, ids, customer) {
  const { added } = listChange(step);
  return (
    ids.are(added.map((entry) => entry.route)) &&
    added.every((entry) => entry.customer === customer)
  );
}

const lasts = (step, count) => listChange(step).added.every((entry) => entry.remaining === count);

export const TABU_STAGES = {
  Candidates: {
    shows: (step, scene) =>
      showsRoutes(scene, step.before.snapshot.routes) &&
      sameList(
        scene.ghosts,
        ghostsOf(step).map((ghost) => ({ ...ghost, isTabu: false })),
      ),
    claims: {
      "There is no candidate move": (step) => step.tabuMoves.length === 0,
      "There is only one candidate move": (step) => step.tabuMoves.length === 1,
      "There are {number} candidate moves": (step, count) => step.tabuMoves.length === count,
      "and the map shows them all": (step) => showsCheapest(step, step.tabuMoves.length, 0),
      "and the map shows the {number} cheapest": (step, count) => showsCheapest(step, count, 0),
      "and the map shows the {number} cheapest and the one made": (step, count) =>
        showsCheapest(step, count, 1) && millionths(ghostsOf(step).at(-1).change) === step.change,
      ...cheapestMoveClaims(),
      "The cheapest": (step) => showsCheapest(step, 1, ghostsOf(step).length - 1),
      It: (step) => step.tabuMoves.length === 1,
      ...costClaims("and", (step) => changesOf(step.tabuMoves)[0]),
    },
  },

  Tabu: {
    shows: (step, scene) =>
      showsRoutes(scene, step.before.snapshot.routes) &&
      sameSet(scene.held, heldIn(step.before)) &&
      scene.ghosts.every(({ change, isTabu }) =>
        step.tabuMoves.some(
          (move) => move.change === millionths(change) && move.isAllowed !== isTabu,
        ),
      ),
    claims: {
      "The tabu list is empty, so no move is struck out": (step) =>
        heldIn(step.before).length === 0 && struckOut(step).length === 0,
      "No move on the map is struck out": (step) => struckOut(step).length === 0,
      "The tabu list strikes out every candidate": ({ tabuMoves }) =>
        !tabuMoves.some((move) => move.isAllowed),
      "The list strikes out one of these moves": (step) => struckOut(step).length === 1,
      "The list strikes out {number} of these moves": (step, count) =>
        struckOut(step).length === count,
      "The cheapest move would be struck out": (step) => !ghostsOf(step)[0].isTabu,
      ...tabuClaims("as", blocks),
      ...tabuClaims("For example,", blocks),
      "But it gives a new best, so aspiration allows it": ({ before, tabuMoves }) =>
        before.cost + changesOf(tabuMoves)[0] < before.bestCost,
      "An allowed move is as cheap or cheaper": (step) => forbiddenWinners(step) === 0,
      "Without the list, a tabu move would win": (step) => forbiddenWinners(step) === 1,
      "In all, {number} tabu moves are cheaper than any allowed one": (step, count) =>
        forbiddenWinners(step) === count,
    },
  },

  Choice: {
    shows: ({ before, after }, scene) =>
      showsChange(scene, before.snapshot.routes, after.snapshot.routes) &&
      sameSet(scene.held, heldIn(before)),
    claims: { ...TABU_SEARCH_CLAIMS.tabuMove, ...TABU_SEARCH_CLAIMS.noMove },
  },

  List: {
    shows: ({ after }, scene) =>
      showsRoutes(scene, after.snapshot.routes) && sameSet(scene.held, heldIn(after)),
    claims: {
      "Nothing is added to the tabu list": (step) => listChange(step).added.length === 0,
      "For the next iteration": (step) => lasts(step, 1),
      "For the next {#iteration}": lasts,
      "{routes} is tabu for {place}": addsEntries,
      "{routes} are tabu for {place}": addsEntries,
      "The older entry counts down": (step) => ages(step, 0, 1),
      "The older entry leaves the list": (step) => ages(step, 1, 0),
      "The {number} older entries count down": (step, count) => ages(step, 0, count),
      "The {number} older entries leave the list": (step, count) => ages(step, count, 0),
      "Of the older entries, {number} leaves the list and {number} counts down": ages,
      "Of the older entries, {number} leaves the list and {number} count down": ages,
      "Of the older entries, {number} leave the list and {number} counts down": ages,
      "Of the older entries, {number} leave the list and {number} count down": ages,
    },
  },
};
