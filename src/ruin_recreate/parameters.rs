//! The search's parameters. All that vary follow from the instance's own features.

use super::neighbours::Neighbours;
use crate::model::{Cost, Problem};

#[derive(Debug, Clone, PartialEq)]
pub struct Parameters {
    /// Whether routes may share a customer.
    pub splits: bool,
    /// The temperature at the start and at the end.
    pub temperatures: [f64; 2],
    /// The stops that one ruin removes, on average.
    pub removed: f64,
    /// The most stops in one string.
    pub longest_string: f64,
    /// How often a string spares a run of stops in its middle.
    pub sparing: f64,
    /// How often a ruin also removes its customers' other stops.
    pub whole_customers: f64,
    /// How often a repair tops up a cheap route that cannot take everything.
    pub topping_up: f64,
    /// A repair overlooks one route in this many.
    pub blink_period: usize,
    /// Through how many routes room may be passed on.
    pub chain: usize,
}

impl Parameters {
    pub fn of(problem: &Problem, neighbours: &Neighbours, splits: bool) -> Self {
        let spacing = spacing(problem, neighbours);
        Self {
            splits,
            temperatures: [spacing, 0.04 * spacing],
            removed: 6.0,
            longest_string: 10.0,
            sparing: 0.5,
            whole_customers: 0.5,
            topping_up: 0.2,
            blink_period: 50,
            chain: 6,
        }
    }
}

/// The iterations of a run with neither a time limit nor an iteration limit.
pub fn default_budget(problem: &Problem) -> u64 {
    (problem.customers.len() as u64).pow(3).clamp(200, 3_000_000)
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
