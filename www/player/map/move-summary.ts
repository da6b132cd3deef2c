// What the card beside a move says: the change in cost, the loads, and the reason for the move.

import type {
  Candidate,
  Event,
  Explanation,
  LoadChange,
  Route,
  Setup,
  Snapshot,
  TabuMove,
} from "splitabu";
import { amount, signed } from "../../kit/format";
import { quantityLabel } from "../narration/measures";
import { routeLetter, shortName } from "../narration/names";

/** A move in brief. Only the parts that apply to its kind are given. */
export interface MoveSummary {
  title?: string;
  /** Given if the move passes a quantity of one customer to one route. */
  transfer?: { quantity: number; to: number };
  /** What grows or shrinks, and by how much. The giant tour has a length, and a solution a cost. */
  change?: { of: "cost" | "tour"; by: number };
  /** The routes that give something up come first. */
  loads: LoadChange[];
  /** Short sentences on why the move was made, or was not. Each starts a line. */
  reasons?: string[];
}

/** A longer name is cut short, in characters. */
const MAX_NAME_LENGTH = 18;

/** A place's name as the map writes it. */
export function mapName(setup: Setup, place: number): string {
  const characters = [...shortName(setup, place)];
  if (characters.length <= MAX_NAME_LENGTH) return characters.join("");
  return `${characters.slice(0, MAX_NAME_LENGTH - 1).join("")}…`;
}

/** A customer's name as it opens a card's title. */
export function titleName(setup: Setup, customer: number): string {
  return setup.places[customer]?.name ? mapName(setup, customer) : `Customer ${customer}`;
}

/** "cost −11", "cost +4" or "same cost". */
export function costChangeText(change: number): string {
  return change === 0 ? "same cost" : `cost ${signed(change)}`;
}

function transferOf(
  setup: Setup,
  { customer, quantity, to }: Pick<TabuMove, "customer" | "quantity" | "to">,
): Pick<MoveSummary, "title" | "transfer"> {
  const name = setup.places[customer]?.name ? mapName(setup, customer) : `customer ${customer}`;
  return { title: `${quantityLabel(setup, quantity)} of ${name}`, transfer: { quantity, to } };
}

function reasonsForForcedMove(setup: Setup, explanation: Explanation | null): string[] {
  const reason = "Why: you chose this move.";
  const overruled = explanation?.candidates.find(({ verdict }) => verdict === "best");
  if (!overruled || overruled.chosen) return [reason];
  const move = `${mapName(setup, overruled.customer)} to ${routeLetter(overruled.to)}`;
  const price = overruled.change === 0 ? "at no cost" : costChangeText(overruled.change);
  return [reason, "The search would have chosen", `${move}, ${price}.`];
}

function reasonsForTabuMove(
  setup: Setup,
  move: TabuMove,
  explanation: Explanation | null,
): string[] {
  if (move.forced) return reasonsForForcedMove(setup, explanation);
  if (move.aspiration) return ["Why: it is tabu, but allowed because it gives a new best."];
  const reason = "Why: the cheapest allowed move.";
  const cheaperTabuMoves = explanation?.cheaperTabu ?? 0;
  if (cheaperTabuMoves === 0) {
    return move.change < 0 ? [reason] : [reason, "The search must always move."];
  }
  if (cheaperTabuMoves === 1) return [reason, "The one cheaper move is tabu."];
  return [reason, `The ${amount(cheaperTabuMoves)} cheaper moves are tabu.`];
}

const JUDGEMENTS: Record<Candidate["verdict"], string> = {
  best: "The cheapest allowed move.",
  tied: "It ties with the search's choice.",
  worse: "Allowed, but not the cheapest.",
  tabu: "Not allowed: it is tabu.",
  aspiration: "It is tabu, but allowed because it gives a new best.",
};

/** What a step did to the cost, if it is a move. */
function changeOf(event: Event): MoveSummary["change"] {
  switch (event.kind) {
    case "geniInsertion":
      return { of: "tour", by: event.insertion.change };
    case "usChange":
      return { of: "tour", by: event.change };
    case "savingsMerge":
      return { of: "cost", by: -event.saving };
    case "ruinRecreate":
      return event.change === null ? undefined : { of: "cost", by: event.change };
    case "routePolished":
      if (event.after === event.before) return undefined;
      return { of: "cost", by: event.after - event.before };
    case "tabuMove":
    case "nodeMove":
    case "nodeSwap":
    case "twoOpt":
    case "kSplit":
    case "routeAddition":
    case "crossover":
    case "cycleRemoved":
      return { of: "cost", by: event.change };
    default:
      return undefined;
  }
}

/** Puts the routes that lose load before those that gain it. */
export function sourcesFirst(loads: LoadChange[]): LoadChange[] {
  const gains = ({ before, after }: LoadChange): boolean => after > before;
  return [...loads.filter((load) => !gains(load)), ...loads.filter(gains)];
}

/** The summary of the last step, or null if it changed neither a cost nor a load. */
export function summaryOfStep(
  setup: Setup,
  snapshot: Snapshot,
  explanation: Explanation | null,
): MoveSummary | null {
  const event = snapshot.lastEvent;
  if (!event) return null;
  const change = changeOf(event);
  const loads = sourcesFirst(snapshot.loads);
  switch (event.kind) {
    case "tabuMove": {
      const reasons = reasonsForTabuMove(setup, event, explanation);
      return { ...transferOf(setup, event), change, loads, reasons };
    }
    case "nodeMove":
      return { ...transferOf(setup, event), change, loads };
    case "ruinRecreate":
      return { title: event.accepted ? "Kept" : "Tried and undone", change, loads };
    // A crossover replaces whole routes, so a letter's load before and after cannot be compared.
    case "crossover":
      return { change, loads: [] };
    default:
      return change || loads.length > 0 ? { change, loads } : null;
  }
}

/** The summary of a move that could be made on `routes`. */
export function summaryOfCandidate(setup: Setup, routes: Route[], move: Candidate): MoveSummary {
  const loadAfterAdding = (route: number, quantity: number): LoadChange => {
    const before = routes.find(({ id }) => id === route)?.load ?? 0;
    return { route, before, after: before + quantity };
  };
  return {
    ...transferOf(setup, move),
    change: { of: "cost", by: move.change },
    loads: [
      ...move.from.map(({ route, quantity }) => loadAfterAdding(route, -quantity)),
      loadAfterAdding(move.to, move.quantity),
    ],
    reasons: [JUDGEMENTS[move.verdict]],
  };
}
