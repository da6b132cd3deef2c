//! The k-split interchange: a customer is taken off its routes, and its demand is spread over k
//! routes that together have enough spare capacity. Its direct trips stay as they are.
//!
//! This k is Dror and Trudeau's, and is not the vehicle capacity of the SPLITABU paper.

use crate::algorithms::step::{Event, SearchState, Share};
use crate::model::{Cost, Node, Problem, Quantity, RouteId, Stop, WorkingRoute};
use std::cmp::Reverse;

/// Choosing the k routes is a knapsack problem. It is solved exactly, but only among this many
/// routes, those with the cheapest insertions.
pub const MAX_CANDIDATE_ROUTES: usize = 16;

/// A route that could take some of a customer's demand, once the customer is off all its routes.
/// The derived order puts the cheapest insertion first, and then the lowest id.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct CandidateRoute {
    insertion_cost: Cost,
    pub route: RouteId,
    spare_capacity: Quantity,
}

impl CandidateRoute {
    /// Returns `None` if the route is full even without the customer.
    pub fn evaluate(state: &SearchState, customer: Node, route_id: RouteId) -> Option<Self> {
        let problem = &*state.problem;
        let route = state.solution.route(route_id);
        match route.position_of(customer) {
            Some(position) => {
                let rest = WorkingRoute::new(problem, route.stops_without(route.stops[position]));
                Self::for_new_customer(problem, customer, route_id, &rest)
            }
            None => Self::for_new_customer(problem, customer, route_id, route),
        }
    }

    /// As [`Self::evaluate`], for a route that does not visit the customer.
    #[inline]
    fn for_new_customer(
        problem: &Problem,
        customer: Node,
        route_id: RouteId,
        route: &WorkingRoute,
    ) -> Option<Self> {
        let spare_capacity = route.spare_capacity(problem);
        if spare_capacity <= Quantity::ZERO {
            return None;
        }
        let (_position, insertion_cost) = route.cheapest_insertion(problem, customer);
        Some(Self { insertion_cost, route: route_id, spare_capacity })
    }

    /// The customer's candidates among `route_ids`, with the cheapest first.
    pub fn cheapest(state: &SearchState, customer: Node, route_ids: &[RouteId]) -> Vec<Self> {
        let evaluate = |&route_id: &RouteId| Self::evaluate(state, customer, route_id);
        let mut candidates: Vec<Self> = route_ids.iter().filter_map(evaluate).collect();
        if candidates.len() > MAX_CANDIDATE_ROUTES {
            candidates.select_nth_unstable(MAX_CANDIDATE_ROUTES);
        }
        // The result is stored for every customer, so it must not keep the long list's memory.
        let mut cheapest = candidates[..candidates.len().min(MAX_CANDIDATE_ROUTES)].to_vec();
        cheapest.sort_unstable();
        cheapest
    }
}

/// What each route delivers to the customer, in order of id. Direct trips are left out.
pub fn movable_deliveries(state: &SearchState, customer: Node) -> Vec<Share> {
    let mut deliveries = Vec::new();
    for &route_id in state.solution.routes_visiting(customer) {
        if !state.solution.route(route_id).is_direct_trip(&state.problem) {
            let quantity = state.solution.quantity(route_id, customer);
            deliveries.push(Share { route: route_id, quantity });
        }
    }
    deliveries.sort_unstable_by_key(|delivery| delivery.route);
    deliveries
}

/// A k-split interchange that has been evaluated, but not made.
#[derive(Debug, Clone, PartialEq)]
pub struct KSplit {
    customer: Node,
    /// What each of the k routes is to deliver.
    new_deliveries: Vec<Share>,
    /// The change in cost.
    pub change: Cost,
}

