//! Not in the paper. These tests check the tabu search of Section 2.2 against two plain scans of
//! the neighbourhood: one without the caches, and one that works out every move from the rules
//! by itself. The random instances and solutions come from `src/test_support.rs`.

use super::aspiration;
use super::moves::Move;
use super::neighbourhood::{CustomerMoves, target_routes};
use super::search::TabuSearch;
use super::tie_break::TieBreak;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, Node, Quantity, RouteId, Stop};
use crate::test_support::{
    checked_cost, instances, length, length_with, load, routes_of, scrambled_state, seeded, without,
};
use crate::{Algorithm, Options, Tenure};
use proptest::prelude::*;
use std::cmp::Reverse;

/// The move that the next iteration must make, tie-break included, found without the caches.
fn best_move_by_full_scan(state: &SearchState, search: &TabuSearch) -> Option<Move> {
    let mut moves = Vec::new();
    for &customer in &state.problem.customers {
        let customer_moves = CustomerMoves::new(state, &search.tabu_list, customer);
        for route_id in target_routes(&state.solution) {
            let target = customer_moves.target(state, route_id);
            moves.extend(customer_moves.moves_into(&target).iter());
        }
    }
    moves.retain(|candidate| aspiration::is_admissible(candidate, aspiration::threshold(state)));
    let tie_break = TieBreak::peek(&state.random);
    moves.into_iter().min_by_key(|candidate| tie_break.rank(candidate))
}

/// What one route delivers to the customer, as [`changes_by_the_rules`] sees it.
#[derive(Clone, Copy)]
struct Delivery {
    route_id: RouteId,
    quantity: Quantity,
    saving: Cost,
    is_tabu: bool,
    is_only_stop: bool,
}

/// The customer's deliveries, with the largest saving first.
fn deliveries_to(state: &SearchState, search: &TabuSearch, customer: Node) -> Vec<Delivery> {
    let mut deliveries = Vec::new();
    for (route_id, stops) in routes_of(state).iter().enumerate() {
        if let Some(stop) = stops.iter().find(|stop| stop.customer == customer) {
            deliveries.push(Delivery {
                route_id,
                quantity: stop.quantity,
                saving: length(state, stops) - length(state, &without(stops, customer)),
                is_tabu: search.tabu_list.entry(customer, route_id).is_some(),
                is_only_stop: stops.len() == 1,
            });
        }
    }
    deliveries.sort_by_key(|delivery| Reverse(delivery.saving));
    deliveries
}

/// What a whole move saves if the route with `target_stops` takes over each of `offered` that
/// fits. Returns `None` if that is not a move.
fn whole_move_savings(
    state: &SearchState,
    target_stops: &[Stop],
    offered: &[Delivery],
) -> Option<Cost> {
    let mut spare_capacity = state.problem.capacity - load(target_stops);
    let mut taken = Vec::new();
    for delivery in offered {
        if delivery.quantity <= spare_capacity {
            spare_capacity -= delivery.quantity;
            taken.push(delivery);
        }
    }
    match taken[..] {
        [] => None,
        [only] if only.is_only_stop && target_stops.is_empty() => None,
        _ => Some(taken.iter().map(|delivery| delivery.saving).sum()),
    }
}

/// The changes in cost of a customer's admissible moves, worked out from the rules alone.
fn changes_by_the_rules(state: &SearchState, search: &TabuSearch, customer: Node) -> Vec<Cost> {
    let deliveries = deliveries_to(state, search, customer);
    let mut targets = routes_of(state);
    targets.push(Vec::new());

    let mut changes = Vec::new();
    for (target_id, stops) in targets.iter().enumerate() {
        let insertion_cost = length_with(state, stops, customer) - length(state, stops);
        let spare_capacity = state.problem.capacity - load(stops);
        let mut others = deliveries.clone();
        others.retain(|delivery| delivery.route_id != target_id);
        let mut non_tabu_others = others.clone();
        non_tabu_others.retain(|delivery| !delivery.is_tabu);

        let is_too_large = |delivery: &Delivery| delivery.quantity > spare_capacity;
        let has_partial_source = if state.settings.strict_paper {
            deliveries.iter().all(|delivery| delivery.is_tabu) && others.iter().any(is_too_large)
        } else {
            non_tabu_others.iter().any(is_too_large)
        };
        if search.tabu_list.entry(customer, target_id).is_none() {
            if let Some(savings) = whole_move_savings(state, stops, &non_tabu_others) {
                changes.push(insertion_cost - savings);
            } else if has_partial_source && spare_capacity > Quantity::ZERO {
                changes.push(insertion_cost);
            }
        }

        // The aspiration rule.
        if let Some(savings) = whole_move_savings(state, stops, &others) {
            let change = insertion_cost - savings;
            if state.incumbent_cost().is_some_and(|best| state.solution.cost() + change < best) {
                changes.push(change);
            }
        }
    }
    changes
}

/// SPLITABU and SPLITABU-DT, with and without the departures, and with the automatic tenure or a given one.
fn options(iterations: u64) -> impl Strategy<Value = Options> {
    let algorithms = prop_oneof![Just(Algorithm::Splitabu), Just(Algorithm::SplitabuDt)];
    let tenures = prop::option::of((0..30u32).prop_map(|longest| Tenure::Between(0, longest)));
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

/// Takes the steps that come before the next iteration. Returns false if the search ends instead.
fn advance_to_iteration(state: &mut SearchState, search: &mut TabuSearch) -> bool {
    // Doing some of the work in advance, as under a time limit, must make no difference.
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
        let mut state = scrambled_state(&instance, &options);
        let mut search = TabuSearch::default();
        while advance_to_iteration(&mut state, &mut search) {
            let expected = best_move_by_full_scan(&state, &search)
                .map(|best| (best.customer, best.target, best.quantity, best.change()));
            let made = match search.step(&mut state) {
                Event::TabuMove(made) => Some((made.customer, made.to, made.quantity, made.change)),
                _ => None,
            };
            prop_assert_eq!(made, expected);
        }
    }

    #[test]
    fn each_iteration_changes_the_cost_by_the_least_that_the_rules_allow(
        instance in instances(1..=14), options in options(120),
    ) {
        let mut state = scrambled_state(&instance, &options);
        let mut search = TabuSearch::default();
        while advance_to_iteration(&mut state, &mut search) {
            let changes_of = |&customer: &Node| changes_by_the_rules(&state, &search, customer);
            let least_change = state.problem.customers.iter().flat_map(changes_of).min();
            let cost_before = state.solution.cost();
            let event = search.step(&mut state);
            let change = checked_cost(&state) - cost_before;
            let change_if_moved = match event {
                Event::TabuMove(_) => Some(change),
                _ => None,
            };
            prop_assert_eq!(change_if_moved, least_change);
        }
    }
}
