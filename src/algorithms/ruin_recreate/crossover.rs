//! The crossover: a donor plan's routes around one customer replace the routes that did the same
//! work. The two plans disagree along a seam, where quantities are trimmed or repaired.

use super::attempt::{Attempt, Growth};
use super::draws::{below, chance, fraction};
use super::fleet::Fleet;
use super::neighbours::Neighbours;
use super::pool::Member;
use super::recreate::Repair;
use crate::model::{Cost, Node, Problem, Quantity, RouteId, Stop};

/// How many grafts are tried for one child. Each costs far less than annealing it.
const TRIES: usize = 5;
/// A graft has at most this share of the routes, and about this many customers.
const LARGEST_SHARE: f64 = 0.5;
const MOST_CUSTOMERS: f64 = 130.0;

pub struct Graft {
    pub centre: Node,
    /// Where the donor's routes now stand.
    pub routes: Vec<RouteId>,
    /// The customers who then had too much or too little.
    pub seam: Vec<Node>,
}

/// Makes the cheapest of a few grafts, for choice one that copies neither the plan, which costs
/// `cost`, nor the donor.
pub fn cross(
    attempt: &mut Attempt,
    repair: &mut Repair,
    neighbours: &Neighbours,
    cost: Cost,
    donor: &Member,
) -> Graft {
    let problem = attempt.problem;
    let mut centre = || problem.customers[below(attempt.random, problem.customers.len())];
    let centres = [(); TRIES].map(|()| centre());
    let mut best = Graft { centre: centres[0], routes: Vec::new(), seam: Vec::new() };
    let (mut best_rank, mut best_routes) = ((true, Cost::INFINITE), Vec::new());
    for centre in centres {
        attempt.notes.clear();
        let graft = graft(attempt, donor, centre);
        if repair.recreate(attempt, neighbours.of(problem, centre), Cost::INFINITE) {
            let child = cost + attempt.fleet.change;
            let rank = (child == cost || child == donor.cost, child);
            if rank < best_rank {
                let edits = attempt.fleet.edits();
                best_routes = edits.map(|(route, _, is)| (route, is.stops().collect())).collect();
                (best, best_rank) = (graft, rank);
            }
        }
        attempt.fleet.undo();
    }
    attempt.fleet.set_routes(problem, &best_routes);
    best
}

/// Leaves what the customers lack in the attempt's notes.
fn graft(attempt: &mut Attempt, donor: &Member, centre: Node) -> Graft {
    let problem = attempt.problem;
    let largest = LARGEST_SHARE.min(MOST_CUSTOMERS / problem.customers.len() as f64);
    let share = largest * (0.2 + 0.8 * fraction(attempt.random));
    let donated = nearest_routes(problem, donor, centre, share);
    let donor_prevails = chance(attempt.random, 0.5);
    let fleet = &mut *attempt.fleet;
    let mut brought = vec![Quantity::ZERO; problem.distances.site_count()];
    donated.iter().copied().flatten().for_each(|stop| brought[stop.customer] += stop.quantity);
    let mut lacking = drop_rivals(problem, fleet, &brought, donated.len());

    let is_disputed = |&&customer: &&Node| brought[customer] != lacking[customer];
    let seam: Vec<Node> = problem.customers.iter().filter(is_disputed).copied().collect();
    for &customer in seam.iter().filter(|_| donor_prevails) {
        while lacking[customer] < brought[customer] {
            let route = fleet.visitors[customer][0];
            let vehicle = &fleet.vehicles[route];
            let surplus = (brought[customer] - lacking[customer])
                .min(vehicle.calls[vehicle.position_of(customer)].quantity);
            fleet.adjust(problem, route, customer, -surplus);
            lacking[customer] += surplus;
        }
    }
    let routes = donated.iter().filter_map(|stops| add_route(problem, fleet, stops, &mut lacking));
    let routes = routes.collect();
    let missing = seam.iter().map(|&customer| Stop { customer, quantity: lacking[customer] });
    attempt.notes.missing.extend(missing.filter(|stop| stop.quantity > Quantity::ZERO));

    // A new route would often be the cheapest repair, and is hard to get rid of again.
    let has_room = fleet.route_count() as isize + fleet.routes_opened()
        >= attempt.parameters.fewest_routes as isize;
    attempt.growth = match has_room && attempt.parameters.splits {
        true => Growth::Forbidden,
        false => Growth::AtMost(usize::MAX),
    };
    Graft { centre, routes, seam }
}

/// That share of the donor's routes whose goods end up nearest to `centre`.
fn nearest_routes<'a>(
    problem: &Problem,
    donor: &'a Member,
    centre: Node,
    share: f64,
) -> Vec<&'a [Stop]> {
    let from_centre = problem.distances.row_from(centre);
    let mean_distance = |stops: &[Stop]| {
        let carried = |stop: &Stop| from_centre[stop.customer].to_f64() * stop.quantity.to_f64();
        let load: Quantity = stops.iter().map(|stop| stop.quantity).sum();
        Cost::nearest(stops.iter().map(carried).sum::<f64>() / load.to_f64())
    };
    let mut rest: Vec<(Cost, &[Stop])> =
        donor.routes.iter().map(|(_, stops)| (mean_distance(stops), &stops[..])).collect();
    let count = ((rest.len() as f64 * share) as usize).max(2).min(rest.len().max(2) - 1);
    let nearest = || {
        let index = (0..rest.len()).min_by_key(|&index| rest[index].0)?;
        Some(rest.swap_remove(index).1)
    };
    std::iter::from_fn(nearest).take(count).collect()
}

/// Empties the `count` routes whose work is most nearly done by what is `brought`. Gives what each
/// customer then lacks.
fn drop_rivals(
    problem: &Problem,
    fleet: &mut Fleet,
    brought: &[Quantity],
    count: usize,
) -> Vec<Quantity> {
    let mut lacking = vec![Quantity::ZERO; brought.len()];
    let is_rival = |&route: &RouteId| {
        fleet.vehicles[route].stops().any(|stop| brought[stop.customer] > Quantity::ZERO)
    };
    let mut rivals: Vec<RouteId> = fleet.loose_routes().filter(is_rival).collect();
    for _ in 0..count.min(rivals.len()) {
        let covered_less_uncovered = |stop: Stop| {
            let spare = (brought[stop.customer] - lacking[stop.customer]).max(Quantity::ZERO);
            let covered = stop.quantity.min(spare);
            covered - (stop.quantity - covered)
        };
        let overlap = |&index: &usize| -> Quantity {
            fleet.vehicles[rivals[index]].stops().map(covered_less_uncovered).sum()
        };
        let route = rivals.swap_remove((0..rivals.len()).max_by_key(overlap).unwrap_or(0));
        fleet.vehicles[route].stops().for_each(|stop| lacking[stop.customer] += stop.quantity);
        fleet.set_stops(problem, route, &[]);
    }
    lacking
}

/// A route with these stops, but with no more for a customer than it is `lacking`.
fn add_route(
    problem: &Problem,
    fleet: &mut Fleet,
    stops: &[Stop],
    lacking: &mut [Quantity],
) -> Option<RouteId> {
    let mut stops = stops.to_vec();
    stops.retain_mut(|stop| {
        stop.quantity = stop.quantity.min(lacking[stop.customer]);
        lacking[stop.customer] -= stop.quantity;
        stop.quantity > Quantity::ZERO
    });
    let route = (!stops.is_empty()).then(|| fleet.empty_route(problem))?;
    fleet.set_stops(problem, route, &stops);
    Some(route)
}
