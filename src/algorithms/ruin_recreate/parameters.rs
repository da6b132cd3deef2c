//! The parameters that follow from the instance's own features. The fixed ones stand beside the
//! code that uses them.

use super::neighbours::Neighbours;
use super::squeeze::fewest_routes;
use crate::algorithms::step::SearchState;
use crate::model::{Cost, DEPOT, Problem, Quantity};
use std::ops::RangeInclusive;

/// With fewer plans than this, a pool does no better than one slow round.
const POOL_SIZES: RangeInclusive<usize> = 5..=64;

#[derive(Debug, Clone, PartialEq)]
pub struct Parameters {
    /// Whether routes may share a customer.
    pub splits: bool,
    /// The unit of temperature: how far apart the customers stand.
    pub spacing: f64,
    /// The mean distance from the depot to a customer.
    pub reach: f64,
    /// The most strings in one ruin.
    pub most_strings: f64,
    /// The most stops in one string.
    pub longest_string: usize,
    /// How far a swap of tails may overload a route.
    pub overload: Quantity,
    /// The size of the fleet while it is squeezed.
    pub fewest_routes: usize,
}

impl Parameters {
    /// `work` holds the first solution, which shows how long the routes are.
    pub fn of(state: &SearchState, neighbours: &Neighbours) -> Self {
        let problem = &*state.problem;
        let shared = || state.solution.routes().filter(|(_, trip)| !trip.is_direct_trip(problem));
        let stops: usize = shared().map(|(_, trip)| trip.stops.len()).sum();
        let longest_string = (stops / shared().count().max(1)).clamp(2, 10);
        let mean_removed = 2.5 + 0.45 * longest_string as f64;
        let from_depot = problem.customers.iter().map(|&to| problem.distance(DEPOT, to).to_f64());
        Self {
            splits: !state.settings.no_splits,
            spacing: spacing(problem, neighbours),
            reach: from_depot.sum::<f64>() / problem.customers.len().max(1) as f64,
            most_strings: 4.0 * mean_removed / (1 + longest_string) as f64 - 1.0,
            longest_string,
            fewest_routes: fewest_routes(problem),
            overload: Quantity::nearest(0.3 * problem.capacity.to_f64()),
        }
    }

    /// In each round a short blast of heat melts the routes. Then the temperature falls evenly, since
    /// little happens at the low ones where geometric cooling spends most of its time.
    pub fn temperature(&self, progress: f64) -> f64 {
        self.spacing * (0.03 + 0.55 * (1.0 - progress) + 1.5 * libm::exp(-15.0 * progress))
    }

    /// A founder begins so hot that whole routes change towns, or the founders would all agree.
    pub fn founder_temperature(&self, progress: f64) -> f64 {
        self.temperature(progress) + 0.7 * self.reach * libm::exp(-30.0 * progress)
    }

    /// A child is only warmed, and less so as the share of the breeding that is `done` grows.
    pub fn child_temperature(&self, progress: f64, done: f64) -> f64 {
        let warmest = 0.31 - 0.18 * done;
        self.spacing * (warmest + (0.07 - warmest) * progress)
    }
}

/// The iterations of a run with neither a time limit nor an iteration limit.
pub fn default_budget(problem: &Problem) -> u64 {
    (problem.customers.len() as u64).pow(3).clamp(200, 3_000_000)
}

/// How many slow coolings would fit in these iterations.
fn slow_coolings(problem: &Problem, iterations: u64) -> f64 {
    iterations as f64 / (25 * (problem.customers.len() as u64).max(30).pow(2)) as f64
}

/// How many plans a run of these iterations keeps, if it is long enough to gain by that.
pub fn pool_size(state: &SearchState, iterations: u64) -> Option<usize> {
    let size = (9.25 * slow_coolings(&state.problem, iterations).sqrt()) as usize;
    let is_long = size >= *POOL_SIZES.start() && state.settings.revision > 1;
    is_long.then_some(size.min(*POOL_SIZES.end()))
}

/// The rounds of a run without a pool: a whole number. Only revision 1 is long enough for two.
pub fn equal_rounds(problem: &Problem, iterations: u64) -> f64 {
    libm::exp(libm::log(slow_coolings(problem, iterations)) * 2.0 / 3.0).floor().max(1.0)
}

/// The mean distance from a customer to the third nearest that stands elsewhere, over a sample.
fn spacing(problem: &Problem, neighbours: &Neighbours) -> f64 {
    let sample = problem.customers.iter().step_by(1 + problem.customers.len() / 100);
    let count = sample.len().max(1);
    let third_nearest = |&customer| {
        let gap = |&other| problem.distance(customer, other) + problem.distance(other, customer);
        let gaps = neighbours.of(problem, customer).iter().map(gap);
        gaps.filter(|&gap| gap > Cost::ZERO).take(3).last().unwrap_or_default()
    };
    sample.map(third_nearest).sum::<Cost>().to_f64() / (2 * count) as f64
}
