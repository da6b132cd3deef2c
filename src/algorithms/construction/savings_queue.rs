//! Finds the savings algorithm's best merge without a sorted list of all pairs of customers, which
//! would not fit in memory for a large instance.
//!
//! A priority queue holds one entry for each route end, with the best merge from that end. A merge
//! that has become impossible never becomes possible again, so an outdated entry can only overstate
//! its end's saving. It is therefore enough to renew an entry when it reaches the front.

use super::savings::{Merge, RouteEnd, Side};
use crate::algorithms::step::SearchState;
use crate::model::{Cost, Node, RouteId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The queue, with the route ends that its entries refer to.
#[derive(Debug, Default)]
pub struct SavingsQueue {
    entries: BinaryHeap<Entry>,
    /// The ends that a merge can drive from.
    from_ends: EndList,
    /// The ends that a merge can drive to.
    to_ends: EndList,
    /// The version of the solution that the two lists describe.
    solution_version: Option<u64>,
}

/// A merge in a queue. The fields are compared in order, so the highest merit comes first, and the
/// lowest customer numbers break ties.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    /// The saving, except on a large instance.
    merit: Cost,
    pub from: Reverse<Node>,
    pub to: Reverse<Node>,
}

impl Entry {
    #[inline]
    pub fn new(merit: Cost, from: Node, to: Node) -> Self {
        Self { merit, from: Reverse(from), to: Reverse(to) }
    }

    /// An end's first entry: an impossible merge, with itself, that claims an infinite merit. So
    /// every entry reaches the front and is renewed before any merge is made.
    pub fn placeholder(end: Node) -> Self {
        Self::new(Cost::INFINITE, end, end)
    }
}

/// Route ends, which can also be looked up by customer.
#[derive(Debug, Default)]
struct EndList {
    ends: Vec<RouteEnd>,
    /// Each customer's index in `ends`, if it has one.
    indices: Vec<Option<usize>>,
}

impl EndList {
    fn reset(&mut self, site_count: usize) {
        self.ends.clear();
        self.indices.clear();
        self.indices.resize(site_count, None);
    }

    fn push(&mut self, end: RouteEnd) {
        self.indices[end.customer] = Some(self.ends.len());
        self.ends.push(end);
    }

    fn get(&self, customer: Node) -> Option<RouteEnd> {
        self.indices[customer].map(|index| self.ends[index])
    }
}

impl SavingsQueue {
    /// The merge that saves most, among the routes with ids from `first_route` on.
    pub fn best_merge(&mut self, state: &SearchState, first_route: RouteId) -> Option<Merge> {
        while !self.prepare(state, first_route) {}
        self.front_merge(state)
    }

    /// Renews at most one entry. Returns true once the front of the queue is the best merge, or the
    /// queue is empty.
    pub fn prepare(&mut self, state: &SearchState, first_route: RouteId) -> bool {
        self.note_route_changes(state, first_route);
        if self.front_merge(state).is_some() {
            return true;
        }
        let Some(Entry { from: Reverse(customer), .. }) = self.entries.pop() else { return true };
        if let Some(from) = self.from_ends.get(customer) {
            let entry_for = |&to: &RouteEnd| {
                let merge = Merge::evaluate(&state.problem, from, to)?;
                Some(Entry::new(merge.saving, from.customer, to.customer))
            };
            if let Some(best) = self.to_ends.ends.iter().filter_map(entry_for).max() {
                self.entries.push(best);
            }
        }
        false
    }

    /// The merge at the front of the queue, if it is still possible.
    fn front_merge(&self, state: &SearchState) -> Option<Merge> {
        let &Entry { from: Reverse(from), to: Reverse(to), .. } = self.entries.peek()?;
        Merge::evaluate(&state.problem, self.from_ends.get(from)?, self.to_ends.get(to)?)
    }

    /// Lists the route ends again if the solution has changed. The first call also fills the queue.
    fn note_route_changes(&mut self, state: &SearchState, first_route: RouteId) {
        let version = state.solution.version();
        if self.solution_version == Some(version) {
            return;
        }
        let is_first_call = self.solution_version.is_none();
        self.solution_version = Some(version);
        self.list_route_ends(state, first_route);
        if is_first_call {
            let ends = self.from_ends.ends.iter();
            self.entries = ends.map(|end| Entry::placeholder(end.customer)).collect();
        }
    }

    fn list_route_ends(&mut self, state: &SearchState, first_route: RouteId) {
        let distances = &state.problem.distances;
        self.from_ends.reset(distances.site_count());
        self.to_ends.reset(distances.site_count());
        for (route_id, route) in state.solution.routes_by_id().iter().enumerate().skip(first_route)
        {
            if route.stops.is_empty() {
                continue;
            }
            let first = RouteEnd::of(&state.problem, route_id, route, Side::First);
            let last = RouteEnd::of(&state.problem, route_id, route, Side::Last);
            self.from_ends.push(last);
            self.to_ends.push(first);
            // A route may be reversed for a merge only where that leaves its length the same.
            if distances.is_symmetric() && route.stops.len() > 1 {
                self.from_ends.push(first);
                self.to_ends.push(last);
            }
        }
    }
}
