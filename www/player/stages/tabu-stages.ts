// An iteration of the tabu search in four stages: the candidates, those struck out as tabu, the
// choice, and the update of the tabu list.

import type { Candidate, Explanation, TabuEntry } from "splitabu";
import { amount, plural } from "../../kit/format";
import { ghostOf } from "../map/ghosts";
import { isSmallInstance } from "../map/instance-size";
import { type MoveSummary, titleName } from "../map/move-summary";
import { heldCustomers, plainScene, type Scene, sceneOfStep } from "../map/scene";
import { longName, routeLetter } from "../narration/names";
import { narrateFrame } from "../narration/narration";
import { changesCost, type EventOf } from "../narration/narrator";
import { type Prose, route, routes, say } from "../narration/prose";
import type { ReplayedStep, Stage } from "./stage";

type Iteration = EventOf<"tabuMove" | "noMove">;

/**
 * On a large instance the candidates lie far apart, so the map draws back and has room for fewer.
 * `QUESTION_FOR_STAGES` in remote-run.ts must ask for at least this many.
 */
const MAX_SHOWN = { smallInstance: 4, largeInstance: 3 };

/** The candidates that the map shows, cheapest first. */
interface Shortlist {
  moves: Candidate[];
  /** Whether the last is the move that was made, with cheaper ones left out before it. */
  skipsToChosen: boolean;
}

function shortlistOf({ setup }: ReplayedStep, { candidates }: Explanation): Shortlist {
  const count = isSmallInstance(setup) ? MAX_SHOWN.smallInstance : MAX_SHOWN.largeInstance;
  const leftOutChoice = candidates.slice(count).find(({ chosen }) => chosen);
  if (!leftOutChoice) return { moves: candidates.slice(0, count), skipsToChosen: false };
  return { moves: [...candidates.slice(0, count - 1), leftOutChoice], skipsToChosen: true };
}

/** The routes before the move, with the candidates on them. */
function sceneOfShortlist({ setup, before }: ReplayedStep, moves: Candidate[]): Scene {
  return {
    ...plainScene(setup, before.routes, []),
    routes: moves.flatMap(({ to, blockedBy }) => [to, ...blockedBy.map((entry) => entry.route)]),
    ghosts: moves.map(ghostOf),
    framed: moves.map(({ customer }) => customer),
  };
}

function whatIsShown({ moves, skipsToChosen }: Shortlist, total: number): string {
  if (total === 1) return "There is only one candidate move.";
  const opening = `There are ${amount(total)} candidate moves, and the map shows`;
  if (moves.length === total) return `${opening} them all.`;
  if (!skipsToChosen) return `${opening} the ${amount(moves.length)} cheapest.`;
  return `${opening} the ${amount(moves.length - 1)} cheapest and the one made.`;
}

function candidatesStage(step: ReplayedStep, shortlist: Shortlist, total: number): Stage {
  const name = "Candidates";
  const scene = sceneOfShortlist(step, shortlist.moves);
  const [cheapest] = shortlist.moves;
  if (!cheapest) return { name, scene, text: say`There is no candidate move.` };

  const customer = longName(step.setup, cheapest.customer);
  const what = cheapest.move === "whole" ? customer : `part of a delivery to ${customer}`;
  const target = say`${cheapest.newRoute ? "a new route" : "route"} ${route(cheapest.to)}`;
  const subject = total === 1 ? "It" : "The cheapest";
  const ghosts = scene.ghosts.map((ghost) => ({ ...ghost, isTabu: false }));
  return {
    name,
    scene: { ...scene, ghosts, entrance: "ghosts" },
    text: say`${whatIsShown(shortlist, total)} ${subject} puts ${what} on ${target}, and ${changesCost(cheapest.change)}.`,
  };
}

/** "route A is tabu for customer 7". */
function whyTabu({ setup }: ReplayedStep, { customer, blockedBy }: Candidate): Prose {
  const ids = blockedBy.map((entry) => entry.route);
  return say`${routes(ids)} ${ids.length === 1 ? "is" : "are"} tabu for ${longName(setup, customer)}`;
}

