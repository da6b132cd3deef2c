//! What all GENIUS moves have in common. The tour is cut into paths, and the paths are joined in a
//! new order, some of them reversed. One vertex enters or leaves as that happens.

use super::tour::{Direction, Tour, TourLeg, TourView};
use crate::algorithms::step::{Edge, ReconnectionType, TourMove};
use crate::model::{Cost, Distances, Node};
use smallvec::{SmallVec, smallvec};

/// A type II move cuts the tour into this many paths, and no move into more.
const MAX_PATHS: usize = 4;

/// Consecutive vertices of the old tour, by their indices in a [`TourView`]. The new tour goes
/// through them from `first` to `last`, so the path is reversed if `first` is the greater.
#[derive(Debug, Clone, Copy, Default)]
pub struct Path {
    first: usize,
    last: usize,
}

/// The path from index `first` to index `last`.
#[inline]
pub fn path(first: usize, last: usize) -> Path {
    Path { first, last }
}

/// An insertion or a removal that has been evaluated, but not made.
#[derive(Debug, Clone, Copy)]
pub struct Reconnection {
    pub kind: ReconnectionType,
    /// The vertex from which the paths' indices count.
    origin: Node,
    /// The direction in which they count.
    direction: Direction,
    /// The first `path_count` of these are the paths, in the order of the new tour.
    paths: [Path; MAX_PATHS],
    path_count: usize,
    /// The vertex that enters, after the first path. If it is `None`, the origin leaves.
    inserted: Option<Node>,
    /// The new tour's length less the old tour's.
    pub change: Cost,
}

impl Reconnection {
    /// Works out the change in length from joining `paths` in the given order.
    #[inline]
    pub fn evaluate<const PATH_COUNT: usize>(
        distances: &Distances,
        view: TourView,
        kind: ReconnectionType,
        inserted: Option<Node>,
        paths: [Path; PATH_COUNT],
    ) -> Self {
        let mut new_length = Cost::ZERO;
        for (index, path) in paths.iter().enumerate() {
            let end = view.vertex(path.last);
            let next_start = view.vertex(paths[(index + 1) % PATH_COUNT].first);
            new_length += view.path_length(path.first, path.last);
            new_length += match inserted {
                Some(vertex) if index == 0 => {
                    distances.between(end, vertex) + distances.between(vertex, next_start)
                }
                _ => distances.between(end, next_start),
            };
        }
        let mut padded_paths = [Path::default(); MAX_PATHS];
        padded_paths[..PATH_COUNT].copy_from_slice(&paths);
        Self {
            kind,
            origin: view.vertex(0),
            direction: view.direction,
            paths: padded_paths,
            path_count: PATH_COUNT,
            inserted,
            change: new_length - view.tour.length(),
        }
    }

    fn paths(&self) -> &[Path] {
        &self.paths[..self.path_count]
    }

    /// The edges that lead from the end of path `index` to the start of the next. There are two
    /// where the inserted vertex lies between them, and otherwise one.
    fn edges_after_path(&self, view: TourView, index: usize) -> SmallVec<[Edge; 2]> {
        let end = view.vertex(self.paths[index].last);
        let next_start = view.vertex(self.paths[(index + 1) % self.path_count].first);
        match self.inserted {
            Some(vertex) if index == 0 => smallvec![[end, vertex], [vertex, next_start]],
            _ => smallvec![[end, next_start]],
        }
    }

    /// The new tour. `tour` must be the one that this move was evaluated on.
    pub fn apply(&self, distances: &Distances, tour: &Tour) -> Tour {
        let view = tour.view(self.origin, self.direction);
        let mut new_tour = Tour::with_capacity(distances, tour.vertex_count() + 1);
        for (index, path) in self.paths().iter().enumerate() {
            // The legs within a path are read from the old tour, which is much quicker than
            // looking them up in the distance table.
            let mut from = path.first;
            while from != path.last {
                let to = if from < path.last { from + 1 } else { from - 1 };
                new_tour.push(TourLeg {
                    from: view.vertex(from),
                    length: view.path_length(from, to),
                    reverse_length: view.path_length(to, from),
                });
                from = to;
            }
            for [from, to] in self.edges_after_path(view, index) {
                new_tour.push(TourLeg::between(distances, from, to));
            }
        }
        debug_assert_eq!(new_tour.length(), tour.length() + self.change);
        new_tour
    }

    /// The move as an event reports it. `neighbours` are the vertices that were considered.
    pub fn describe(&self, tour: &Tour, neighbours: Vec<Node>) -> TourMove {
        let view = tour.view(self.origin, self.direction);
        let old_edge_after =
            |index: usize| [view.vertex(index), view.vertex((index + 1) % tour.vertex_count())];
        // The old tour is cut after each path, and after the origin too if that leaves.
        let mut dropped: Vec<Edge> =
            self.paths().iter().map(|path| old_edge_after(path.first.max(path.last))).collect();
        if self.inserted.is_none() {
            dropped.push(old_edge_after(0));
        }

        let mut added = Vec::new();
        for [from, to] in (0..self.path_count).flat_map(|index| self.edges_after_path(view, index))
        {
            // A path of one vertex can be joined on by the same edge that was cut. That edge is
            // neither dropped nor added.
            match dropped.iter().position(|&edge| edge == [from, to] || edge == [to, from]) {
                Some(position) => {
                    dropped.remove(position);
                }
                None => added.push([from, to]),
            }
        }
        TourMove { r#type: self.kind, neighbours, dropped, added, change: self.change }
    }
}

/// Keeps the cheapest move that it is offered. Among equally cheap moves it prefers the simpler
/// type, and then the one offered first.
#[derive(Default)]
pub struct CheapestReconnection {
    pub best: Option<Reconnection>,
}

impl CheapestReconnection {
    #[inline]
    pub fn offer(&mut self, candidate: Reconnection) {
        let key = (candidate.change, candidate.kind);
        if self.best.is_none_or(|best| key < (best.change, best.kind)) {
            self.best = Some(candidate);
        }
    }
}
