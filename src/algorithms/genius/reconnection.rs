//! What all GENIUS moves have in common: the tour is cut into runs, which are joined up anew.

use super::tour::{Tour, View};
use crate::algorithms::step::{Edge, ReconnectionType, TourMove};
use crate::model::{Cost, Distances, Node};

/// The first and last index of a run in a view. It is driven backwards if `first > last`.
pub type Run = (usize, usize);

#[derive(Debug, Clone, Copy)]
pub struct Reconnection {
    pub kind: ReconnectionType,
    origin: Node,
    mirrored: bool,
    /// In the order of the new tour.
    runs: [Run; 4],
    run_count: usize,
    /// A vertex that enters after the first run. Without one, the view's origin leaves.
    entering: Option<Node>,
    pub change: Cost,
}

impl Reconnection {
    #[inline]
    pub fn evaluate<const N: usize>(
        distances: &Distances,
        view: View,
        kind: ReconnectionType,
        entering: Option<Node>,
        runs: [Run; N],
    ) -> Self {
        let mut length = Cost::ZERO;
        for (k, &(first, last)) in runs.iter().enumerate() {
            let (end, next) = (view.vertex(last), view.vertex(runs[(k + 1) % N].0));
            length += view.stretch(first, last);
            length += match entering {
                Some(v) if k == 0 => distances.between(end, v) + distances.between(v, next),
                _ => distances.between(end, next),
            };
        }
        let mut padded = [(0, 0); 4];
        padded[..N].copy_from_slice(&runs);
        let (origin, mirrored, change) =
            (view.vertex(0), view.mirrored, length - view.tour.length());
        Self { kind, origin, mirrored, runs: padded, run_count: N, entering, change }
    }

    /// The vertex that enters counts as a run of its own, given as `Err`.
    fn pieces(&self) -> impl Iterator<Item = Result<Run, Node>> + Clone {
        let runs = self.runs.into_iter().take(self.run_count).map(Ok);
        runs.clone().take(1).chain(self.entering.map(Err)).chain(runs.skip(1))
    }

    fn joins(&self, view: View) -> Vec<Edge> {
        let ends = self.pieces().map(|piece| match piece {
            Ok((first, last)) => (view.vertex(first), view.vertex(last)),
            Err(vertex) => (vertex, vertex),
        });
        let following = ends.clone().cycle().skip(1);
        ends.zip(following).map(|((_, from), (to, _))| [from, to]).collect()
    }

    pub fn apply(&self, distances: &Distances, tour: &Tour) -> Tour {
        let view = tour.view(self.origin, self.mirrored);
        // Legs inside a run are read off the old tour, which is far quicker than the table.
        let legs = self.pieces().zip(self.joins(view)).flat_map(|(piece, [from, to])| {
            let (first, last) = piece.unwrap_or((0, 0));
            let inner = (0..first.abs_diff(last)).map(move |k| {
                let (a, b) = if first < last {
                    (first + k, first + k + 1)
                } else {
                    (first - k, first - k - 1)
                };
                (view.vertex(a), view.stretch(a, b), view.stretch(b, a))
            });
            inner.chain([(from, distances.between(from, to), distances.between(to, from))])
        });
        let changed = Tour::from_legs(distances.site_count(), tour.len() + 1, legs);
        debug_assert_eq!(changed.length(), tour.length() + self.change);
        changed
    }

    pub fn describe(&self, tour: &Tour, neighbours: Vec<Node>) -> TourMove {
        let view = tour.view(self.origin, self.mirrored);
        let after = |index: usize| [view.vertex(index), view.vertex((index + 1) % tour.len())];
        let cut_ends = self.runs[..self.run_count].iter().map(|&(first, last)| first.max(last));
        let mut dropped: Vec<Edge> =
            cut_ends.chain(self.entering.is_none().then_some(0)).map(after).collect();
        let mut added = self.joins(view);
        // A run of one vertex can be joined back by the very edge that was cut.
        added.retain(|&[a, b]| {
            match dropped.iter().position(|&edge| edge == [a, b] || edge == [b, a]) {
                Some(index) => {
                    dropped.remove(index);
                    false
                }
                None => true,
            }
        });
        TourMove { r#type: self.kind, neighbours, dropped, added, change: self.change }
    }
}

/// Keeps the cheapest move offered; the first of equals, so plain moves win ties.
#[derive(Default)]
pub struct Cheapest(pub Option<Reconnection>);

impl Cheapest {
    #[inline]
    pub fn offer(&mut self, candidate: Reconnection) {
        if self.0.is_none_or(|best| (candidate.change, candidate.kind) < (best.change, best.kind)) {
            self.0 = Some(candidate);
        }
    }
}
