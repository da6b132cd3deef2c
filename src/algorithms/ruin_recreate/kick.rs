//! The kick: before most ruins, a cheap change near the centre is made with little regard for the
//! capacity, and the ruin then clears the overload. Strings and a greedy repair seldom find such
//! changes: they cannot move a long tail, and they never push a stop out of a full route.

use super::attempt::Attempt;
use super::draws::{below, chance};
use super::fleet::Fleet;
use crate::algorithms::step::Transfer;
use crate::model::{Cost, Node, Quantity, RouteId};
use std::ops::Range;

/// How many of the centre's neighbours are tried.
const PARTNERS: usize = 6;
/// How often the kick tried is a push, and how often otherwise it is a swap of tails.
const PUSHING: f64 = 0.25;
const SWAPPING: f64 = 0.8;
/// By how many spacings each may pass the threshold, in the hope that the repair wins that back.
const PUSH_CREDIT: f64 = 0.5;
const SWAP_CREDIT: f64 = 3.0;

/// The leg that leads to a position of a route.
#[derive(Clone, Copy)]
struct Cut {
    route: RouteId,
    position: usize,
    ends: [Node; 2],
    length: Cost,
    /// The loads before and after it.
    loads: [Quantity; 2],
}

impl Cut {
    /// Just before or just after one of the customer's stops.
    fn beside(attempt: &mut Attempt, customer: Node) -> Self {
        let route = attempt.any_visitor(customer);
        let vehicle = &attempt.fleet.vehicles[route];
        let position = vehicle.position_of(customer) + below(attempt.random, 2);
        let head = vehicle.calls[..position].iter().map(|call| call.quantity).sum();
        Self {
            route,
            position,
            ends: [vehicle.node_before(position), vehicle.calls[position].customer],
            length: vehicle.calls[position].leg,
            loads: [head, attempt.problem.capacity - vehicle.room - head],
        }
    }
}

pub fn kick(attempt: &mut Attempt, nearby: &[Node], threshold: Cost) {
    let limit = |credit: f64| threshold + Cost::nearest(credit * attempt.parameters.spacing);
    if chance(attempt.random, PUSHING) {
        push(attempt, nearby, limit(PUSH_CREDIT));
    } else if chance(attempt.random, SWAPPING) {
        swap_tails(attempt, nearby, limit(SWAP_CREDIT));
    }
}

/// Moves a stop of the centre into a neighbour's route, if that costs less than `limit`.
fn push(attempt: &mut Attempt, nearby: &[Node], mut limit: Cost) {
    let (problem, centre) = (attempt.problem, nearby[0]);
    let from = attempt.any_visitor(centre);
    let vehicle = &attempt.fleet.vehicles[from];
    let at = vehicle.position_of(centre);
    let (call, next) = (vehicle.calls[at], vehicle.calls[at + 1]);
    limit += call.leg + next.leg - problem.distance(vehicle.node_before(at), next.customer);
    let mut best = None;
    for &partner in nearby.iter().skip(1).take(PARTNERS) {
        let cut = Cut::beside(attempt, partner);
        let legs = problem.distance(cut.ends[0], centre) + problem.distance(centre, cut.ends[1]);
        if cut.route != from && legs - cut.length < limit {
            (limit, best) = (legs - cut.length, Some(cut));
        }
    }
    if let Some(cut) = best {
        lift(attempt, from, at..at + 1, cut.route);
        put_down(attempt, cut.route, cut.position, false);
    }
}

/// Cuts two legs and joins them the other way, if that costs less than `limit`: two routes swap
/// their tails (2-opt*), or one turns a stretch round (2-opt). The estimate takes distances to be
/// the same both ways; the attempt is judged by its real cost.
fn swap_tails(attempt: &mut Attempt, nearby: &[Node], mut limit: Cost) {
    let problem = attempt.problem;
    let most = problem.capacity + attempt.parameters.overload;
    let first = Cut::beside(attempt, nearby[0]);
    let mut best = None;
    for &partner in nearby.iter().skip(1).take(PARTNERS) {
        let second = Cut::beside(attempt, partner);
        // The head of the first is joined to the second's head (0), turned round, or its tail (1).
        for side in 0..2 {
            let loads =
                [first.loads[0] + second.loads[side], first.loads[1] + second.loads[1 - side]];
            let is_possible = match first.route == second.route {
                true => side == 0 && first.position.abs_diff(second.position) > 1,
                // Taking no stops, or all, from each of the two changes nothing.
                false => {
                    loads[0].max(loads[1]) <= most
                        && first.loads[0] + second.loads[1 - side] > Quantity::ZERO
                        && first.loads[1] + second.loads[side] > Quantity::ZERO
                }
            };
            let change = problem.distance(first.ends[0], second.ends[side])
                + problem.distance(second.ends[1 - side], first.ends[1])
                - (first.length + second.length);
            if is_possible && change < limit {
                (limit, best) = (change, Some((second, side == 0)));
            }
        }
    }
    if let Some((second, turned)) = best {
        reconnect(attempt, first, second, turned);
    }
}

fn reconnect(attempt: &mut Attempt, first: Cut, second: Cut, turned: bool) {
    let (a, b) = (first.route, second.route);
    let tail = |cut: Cut, fleet: &Fleet| cut.position..fleet.vehicles[cut.route].stop_count();
    if a == b {
        let start = first.position.min(second.position);
        lift(attempt, a, start..first.position.max(second.position), a);
        return put_down(attempt, a, start, true);
    }
    let stretch = if turned { 0..second.position } else { tail(second, attempt.fleet) };
    lift(attempt, a, tail(first, attempt.fleet), b);
    lift(attempt, b, stretch.clone(), a);
    put_down(attempt, a, first.position, turned);
    put_down(attempt, b, stretch.start, turned);
}

/// Takes stops off a route, last first, and notes where they are to go.
fn lift(attempt: &mut Attempt, from: RouteId, positions: Range<usize>, to: RouteId) {
    for position in positions.rev() {
        let stop = attempt.fleet.remove(attempt.problem, from, position);
        let (customer, quantity) = (stop.customer, stop.quantity);
        attempt.notes.kicked.push(Transfer { customer, quantity, from, to });
    }
}

fn put_down(attempt: &mut Attempt, route: RouteId, mut position: usize, turned: bool) {
    for moved in attempt.notes.kicked.iter().filter(|moved| moved.to == route) {
        if attempt.fleet.visitors[moved.customer].contains(&route) {
            attempt.fleet.adjust(attempt.problem, route, moved.customer, moved.quantity);
        } else {
            attempt.fleet.insert(attempt.problem, route, position, moved.customer, moved.quantity);
            position += usize::from(turned);
        }
    }
}