impl KSplit {
    /// The cheapest way to spread the customer over some of `candidates`, if it lowers the cost.
    pub fn best(
        state: &SearchState,
        customer: Node,
        candidates: &[CandidateRoute],
    ) -> Option<Self> {
        let mut demand = Quantity::ZERO;
        let mut savings = Cost::ZERO;
        for delivery in movable_deliveries(state, customer) {
            let route = state.solution.route(delivery.route);
            demand += delivery.quantity;
            if let Some(position) = route.position_of(customer) {
                savings += route.removal_saving(&state.problem, position);
            }
        }

        // Filling the routes with the most spare capacity first means that a cover never holds a
        // route that it could do without.
        let mut candidates = candidates.to_vec();
        candidates.sort_unstable_by_key(|route| (Reverse(route.spare_capacity), *route));
        // Only a cover that costs less than the savings is an improvement.
        let mut search = CoverSearch { chosen: Vec::new(), best: Vec::new(), best_cost: savings };
        search.extend(&candidates, demand, Cost::ZERO);

        let change = search.best_cost - savings;
        if change >= Cost::ZERO {
            return None;
        }
        Some(Self { customer, new_deliveries: search.best, change })
    }

    pub fn apply(&self, state: &mut SearchState) -> Event {
        let customer = self.customer;
        let old_deliveries = movable_deliveries(state, customer);
        let all_deliveries = old_deliveries.iter().chain(&self.new_deliveries);
        let mut route_ids: Vec<RouteId> = all_deliveries.map(|delivery| delivery.route).collect();
        route_ids.sort_unstable();
        route_ids.dedup();

        for route_id in route_ids {
            let mut stops = state.solution.route(route_id).stops.clone();
            stops.retain(|stop| stop.customer != customer);
            let new_delivery = self.new_deliveries.iter().find(|share| share.route == route_id);
            if let Some(&Share { quantity, .. }) = new_delivery {
                let rest = WorkingRoute::new(&state.problem, stops);
                stops = rest.stops_with(&state.problem, Stop { customer, quantity });
            }
            state.solution.set_stops(&state.problem, route_id, stops);
        }
        Event::KSplit {
            customer,
            from: old_deliveries,
            to: self.new_deliveries.clone(),
            change: self.change,
        }
    }
}

/// Branch and bound for the cheapest cover, which is a set of routes whose spare capacities add up
/// to at least a demand.
struct CoverSearch {
    /// The routes chosen on the current branch.
    chosen: Vec<Share>,
    /// The cheapest cover found so far.
    best: Vec<Share>,
    /// The cost that a cover must beat.
    best_cost: Cost,
}

impl CoverSearch {
    /// Tries each way to cover `uncovered` with some of `candidates`. `cost` is the insertion cost
    /// of the routes chosen so far.
    fn extend(&mut self, candidates: &[CandidateRoute], uncovered: Quantity, cost: Cost) {
        if uncovered == Quantity::ZERO {
            if cost < self.best_cost {
                self.best.clone_from(&self.chosen);
                self.best_cost = cost;
            }
            return;
        }
        let spare_capacities = candidates.iter().map(|candidate| candidate.spare_capacity);
        if spare_capacities.fold(Quantity::ZERO, Quantity::saturating_add) < uncovered {
            return;
        }
        // An insertion cost can be negative where the triangle inequality fails. The lower bound
        // assumes that the cover gets all of those.
        let negative_costs: Cost =
            candidates.iter().map(|candidate| candidate.insertion_cost.min(Cost::ZERO)).sum();
        for (index, candidate) in candidates.iter().enumerate() {
            let lower_bound = cost + candidate.insertion_cost.max(Cost::ZERO) + negative_costs;
            if lower_bound < self.best_cost {
                let quantity = candidate.spare_capacity.min(uncovered);
                let new_cost = cost + candidate.insertion_cost;
                self.chosen.push(Share { route: candidate.route, quantity });
                self.extend(&candidates[index + 1..], uncovered - quantity, new_cost);
                self.chosen.pop();
            }
        }
    }
}
