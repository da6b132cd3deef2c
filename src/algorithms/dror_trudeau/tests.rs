//! DT against scans that build and measure every changed route.

use super::{Descent, DrorTrudeau, k_split::MOST_HOSTS};
use crate::algorithms::improvement::tests::every_change;
use crate::algorithms::step::{Event, Heuristic, Phase, SearchState};
use crate::model::{Cost, Node, Quantity, Stop};
use crate::test_support::{
    checked_cost, instances, length, length_with, load, new_state, routes_of, scrambled_state,
    seeded, without,
};
use crate::{Algorithm, EventKind, Options};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::cell::RefCell;

fn options(seed: u64) -> Options {
    Options { algorithm: Some(Algorithm::Dt), seed: Some(seed), ..Options::default() }
}

fn is_feasible(state: &SearchState, stops: &[Stop]) -> bool {
    let is_once = |stop: &Stop| without(stops, stop.customer).len() + 1 == stops.len();
    load(stops) <= state.problem.capacity && stops.iter().all(is_once)
}

/// All but the direct trips.
fn shared_routes(state: &SearchState) -> Vec<Vec<Stop>> {
    let mut routes = routes_of(state);
    routes.retain(|stops| {
        stops.len() > 1 || (stops.len() == 1 && load(stops) < state.problem.capacity)
    });
    routes
}

fn both_ways(stops: &[Stop]) -> [Vec<Stop>; 2] {
    [stops.to_vec(), stops.iter().rev().copied().collect()]
}

fn merge_savings(state: &SearchState) -> Vec<Cost> {
    let routes = shared_routes(state);
    let ways = |stops| {
        both_ways(stops).into_iter().take(1 + usize::from(state.problem.distances.is_symmetric()))
    };
    let mut savings = Vec::new();
    for (a, b) in routes.iter().flat_map(|a| routes.iter().map(move |b| (a, b))) {
        for joined in ways(a).flat_map(|a| ways(b).map(move |b| [a.clone(), b].concat())) {
            if is_feasible(state, &joined) {
                savings.push(length(state, a) + length(state, b) - length(state, &joined));
            }
        }
    }
    savings
}

/// For each set of routes that covers the demand when the roomiest are filled first.
fn k_split_changes(state: &SearchState, customer: Node) -> Vec<Cost> {
    let (mut demand, mut savings, mut hosts) = (Quantity::ZERO, Cost::ZERO, Vec::new());
    for stops in shared_routes(state) {
        let rest = without(&stops, customer);
        demand += load(&stops) - load(&rest);
        savings += length(state, &stops) - length(state, &rest);
        let insertion = length_with(state, &rest, customer) - length(state, &rest);
        hosts.push((insertion, state.problem.capacity - load(&rest)));
    }
    hosts.retain(|&(_, room)| room > Quantity::ZERO);
    hosts.sort_by_key(|&(insertion, _)| insertion);
    hosts.truncate(MOST_HOSTS);
    hosts.sort_by_key(|&(_, room)| -room);
    let mut sets = vec![(-savings, Quantity::ZERO)];
    for (insertion, room) in hosts {
        let short = sets.iter().filter(|&&(_, covered)| covered < demand);
        sets.extend(
            short
                .map(|&(change, covered)| (change + insertion, covered + room))
                .collect::<Vec<_>>(),
        );
    }
    sets.into_iter().filter(|&(_, covered)| covered >= demand).map(|(change, _)| change).collect()
}

/// The least length of three routes, each given as its pieces so far, once `pieces` are added.
fn regrouped(
    state: &SearchState,
    routes: &mut [Vec<Vec<Stop>>; 3],
    pieces: &[&[Stop]],
) -> Option<Cost> {
    let Some((piece, rest)) = pieces.split_first() else {
        let routes = routes.each_ref().map(|pieces| pieces.concat());
        let is_valid = routes.iter().all(|stops| !stops.is_empty() && is_feasible(state, stops));
        return is_valid.then(|| routes.iter().map(|stops| length(state, stops)).sum());
    };
    let mut lengths = Vec::new();
    // The three routes are alike, so a piece opens only the first empty one.
    for route in 0..=routes.iter().position(Vec::is_empty).unwrap_or(2) {
        for place in 0..=routes[route].len() {
            for way in both_ways(piece).into_iter().take(piece.len()) {
                routes[route].insert(place, way);
                lengths.extend(regrouped(state, routes, rest));
                routes[route].remove(place);
            }
        }
    }
    lengths.into_iter().min()
}

