//! The ruin: strings of consecutive stops are torn out of a few routes near one customer.

use super::attempt::Attempt;
use super::draws::{below, chance, fraction};
use crate::model::{Node, RouteId, Stop};
use crate::step::Visit;

/// `nearby` is the centre and then its neighbours, nearest first.
pub fn ruin(attempt: &mut Attempt, nearby: &[Node], mean_stops: f64) {
    let parameters = attempt.parameters;
    let longest = parameters.longest_string.min(mean_stops);
    let most_strings = (4.0 * parameters.removed / (1.0 + longest) - 1.0).max(1.0);
    let mut strings = 1 + (fraction(attempt.random) * most_strings) as usize;
    for &customer in nearby {
        let visitors = &attempt.fleet.visitors[customer];
        if visitors.is_empty() {
            continue;
        }
        let route = visitors[below(attempt.random, visitors.len())] as RouteId;
        if !attempt.fleet.vehicles[route].touched {
            remove_string(attempt, route, customer, longest);
            strings -= 1;
            if strings == 0 {
                break;
            }
        }
    }
    if chance(attempt.random, parameters.whole_customers) {
        remove_other_stops(attempt);
    }
}

/// The string runs through `customer`, and may spare a run of stops in its middle.
fn remove_string(attempt: &mut Attempt, route: RouteId, customer: Node, longest: f64) {
    let (vehicle, random) = (&attempt.fleet.vehicles[route], &mut *attempt.random);
    let (stops, position) = (vehicle.stop_count(), vehicle.position_of(customer));
    let length = 1 + (fraction(random) * longest.min(stops as f64)) as usize;
    let mut spared = 0..0;
    if 1 < length && length < stops && chance(random, attempt.parameters.sparing) {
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

fn remove_other_stops(attempt: &mut Attempt) {
    for index in 0..attempt.notes.missing.len() {
        let customer = attempt.notes.missing[index].customer;
        while let Some(&route) = attempt.fleet.visitors[customer].last() {
            let position = attempt.fleet.vehicles[route as RouteId].position_of(customer);
            remove(attempt, route as RouteId, position);
        }
    }
}

fn remove(attempt: &mut Attempt, route: RouteId, position: usize) {
    let Stop { customer, quantity } = attempt.fleet.remove(attempt.problem, route, position);
    attempt.notes.removed.push(Visit { route, customer, quantity });
    match attempt.notes.missing.iter_mut().find(|missing| missing.customer == customer) {
        Some(missing) => missing.quantity += quantity,
        None => attempt.notes.missing.push(Stop { customer, quantity }),
    }
}
