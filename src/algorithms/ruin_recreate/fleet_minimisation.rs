//! Fleet minimisation: removing routes until no more are left than the round allows.
//!
//! The search readily opens a route where that pays. It seldom closes one, because it would have to
//! gather a whole route's load of scattered spare capacity by chance. So while there are too many
//! routes, each attempt removes the lightest, and is accepted whatever it costs. With split
//! deliveries the load can go wherever there is spare capacity, so SISR's counting of absences is
//! not needed. [`rounds`](super::rounds) decides when the limit applies.

use super::attempt::Attempt;
use super::compact_solution::CompactSolution;
use super::ruin::remove_stop;
use crate::model::{Problem, Quantity, RouteId};

/// The fewest routes that can carry the total demand.
pub fn min_route_count(problem: &Problem) -> usize {
    let demand: Quantity = problem.customers.iter().map(|&customer| problem.demand(customer)).sum();
    demand.routes_needed(problem.capacity) as usize
}

/// The route with the least load, if there are more routes than `max_routes`.
pub fn route_to_remove(solution: &CompactSolution, max_routes: usize) -> Option<RouteId> {
    if solution.route_count() <= max_routes {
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
}
