//! The cached search against plain scans of every move.

use super::TabuSearch;
use super::neighbourhood::{Move, Mover, target_routes};
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, Node, Quantity, Stop};
use crate::test_support::{
    checked_cost, instances, length, length_with, load, routes_of, scrambled_state, seeded, without,
};
use crate::{Algorithm, Options, Tenure};
use proptest::prelude::*;
use std::cmp::Reverse;

/// The move that the next iteration must make, tie-break included.
fn full_scan(state: &SearchState, search: &TabuSearch) -> Option<Move> {
    let mut moves = Vec::new();
    for &customer in &state.problem.customers {
        let mover = Mover::new(state, &search.tabu, customer);
        let into = |route| mover.moves_into(&mover.target(state, route));
        moves.extend(target_routes(&state.solution).flat_map(into).flatten());
    }
    moves.retain(|candidate| candidate.is_admissible(TabuSearch::to_best(state)));
    moves.into_iter().min_by_key(|candidate| candidate.rank(TabuSearch::next_salt(state)))
}

/// The changes of a customer's admissible moves, from the rules alone: no code of the search.
fn changes_by_the_rules(state: &SearchState, search: &TabuSearch, customer: Node) -> Vec<Cost> {
    let mut routes = routes_of(state);
    routes.push(Vec::new());
    let is_tabu = |route| search.tabu.entry(customer, route).is_some();
    let source = |(route, stops): (usize, &Vec<Stop>)| {
        let quantity = stops.iter().find(|stop| stop.customer == customer)?.quantity;
        Some((route, quantity, length(state, stops) - length(state, &without(stops, customer))))
    };
    let mut sources: Vec<_> = routes.iter().enumerate().filter_map(source).collect();
    sources.sort_by_key(|&(.., saving)| Reverse(saving));

    let mut changes = Vec::new();
    for (target, stops) in routes.iter().enumerate() {
        let insertion = length_with(state, stops, customer) - length(state, stops);
        let room = state.problem.capacity - load(stops);
        let others = || sources.iter().copied().filter(|source| source.0 != target);
        let whole = |ignore_tabu: bool| {
            let (mut room, mut change, mut left) = (room, insertion, Vec::new());
            for (route, quantity, saving) in others() {
                if quantity <= room && (ignore_tabu || !is_tabu(route)) {
                    (room, change) = (room - quantity, change - saving);
                    left.push(route);
                }
            }
            let is_renaming = stops.is_empty() && left.len() == 1 && routes[left[0]].len() == 1;
            (!left.is_empty() && !is_renaming).then_some(change)
        };
        let can_part = match state.settings.strict_paper {
            true => sources.iter().all(|s| is_tabu(s.0)) && others().any(|s| s.1 > room),
            false => others().any(|s| !is_tabu(s.0) && s.1 > room),
        };
        let partial = (can_part && room > Quantity::ZERO).then_some(insertion);
        changes.extend(whole(false).or(partial).filter(|_| !is_tabu(target)));
        changes.extend(
            whole(true).filter(|&c| Some(state.solution.cost() + c) < state.incumbent_cost()),
        );
    }
    changes
}

fn options(iterations: u64) -> impl Strategy<Value = Options> {
    let algorithms = prop_oneof![Just(Algorithm::Splitabu), Just(Algorithm::SplitabuDt)];
    let tenures = prop::option::of((0..30u32).prop_map(|most| Tenure::Between(0, most)));
    (algorithms, 0..1000u64, any::<bool>(), tenures).prop_map(
        move |(algorithm, seed, strict_paper, tenure)| Options {
            algorithm: Some(algorithm),
            seed: Some(seed),
            max_iterations: Some(iterations),
            strict_paper,
            tenure,
            ..Options::default()
        },
    )
}

/// Takes the steps up to the next iteration. False at the end of the search.
fn reach_iteration(state: &mut SearchState, search: &mut TabuSearch) -> bool {
    // A part of the backlog, as under a time limit, must make no difference.
    search.prepare(state);
    while !search.will_iterate(state) {
        if matches!(search.step(state), Event::SearchEnded { .. }) {
            return false;
        }
    }
    true
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_cached_search_makes_the_move_that_a_full_scan_finds(
        instance in instances(1..=70), options in options(400),
    ) {
        let (mut state, mut search) = (scrambled_state(&instance, &options), TabuSearch::default());
        while reach_iteration(&mut state, &mut search) {
            let expected = full_scan(&state, &search);
            let made = match search.step(&mut state) {
                Event::TabuMove(made) => Some((made.customer, made.to, made.quantity, made.change)),
                _ => None,
            };
            prop_assert_eq!(made, expected.map(|m| (m.customer, m.target, m.quantity, m.change())));
        }
    }

    #[test]
    fn each_iteration_changes_the_cost_by_the_least_that_the_rules_allow(
        instance in instances(1..=14), options in options(120),
    ) {
        let (mut state, mut search) = (scrambled_state(&instance, &options), TabuSearch::default());
        while reach_iteration(&mut state, &mut search) {
            let changes = |&customer: &Node| changes_by_the_rules(&state, &search, customer);
            let least = state.problem.customers.iter().flat_map(changes).min();
            let before = state.solution.cost();
            let moved = matches!(search.step(&mut state), Event::TabuMove(_));
            prop_assert_eq!(moved.then_some(checked_cost(&state) - before), least);
        }
    }
}
