//! The crossover, which exchanges routes in the manner of selective route exchange (SREX).
//!
//! It starts from a copy of the *parent*, and takes routes from a second member, the *donor*:
//!
//! 1. Choose the donor's routes that are nearest to a random customer, the centre.
//! 2. Remove as many of the parent's routes: those whose deliveries the chosen routes cover best.
//! 3. Add the chosen routes. Some customers would now get too much or too little. They are called
//!    *mismatched*.
//! 4. Reduce the deliveries to those with too much, and insert those with too little as absent
//!    customers.

use super::attempt::{Attempt, NewRoutes};
use super::compact_route::CompactRoute;
use super::compact_solution::{CompactSolution, SavedRoute};
use super::population::Member;
use super::random_draws::{below, chance, fraction};
use super::recreate::Recreate;
use super::ruin::{remove_other_stops_of_absent_customers, remove_stop};
use super::rule_keeping::is_split_wrongly;
use crate::model::{Cost, Neighbours, Node, Problem, Quantity, RouteId, Stop};

/// This many exchanges are tried, and the best is kept. Each takes far less time than the round
/// that improves the offspring.
const EXCHANGES_TRIED: usize = 5;
/// The donor gives at most this share of its routes. With more, the two would merely swap roles.
const MAX_DONATED_SHARE: f64 = 0.5;
/// On a large instance the share is smaller, so that those routes have about this many customers.
/// That keeps the mismatch small enough for a short round to mend.
const MAX_DONATED_CUSTOMERS: f64 = 130.0;
/// The share is drawn uniformly, from this fraction of its maximum up to the maximum, so that
/// offspring differ from their parents by both small and large amounts.
const MIN_FRACTION_OF_MAX_SHARE: f64 = 0.2;
/// The donor gives at least this many routes, provided that it keeps one back.
const MIN_DONATED_ROUTES: usize = 2;
/// How often a surplus is taken from the parent's routes. Otherwise it is taken from the donor's.
const TRIM_PARENT_PROBABILITY: f64 = 0.5;

/// How an offspring was made. Its routes are those of the current solution.
pub struct Offspring {
    pub centre: Node,
    /// The ids that the donor's routes have in the offspring.
    pub donated_routes: Vec<RouteId>,
    /// The customers to whom the exchange alone would have brought too much or too little.
    pub mismatched_customers: Vec<Node>,
}

/// How good an offspring is. The fields are compared in order, and lower is better.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// An offspring that costs the same as the parent or the donor is very likely a copy of it.
    is_copy: bool,
    cost: Cost,
}

/// Turns the attempt's solution, which must be a copy of the parent, into an offspring. The change
/// is left uncommitted. If no exchange can be repaired, the solution stays as it is.
pub fn recombine(
    attempt: &mut Attempt,
    recreate: &mut Recreate,
    neighbours: &Neighbours,
    donor: &Member,
) -> Offspring {
    let problem = attempt.problem;
    let parent_cost = attempt.solution.cost;
    let centres: [Node; EXCHANGES_TRIED] =
        std::array::from_fn(|_| problem.customers[below(attempt.random, problem.customers.len())]);

    let mut best = Offspring {
        centre: centres[0],
        donated_routes: Vec::new(),
        mismatched_customers: Vec::new(),
    };
    let mut best_rank = Rank { is_copy: true, cost: Cost::INFINITE };
    let mut best_routes = Vec::new();
    for centre in centres {
        attempt.log.clear();
        let offspring = exchange_routes(attempt, donor, centre);
        if problem.limits.limits_splits() {
            remove_wrongly_split_customers(attempt);
        }
        attempt.new_routes = new_routes_for_repair(attempt);
        let nearby = neighbours.of(problem, centre);
        if recreate.insert_absent_customers(attempt, nearby, Cost::INFINITE)
            && route_count(attempt.solution) <= problem.limits.max_routes
        {
            let cost = parent_cost + attempt.solution.cost_change;
            let rank = Rank { is_copy: cost == parent_cost || cost == donor.cost, cost };
            if rank < best_rank {
                best = offspring;
                best_rank = rank;
                best_routes = save_changed_routes(attempt.solution);
            }
        }
        attempt.solution.undo();
    }
    attempt.solution.restore_routes(problem, &best_routes);
    best
}

