//! Finds the best node interchange or 2-opt without examining every pair of routes each time.
//!
//! A route that has changed is examined against all the others, and the best move found is stored
//! with it. If that move's other route changes later, the move is outdated. Its change in cost is
//! still a lower bound for the route's moves with the unchanged routes. So the route is examined
//! again only when its outdated move is the best of all that are stored.

use super::{Improvement, LocalMove, NodeMove, NodeSwap, StopPosition, TwoOpt};
use crate::algorithms::step::SearchState;
use crate::model::{ChangeTracker, Cost, Node, RouteId, WorkingRoute};

/// A cache of each route's best improvement. It never changes which move is found.
#[derive(Debug, Default)]
pub struct ImprovementFinder {
    change_tracker: ChangeTracker,
    /// Indexed by `RouteId`.
    cached: Vec<CachedRoute>,
    /// Every route but the direct trips, which no interchange can improve.
    improvable_routes: Vec<RouteId>,
    /// Those of them that have changed and have not been examined since.
    pending_routes: Vec<RouteId>,
}

/// What is known about one route.
#[derive(Debug, Clone, Default)]
struct CachedRoute {
    /// For each stop, the length of the leg that would replace its two legs if it left.
    bypass_lengths: Vec<Cost>,
    /// Whether the route has changed since it was last examined.
    is_pending: bool,
    /// The best improvement that the last examination found.
    best: Option<Improvement>,
    /// Whether a route of `best` has changed since then.
    is_best_outdated: bool,
}

impl ImprovementFinder {
    /// The best improvement of the current solution. Returns `None` at a local optimum.
    pub fn best(&mut self, state: &SearchState) -> Option<Improvement> {
        while !self.prepare(state) {}
        let route_id = self.route_with_best_move()?;
        self.cached[route_id].best
    }

    /// Examines at most one route. Returns true once [`Self::best`] has nothing left to work out.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        self.note_route_changes(state);
        let Some(route_id) = self.next_route_to_examine() else { return true };
        let best = self.examine_route(state, route_id);
        let cached = &mut self.cached[route_id];
        cached.best = best;
        cached.is_pending = false;
        cached.is_best_outdated = false;
        false
    }

    fn next_route_to_examine(&mut self) -> Option<RouteId> {
        if let Some(route_id) = self.pending_routes.pop() {
            return Some(route_id);
        }
        self.route_with_best_move().filter(|&route_id| self.cached[route_id].is_best_outdated)
    }

    /// The route whose stored move is best, whether or not that move is outdated.
    fn route_with_best_move(&self) -> Option<RouteId> {
        let with_stored_move = |&route_id: &RouteId| Some((self.cached[route_id].best?, route_id));
        let (_, route_id) = self.improvable_routes.iter().filter_map(with_stored_move).min()?;
        Some(route_id)
    }

    /// Marks the routes that have changed as pending, and the moves that use them as outdated.
    fn note_route_changes(&mut self, state: &SearchState) {
        let problem = &*state.problem;
        let changed_routes = self.change_tracker.changed_routes(&state.solution);
        if changed_routes.is_empty() {
            return;
        }
        self.cached.resize_with(state.solution.routes_by_id().len(), CachedRoute::default);
        for &route_id in changed_routes {
            let route = state.solution.route(route_id);
            let bypass_length = |position| {
                problem.distance(route.node_before(position), route.node_at(position + 1))
            };
            let bypass_lengths = (0..route.stops.len()).map(bypass_length).collect();
            self.cached[route_id] =
                CachedRoute { bypass_lengths, is_pending: true, ..CachedRoute::default() };
        }

        self.improvable_routes.clear();
        self.pending_routes.clear();
        let has_changed = |route_id: RouteId| changed_routes.binary_search(&route_id).is_ok();
        for (route_id, route) in state.solution.routes() {
            if route.is_direct_trip(problem) {
                continue;
            }
            self.improvable_routes.push(route_id);
            let cached = &mut self.cached[route_id];
            if cached.is_pending {
                self.pending_routes.push(route_id);
            }
            if cached.best.is_some_and(|best| best.involves_route(has_changed)) {
                cached.is_best_outdated = true;
            }
        }
    }

    /// The best 2-opt of a route, or its best interchange with another. Pending routes are left
    /// out, because they will be examined against this one when their own turn comes.
    fn examine_route(&self, state: &SearchState, route_id: RouteId) -> Option<Improvement> {
        let mut best = BestImprovement::default();
        TwoOpt::for_each(state, route_id, |two_opt, change| {
            best.offer(LocalMove::TwoOpt(two_opt), change);
        });

        let distances = &state.problem.distances;
        let route = state.solution.route(route_id);
        // A lower bound on the cost of inserting each customer into this route.
        let mut insertion_bounds = vec![Cost::INFINITE; distances.site_count()];
        self.for_each_insertion_leg(route_id, route, |from, to, length| {
            state.problem.lower_insertion_costs(&mut insertion_bounds, from, to, length);
        });
        let describe_stop = |(position, saving): (usize, Cost)| OutgoingStop {
            to_customer: distances.column_to(route.stops[position].customer),
            from_customer: distances.row_from(route.stops[position].customer),
            saving,
        };
        let outgoing_stops: Vec<OutgoingStop> =
            self.removal_savings(route_id, route).enumerate().map(describe_stop).collect();

        let mut outgoing_bounds = Vec::new();
        let mut incoming_bounds = Vec::new();
        for &other_id in &self.improvable_routes {
            if other_id == route_id || self.cached[other_id].is_pending {
                continue;
            }
            let other = state.solution.route(other_id);
            outgoing_bounds.clear();
            outgoing_bounds.extend(outgoing_stops.iter().map(|stop| {
                let mut cheapest = Cost::INFINITE;
                self.for_each_insertion_leg(other_id, other, |from, to, length| {
                    cheapest =
                        cheapest.min(stop.to_customer[from] + stop.from_customer[to] - length);
                });
                cheapest - stop.saving
            }));
            incoming_bounds.clear();
            let incoming_stops = other.stops.iter().zip(self.removal_savings(other_id, other));
            incoming_bounds.extend(
                incoming_stops.map(|(stop, saving)| insertion_bounds[stop.customer] - saving),
            );
            best.offer_interchanges(
                state,
                TransferBounds { route: route_id, by_position: &outgoing_bounds },
                TransferBounds { route: other_id, by_position: &incoming_bounds },
            );
        }
        best.improvement
    }

    /// How much shorter the route would be without each of its stops.
    fn removal_savings(
        &self,
        route_id: RouteId,
        route: &WorkingRoute,
    ) -> impl Iterator<Item = Cost> {
        let legs_at_each_stop = route.legs.windows(2);
        legs_at_each_stop
            .zip(&self.cached[route_id].bypass_lengths)
            .map(|(legs, &bypass)| legs[0] + legs[1] - bypass)
    }

    /// Calls `on_leg` with the ends and the length of every leg that an interchange can insert a
    /// stop into: the route's own legs, and each leg that would bypass a stop that leaves.
    #[inline]
    fn for_each_insertion_leg(
        &self,
        route_id: RouteId,
        route: &WorkingRoute,
        mut on_leg: impl FnMut(Node, Node, Cost),
    ) {
        let mut previous = route.node_before(0);
        let mut current = route.node_at(0);
        on_leg(previous, current, route.legs[0]);
        let bypasses_and_legs = self.cached[route_id].bypass_lengths.iter().zip(&route.legs[1..]);
        for (position, (&bypass, &leg)) in bypasses_and_legs.enumerate() {
            let next = route.node_at(position + 1);
            on_leg(previous, next, bypass);
            on_leg(current, next, leg);
            previous = current;
            current = next;
        }
    }
}