fn route_addition_changes(state: &SearchState, customer: Node) -> Vec<Cost> {
    let mut routes = shared_routes(state);
    routes.retain(|stops| stops.iter().any(|stop| stop.customer == customer));
    let change = |(a, b): (&Vec<Stop>, &Vec<Stop>)| {
        let both = [a.as_slice(), b].concat();
        let unsplit = [Stop { customer, quantity: load(&both) - load(&without(&both, customer)) }];
        let halves = [a, b].into_iter().flat_map(|r| r.split(|stop| stop.customer == customer));
        let pieces: Vec<&[Stop]> = halves.filter(|h| !h.is_empty()).chain([&unsplit[..]]).collect();
        Some(
            regrouped(state, &mut Default::default(), &pieces)?
                - length(state, a)
                - length(state, b),
        )
    };
    let pairs =
        routes.iter().enumerate().flat_map(|(k, a)| routes[..k].iter().map(move |b| (a, b)));
    pairs.filter_map(change).collect()
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn each_merge_saves_the_most_that_any_can(instance in instances(1..=24)) {
        let mut state = new_state(&instance, &options(1));
        let mut dt = DrorTrudeau::new(&state);
        while !matches!(dt.step(&mut state), Event::SavingsStarted { .. }) {}
        while dt.phase() == Phase::Savings {
            let most = merge_savings(&state).into_iter().max().filter(|&saving| saving > Cost::ZERO);
            let before = state.solution.cost();
            let said = match dt.step(&mut state) {
                Event::SavingsMerge { saving, .. } => Some(saving),
                _ => None,
            };
            prop_assert_eq!((said, checked_cost(&state)), (most, before - most.unwrap_or_default()));
        }
    }

    #[test]
    fn a_checkpoint_without_the_caches_takes_the_same_step(instance in instances(20..=60)) {
        let mut state = new_state(&instance, &options(1));
        let mut dt = DrorTrudeau::new(&state);
        while dt.phase() != Phase::Done {
            let afresh = dt.clone().step(&mut state.clone());
            prop_assert_eq!(dt.step(&mut state), afresh);
        }
    }
}

#[test]
fn the_descent_makes_the_best_improving_move_of_any_kind_until_there_is_none() {
    let kinds = RefCell::new(Vec::new());
    let outcome =
        TestRunner::new(seeded(96)).run(&(instances(1..=14), 0..1000u64), |(instance, seed)| {
            let (mut state, mut descent) =
                (scrambled_state(&instance, &options(seed)), Descent::default());
            loop {
                let mut changes = every_change(&state);
                for &customer in &state.problem.customers {
                    changes.extend(k_split_changes(&state, customer));
                    changes.extend(route_addition_changes(&state, customer));
                }
                let least = changes.into_iter().fold(Cost::ZERO, Cost::min);
                let before = state.solution.cost();
                let event = descent.step(&mut state);
                prop_assert_eq!(checked_cost(&state), before + least, "{:?}", event);
                prop_assert_eq!(least == Cost::ZERO, matches!(event, Event::LocalOptimum { .. }));
                if let Event::KSplit { change, .. } | Event::RouteAddition { change, .. } = event {
                    prop_assert_eq!(change, least);
                }
                kinds.borrow_mut().push(EventKind::from(event));
                if least == Cost::ZERO {
                    return Ok(());
                }
            }
        });
    outcome.unwrap();
    for kind in [EventKind::KSplit, EventKind::RouteAddition] {
        assert!(kinds.borrow().contains(&kind), "no case made a {kind:?}");
    }
}
