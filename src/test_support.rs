//! Small random instances for the property tests.

use crate::algorithms::step::{Random, SearchState};
use crate::model::{Cost, DEPOT, Instance, Problem, Quantity, Rounding, Solution, Stop};
use crate::{Layout, Options, Recipe, check, generate};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rand::{RngExt, SeedableRng};
use std::sync::Arc;

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2004),
        failure_persistence: None,
        max_shrink_time: 10_000,
        ..Config::default()
    }
}

/// Exact, rounded, or one-way distances that ignore the triangle inequality.
pub fn instances(customers: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Instance> {
    let demands =
        prop_oneof![Just((0.01, 0.1)), Just((0.1, 0.9)), Just((0.7, 0.9)), Just((0.3, 2.5))];
    (customers, demands, any::<u64>(), 0..3).prop_map(|(customers, (alpha, gamma), seed, kind)| {
        let recipe =
            Recipe { customers, layout: Layout::Uniform, alpha, gamma, capacity: 40, seed };
        let mut instance = generate(&recipe).unwrap();
        let mut random = Random::seed_from_u64(seed);
        match kind {
            0 => instance.rounding = Rounding::Exact,
            1 => instance
                .sites
                .iter_mut()
                .skip(5)
                .step_by(7)
                .for_each(|site| site.demand = Quantity::ZERO),
            _ => {
                let cells =
                    (0..(customers + 1).pow(2)).map(|_| f64::from(random.random_range(1..100u32)));
                instance.set_matrix(cells.collect());
            }
        }
        instance
    })
}

/// The state in which an algorithm starts.
pub fn new_state(instance: &Instance, options: &Options) -> SearchState {
    let problem = Problem::new(instance.clone(), options.pass_through).unwrap();
    let settings = options.settings(&problem).unwrap();
    SearchState::new(Arc::new(problem), Arc::new(settings))
}

/// A feasible plan with no merit: deliveries are split at random and put on random routes.
pub fn scrambled_state(instance: &Instance, options: &Options) -> SearchState {
    let mut state = new_state(instance, options);
    let problem = Arc::clone(&state.problem);
    for &customer in &problem.customers {
        let mut wanted = problem.demand(customer);
        while wanted > Quantity::ZERO {
            let route = state.random.random_range(0..=state.solution.route_count() as u32) as usize;
            let trip = state.solution.route(route);
            let portion = Quantity::nearest(state.random.random_range(1..60u32).into());
            let quantity = wanted.min(portion).min(trip.spare_capacity(&problem));
            if quantity > Quantity::ZERO {
                let mut stops = trip.stops.clone();
                match trip.position_of(customer) {
                    Some(position) => stops[position].quantity += quantity,
                    None => stops.push(Stop { customer, quantity }),
                }
                state.solution.set_stops(&problem, route, stops);
                wanted -= quantity;
            }
        }
    }
    state.save_incumbent();
    state
}

/// The stops of each route, by `RouteId`.
pub fn routes_of(state: &SearchState) -> Vec<Vec<Stop>> {
    state.solution.routes_by_id().iter().map(|trip| trip.stops.clone()).collect()
}

/// The plan's cost by the independent checker, which must find it feasible.
pub fn checked_cost(state: &SearchState) -> Cost {
    let routes = routes_of(state).into_iter().filter(|stops| !stops.is_empty()).collect();
    let verdict =
        check(&state.problem.instance, &Solution { routes, ..Solution::default() }, false);
    assert_eq!(verdict.violations, Vec::<String>::new());
    verdict.cost
}

/// A route measured leg by leg, for oracles that share no arithmetic with the moves.
pub fn length(state: &SearchState, stops: &[Stop]) -> Cost {
    let customers = || stops.iter().map(|stop| stop.customer);
    let legs = [DEPOT].into_iter().chain(customers()).zip(customers().chain([DEPOT]));
    legs.map(|(from, to)| state.problem.distance(from, to)).sum()
}

pub fn load(stops: &[Stop]) -> Quantity {
    stops.iter().map(|stop| stop.quantity).sum()
}

pub fn without(stops: &[Stop], customer: usize) -> Vec<Stop> {
    stops.iter().copied().filter(|stop| stop.customer != customer).collect()
}

/// The least length of a route that also calls at `customer`, by trying every position.
pub fn length_with(state: &SearchState, stops: &[Stop], customer: usize) -> Cost {
    if stops.iter().any(|stop| stop.customer == customer) {
        return length(state, stops);
    }
    let call = [Stop { customer, quantity: Quantity::ZERO }];
    let at = |position| length(state, &[&stops[..position], &call, &stops[position..]].concat());
    (0..=stops.len()).map(at).min().unwrap()
}