/// A stop of the route under examination, with the data that is needed for each other route.
struct OutgoingStop<'a> {
    /// The distance from every node to the stop's customer.
    to_customer: &'a [Cost],
    /// The distance from the stop's customer to every node.
    from_customer: &'a [Cost],
    /// How much shorter the route would be without the stop.
    saving: Cost,
}

/// For each stop of a route, a lower bound on the change in cost from transferring it to one other
/// route. The bound holds whichever stop comes back in exchange, so the sum of two stops' bounds is
/// a lower bound for their swap.
#[derive(Clone, Copy)]
struct TransferBounds<'a> {
    route: RouteId,
    by_position: &'a [Cost],
}

impl TransferBounds<'_> {
    #[inline]
    fn lowest(&self) -> Cost {
        self.by_position.iter().copied().fold(Cost::INFINITE, Cost::min)
    }

    #[inline]
    fn stop(&self, position: usize) -> StopPosition {
        StopPosition { route: self.route, position }
    }
}

/// Keeps the best of the improving moves that it is offered.
#[derive(Default)]
struct BestImprovement {
    improvement: Option<Improvement>,
}

impl BestImprovement {
    /// Whether a move with this change could become the best. An equal one may win the tie-break.
    #[inline]
    fn could_accept(&self, change: Cost) -> bool {
        match self.improvement {
            Some(best) => change <= best.change,
            None => change < Cost::ZERO,
        }
    }

    #[inline]
    fn offer(&mut self, local_move: LocalMove, change: Cost) {
        if !self.could_accept(change) {
            return;
        }
        let offered = Improvement { change, local_move };
        if self.improvement.is_none_or(|best| offered < best) {
            self.improvement = Some(offered);
        }
    }

    /// Offers the node moves and swaps between two routes. The bounds rule most of them out, and
    /// only the rest are evaluated.
    #[inline]
    fn offer_interchanges(
        &mut self,
        state: &SearchState,
        first: TransferBounds,
        second: TransferBounds,
    ) {
        let lowest_of_second = second.lowest();
        if first.lowest() >= Cost::ZERO && lowest_of_second >= Cost::ZERO {
            return;
        }
        self.offer_node_moves(state, first, second.route);
        self.offer_node_moves(state, second, first.route);

        for (first_position, &first_bound) in first.by_position.iter().enumerate() {
            if !self.could_accept(first_bound + lowest_of_second) {
                continue;
            }
            for (second_position, &second_bound) in second.by_position.iter().enumerate() {
                if !self.could_accept(first_bound + second_bound) {
                    continue;
                }
                let swap = NodeSwap::new(first.stop(first_position), second.stop(second_position));
                if let Some(change) = swap.evaluate(state) {
                    self.offer(LocalMove::NodeSwap(swap), change);
                }
            }
        }
    }

    #[inline]
    fn offer_node_moves(&mut self, state: &SearchState, from: TransferBounds, to: RouteId) {
        for (position, &bound) in from.by_position.iter().enumerate() {
            if !self.could_accept(bound) {
                continue;
            }
            let node_move = NodeMove { from: from.stop(position), to };
            if let Some(change) = node_move.evaluate(state) {
                self.offer(LocalMove::NodeMove(node_move), change);
            }
        }
    }
}
