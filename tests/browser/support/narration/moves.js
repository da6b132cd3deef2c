// The moves that each search chooses from, listed again the slow way, so that
// claims such as "no allowed move is cheaper" do not rest on the solver's word.

import { DEPOT, sum, without } from "./arithmetic.js";

/** No route has this id, so it stands for a new one. */
const NEW_ROUTE = -1;

function wholeMove(state, customer, target, sources) {
  let spare = state.spare(target);
  const taken = [];
  for (const source of sources) {
    if (source.id === target || source.quantity > spare) continue;
    spare -= source.quantity;
    taken.push(source);
  }
  if (taken.length === 0) return null;
  const movesLoneStop = taken.length === 1 && state.order(taken[0].id).length === 1;
  if (target === NEW_ROUTE && movesLoneStop) return null;
  const insertionCost = state.problem.insertionCost(state.order(target), customer);
  return {
    change: insertionCost - sum(taken.map((source) => source.saving)),
    isTabu: state.isTabu(customer, target) || taken.some((source) => source.isTabu),
  };
}

function partialMove(state, customer, target, sources, strictPaper) {
  const free = sources.filter((source) => !source.isTabu);
  if (strictPaper && free.length > 0) return null;
  const spare = state.spare(target);
  const canGive = ({ id, quantity }) => id !== target && quantity > spare;
  if (spare === 0 || !(strictPaper ? sources : free).some(canGive)) return null;
  return { change: state.problem.insertionCost(state.order(target), customer), isTabu: false };
}

/** Every move of a tabu iteration from `state`, with its change and whether it is allowed. */
export function tabuMoves(state, { strictPaper }) {
  const moves = [];
  for (const customer of state.problem.customers) {
    const sources = state.serving(customer).map((id) => ({
      id,
      quantity: state.quantity(id, customer),
      saving: state.problem.saving(state.order(id), customer),
      isTabu: state.isTabu(customer, id),
    }));
    sources.sort((a, b) => b.saving - a.saving || a.id - b.id);
    const free = sources.filter((source) => !source.isTabu);
    for (const target of [...state.ids, NEW_ROUTE]) {
      const ignoringList = wholeMove(state, customer, target, sources);
      if (ignoringList?.isTabu) moves.push(ignoringList);
      if (state.isTabu(customer, target)) continue;
      const respectingList =
        wholeMove(state, customer, target, free) ??
        partialMove(state, customer, target, sources, strictPaper);
      if (respectingList) moves.push(respectingList);
    }
  }
  return moves.map(({ change, isTabu }) => ({
    change,
    isAllowed: !isTabu || state.cost + change < state.bestCost,
  }));
}

/** The most that merging two routes end to end would save, or 0. */
export function largestSaving(state) {
  const { distances, isSymmetric } = state.problem;
  // With one-way distances a route is never turned round.
  const ends = (id, usual) => (isSymmetric ? [0, -1] : [usual]).map((at) => state.order(id).at(at));
  let largest = 0;
  for (const first of state.ids) {
    for (const second of without(state.ids, first)) {
      if (state.load(second) > state.spare(first)) continue;
      for (const from of ends(first, -1)) {
        for (const to of ends(second, 0)) {
          const saving = distances[from][DEPOT] + distances[DEPOT][to] - distances[from][to];
          const lengths = [first, second].map((id) => state.lengthWithService(id));
          const isShortEnough =
            sum(lengths) - saving <= Math.max(state.problem.maxLength, ...lengths);
          if (isShortEnough) largest = Math.max(largest, saving);
        }
      }
    }
  }
  return largest;
}

/** The change in cost of every 2-opt move, and of every move or swap of stops between routes. */
export function* interchangeChanges(state) {
  const { problem } = state;
  for (const id of state.ids) {
    const order = state.order(id);
    for (const [index, customer] of order.entries()) {
      for (let end = index + 2; end <= order.length; end++) {
        const turned = order.toSpliced(index, end - index, ...order.slice(index, end).reverse());
        yield problem.length(turned) - state.length(id);
      }
      const quantity = state.quantity(id, customer);
      const saving = problem.saving(order, customer);
      for (const otherId of without(state.ids, id)) {
        const otherOrder = state.order(otherId);
        if (quantity <= state.spare(otherId)) {
          yield problem.insertionCost(otherOrder, customer) - saving;
        }
        for (const other of without(otherOrder, customer)) {
          const extra = state.quantity(otherId, other) - quantity;
          if (extra > state.spare(id) || -extra > state.spare(otherId)) continue;
          const insertions =
            problem.insertionCost(without(order, customer), other) +
            problem.insertionCost(without(otherOrder, other), customer);
          yield insertions - saving - problem.saving(otherOrder, other);
        }
      }
    }
  }
}
