//! The squeeze: early in a round, routes are closed until the fleet is as small as the demand
//! allows, and no other may open. The search opens a route readily where that pays, but to close
//! one it would have to gather a whole vehicle's worth of scattered room by chance.

use super::attempt::Attempt;
use super::fleet::Fleet;
use super::ruin::remove;
use crate::model::{Problem, Quantity, RouteId};

/// The fewest routes that can carry all the demand.
pub fn fewest_routes(problem: &Problem) -> usize {
    let demand: Quantity = problem.customers.iter().map(|&customer| problem.demand(customer)).sum();
    let (full, rest) = demand.full_loads(problem.capacity);
    full as usize + usize::from(rest > Quantity::ZERO)
}

/// The route with the least load, if there are more routes than `most`.
pub fn route_to_close(fleet: &Fleet, most: usize) -> Option<RouteId> {
    let lightest = || fleet.open.iter().copied().max_by_key(|&route| fleet.vehicles[route].room);
    (fleet.route_count() > most).then(lightest)?
}

/// The ruin that closes a route.
pub fn close(attempt: &mut Attempt, route: RouteId) {
    for position in (0..attempt.fleet.vehicles[route].stop_count()).rev() {
        remove(attempt, route, position);
    }
}
