//! What the property tests share: small random instances, states to start from, and plain ways to
//! measure routes that use none of the algorithms' own arithmetic.

use crate::algorithms::step::{Random, SearchState};
use crate::model::{Cost, DEPOT, Instance, Node, Quantity, Rounding, Solution, Stop};
use crate::{Layout, Options, Recipe, check, generate};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rand::{RngExt, SeedableRng};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// A configuration that tries the same `cases` cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2004),
        failure_persistence: None,
        max_shrink_time: 10_000,
        ..Config::default()
    }
}

/// Random instances with a number of customers in the given range. Their demands range from tiny
/// to more than the capacity. Their distances are exact, rounded, or asymmetric.
pub fn instances(customers: RangeInclusive<usize>) -> impl Strategy<Value = Instance> {
    // The paper's α and γ: the least and the greatest demand, as shares of the capacity.
    let demand_ranges =
        prop_oneof![Just((0.01, 0.1)), Just((0.1, 0.9)), Just((0.7, 0.9)), Just((0.3, 2.5))];
    let variants = 0..3;
    (customers, demand_ranges, any::<u64>(), variants).prop_map(
        |(customers, (alpha, gamma), seed, variant)| {
            let recipe =
                Recipe { customers, layout: Layout::Uniform, alpha, gamma, capacity: 40, seed };
            let mut instance = generate(&recipe).unwrap();
            match variant {
                0 => instance.rounding = Rounding::Exact,
                1 => clear_some_demands(&mut instance),
                _ => set_random_distances(&mut instance, seed),
            }
            instance
        },
    )
}

/// Leaves every seventh customer without demand, starting with the fifth.
fn clear_some_demands(instance: &mut Instance) {
    for site in instance.sites.iter_mut().skip(5).step_by(7) {
        site.demand = Quantity::ZERO;
    }
}

/// Gives the instance distances that are asymmetric and ignore the triangle inequality.
fn set_random_distances(instance: &mut Instance, seed: u64) {
    let mut random = Random::seed_from_u64(seed);
    let cell_count = instance.sites.len().pow(2);
    let cells = (0..cell_count).map(|_| f64::from(random.random_range(1..100u32)));
    instance.set_matrix(cells.collect());
}

/// The state in which an algorithm starts.
pub fn new_state(instance: &Instance, options: &Options) -> SearchState {
    let problem = options.problem(instance.clone()).unwrap();
    let settings = options.settings(&problem).unwrap();
    SearchState::new(Arc::new(problem), Arc::new(settings))
}

/// A state with a feasible but poor solution: demands are split at random and put on random routes.
pub fn scrambled_state(instance: &Instance, options: &Options) -> SearchState {
    let mut state = new_state(instance, options);
    let problem = Arc::clone(&state.problem);
    for &customer in &problem.customers {
        let mut undelivered = problem.demand(customer);
        while undelivered > Quantity::ZERO {
            // The highest id that can be drawn is that of a new route.
            let route_count = state.solution.route_count() as u32;
            let route_id = state.random.random_range(0..=route_count) as usize;
            let route = state.solution.route(route_id);
            let portion = Quantity::nearest(state.random.random_range(1..60u32).into());
            let quantity = undelivered.min(portion).min(route.spare_capacity(&problem));
            if quantity > Quantity::ZERO {
                let mut stops = route.stops.clone();
                match route.position_of(customer) {
                    Some(position) => stops[position].quantity += quantity,
                    None => stops.push(Stop { customer, quantity }),
                }
                state.solution.set_stops(&problem, route_id, stops);
                undelivered -= quantity;
            }
        }
    }
    state.save_incumbent();
    state
}

/// The stops of each route, indexed by `RouteId`. An unused id has no stops.
pub fn routes_of(state: &SearchState) -> Vec<Vec<Stop>> {
    state.solution.routes_by_id().iter().map(|route| route.stops.clone()).collect()
}

/// The current solution's cost according to the independent checker, which must find it feasible.
pub fn checked_cost(state: &SearchState) -> Cost {
    let routes = routes_of(state).into_iter().filter(|stops| !stops.is_empty()).collect();
    let solution = Solution { routes, ..Solution::default() };
    let verdict = check(&state.problem.instance, &solution, false);
    assert_eq!(verdict.violations, Vec::<String>::new());
    verdict.cost
}

/// The length of a route, measured leg by leg.
pub fn length(state: &SearchState, stops: &[Stop]) -> Cost {
    let mut length = Cost::ZERO;
    let mut previous = DEPOT;
    for stop in stops {
        length += state.problem.distance(previous, stop.customer);
        previous = stop.customer;
    }
    length + state.problem.distance(previous, DEPOT)
}

/// The total quantity that the stops deliver.
pub fn load(stops: &[Stop]) -> Quantity {
    stops.iter().map(|stop| stop.quantity).sum()
}

/// The stops that are not at `customer`.
pub fn without(stops: &[Stop], customer: Node) -> Vec<Stop> {
    stops.iter().copied().filter(|stop| stop.customer != customer).collect()
}

/// The least length of the route if it must also visit `customer`, found by trying every position.
pub fn length_with(state: &SearchState, stops: &[Stop], customer: Node) -> Cost {
    if stops.iter().any(|stop| stop.customer == customer) {
        return length(state, stops);
    }
    let length_with_stop_at = |position| {
        let mut extended = stops.to_vec();
        extended.insert(position, Stop { customer, quantity: Quantity::ZERO });
        length(state, &extended)
    };
    (0..=stops.len()).map(length_with_stop_at).min().unwrap()
}