fn save_changed_routes(solution: &CompactSolution) -> Vec<SavedRoute> {
    solution
        .route_changes()
        .map(|change| SavedRoute { id: change.route, stops: change.after.plain_stops().collect() })
        .collect()
}

/// The number of routes with the attempt's changes.
fn route_count(solution: &CompactSolution) -> usize {
    solution.route_count().saturating_add_signed(solution.route_count_change())
}

/// A new route would often be the cheapest repair, but is hard to get rid of again. So it is
/// forbidden whenever the present routes can carry the total demand, and no rule stands in the way.
fn new_routes_for_repair(attempt: &Attempt) -> NewRoutes {
    let limits = &attempt.problem.limits;
    let can_use_all_capacity = attempt.parameters.allows_splits && !limits.limits_insertions();
    if can_use_all_capacity && route_count(attempt.solution) >= attempt.parameters.min_route_count {
        NewRoutes::Forbidden
    } else {
        NewRoutes::AtMost(limits.max_routes - attempt.solution.route_count())
    }
}

/// Under rules on splits, a customer who lacks something or is split wrongly loses all its stops.
fn remove_wrongly_split_customers(attempt: &mut Attempt) {
    for &customer in &attempt.problem.customers {
        if is_split_wrongly(attempt, customer) {
            let route = attempt.solution.routes_visiting[customer][0];
            remove_stop(attempt, route, attempt.solution.routes[route].position_of(customer));
        }
    }
    remove_other_stops_of_absent_customers(attempt);
}

/// Replaces routes of the parent with the donor's routes around `centre`. Afterwards no customer
/// gets too much, and those who get too little are logged as absent.
fn exchange_routes(attempt: &mut Attempt, donor: &Member, centre: Node) -> Offspring {
    let problem = attempt.problem;
    let max_share = MAX_DONATED_SHARE.min(MAX_DONATED_CUSTOMERS / problem.customers.len() as f64);
    let fraction_of_max =
        MIN_FRACTION_OF_MAX_SHARE + (1.0 - MIN_FRACTION_OF_MAX_SHARE) * fraction(attempt.random);
    let chosen = nearest_routes(problem, donor, centre, max_share * fraction_of_max);
    let trims_parent = chance(attempt.random, TRIM_PARENT_PROBABILITY);

    // `donated` is what the chosen routes bring each customer, and `lacking` what each one lacks.
    let mut donated = vec![Quantity::ZERO; problem.distances.site_count()];
    for stop in chosen.iter().copied().flatten() {
        donated[stop.customer] += stop.quantity;
    }
    let solution = &mut *attempt.solution;
    let mut lacking = remove_covered_routes(problem, solution, &donated, chosen.len());
    let customers = problem.customers.iter().copied();
    let mismatched_customers: Vec<Node> =
        customers.filter(|&customer| donated[customer] != lacking[customer]).collect();

    if trims_parent {
        for &customer in &mismatched_customers {
            let surplus = donated[customer] - lacking[customer];
            if surplus > Quantity::ZERO {
                reduce_deliveries(problem, solution, customer, surplus);
                lacking[customer] += surplus;
            }
        }
    }
    let mut donated_routes = Vec::new();
    for stops in chosen {
        if let Some(route) = add_trimmed_route(problem, solution, stops, &mut lacking) {
            donated_routes.push(route);
        }
    }
    for &customer in &mismatched_customers {
        if lacking[customer] > Quantity::ZERO {
            attempt.log.absent.push(Stop { customer, quantity: lacking[customer] });
        }
    }
    Offspring { centre, donated_routes, mismatched_customers }
}

