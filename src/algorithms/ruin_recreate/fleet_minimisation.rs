//! Fleet minimisation: removing routes until no more are left than the round allows.
//!
//! The search readily opens a route where that pays. It seldom closes one, because it would have to
//! gather a whole route's load of scattered spare capacity by chance. So while there are too many
//! routes, each attempt removes the lightest, and is accepted whatever it costs. With split
//! deliveries the load can go wherever there is spare capacity, so SISR's counting of absences is
//! not needed. [`rounds`](super::rounds) decides when the limit applies. A limited fleet is met in the
//! same way, unless other rules call for [`route_elimination`](super::route_elimination).

use super::attempt::Attempt;
use super::random_draws::chance;
use super::ruin::{remove_other_stops_of_absent_customers, remove_stop};
use crate::model::{Problem, Quantity, RouteId};

/// Under rules on splits, a route's load may fit nowhere else. So only this share of the attempts
/// tries to remove a route, and the others go on with the search.
const REMOVAL_PROBABILITY_WITH_RULES: f64 = 0.02;

/// The fewest routes that can carry the total demand.
pub fn min_route_count(problem: &Problem) -> usize {
    let demand: Quantity = problem.customers.iter().map(|&customer| problem.demand(customer)).sum();
    demand.routes_needed(problem.capacity) as usize
}

/// The route with the least load, if there are more routes than `max_routes`.
#[inline]
pub fn route_to_remove(attempt: &mut Attempt, max_routes: usize) -> Option<RouteId> {
    let solution = &*attempt.solution;
    if solution.route_count() <= max_routes {
        return None;
    }
    if attempt.problem.limits.limits_splits()
        && !chance(attempt.random, REMOVAL_PROBABILITY_WITH_RULES)
    {
        return None;
    }
    let routes = solution.partly_loaded_routes.iter().copied();
    routes.max_by_key(|&route| solution.routes[route].spare_capacity)
}

/// Removes every stop of a route. This takes the place of the kick and the ruin.
pub fn remove_route(attempt: &mut Attempt, route: RouteId) {
    for position in (0..attempt.solution.routes[route].stop_count()).rev() {
        remove_stop(attempt, route, position);
    }
    if attempt.problem.limits.limits_splits() {
        remove_other_stops_of_absent_customers(attempt);
    }
}
