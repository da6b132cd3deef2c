//! The finder against a scan that builds and measures every changed route.

use super::Finder;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, Quantity, Stop};
use crate::test_support::{
    checked_cost, instances, length, length_with, load, routes_of, scrambled_state, seeded, without,
};
use crate::{EventKind, Options};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;

/// The change of every feasible node move, node swap and 2-opt.
pub fn every_change(state: &SearchState) -> Vec<Cost> {
    let routes: Vec<_> = routes_of(state).into_iter().filter(|stops| !stops.is_empty()).collect();
    let fits = |stops: &[Stop], more: Quantity| load(stops) + more <= state.problem.capacity;
    let mut changes = Vec::new();
    for (index, a) in routes.iter().enumerate() {
        for last in 0..a.len() {
            changes.extend((0..last).map(|first| {
                let mut turned = a.clone();
                turned[first..=last].reverse();
                length(state, &turned) - length(state, a)
            }));
        }
        for b in routes[..index].iter().chain(&routes[index + 1..]) {
            let before = length(state, a) + length(state, b);
            for going in a {
                let rest = without(a, going.customer);
                if fits(b, going.quantity) {
                    changes.push(
                        length(state, &rest) + length_with(state, b, going.customer) - before,
                    );
                }
                for coming in b.iter().filter(|coming| coming.customer != going.customer) {
                    let other = without(b, coming.customer);
                    if fits(&rest, coming.quantity) && fits(&other, going.quantity) {
                        let here = length_with(state, &rest, coming.customer);
                        changes.push(here + length_with(state, &other, going.customer) - before);
                    }
                }
            }
        }
    }
    changes
}

#[test]
fn each_improvement_is_the_best_there_is_and_changes_the_cost_as_it_says() {
    let kinds = RefCell::new(Vec::new());
    let outcome =
        TestRunner::new(seeded(96)).run(&(instances(1..=20), 0..1000u64), |(instance, seed)| {
            let mut state =
                scrambled_state(&instance, &Options { seed: Some(seed), ..Options::default() });
            let mut finder = Finder::default();
            loop {
                let least =
                    every_change(&state).into_iter().min().filter(|&change| change < Cost::ZERO);
                let found = finder.best(&state);
                prop_assert_eq!(found.map(|found| found.change), least);
                // A checkpoint starts without the cache, and must break ties in the same way.
                prop_assert_eq!(found, Finder::default().best(&state));
                let Some(found) = found else { return Ok(()) };
                let before = state.solution.cost();
                let event = found.apply(&mut state);
                let (Event::NodeMove { change, .. }
                | Event::NodeSwap { change, .. }
                | Event::TwoOpt { change, .. }) = event
                else {
                    panic!("{event:?} is no improvement");
                };
                prop_assert_eq!((change, checked_cost(&state)), (found.change, before + change));
                kinds.borrow_mut().push(EventKind::from(event));
            }
        });
    outcome.unwrap();
    for kind in [EventKind::NodeMove, EventKind::NodeSwap, EventKind::TwoOpt] {
        assert!(kinds.borrow().contains(&kind), "no case made a {kind:?}");
    }
}
