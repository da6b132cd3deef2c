//! The savings algorithm's queue for a large instance, where only neighbours are merged.
//!
//! It works in *passes*. A pass lists the nearest neighbours among the route ends, and makes the
//! merges between them, best first. By then most customers are in the middle of a route. So the next
//! pass has far fewer ends, and their neighbours lie further away.
//!
//! The best merge is not the one that saves most. That rule builds routes in rings around the depot,
//! but a long route is cheapest if it is slim and points at the depot. The search has no time to turn
//! hundreds of routes round. So a merge is ranked by its [`merit`], which favours such routes.
//!
//! As in [`savings_queue`](super::savings_queue), each end has one entry, which is renewed when it
//! reaches the front.

use super::savings::{Merge, RouteEnd, Side};
use super::savings_queue::Entry;
use crate::algorithms::step::SearchState;
use crate::model::{Cost, DEPOT, Neighbours, Node, Problem, RouteId};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

/// Another pass is made only if it has at most this share of the last one's ends. That keeps the
/// work of all passes in proportion to the customers.
const MAX_SHARE_OF_ENDS_LEFT: f64 = 0.9;

/// In a merge's merit, the new leg counts this many times, where it counts once in the saving.
const LEG_WEIGHT: f64 = 4.0;
/// The difference between the two customers' distances from the depot earns most of that back. So a
/// leg that points at the depot counts only 0.4 times. Both weights were tuned on routes of 3 to 120
/// stops. The first solution costs more than with plain savings, but the search soon overtakes.
const OUTWARD_WEIGHT: f64 = 3.6;

#[derive(Debug, Clone)]
pub struct NearbySavings {
    /// The neighbours among the ends of the present pass. Checkpoints share them.
    pass: Arc<Neighbours>,
    /// This is no cache. Rounding can make an impossible merge possible again, so a queue that was
    /// built anew from a checkpoint could make other merges.
    entries: Option<BinaryHeap<Entry>>,
    /// The distance from the depot to each site.
    from_depot: Arc<[Cost]>,
}

/// Two states of a run are equal however many entries [`NearbySavings::prepare`] has renewed.
impl PartialEq for NearbySavings {
    fn eq(&self, other: &Self) -> bool {
        self.pass == other.pass
    }
}

impl NearbySavings {
    pub fn new(state: &SearchState) -> Self {
        let problem = &state.problem;
        let sites = DEPOT..problem.distances.site_count();
        let from_depot = sites.map(|site| problem.distance(DEPOT, site)).collect();
        Self { pass: Arc::clone(&problem.neighbours), entries: None, from_depot }
    }

    /// The best merge between neighbours, among the routes with ids from `first_route` on.
    pub fn best_merge(&mut self, state: &SearchState, first_route: RouteId) -> Option<Merge> {
        loop {
            while !self.prepare(state, first_route) {}
            let merge = self.front_merge(state, first_route);
            if merge.is_some() || !self.begin_next_pass(state, first_route) {
                return merge;
            }
        }
    }

    /// Renews at most one entry. Returns true once the front of the queue is the best merge of this
    /// pass, or the pass is over.
    pub fn prepare(&mut self, state: &SearchState, first_route: RouteId) -> bool {
        if self.front_merge(state, first_route).is_some() {
            return true;
        }
        let placeholders = || self.pass.members().iter().copied().map(Entry::placeholder).collect();
        let entries = self.entries.get_or_insert_with(placeholders);
        let Some(outdated) = entries.pop() else { return true };
        let Reverse(customer) = outdated.from;
        let Some(from) = RouteEnd::at(state, first_route, customer, Side::Last) else {
            return false;
        };
        let problem = &state.problem;
        let mut best = None;
        for &neighbour in &self.pass.of(problem, customer)[1..] {
            let entry =
                Entry::new(merit(problem, &self.from_depot, from, neighbour), customer, neighbour);
            // Looking a route up is the slow part. A merge above the outdated one was impossible before.
            if entry < outdated
                && Some(&entry) > best.as_ref()
                && let Some(to) = RouteEnd::at(state, first_route, neighbour, Side::First)
                && Merge::evaluate(problem, from, to).is_some()
            {
                best = Some(entry);
            }
        }
        entries.extend(best);
        false
    }

    /// The merge at the front of the queue, if it is still possible.
    fn front_merge(&self, state: &SearchState, first_route: RouteId) -> Option<Merge> {
        let &Entry { from: Reverse(from), to: Reverse(to), .. } = self.entries.as_ref()?.peek()?;
        let from = RouteEnd::at(state, first_route, from, Side::Last)?;
        Merge::evaluate(&state.problem, from, RouteEnd::at(state, first_route, to, Side::First)?)
    }

    /// Returns false if another pass is not worth its time.
    fn begin_next_pass(&mut self, state: &SearchState, first_route: RouteId) -> bool {
        let problem = &state.problem;
        let routes = || state.solution.routes().filter(|&(id, _)| id >= first_route);
        let least_load = routes().map(|(_, route)| route.load).min().unwrap_or_default();
        let mut ends = Vec::new();
        for (_, route) in routes().filter(|(_, route)| route.spare_capacity(problem) >= least_load)
        {
            ends.push(route.stops[0].customer);
            ends.extend(route.stops[1..].last().map(|stop| stop.customer));
        }
        let most_ends = MAX_SHARE_OF_ENDS_LEFT * self.pass.members().len() as f64;
        if ends.is_empty() || ends.len() as f64 > most_ends {
            return false;
        }
        self.pass = Arc::new(Neighbours::among(&ends, problem.distances.site_count()));
        self.entries = None;
        true
    }
}

/// Ranks the merge that drives from the end `from` to the customer `to`.
#[inline]
fn merit(problem: &Problem, from_depot: &[Cost], from: RouteEnd, to: Node) -> Cost {
    let leg = problem.distances.computed(from.customer, to).millionths();
    let outwards = (from_depot[to] - from_depot[from.customer]).millionths().abs();
    let shape = OUTWARD_WEIGHT * outwards as f64 - LEG_WEIGHT * leg as f64;
    from.depot_leg + from_depot[to] + Cost::from_millionths(shape as i64)
}