/** What the tabu list does to the moves shown. Null if it touches none of them. */
function effectOfList(step: ReplayedStep, moves: Candidate[], cheaperTabu: number): Prose | null {
  const [cheapest] = moves;
  const struckOut = moves.filter(({ verdict }) => verdict === "tabu");
  const [firstStruckOut] = struckOut;
  if (cheapest?.verdict === "aspiration") {
    return say`The cheapest move would be struck out, as ${whyTabu(step, cheapest)}. But it gives a new best, so aspiration allows it.`;
  }
  if (!firstStruckOut) return null;

  const reason = whyTabu(step, firstStruckOut);
  const striking =
    struckOut.length === 1
      ? say`The list strikes out one of these moves, as ${reason}.`
      : say`The list strikes out ${amount(struckOut.length)} of these moves. For example, ${reason}.`;
  if (cheaperTabu === 0) return say`${striking} An allowed move is as cheap or cheaper.`;
  if (cheaperTabu === 1) return say`${striking} Without the list, a tabu move would win.`;
  return say`${striking} In all, ${amount(cheaperTabu)} tabu moves are cheaper than any allowed one.`;
}

function tabuStage(step: ReplayedStep, { moves }: Shortlist, explanation: Explanation): Stage {
  const name = "Tabu";
  const held = heldCustomers(step.before);
  const scene: Scene = { ...sceneOfShortlist(step, moves), held, entrance: "bars" };
  if (step.after.lastEvent?.kind === "noMove" && moves.length > 0) {
    return { name, scene, text: say`The tabu list strikes out every candidate.` };
  }
  const text = effectOfList(step, moves, explanation.cheaperTabu);
  if (text) return { name, scene, text };
  const excuse = held.length === 0 ? "The tabu list is empty, so no move" : "No move on the map";
  return { name, scene, text: say`${excuse} is struck out.`, isSkipped: true };
}

function choiceStage({ setup, before, after }: ReplayedStep, explanation: Explanation): Stage {
  const frame = { snapshot: after, explanation, cheapestMove: null };
  return {
    name: "Choice",
    scene: { ...sceneOfStep(setup, frame), held: heldCustomers(before) },
    text: narrateFrame(setup, frame, false).text,
  };
}

/** What becomes of the entries from before the iteration, apart from those that it renews. */
function ageing({ before, after }: ReplayedStep, added: TabuEntry[]): string {
  const isIn = (entries: TabuEntry[], { customer, route }: TabuEntry): boolean =>
    entries.some((entry) => entry.customer === customer && entry.route === route);
  const older = before.tabuList.filter((entry) => !isIn(added, entry));
  const staying = older.filter((entry) => isIn(after.tabuList, entry)).length;
  const leaving = older.length - staying;
  const countDown = staying === 1 ? "counts down" : "count down";
  const leave = leaving === 1 ? "leaves the list" : "leave the list";
  const all = older.length === 1 ? "The older entry" : `The ${amount(older.length)} older entries`;
  if (older.length === 0) return "";
  if (leaving === 0) return ` ${all} ${countDown}.`;
  if (staying === 0) return ` ${all} ${leave}.`;
  return ` Of the older entries, ${amount(leaving)} ${leave} and ${amount(staying)} ${countDown}.`;
}

function listStage(step: ReplayedStep, iteration: Iteration): Stage {
  const { setup, after } = step;
  const name = "List";
  const scene = { ...plainScene(setup, after.routes, []), held: heldCustomers(after) };
  // Every older entry has counted down at least once.
  const added = after.tabuList.filter(({ remaining, tenure }) => remaining === tenure);
  if (iteration.kind === "noMove" || added.length === 0) {
    return { name, scene, text: say`Nothing is added to the tabu list.${ageing(step, added)}` };
  }

  const { customer, tenure } = iteration;
  const ids = added.map((entry) => entry.route);
  const duration = tenure === 1 ? "iteration" : plural(tenure, "iteration");
  const noun = ids.length === 1 ? "route" : "routes";
  const summary: MoveSummary = {
    title: titleName(setup, customer),
    loads: [],
    reasons: [`Tabu for the next ${duration}:`, `${noun} ${ids.map(routeLetter).join(", ")}`],
  };
  return {
    name,
    scene: { ...scene, routes: ids, subjects: [customer], summary, entrance: "lock" },
    text: say`For the next ${duration}, ${routes(ids)} ${ids.length === 1 ? "is" : "are"} tabu for ${longName(setup, customer)}.${ageing(step, added)}`,
  };
}

export function tabuStages(
  step: ReplayedStep,
  iteration: Iteration,
  explanation: Explanation,
): Stage[] {
  const shortlist = shortlistOf(step, explanation);
  return [
    candidatesStage(step, shortlist, explanation.total),
    tabuStage(step, shortlist, explanation),
    choiceStage(step, explanation),
    listStage(step, iteration),
  ];
}
