//! The ruin: strings of consecutive stops are torn out of a few routes near one customer.

use super::attempt::Attempt;
use super::draws::{below, chance, fraction};
use crate::algorithms::step::{RouteStop, Transfer};
use crate::model::{Node, Quantity, RouteId, Stop};

/// How often a string spares a run of stops in its middle.
const SPARING: f64 = 0.6;
/// How often a ruin also removes its customers' other stops.
const WHOLE_CUSTOMERS: f64 = 0.9;
/// After a kick, the ruin may begin up to this many neighbours away from the centre.
const ASIDE: usize = 12;

/// `nearby` is the centre and then its neighbours, nearest first.
pub fn ruin(attempt: &mut Attempt, nearby: &[Node]) {
    let mut strings = 1 + (fraction(attempt.random) * attempt.parameters.most_strings) as usize;
    // A string through the centre itself would often undo a kick.
    let aside = !attempt.notes.kicked.is_empty() && nearby.len() > 1 && chance(attempt.random, 0.5);
    let skipped = if aside { 1 + below(attempt.random, ASIDE.min(nearby.len() - 1)) } else { 0 };
    for &customer in &nearby[skipped..] {
        if attempt.fleet.visitors[customer].is_empty() {
            continue;
        }
        let route = attempt.any_visitor(customer);
        let is_intact = !attempt.fleet.vehicles[route].touched
            || attempt.notes.removed.iter().all(|visit| visit.route != route);
        if is_intact {
            remove_string(attempt, route, customer);
            strings -= 1;
            if strings == 0 {
                break;
            }
        }
    }
    clear_overloads(attempt);
    if chance(attempt.random, WHOLE_CUSTOMERS) {
        remove_other_stops(attempt);
    }
}

/// The string runs through `customer`, and may spare a run of stops in its middle.
fn remove_string(attempt: &mut Attempt, route: RouteId, customer: Node) {
    let (vehicle, random) = (&attempt.fleet.vehicles[route], &mut *attempt.random);
    let (stops, position) = (vehicle.stop_count(), vehicle.position_of(customer));
    let length = 1 + below(random, stops.min(attempt.parameters.longest_string));
    let mut spared = 0..0;
    if 1 < length && length < stops && chance(random, SPARING) {
        let start = 1 + below(random, length - 1);
        spared = start..start + 1 + below(random, stops - length);
    }
    let span = length + spared.len();
    let (earliest, latest) = ((position + 1).saturating_sub(span), position.min(stops - span));
    let first = earliest + below(random, latest - earliest + 1);
    for offset in (spared.end..span).rev().chain((0..spared.start).rev()) {
        remove(attempt, route, first + offset);
    }
}

/// Only a kick leaves any.
fn clear_overloads(attempt: &mut Attempt) {
    let Some(&Transfer { from, to, .. }) = attempt.notes.kicked.first() else { return };
    for route in [from, to] {
        while attempt.fleet.vehicles[route].room < Quantity::ZERO {
            let position = below(attempt.random, attempt.fleet.vehicles[route].stop_count());
            remove(attempt, route, position);
        }
    }
}

fn remove_other_stops(attempt: &mut Attempt) {
    for index in 0..attempt.notes.missing.len() {
        let customer = attempt.notes.missing[index].customer;
        while let Some(&route) = attempt.fleet.visitors[customer].last() {
            let position = attempt.fleet.vehicles[route].position_of(customer);
            remove(attempt, route, position);
        }
    }
}

pub fn remove(attempt: &mut Attempt, route: RouteId, position: usize) {
    let Stop { customer, quantity } = attempt.fleet.remove(attempt.problem, route, position);
    attempt.notes.removed.push(RouteStop { route, customer, quantity });
    match attempt.notes.missing.iter_mut().find(|missing| missing.customer == customer) {
        Some(missing) => missing.quantity += quantity,
        None => attempt.notes.missing.push(Stop { customer, quantity }),
    }
}