/// The stops of the given share of the donor's routes, nearest to `centre` first.
fn nearest_routes<'a>(
    problem: &Problem,
    donor: &'a Member,
    centre: Node,
    share: f64,
) -> Vec<&'a [Stop]> {
    let route_count = donor.routes.len();
    let wanted = ((route_count as f64 * share) as usize).max(MIN_DONATED_ROUTES);
    let all_but_one = route_count.saturating_sub(1).max(1);

    let mut remaining: Vec<(Cost, &[Stop])> = donor
        .routes
        .iter()
        .map(|route| (mean_distance_from(problem, centre, &route.stops), route.stops.as_slice()))
        .collect();
    let mut nearest = Vec::new();
    // Sorting would order ties differently, and so change the run.
    while nearest.len() < wanted.min(all_but_one)
        && let Some(index) = (0..remaining.len()).min_by_key(|&index| remaining[index].0)
    {
        let (_, stops) = remaining.swap_remove(index);
        nearest.push(stops);
    }
    nearest
}

/// The mean distance from `centre` to the stops, weighted by their quantities.
fn mean_distance_from(problem: &Problem, centre: Node, stops: &[Stop]) -> Cost {
    let from_centre = |stop: &Stop| problem.distance(centre, stop.customer).to_f64();
    let weighted_sum: f64 =
        stops.iter().map(|stop| from_centre(stop) * stop.quantity.to_f64()).sum();
    let load: Quantity = stops.iter().map(|stop| stop.quantity).sum();
    Cost::nearest(weighted_sum / load.to_f64())
}

/// Greedily empties up to `count` routes whose deliveries the `donated` quantities cover best.
/// Returns what each customer then lacks.
fn remove_covered_routes(
    problem: &Problem,
    solution: &mut CompactSolution,
    donated: &[Quantity],
    count: usize,
) -> Vec<Quantity> {
    let mut lacking = vec![Quantity::ZERO; donated.len()];
    let shares_a_customer = |route: &RouteId| {
        solution.routes[*route].plain_stops().any(|stop| donated[stop.customer] > Quantity::ZERO)
    };
    let mut candidates: Vec<RouteId> =
        solution.changeable_routes().filter(shares_a_customer).collect();
    for _ in 0..count {
        let score =
            |&index: &usize| coverage(&solution.routes[candidates[index]], donated, &lacking);
        let Some(best) = (0..candidates.len()).max_by_key(score) else { break };
        let route = candidates.swap_remove(best);
        for stop in solution.routes[route].plain_stops() {
            lacking[stop.customer] += stop.quantity;
        }
        solution.set_stops(problem, route, &[]);
    }
    lacking
}

/// The part of a route's load that the donated quantities would cover, less the part that they
/// would not. What the customers are already `lacking` is covered first.
fn coverage(route: &CompactRoute, donated: &[Quantity], lacking: &[Quantity]) -> Quantity {
    let mut score = Quantity::ZERO;
    for stop in route.plain_stops() {
        let available = (donated[stop.customer] - lacking[stop.customer]).max(Quantity::ZERO);
        let covered = stop.quantity.min(available);
        let uncovered = stop.quantity - covered;
        score += covered - uncovered;
    }
    score
}

/// Takes `surplus` off the deliveries to a customer, one route after another.
fn reduce_deliveries(
    problem: &Problem,
    solution: &mut CompactSolution,
    customer: Node,
    mut surplus: Quantity,
) {
    while surplus > Quantity::ZERO {
        let id = solution.routes_visiting[customer][0];
        let route = &solution.routes[id];
        let reduction = surplus.min(route.stops[route.position_of(customer)].quantity);
        solution.change_quantity(problem, id, customer, -reduction);
        surplus -= reduction;
    }
}

/// Adds a route with these stops, but brings no customer more than it is `lacking`. Returns the
/// route's id, or `None` if that leaves it without stops.
fn add_trimmed_route(
    problem: &Problem,
    solution: &mut CompactSolution,
    stops: &[Stop],
    lacking: &mut [Quantity],
) -> Option<RouteId> {
    let mut trimmed = Vec::with_capacity(stops.len());
    for &Stop { customer, quantity } in stops {
        let quantity = quantity.min(lacking[customer]);
        if quantity > Quantity::ZERO {
            lacking[customer] -= quantity;
            trimmed.push(Stop { customer, quantity });
        }
    }
    if trimmed.is_empty() {
        return None;
    }
    let route = solution.find_or_add_empty_route(problem);
    solution.set_stops(problem, route, &trimmed);
    Some(route)
}
