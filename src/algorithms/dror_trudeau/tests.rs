//! Checks DT against scans that build and measure every changed route.

use super::k_split::MAX_CANDIDATE_ROUTES;
use super::{Descent, DrorTrudeau};
use crate::algorithms::improvement::tests::interchange_and_two_opt_changes;
use crate::algorithms::step::{Event, Heuristic, Phase, SearchState};
use crate::model::{Cost, Node, Quantity, Stop};
use crate::test_support::{
    checked_cost, instances, length, length_with, load, new_state, routes_of, scrambled_state,
    seeded, without,
};
use crate::{Algorithm, EventKind, Options};
use proptest::prelude::*;
use proptest::test_runner::{TestCaseResult, TestRunner};
use std::cell::RefCell;
use std::cmp::Reverse;

fn options(seed: u64) -> Options {
    Options { algorithm: Some(Algorithm::Dt), seed: Some(seed), ..Options::default() }
}

/// Whether the stops fit in a vehicle, and visit no customer twice.
fn is_feasible(state: &SearchState, stops: &[Stop]) -> bool {
    let is_only_visit = |stop: &Stop| without(stops, stop.customer).len() + 1 == stops.len();
    load(stops) <= state.problem.capacity && stops.iter().all(is_only_visit)
}

fn routes_without_direct_trips(state: &SearchState) -> Vec<Vec<Stop>> {
    let is_direct_trip = |stops: &[Stop]| stops.len() == 1 && load(stops) == state.problem.capacity;
    let mut routes = routes_of(state);
    routes.retain(|stops| !stops.is_empty() && !is_direct_trip(stops));
    routes
}

/// The stops as they are, and also in reverse order if `may_reverse`.
fn orientations(stops: &[Stop], may_reverse: bool) -> Vec<Vec<Stop>> {
    let mut orientations = vec![stops.to_vec()];
    if may_reverse {
        orientations.push(stops.iter().rev().copied().collect());
    }
    orientations
}

/// What each feasible merge of two routes saves.
fn merge_savings(state: &SearchState) -> Vec<Cost> {
    let routes = routes_without_direct_trips(state);
    let may_reverse = state.problem.distances.is_symmetric();
    let mut savings = Vec::new();
    for first in &routes {
        for second in &routes {
            let length_before = length(state, first) + length(state, second);
            for first_part in orientations(first, may_reverse) {
                for second_part in orientations(second, may_reverse) {
                    let merged = [first_part.clone(), second_part].concat();
                    if is_feasible(state, &merged) {
                        savings.push(length_before - length(state, &merged));
                    }
                }
            }
        }
    }
    savings
}

/// One route, or a set of routes, that could take a customer's demand.
#[derive(Clone, Copy)]
struct Offer {
    insertion_cost: Cost,
    spare_capacity: Quantity,
}

/// The change in cost for each set of routes that covers the customer's demand, when those with
/// the most spare capacity are filled first.
fn k_split_changes(state: &SearchState, customer: Node) -> Vec<Cost> {
    let mut demand = Quantity::ZERO;
    let mut savings = Cost::ZERO;
    let mut routes = Vec::new();
    for stops in routes_without_direct_trips(state) {
        let rest = without(&stops, customer);
        demand += load(&stops) - load(&rest);
        savings += length(state, &stops) - length(state, &rest);
        routes.push(Offer {
            insertion_cost: length_with(state, &rest, customer) - length(state, &rest),
            spare_capacity: state.problem.capacity - load(&rest),
        });
    }
    routes.retain(|route| route.spare_capacity > Quantity::ZERO);
    routes.sort_by_key(|route| route.insertion_cost);
    routes.truncate(MAX_CANDIDATE_ROUTES);
    routes.sort_by_key(|route| Reverse(route.spare_capacity));

    let mut sets = vec![Offer { insertion_cost: Cost::ZERO, spare_capacity: Quantity::ZERO }];
    for route in routes {
        for set in sets.clone() {
            if set.spare_capacity < demand {
                sets.push(Offer {
                    insertion_cost: set.insertion_cost + route.insertion_cost,
                    spare_capacity: set.spare_capacity + route.spare_capacity,
                });
            }
        }
    }
    let covers = sets.into_iter().filter(|set| set.spare_capacity >= demand);
    covers.map(|cover| cover.insertion_cost - savings).collect()
}

