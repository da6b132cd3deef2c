//! Finds the best merge without a sorted list of all pairs, which would not fit in memory.
//!
//! Each end is queued with its best partner. A merge that has become impossible never becomes
//! possible again, so an entry is at worst too hopeful, and is renewed when it comes first.

use super::savings::{End, Merge, ends};
use crate::algorithms::step::SearchState;
use crate::model::{Cost, Node, RouteId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The largest saving first, then the lowest customers.
type Entry = (Cost, Reverse<[Node; 2]>);

#[derive(Debug, Default)]
pub struct SavingsQueue {
    entries: BinaryHeap<Entry>,
    /// The ends that can come last and first, as of `revision`.
    ends: [Vec<End>; 2],
    /// Where each customer stands in those lists.
    indices: [Vec<Option<usize>>; 2],
    revision: Option<u64>,
}

impl SavingsQueue {
    pub fn best(&mut self, state: &SearchState, first_route: RouteId) -> Option<(Merge, Cost)> {
        while !self.prepare(state, first_route) {}
        self.head(state)
    }

    /// Renews one entry at most. True once the head of the queue is the best merge.
    pub fn prepare(&mut self, state: &SearchState, first_route: RouteId) -> bool {
        self.catch_up(state, first_route);
        if self.head(state).is_some() {
            return true;
        }
        let Some((_, Reverse([customer, _]))) = self.entries.pop() else { return true };
        if let Some(last) = self.end(0, customer) {
            let entry = |&first: &End| {
                let saving = Merge { last, first }.saving(&state.problem)?;
                Some((saving, Reverse([customer, first.customer])))
            };
            self.entries.extend(self.ends[1].iter().filter_map(entry).max());
        }
        false
    }

    fn end(&self, side: usize, customer: Node) -> Option<End> {
        Some(self.ends[side][self.indices[side][customer]?])
    }

    fn head(&self, state: &SearchState) -> Option<(Merge, Cost)> {
        let &(_, Reverse([last, first])) = self.entries.peek()?;
        let merge = Merge { last: self.end(0, last)?, first: self.end(1, first)? };
        Some((merge, merge.saving(&state.problem)?))
    }

    fn catch_up(&mut self, state: &SearchState, first_route: RouteId) {
        let seen = self.revision.replace(state.solution.version());
        if seen == self.revision {
            return;
        }
        self.ends = ends(state, first_route);
        for (indices, ends) in self.indices.iter_mut().zip(&self.ends) {
            indices.clear();
            indices.resize(state.problem.distances.site_count(), None);
            ends.iter().enumerate().for_each(|(index, end)| indices[end.customer] = Some(index));
        }
        if seen.is_none() {
            // No end can be joined to itself, so each of these will be renewed.
            let unknown = |end: &End| (Cost::INFINITE, Reverse([end.customer; 2]));
            self.entries = self.ends[0].iter().map(unknown).collect();
        }
    }
}
