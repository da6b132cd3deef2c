// Makes an exercise from one iteration of the tabu search: a few of its moves, among which the
// reader is to find the one that the search makes.

import type { Candidate, Route, Setup, Snapshot, TabuEntry } from "splitabu";
import type { MeasuredMove } from "../../engine/detours";
import { canBeExplained, type FrameRequest } from "../../engine/frame";
import type { Session } from "../../player/state/session";

export interface Exercise {
  setup: Setup;
  iteration: number;
  /** The state from which the search chooses. */
  before: Snapshot;
  /** In the order of their customers, which gives nothing away. */
  moves: MeasuredMove[];
  /** The search's own choice. Undefined if no move is allowed. */
  answer: MeasuredMove | undefined;
}

/** As many as a student can work out in ten minutes, and as fit on the page of answers. */
const MOVES_ON_SHEET = 5;
/** Of those, at most this many are cheaper than the answer but tabu. */
const MAX_TABU_MOVES = 2;

/** Dozens of moves may tie with the search's choice, and the sheet needs dearer ones. */
const REQUEST: FrameRequest = {
  bestRoutes: false,
  log: false,
  chart: false,
  explanation: { limit: 300 },
};

/** The candidates come in the search's order of preference, whichever move a user then forced. */
function choiceOfSearch(candidates: Candidate[]): Candidate | undefined {
  return candidates.find(({ verdict }) => verdict !== "tabu");
}

/**
 * The search's choice and its closest rivals. A move that ties with the choice is left out, since
 * only chance decides between them. Where it can, the list has both a whole and a partial move, and
 * no customer twice.
 */
function shortlistOf(candidates: Candidate[]): Candidate[] {
  const choice = choiceOfSearch(candidates);
  const shortlist = choice ? [choice] : [];
  const take = (pool: Candidate[], count: number): void => {
    for (let taken = 0; taken < count && shortlist.length < MOVES_ON_SHEET; taken++) {
      const unlisted = pool.filter((candidate) => !shortlist.includes(candidate));
      const isNewCustomer = ({ customer }: Candidate): boolean =>
        shortlist.every((listed) => listed.customer !== customer);
      const next = unlisted.find(isNewCustomer) ?? unlisted[0];
      if (next) shortlist.push(next);
    }
  };

  const changeOfChoice = choice?.change ?? Number.POSITIVE_INFINITY;
  const cheaper = candidates.filter(({ change }) => change < changeOfChoice);
  const dearer = candidates.filter(({ change }) => change > changeOfChoice);
  take(cheaper, choice ? MAX_TABU_MOVES : MOVES_ON_SHEET);
  for (const kind of ["whole", "partial"]) {
    const ofKind = dearer.filter(({ move }) => move === kind);
    if (shortlist.every(({ move }) => move !== kind)) take(ofKind, 1);
  }
  take(dearer, MOVES_ON_SHEET);
  return shortlist.sort((a, b) => a.customer - b.customer || a.to - b.to);
}

/**
 * The exercise for the first tabu iteration after the step on the screen. At the search's last
 * iteration it is for that one. Null if there is neither, or if interrupted.
 */
export async function nextExercise(
  session: Session,
  interrupted: AbortSignal,
): Promise<Exercise | null> {
  const { run, setup, frame, step } = session;
  const iterations = [{ event: "tabuMove" }, { event: "noMove" }] as const;
  const firstAfter = (from: number): ReturnType<typeof run.peekAhead> =>
    run.peekAhead(from, [...iterations], REQUEST, interrupted);
  const isAtIteration = frame !== undefined && canBeExplained(frame.snapshot);
  const found = (await firstAfter(step)) ?? (isAtIteration ? await firstAfter(step - 1) : null);
  const explanation = found?.frame.explanation;
  if (!setup || !found || !explanation) return null;

  const { routes, candidates } = explanation;
  const shortlist = shortlistOf(candidates);
  const moves = await session.call((engine) => engine.measureMoves(routes, shortlist));
  const choice = choiceOfSearch(candidates);
  return {
    setup,
    iteration: found.frame.snapshot.iteration,
    before: found.before,
    moves,
    answer: choice && moves[shortlist.indexOf(choice)],
  };
}

/** The routes that the exercise's moves take from or go to. */
export function routesInvolved({ before, moves }: Exercise): Route[] {
  const ids = moves.flatMap(({ candidate: { to, from } }) => [
    to,
    ...from.map(({ route }) => route),
  ]);
  return before.routes.filter(({ id }) => ids.includes(id));
}

/** The entries of the tabu list that concern the customers of the exercise's moves. */
export function entriesInvolved({ before, moves }: Exercise): TabuEntry[] {
  const customers = moves.map(({ candidate }) => candidate.customer);
  return before.tabuList.filter(({ customer }) => customers.includes(customer));
}
