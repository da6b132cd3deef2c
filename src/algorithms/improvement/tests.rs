//! Checks the improvement finder against a scan that builds and measures every changed route.

use super::ImprovementFinder;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, Quantity, Stop};
use crate::test_support::{
    checked_cost, instances, length, length_with, load, routes_of, scrambled_state, seeded, without,
};
use crate::{EventKind, Options};
use proptest::prelude::*;
use proptest::test_runner::{TestCaseResult, TestRunner};
use std::cell::RefCell;

/// The change in cost of every feasible node move, node swap and 2-opt.
pub fn interchange_and_two_opt_changes(state: &SearchState) -> Vec<Cost> {
    let mut routes = routes_of(state);
    routes.retain(|stops| !stops.is_empty());
    let mut changes = Vec::new();
    for (index, route) in routes.iter().enumerate() {
        changes.extend(two_opt_changes(state, route));
        for (other_index, other) in routes.iter().enumerate() {
            if other_index != index {
                changes.extend(interchange_changes(state, route, other));
            }
        }
    }
    changes
}

fn two_opt_changes(state: &SearchState, route: &[Stop]) -> Vec<Cost> {
    let mut changes = Vec::new();
    for last in 0..route.len() {
        for first in 0..last {
            let mut changed = route.to_vec();
            changed[first..=last].reverse();
            changes.push(length(state, &changed) - length(state, route));
        }
    }
    changes
}

/// The changes from taking each stop of `source` to `target`, alone or in exchange for another.
fn interchange_changes(state: &SearchState, source: &[Stop], target: &[Stop]) -> Vec<Cost> {
    let fits = |stops: &[Stop], extra: Quantity| load(stops) + extra <= state.problem.capacity;
    let length_before = length(state, source) + length(state, target);
    let mut changes = Vec::new();
    for outgoing in source {
        let source_rest = without(source, outgoing.customer);
        if fits(target, outgoing.quantity) {
            let target_length = length_with(state, target, outgoing.customer);
            changes.push(length(state, &source_rest) + target_length - length_before);
        }
        for incoming in target.iter().filter(|stop| stop.customer != outgoing.customer) {
            let target_rest = without(target, incoming.customer);
            if fits(&source_rest, incoming.quantity) && fits(&target_rest, outgoing.quantity) {
                let source_length = length_with(state, &source_rest, incoming.customer);
                let target_length = length_with(state, &target_rest, outgoing.customer);
                changes.push(source_length + target_length - length_before);
            }
        }
    }
    changes
}

/// Makes improvements until there is none, checks each, and adds its kind to `kinds_made`.
fn descend_and_check(mut state: SearchState, kinds_made: &mut Vec<EventKind>) -> TestCaseResult {
    let mut finder = ImprovementFinder::default();
    loop {
        let changes = interchange_and_two_opt_changes(&state);
        let best_change = changes.into_iter().filter(|&change| change < Cost::ZERO).min();
        let found = finder.best(&state);
        prop_assert_eq!(found.map(|found| found.change), best_change);
        // A checkpoint starts without the cache, and must break ties in the same way.
        prop_assert_eq!(found, ImprovementFinder::default().best(&state));
        let Some(found) = found else { return Ok(()) };

        let cost_before = state.solution.cost();
        let event = found.apply(&mut state);
        let reported_change = match event {
            Event::NodeMove { change, .. }
            | Event::NodeSwap { change, .. }
            | Event::TwoOpt { change, .. } => change,
            _ => panic!("{event:?} is not an improvement"),
        };
        prop_assert_eq!(reported_change, found.change);
        prop_assert_eq!(checked_cost(&state), cost_before + reported_change);
        kinds_made.push(EventKind::from(event));
    }
}

#[test]
fn each_improvement_is_the_best_there_is_and_changes_the_cost_as_it_says() {
    let kinds_made = RefCell::new(Vec::new());
    let cases = (instances(1..=20), 0..1000u64);
    let outcome = TestRunner::new(seeded(96)).run(&cases, |(instance, seed)| {
        let options = Options { seed: Some(seed), ..Options::default() };
        descend_and_check(scrambled_state(&instance, &options), &mut kinds_made.borrow_mut())
    });
    outcome.unwrap();
    for kind in [EventKind::NodeMove, EventKind::NodeSwap, EventKind::TwoOpt] {
        assert!(kinds_made.borrow().contains(&kind), "no case made a {kind:?}");
    }
}
