// Reads off a GENIUS move's edges what it did to the tour: which way it read the tour, and which
// segments it turned round. A tour is a list of places, of which the last leads back to the first.

import type { Edge, TourMove } from "splitabu";

export interface Reconnection {
  /** GENIUS tries each move in both directions, and the new tour keeps the direction that won. */
  readsBackwards: boolean;
  /** The old tour's edges that stay, in the direction in which the move read them. */
  kept: Edge[];
  /** The stretches of those that the new tour drives the other way, each as it was before. */
  turned: number[][];
}

function edgesOf(tour: number[]): Edge[] {
  return tour.map((from, index) => [from, tour[(index + 1) % tour.length] ?? from]);
}

/** A test of whether an edge is among these, in the same direction. No two may share their start. */
function isAmong(edges: Edge[]): (edge: Edge) => boolean {
  const successors = new Map(edges);
  return ([from, to]) => successors.get(from) === to;
}

export function reversed([from, to]: Edge): Edge {
  return [to, from];
}

/** The tour in the direction in which it drives all these edges. */
function directedAlong(tour: number[], edges: Edge[]): number[] {
  return edges.every(isAmong(edgesOf(tour))) ? tour : tour.toReversed();
}

/** A move lists the edges that it drops in the direction in which it read the tour. */
function keptEdges(tour: number[], { dropped }: TourMove): Edge[] {
  const isDropped = isAmong(dropped);
  return edgesOf(directedAlong(tour, dropped)).filter((edge) => !isDropped(edge));
}

/** The tour that a move leaves. It lists the edges that it adds in the direction of that tour. */
export function tourAfter(tour: number[], move: TourMove): number[] {
  const edges = [...keptEdges(tour, move), ...move.added];
  const neighbours = new Map<number, number[]>();
  for (const [from, to] of [...edges, ...edges.map(reversed)]) {
    neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
  }
  // The loop also reaches the places that it adds, and so walks once round the tour.
  const visited = new Set(edges[0]?.slice(0, 1));
  for (const place of visited) {
    const next = neighbours.get(place)?.find((other) => !visited.has(other));
    if (next !== undefined) visited.add(next);
  }
  return directedAlong([...visited], move.added);
}

/** Joins edges that follow each other into lists of places. */
function segmentsOf(edges: Edge[]): number[][] {
  const successors = new Map(edges);
  const ends = new Set(successors.values());
  const starts = [...successors.keys()].filter((place) => !ends.has(place));
  return starts.map((start) => {
    const segment = [start];
    for (let next = successors.get(start); next !== undefined; next = successors.get(next)) {
      segment.push(next);
    }
    return segment;
  });
}

export function reconnectionOf(before: number[], move: TourMove, after: number[]): Reconnection {
  const kept = keptEdges(before, move);
  const isStillDriven = isAmong(edgesOf(after));
  return {
    readsBackwards: directedAlong(before, move.dropped) !== before,
    kept,
    turned: segmentsOf(kept.filter((edge) => !isStillDriven(edge))),
  };
}