/// The least total length of three routes once `segments` are added to them in every possible way.
/// Each route is given as the segments that it has so far.
fn least_regrouped_length(
    state: &SearchState,
    routes: &mut [Vec<Vec<Stop>>; 3],
    segments: &[&[Stop]],
) -> Option<Cost> {
    let Some((segment, later_segments)) = segments.split_first() else {
        let routes = routes.each_ref().map(|segments| segments.concat());
        if routes.iter().any(|stops| stops.is_empty() || !is_feasible(state, stops)) {
            return None;
        }
        return Some(routes.iter().map(|stops| length(state, stops)).sum());
    };
    // Empty routes are all alike, so only the first of them is tried.
    let last_route_to_try = routes.iter().position(Vec::is_empty).unwrap_or(routes.len() - 1);
    let mut lengths = Vec::new();
    for route in 0..=last_route_to_try {
        for position in 0..=routes[route].len() {
            for oriented in orientations(segment, segment.len() > 1) {
                routes[route].insert(position, oriented);
                lengths.extend(least_regrouped_length(state, routes, later_segments));
                routes[route].remove(position);
            }
        }
    }
    lengths.into_iter().min()
}

/// The change in cost of the best route addition for each pair of the customer's routes.
fn route_addition_changes(state: &SearchState, customer: Node) -> Vec<Cost> {
    let is_at_customer = |stop: &Stop| stop.customer == customer;
    let mut routes = routes_without_direct_trips(state);
    routes.retain(|stops| stops.iter().any(is_at_customer));
    let mut changes = Vec::new();
    for (index, first) in routes.iter().enumerate() {
        for second in &routes[..index] {
            let all_stops = [first.as_slice(), second].concat();
            let quantity = load(&all_stops) - load(&without(&all_stops, customer));
            let merged_stop = [Stop { customer, quantity }];
            let mut segments: Vec<&[Stop]> =
                first.split(is_at_customer).chain(second.split(is_at_customer)).collect();
            segments.retain(|segment| !segment.is_empty());
            segments.push(&merged_stop);
            if let Some(least) = least_regrouped_length(state, &mut Default::default(), &segments) {
                changes.push(least - length(state, first) - length(state, second));
            }
        }
    }
    changes
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn each_merge_saves_the_most_that_any_can(instance in instances(1..=24)) {
        let mut state = new_state(&instance, &options(1));
        let mut algorithm = DrorTrudeau::new(&state);
        while !matches!(algorithm.step(&mut state), Event::SavingsStarted { .. }) {}
        while algorithm.phase() == Phase::Savings {
            let savings = merge_savings(&state);
            let best_saving = savings.into_iter().filter(|&saving| saving > Cost::ZERO).max();
            let cost_before = state.solution.cost();
            let reported_saving = match algorithm.step(&mut state) {
                Event::SavingsMerge { saving, .. } => Some(saving),
                _ => None,
            };
            prop_assert_eq!(reported_saving, best_saving);
            prop_assert_eq!(checked_cost(&state), cost_before - best_saving.unwrap_or_default());
        }
    }

    #[test]
    fn a_checkpoint_without_the_caches_takes_the_same_step(instance in instances(20..=60)) {
        let mut state = new_state(&instance, &options(1));
        let mut algorithm = DrorTrudeau::new(&state);
        while algorithm.phase() != Phase::Done {
            let event_without_caches = algorithm.clone().step(&mut state.clone());
            prop_assert_eq!(algorithm.step(&mut state), event_without_caches);
        }
    }
}

/// Runs the descent to its end, checks each step, and adds the step's kind to `kinds_made`.
fn descend_and_check(mut state: SearchState, kinds_made: &mut Vec<EventKind>) -> TestCaseResult {
    let mut descent = Descent::default();
    loop {
        let mut changes = interchange_and_two_opt_changes(&state);
        for &customer in &state.problem.customers {
            changes.extend(k_split_changes(&state, customer));
            changes.extend(route_addition_changes(&state, customer));
        }
        let best_change = changes.into_iter().fold(Cost::ZERO, Cost::min);
        let is_local_optimum = best_change == Cost::ZERO;

        let cost_before = state.solution.cost();
        let event = descent.step(&mut state);
        prop_assert_eq!(checked_cost(&state), cost_before + best_change, "{:?}", event);
        prop_assert_eq!(is_local_optimum, matches!(event, Event::LocalOptimum { .. }));
        if let Event::KSplit { change, .. } | Event::RouteAddition { change, .. } = event {
            prop_assert_eq!(change, best_change);
        }
        kinds_made.push(EventKind::from(event));
        if is_local_optimum {
            return Ok(());
        }
    }
}

#[test]
fn the_descent_makes_the_best_improving_move_of_any_kind_until_there_is_none() {
    let kinds_made = RefCell::new(Vec::new());
    let cases = (instances(1..=14), 0..1000u64);
    let outcome = TestRunner::new(seeded(96)).run(&cases, |(instance, seed)| {
        descend_and_check(scrambled_state(&instance, &options(seed)), &mut kinds_made.borrow_mut())
    });
    outcome.unwrap();
    for kind in [EventKind::KSplit, EventKind::RouteAddition] {
        assert!(kinds_made.borrow().contains(&kind), "no case made a {kind:?}");
    }
}
