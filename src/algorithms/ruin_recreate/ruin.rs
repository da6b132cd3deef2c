//! The ruin: SISR's adjacent string removal.
//!
//! A *string* is a sequence of consecutive stops. One string is removed from each of a few routes
//! that pass near the centre. That leaves spare capacity in several routes at the same place, so
//! that they can exchange customers.

use super::attempt::Attempt;
use super::random_draws::{below, chance, fraction};
use crate::algorithms::step::{RouteStop, Transfer};
use crate::model::{Node, Quantity, RouteId, Stop};

/// How often a string is a *split string*, which preserves some stops in its middle. That
/// frees capacity in two places of one route. The term is SISR's, and has nothing to do with split
/// deliveries.
const SPLIT_STRING_PROBABILITY: f64 = 0.6;
/// How often the absent customers lose their other stops too, so that their whole demand can be
/// divided anew.
const WHOLE_CUSTOMER_PROBABILITY: f64 = 0.9;
/// A string through the centre would often undo a kick. After a kick, the ruin therefore starts at
/// one of the centre's neighbours with this probability.
const OFF_CENTRE_PROBABILITY: f64 = 0.5;
/// That neighbour is drawn from this many of the nearest.
const OFF_CENTRE_NEIGHBOURS: usize = 12;

/// Removes stops, and logs their customers as absent. It leaves no route overloaded. `nearby` is
/// the centre and then its neighbours, nearest first.
pub fn ruin(attempt: &mut Attempt, nearby: &[Node]) {
    remove_adjacent_strings(attempt, nearby);
    remove_overloads(attempt);
    // Rules on splits are about all the stops of a customer, so those are chosen together.
    if chance(attempt.random, WHOLE_CUSTOMER_PROBABILITY) || attempt.problem.limits.limits_splits()
    {
        remove_other_stops_of_absent_customers(attempt);
    }
}

/// Works outwards from the centre, and removes at most one string from each route that it meets.
fn remove_adjacent_strings(attempt: &mut Attempt, nearby: &[Node]) {
    let mut strings_left =
        1 + (fraction(attempt.random) * attempt.parameters.max_string_count) as usize;
    let start = draw_start(attempt, nearby);
    for &customer in &nearby[start..] {
        if attempt.solution.routes_visiting[customer].is_empty() {
            continue;
        }
        let route = attempt.draw_route_visiting(customer);
        // The flag alone is not enough, because the kick sets it too.
        let is_ruined = attempt.solution.routes[route].is_changed
            && attempt.log.removed.iter().any(|stop| stop.route == route);
        if is_ruined {
            continue;
        }
        remove_string(attempt, route, customer);
        strings_left -= 1;
        if strings_left == 0 {
            break;
        }
    }
}

/// The index in `nearby` of the customer at which the ruin starts.
#[inline]
fn draw_start(attempt: &mut Attempt, nearby: &[Node]) -> usize {
    let neighbour_count = nearby.len() - 1;
    let was_kicked = !attempt.log.kicked.is_empty();
    if was_kicked && neighbour_count > 0 && chance(attempt.random, OFF_CENTRE_PROBABILITY) {
        1 + below(attempt.random, OFF_CENTRE_NEIGHBOURS.min(neighbour_count))
    } else {
        0
    }
}

/// Removes a string, or a split string, that spans the route's stop at `customer`.
fn remove_string(attempt: &mut Attempt, route: RouteId, customer: Node) {
    let random = &mut *attempt.random;
    let stop_count = attempt.solution.routes[route].stop_count();
    let position = attempt.solution.routes[route].position_of(customer);
    let removed_count = 1 + below(random, stop_count.min(attempt.parameters.max_string_length));

    // The preserved stops, as offsets from the start of the string.
    let mut preserved = 0..0;
    let can_be_split = 1 < removed_count && removed_count < stop_count;
    if can_be_split && chance(random, SPLIT_STRING_PROBABILITY) {
        let first_preserved = 1 + below(random, removed_count - 1);
        let preserved_count = 1 + below(random, stop_count - removed_count);
        preserved = first_preserved..first_preserved + preserved_count;
    }

    let span = removed_count + preserved.len();
    let earliest_start = (position + 1).saturating_sub(span);
    let latest_start = position.min(stop_count - span);
    let start = earliest_start + below(random, latest_start - earliest_start + 1);
    // Going backwards keeps the positions of the remaining stops valid.
    for offset in (preserved.end..span).rev().chain((0..preserved.start).rev()) {
        remove_stop(attempt, route, start + offset);
    }
}

/// Removes random stops from the two routes of the kick until they are within the capacity and
/// any limit on their length. No other route can be overloaded.
fn remove_overloads(attempt: &mut Attempt) {
    let Some(&Transfer { from, to, .. }) = attempt.log.kicked.first() else { return };
    for route in [from, to] {
        while attempt.solution.routes[route].spare_capacity < Quantity::ZERO
            || attempt.solution.routes[route].is_too_long(attempt.problem)
        {
            let position = below(attempt.random, attempt.solution.routes[route].stop_count());
            remove_stop(attempt, route, position);
        }
    }
}

pub fn remove_other_stops_of_absent_customers(attempt: &mut Attempt) {
    for index in 0..attempt.log.absent.len() {
        let customer = attempt.log.absent[index].customer;
        while let Some(&route) = attempt.solution.routes_visiting[customer].last() {
            let position = attempt.solution.routes[route].position_of(customer);
            remove_stop(attempt, route, position);
        }
    }
}

/// Removes one stop, and adds its quantity to what its customer lacks.
pub fn remove_stop(attempt: &mut Attempt, route: RouteId, position: usize) {
    let Stop { customer, quantity } = attempt.solution.remove(attempt.problem, route, position);
    attempt.log.removed.push(RouteStop { route, customer, quantity });
    match attempt.log.absent.iter_mut().find(|absent| absent.customer == customer) {
        Some(absent) => absent.quantity += quantity,
        None => attempt.log.absent.push(Stop { customer, quantity }),
    }
}
