// What the stages of a GENIUS move may say and must show. The pictures must lead from the tour
// before the step to the tour after it, and the sentences are checked against the pictures.

import { DEPOT, sum } from "../narration/arithmetic.js";
import { areSameLegs, except, flagged, legsOfTour, tourStrokes, turnedRound } from "./pictures.js";

/** The strokes of the move that the present stage belongs to, and the tour that it started from. */
function moveOf({ stages, stage, before, event }) {
  const first = stages.findIndex(({ part }) => part === stage.part);
  const [drop, turn, add] = stages.slice(first).map(({ scene }) => tourStrokes(scene));
  const start =
    first === 0 ? legsOfTour(before.snapshot.giantTour) : tourStrokes(stages[first - 1].scene);
  const kind = stage.part === "Removal" ? "removal" : "insertion";
  return { drop, turn, add, start, kind, type: event[kind].type };
}

const visits = (legs, place) => legs.some(({ from }) => from === place);
const lengthOf = ({ problem }, legs) =>
  sum(legs.map(({ from, to }) => problem.distances[from][to]));

function isOneRoundTrip(legs) {
  const successors = new Map(legs.map(({ from, to }) => [from, to]));
  const reached = new Set([legs[0].from]);
  for (const place of reached) reached.add(successors.get(place));
  return reached.size === legs.length && !reached.has(undefined);
}

function isDropping(kind) {
  return (step, place, type, count) => {
    const move = moveOf(step);
    const enters = !visits(move.start, place) && visits(move.add, place);
    const leaves = visits(move.start, place) && !visits(move.add, place);
    const isAsSaid = move.kind === kind && move.type === type;
    return (
      isAsSaid &&
      (kind === "insertion" ? enters : leaves) &&
      flagged(move.drop, "dropped").length === count
    );
  };
}

/** Each turned segment as "first last", in its new direction. */
function turnedSegments(step) {
  const turned = flagged(moveOf(step).turn, "turned");
  const successors = new Map(turned.map(({ from, to }) => [from, to]));
  const endOf = (place) => (successors.has(place) ? endOf(successors.get(place)) : place);
  const starts = turned.filter(({ from }) => !turned.some(({ to }) => to === from));
  return starts.map(({ from }) => `${from} ${endOf(from)}`);
}

/** The ways to name a segment's ends, after `lead`. */
function spanClaims(lead) {
  const runs = (step, first, last) => turnedSegments(step).includes(`${first} ${last}`);
  return {
    [`${lead} from {labels} to {labels}`]: (step, first, last) =>
      runs(step, first.named[0], last.named[0]),
    [`${lead} from the depot to {labels}`]: (step, last) => runs(step, DEPOT, last.named[0]),
    [`${lead} from {labels} to the depot`]: (step, first) => runs(step, first.named[0], DEPOT),
  };
}

function lengthClaims(lead, changeOf) {
  return {
    [`${lead} shortens it by {cost}`]: (step, fall) => fall.shown > 0 && fall.is(-changeOf(step)),
    [`${lead} lengthens it by {cost}`]: (step, rise) => rise.shown > 0 && rise.is(changeOf(step)),
    [`${lead} leaves its length as it is`]: (step) => changeOf(step) === 0,
  };
}

function changeOfMove(step) {
  const { start, add } = moveOf(step);
  return lengthOf(step, add) - lengthOf(step, start);
}

const adds = (step, count) => flagged(moveOf(step).add, "added").length === count;

export const TOUR_STAGES = {
  Drop: {
    shows(step) {
      const { start, drop } = moveOf(step);
      const saysBackwards = step.text.includes("backwards");
      return areSameLegs(drop, saysBackwards ? start.map(turnedRound) : start);
    },
    claims: {
      "To put {place} in, a {type} insertion drops {#edge} of the tour": isDropping("insertion"),
      "To take {place} out, a {type} removal drops {#edge} of the tour": isDropping("removal"),
      "It reads the tour backwards, so the whole tour changes direction first": (step) =>
        !areSameLegs(moveOf(step).drop, moveOf(step).start),
    },
  },

  Turn: {
    shows(step) {
      const { drop, turn } = moveOf(step);
      const asBefore = [...except(turn, "turned"), ...flagged(turn, "turned").map(turnedRound)];
      return areSameLegs(asBefore, except(drop, "dropped"));
    },
    claims: {
      "No segment has to turn round for this move": (step) => turnedSegments(step).length === 0,
      "So that the pieces will join up, one segment turns round": (step) =>
        turnedSegments(step).length === 1,
      "So that the pieces will join up, {number} segments turn round": (step, count) =>
        turnedSegments(step).length === count,
      ...spanClaims("It now runs"),
      ...spanClaims("They now run"),
      ...spanClaims("and"),
    },
  },

  Add: {
    shows(step) {
      const { turn, add, kind } = moveOf(step);
      const isStepsEnd = areSameLegs(add, legsOfTour(step.after.snapshot.giantTour));
      return (
        areSameLegs(except(add, "added"), turn) &&
        isOneRoundTrip(add) &&
        (kind === "removal" || isStepsEnd)
      );
    },
    claims: {
      "Then one new edge closes the tour": (step) => adds(step, 1),
      "Then {number} new edges close the tour": adds,
      "through {place}": (step, place) =>
        place === step.event.vertex && visits(moveOf(step).add, place),
      "without {place}": (step, place) =>
        place === step.event.vertex && !visits(moveOf(step).add, place),
      ...lengthClaims("The insertion", changeOfMove),
      ...lengthClaims("The removal", changeOfMove),
      ...lengthClaims("In all, US", ({ before, after }) => after.tourLength - before.tourLength),
      "It now measures {cost}": ({ after }, length) => length.is(after.tourLength),
    },
  },
};
