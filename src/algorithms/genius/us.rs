//! US, unstringing and stringing: take each vertex out by its best removal and put it back by its
//! best insertion. A new best tour restarts the walk.

use super::{Geni, Tour, insertion, neighbours::Neighbours, reconnection::Cheapest, removal};
use crate::algorithms::step::{Edge, Event, TourMove};
use crate::model::{Cost, Distances, Node};
use std::sync::Arc;

#[derive(Debug, Clone, PartialEq)]
pub struct Us {
    pub tour: Tour,
    best: Tour,
    neighbours: Arc<Neighbours>,
    /// The order of the walk: that of the best tour, so that no change can make it skip a vertex.
    walk: Vec<Node>,
    position: usize,
}

impl Us {
    pub fn after(geni: Geni) -> Self {
        let Geni { tour, neighbours, .. } = geni;
        let walk = tour.starting_at_depot().collect();
        Self { best: tour.clone(), tour, neighbours: Arc::new(neighbours), walk, position: 0 }
    }

    pub fn best(&self) -> &Tour {
        &self.best
    }

    /// Walks on until a vertex goes back differently. `None` at the end of the walk.
    pub fn next_change(&mut self, distances: &Distances) -> Option<Event> {
        let started_at = self.position;
        while !self.is_finished() {
            if let Some(event) = self.restring(distances, self.position - started_at) {
                return Some(event);
            }
        }
        None
    }

    pub fn is_finished(&self) -> bool {
        self.tour.len() < 3 || self.position == self.walk.len()
    }

    /// Takes the next vertex of the walk out and puts it back. `None` if that changes nothing.
    pub fn restring(&mut self, distances: &Distances, unchanged: usize) -> Option<Event> {
        let vertex = self.walk[self.position];
        self.position += 1;
        let (tour, neighbours) = (&self.tour, &*self.neighbours);
        let mut cheapest = Cheapest::default();
        removal::for_each(distances, tour, neighbours, vertex, |m| cheapest.offer(m));
        let out = cheapest.0.take()?;
        let without = out.apply(distances, tour);
        insertion::for_each(distances, &without, neighbours, vertex, |m| cheapest.offer(m));
        let back = cheapest.0?;
        let change = out.change + back.change;
        let view = tour.view(vertex, false);
        let beside = [view.vertex(1), view.vertex(tour.len() - 1)];
        let mut considered: Vec<Node> =
            beside.iter().flat_map(|&v| neighbours.of(v, tour)).collect();
        considered.sort_unstable();
        considered.dedup();
        considered.retain(|&other| other != vertex);
        let removal = out.describe(tour, considered);
        let insertion = back.describe(&without, neighbours.of(vertex, &without).collect());
        if change == Cost::ZERO && undoes(&removal, &insertion) {
            return None;
        }

        self.tour = back.apply(distances, &without);
        let improved = self.tour.length() < self.best.length();
        if improved {
            self.best = self.tour.clone();
            self.walk = self.tour.starting_at_depot().collect();
            self.position = 0;
        }
        let length = self.tour.length();
        Some(Event::UsChange { vertex, removal, insertion, change, length, improved, unchanged })
    }

    pub fn heap_bytes(&self) -> usize {
        2 * self.tour.heap_bytes() + size_of_val(self.walk.as_slice())
    }
}

/// Whether the two moves together add the very edges that they drop.
fn undoes(removal: &TourMove, insertion: &TourMove) -> bool {
    let undirected = |first: &[Edge], second: &[Edge]| {
        let mut edges: Vec<Edge> =
            first.iter().chain(second).map(|&[a, b]| [a.min(b), a.max(b)]).collect();
        edges.sort_unstable();
        edges
    };
    undirected(&removal.added, &insertion.added) == undirected(&removal.dropped, &insertion.dropped)
}
