//! US, unstringing and stringing: the procedure that improves GENI's tour.
//!
//! A pass takes each vertex in turn off the tour by its cheapest removal, and puts it back by its
//! cheapest insertion. The result is kept even if it is longer. A new best tour starts a new pass,
//! and US ends when a whole pass finds none.

use super::geni::Geni;
use super::neighbours::Neighbours;
use super::tour::{Direction, Tour};
use super::{insertion, removal};
use crate::algorithms::step::{Edge, Event, TourMove};
use crate::model::{Cost, Distances, Node};
use std::sync::Arc;

/// A tour with fewer vertices has only one order.
const FEWEST_VERTICES_TO_IMPROVE: usize = 3;

/// A tour under improvement.
#[derive(Debug, Clone, PartialEq)]
pub struct Us {
    /// The current tour, which may be longer than the best.
    pub tour: Tour,
    best_tour: Tour,
    /// These no longer change, so checkpoints share them.
    neighbours: Arc<Neighbours>,
    /// The order in which this pass takes the vertices. It is that of the best tour, so that no
    /// change to the current tour can make the pass miss a vertex.
    pass_order: Vec<Node>,
    /// How many of those vertices have had their turn.
    pass_position: usize,
}

impl Us {
    /// Starts from the complete tour that GENI has built.
    pub fn after(geni: Geni) -> Self {
        Self {
            best_tour: geni.tour.clone(),
            pass_order: geni.tour.starting_at_depot().collect(),
            pass_position: 0,
            tour: geni.tour,
            neighbours: Arc::new(geni.neighbours),
        }
    }

    pub fn best_tour(&self) -> &Tour {
        &self.best_tour
    }

    pub fn is_finished(&self) -> bool {
        self.tour.vertex_count() < FEWEST_VERTICES_TO_IMPROVE
            || self.pass_position == self.pass_order.len()
    }

    /// Reinserts vertices until the tour changes. Returns `None` if the pass ends first.
    pub fn next_change(&mut self, distances: &Distances) -> Option<Event> {
        let mut unchanged = 0;
        while !self.is_finished() {
            if let Some(event) = self.reinsert_next(distances, unchanged) {
                return Some(event);
            }
            unchanged += 1;
        }
        None
    }

    /// Removes the pass's next vertex and inserts it again. Returns `None` if that gives the same
    /// tour. `unchanged` is only for the event: it counts the vertices just before this one that
    /// went back where they were.
    pub fn reinsert_next(&mut self, distances: &Distances, unchanged: usize) -> Option<Event> {
        let vertex = self.pass_order[self.pass_position];
        self.pass_position += 1;

        let best_removal = removal::cheapest(distances, &self.tour, &self.neighbours, vertex)?;
        let reduced_tour = best_removal.apply(distances, &self.tour);
        let best_insertion =
            insertion::cheapest(distances, &reduced_tour, &self.neighbours, vertex)?;
        let change = best_removal.change + best_insertion.change;

        let removal = best_removal.describe(&self.tour, self.considered_for_removal(vertex));
        let considered_for_insertion = self.neighbours.of(vertex, &reduced_tour).collect();
        let insertion = best_insertion.describe(&reduced_tour, considered_for_insertion);
        if change == Cost::ZERO && cancel_out(&removal, &insertion) {
            return None;
        }

        self.tour = best_insertion.apply(distances, &reduced_tour);
        let length = self.tour.length();
        let improved = length < self.best_tour.length();
        if improved {
            self.best_tour = self.tour.clone();
            self.pass_order = self.tour.starting_at_depot().collect();
            self.pass_position = 0;
        }
        Some(Event::UsChange { vertex, removal, insertion, change, length, improved, unchanged })
    }

    /// The neighbours of the two vertices on either side of `vertex`, in ascending order. A
    /// removal tries joining those two vertices to them.
    fn considered_for_removal(&self, vertex: Node) -> Vec<Node> {
        let successor = self.tour.view(vertex, Direction::Forwards).vertex(1);
        let predecessor = self.tour.view(vertex, Direction::Backwards).vertex(1);
        let mut considered: Vec<Node> = self.neighbours.of(successor, &self.tour).collect();
        considered.extend(self.neighbours.of(predecessor, &self.tour));
        considered.retain(|&other| other != vertex);
        considered.sort_unstable();
        considered.dedup();
        considered
    }

    /// Roughly the memory that a checkpoint of this takes.
    pub fn heap_bytes(&self) -> usize {
        2 * self.tour.heap_bytes() + size_of_val(self.pass_order.as_slice())
    }
}

/// Whether the two moves together add the same edges that they drop.
fn cancel_out(removal: &TourMove, insertion: &TourMove) -> bool {
    let added = removal.added.iter().chain(&insertion.added).copied();
    let dropped = removal.dropped.iter().chain(&insertion.dropped).copied();
    sorted_undirected(added) == sorted_undirected(dropped)
}

/// The edges in a form that can be compared regardless of their order and direction.
pub(super) fn sorted_undirected(edges: impl Iterator<Item = Edge>) -> Vec<Edge> {
    let mut edges: Vec<Edge> = edges.map(|[a, b]| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    edges
}
