//! The finder against a scan that builds and measures every changed route.

use super::Finder;
use crate::model::{Cost, Quantity, Stop};
use crate::step::{Event, Work};
use crate::test_support::{
    checked_cost, instances, length, length_with, load, routes_of, scrambled_work, seeded, without,
};
use crate::{EventKind, Options};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;

/// The change of every feasible node move, node swap and 2-opt.
pub fn every_change(work: &Work) -> Vec<Cost> {
    let routes: Vec<_> = routes_of(work).into_iter().filter(|stops| !stops.is_empty()).collect();
    let fits = |stops: &[Stop], more: Quantity| load(stops) + more <= work.problem.capacity;
    let mut changes = Vec::new();
    for (index, a) in routes.iter().enumerate() {
        for last in 0..a.len() {
            changes.extend((0..last).map(|first| {
                let mut turned = a.clone();
                turned[first..=last].reverse();
                length(work, &turned) - length(work, a)
            }));
        }
        for b in routes[..index].iter().chain(&routes[index + 1..]) {
            let before = length(work, a) + length(work, b);
            for going in a {
                let rest = without(a, going.customer);
                if fits(b, going.quantity) {
                    changes
                        .push(length(work, &rest) + length_with(work, b, going.customer) - before);
                }
                for coming in b.iter().filter(|coming| coming.customer != going.customer) {
                    let other = without(b, coming.customer);
                    if fits(&rest, coming.quantity) && fits(&other, going.quantity) {
                        let here = length_with(work, &rest, coming.customer);
                        changes.push(here + length_with(work, &other, going.customer) - before);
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
            let mut work =
                scrambled_work(&instance, &Options { seed: Some(seed), ..Options::default() });
            let mut finder = Finder::default();
            loop {
                let least =
                    every_change(&work).into_iter().min().filter(|&change| change < Cost::ZERO);
                let found = finder.best(&work);
                prop_assert_eq!(found.map(|found| found.change), least);
                // A checkpoint starts without the cache, and must break ties in the same way.
                prop_assert_eq!(found, Finder::default().best(&work));
                let Some(found) = found else { return Ok(()) };
                let before = work.plan.cost();
                let event = found.apply(&mut work);
                let (Event::NodeMove { change, .. }
                | Event::NodeSwap { change, .. }
                | Event::TwoOpt { change, .. }) = event
                else {
                    panic!("{event:?} is no improvement");
                };
                prop_assert_eq!((change, checked_cost(&work)), (found.change, before + change));
                kinds.borrow_mut().push(EventKind::from(event));
            }
        });
    outcome.unwrap();
    for kind in [EventKind::NodeMove, EventKind::NodeSwap, EventKind::TwoOpt] {
        assert!(kinds.borrow().contains(&kind), "no case made a {kind:?}");
    }
}
