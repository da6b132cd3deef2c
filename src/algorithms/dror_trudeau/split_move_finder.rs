//! Finds the best k-split interchange or route addition without examining every customer each time.
//!
//! Each customer's best move of either kind is stored until a route that it depends on changes. A
//! route addition depends only on the routes that visit the customer. A k-split interchange also
//! depends on the customer's candidate routes.

use super::k_split::{CandidateRoute, KSplit, MAX_CANDIDATE_ROUTES};
use super::route_addition::RouteAddition;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{ChangeTracker, Cost, Node, RouteId};

/// A move that changes how one customer's demand is split.
#[derive(Debug, Clone)]
pub enum SplitMove {
    KSplit(KSplit),
    RouteAddition(RouteAddition),
}

impl SplitMove {
    /// The change in cost.
    pub fn change(&self) -> Cost {
        match self {
            Self::KSplit(k_split) => k_split.change,
            Self::RouteAddition(addition) => addition.change,
        }
    }

    pub fn apply(&self, state: &mut SearchState) -> Event {
        let predicted_cost = state.solution.cost() + self.change();
        let event = match self {
            Self::KSplit(k_split) => k_split.apply(state),
            Self::RouteAddition(addition) => addition.apply(state),
        };
        debug_assert_eq!(state.solution.cost(), predicted_cost);
        event
    }
}

/// A cache of each customer's best split moves. It never changes which move is found.
#[derive(Debug, Default)]
pub struct SplitMoveFinder {
    change_tracker: ChangeTracker,
    /// Indexed by `Node`.
    cached: Vec<CachedCustomer>,
    /// Every route but the direct trips, in order of id.
    improvable_routes: Vec<RouteId>,
    /// The customers whose stored moves are out of date.
    pending_customers: Vec<Node>,
}

/// What is known about one customer. The default value knows nothing.
#[derive(Debug, Clone, Default)]
struct CachedCustomer {
    /// The routes that `k_split` was chosen from, with the cheapest first.
    candidate_routes: Vec<CandidateRoute>,
    k_split: Option<SplitMove>,
    is_k_split_current: bool,
    route_addition: Option<SplitMove>,
    is_route_addition_current: bool,
}

impl SplitMoveFinder {
    /// The split move that lowers the cost most. A tie goes to the lowest customer, and then to the
    /// k-split interchange.
    pub fn best(&mut self, state: &SearchState) -> Option<&SplitMove> {
        while !self.prepare(state) {}
        self.cached
            .iter()
            .flat_map(|cached| cached.k_split.iter().chain(&cached.route_addition))
            .min_by_key(|split_move| split_move.change())
    }

    /// Examines at most one customer. Returns true once [`Self::best`] has nothing to work out.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        self.note_route_changes(state);
        let Some(customer) = self.pending_customers.pop() else { return true };
        let cached = &mut self.cached[customer];
        let candidates = CandidateRoute::cheapest(state, customer, &self.improvable_routes);
        cached.k_split = KSplit::best(state, customer, &candidates).map(SplitMove::KSplit);
        cached.candidate_routes = candidates;
        cached.is_k_split_current = true;
        if !cached.is_route_addition_current {
            cached.route_addition =
                RouteAddition::best(state, customer).map(SplitMove::RouteAddition);
            cached.is_route_addition_current = true;
        }
        false
    }

    /// Marks as pending each customer whose moves depend on a route that has changed.
    fn note_route_changes(&mut self, state: &SearchState) {
        let problem = &*state.problem;
        let changed_routes = self.change_tracker.changed_routes(&state.solution);
        if changed_routes.is_empty() {
            return;
        }
        self.improvable_routes.clear();
        for (route_id, route) in state.solution.routes() {
            if !route.is_direct_trip(problem) {
                self.improvable_routes.push(route_id);
            }
        }

        self.cached.resize_with(problem.distances.site_count(), CachedCustomer::default);
        // This also catches a customer that has left a route, because it then receives more from
        // another route, which has changed too.
        for &route_id in changed_routes {
            for stop in &state.solution.route(route_id).stops {
                self.cached[stop.customer] = CachedCustomer::default();
            }
        }

        self.pending_customers.clear();
        for &customer in &problem.customers {
            let cached = &mut self.cached[customer];
            let affects_candidates = |&route_id: &RouteId| {
                let candidates = &cached.candidate_routes;
                if candidates.iter().any(|candidate| candidate.route == route_id) {
                    return true;
                }
                let is_improvable = self.improvable_routes.binary_search(&route_id).is_ok();
                is_improvable && would_join(candidates, state, customer, route_id)
            };
            if !cached.is_k_split_current || changed_routes.iter().any(affects_candidates) {
                cached.is_k_split_current = false;
                self.pending_customers.push(customer);
            }
        }
    }
}

/// Whether a route that is not among the customer's `candidates` now belongs there.
fn would_join(
    candidates: &[CandidateRoute],
    state: &SearchState,
    customer: Node,
    route_id: RouteId,
) -> bool {
    let Some(newcomer) = CandidateRoute::evaluate(state, customer, route_id) else { return false };
    match candidates.get(MAX_CANDIDATE_ROUTES - 1) {
        Some(most_expensive) => newcomer < *most_expensive,
        None => true,
    }
}
