//! The parameters that depend on the instance. They are worked out once, so that one set of
//! constants suits instances of any scale. The fixed parameters stand beside the code that uses
//! them, each with its purpose. Their values were tuned together, on the DIMACS instances and on
//! generated ones.

use super::compact_solution::CompactSolution;
use super::fleet_minimisation::min_route_count;
use super::rule_keeping::max_stops;
use crate::algorithms::step::SearchState;
use crate::model::{Cost, DEPOT, Neighbours, Node, Problem, Quantity};
use std::sync::Arc;

/// The longest string is as long as the mean route of the first solution, within these bounds.
/// A ruin of single stops changes too little, and greedy insertion rebuilds a long string poorly.
const STRING_LENGTH_LOWER_BOUND: usize = 2;
const STRING_LENGTH_UPPER_BOUND: usize = 10;
/// The mean number of stops that a ruin removes is this base, plus this share of the longest
/// string. Instances with longer routes thus get larger ruins.
const MEAN_REMOVED_BASE: f64 = 2.5;
const MEAN_REMOVED_PER_STRING_STOP: f64 = 0.45;
/// A large instance has few iterations for each customer, and gains more from larger ruins.
const MEAN_REMOVED_PER_STRING_STOP_IF_LARGE: f64 = 0.7;
/// A 2-opt* kick may overload a route by this share of the capacity. The ruin removes the excess.
const MAX_OVERLOAD_SHARE: f64 = 0.3;
/// The spacing is measured to the neighbour of this rank, where the nearest has rank 1. The nearest
/// alone would make an instance with close pairs of customers far too cold.
const SPACING_NEIGHBOUR_RANK: usize = 3;
/// The spacing is measured at no more than this many customers, so that a large run starts quickly.
const SPACING_SAMPLE_SIZE: usize = 100;

#[derive(Debug, Clone, PartialEq)]
pub struct Parameters {
    /// Whether the instance is large, which calls for its own cooling schedule.
    pub is_large: bool,
    /// Whether several routes may serve one customer.
    pub allows_splits: bool,
    /// Whether a round may begin with fleet minimisation.
    pub minimises_fleet: bool,
    /// For each customer, the most stops that the search may give it. It is empty unless a rule
    /// limits splits.
    pub max_stops: Arc<[usize]>,
    /// The typical distance between neighbouring customers, which is the unit of temperature.
    pub customer_spacing: f64,
    /// The mean distance from the depot to a customer.
    pub mean_depot_distance: f64,
    /// A ruin removes 1 + ⌊u × this⌋ strings, where u is uniform between 0 and 1.
    pub max_string_count: f64,
    /// The most stops that one string removes.
    pub max_string_length: usize,
    /// How far a 2-opt* kick may overload a route.
    pub max_overload: Quantity,
    /// The fewest routes that can carry the total demand.
    pub min_route_count: usize,
}

impl Parameters {
    /// `state` must hold the first solution, which shows how long the routes are.
    pub fn new(state: &SearchState, solution: &CompactSolution, neighbours: &Neighbours) -> Self {
        let problem = &*state.problem;
        let max_string_length =
            mean_stops_per_route(state).clamp(STRING_LENGTH_LOWER_BOUND, STRING_LENGTH_UPPER_BOUND);
        Self {
            is_large: problem.is_large(),
            allows_splits: !state.settings.no_splits,
            // Without splits the demands may not fit into so few routes, and neither may the
            // distances under a limit on a route's length. On a large instance it would scatter
            // loads across the whole map, and the search has no time to mend that.
            minimises_fleet: !state.settings.no_splits
                && problem.limits.length.is_none()
                && !problem.is_large(),
            max_stops: max_stops(problem, solution),
            customer_spacing: customer_spacing(problem, neighbours),
            mean_depot_distance: mean_depot_distance(problem),
            max_string_count: max_string_count(problem, max_string_length),
            max_string_length,
            max_overload: Quantity::nearest(MAX_OVERLOAD_SHARE * problem.capacity.to_f64()),
            min_route_count: min_route_count(problem),
        }
    }
}

/// Rounded down. Direct trips are left out, since they say nothing about the other routes.
fn mean_stops_per_route(state: &SearchState) -> usize {
    let mut routes = 0;
    let mut stops = 0;
    for (_, route) in state.solution.routes() {
        if !route.is_direct_trip(&state.problem) {
            routes += 1;
            stops += route.stops.len();
        }
    }
    stops / routes.max(1)
}

/// SISR's formula. The number of strings and their lengths are both uniform, so a ruin removes
/// about (1 + count) / 2 × (1 + length) / 2 stops. This solves that for the count.
fn max_string_count(problem: &Problem, max_string_length: usize) -> f64 {
    let per_stop = if problem.is_large() {
        MEAN_REMOVED_PER_STRING_STOP_IF_LARGE
    } else {
        MEAN_REMOVED_PER_STRING_STOP
    };
    let mean_removed = MEAN_REMOVED_BASE + per_stop * max_string_length as f64;
    4.0 * mean_removed / (1 + max_string_length) as f64 - 1.0
}

fn mean_depot_distance(problem: &Problem) -> f64 {
    let distances = problem.customers.iter().map(|&customer| problem.distance(DEPOT, customer));
    let roads = distances.filter(|&distance| !problem.distances.is_penalised(distance));
    roads.map(Cost::to_f64).sum::<f64>() / problem.customers.len().max(1) as f64
}

/// The mean distance from a customer to a near neighbour, averaged over both directions.
fn customer_spacing(problem: &Problem, neighbours: &Neighbours) -> f64 {
    let stride = 1 + problem.customers.len() / SPACING_SAMPLE_SIZE;
    let sample = problem.customers.iter().step_by(stride);
    let sample_size = sample.len().max(1);
    let round_trips: Cost =
        sample.map(|&customer| round_trip_to_near_neighbour(problem, neighbours, customer)).sum();
    round_trips.to_f64() / (2 * sample_size) as f64
}

/// The distance to the neighbour of [`SPACING_NEIGHBOUR_RANK`] and back, or to the last one if
/// there are too few. Neighbours at the customer's own position do not count, and neither do those
/// without a road in both directions.
fn round_trip_to_near_neighbour(
    problem: &Problem,
    neighbours: &Neighbours,
    customer: Node,
) -> Cost {
    neighbours
        .of(problem, customer)
        .iter()
        .map(|&other| problem.distance(customer, other) + problem.distance(other, customer))
        .filter(|&round_trip| {
            round_trip > Cost::ZERO && !problem.distances.is_penalised(round_trip)
        })
        .take(SPACING_NEIGHBOUR_RANK)
        .last()
        .unwrap_or(Cost::ZERO)
}
