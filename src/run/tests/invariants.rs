//! What holds after every step, judged from snapshots alone.

use super::{any_options, options, snapshots, tabu_options};
use crate::model::{Metric, Rounding};
use crate::test_support::{instances, seeded};
use crate::{
    Algorithm, Event, Mark, MoveKind, Phase, Quantity, Route, Solution, Solver, StopReason, Tenure,
    check,
};
use proptest::prelude::*;
use std::collections::BTreeMap;

/// By union-find over routes and customers: a stop that joins two already joined closes a cycle.
fn has_split_cycle(routes: &[Route], sites: usize) -> bool {
    let mut groups: Vec<usize> = (0..sites + routes.len()).collect();
    routes.iter().enumerate().any(|(index, route)| {
        route.stops.iter().any(|stop| {
            let (a, b) = (groups[sites + index], groups[stop.customer]);
            groups.iter_mut().filter(|group| **group == a).for_each(|group| *group = b);
            a == b
        })
    })
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn from_the_cut_onward_the_solution_is_feasible_and_costs_what_it_says(
        instance in instances(0..=24), options in any_options(),
    ) {
        let run = snapshots(&mut Solver::new(instance.clone(), &options).unwrap());
        for view in &run {
            let verdict = check(&instance, &Solution::from_routes(&view.routes), false);
            prop_assert_eq!(verdict.cost, view.cost);
            prop_assert_eq!(view.routes.iter().map(|route| route.cost).sum::<crate::Cost>(), view.cost);
            let cut_is_over = view.phase >= Phase::TabuSearch || matches!(view.last_event, Some(Event::RouteCut { last: true, .. }));
            prop_assert!(view.feasible || !cut_is_over);
            if view.feasible {
                prop_assert_eq!(verdict.violations, Vec::<String>::new());
                let best = check(&instance, &Solution::from_routes(&view.best.routes), false);
                prop_assert!(best.feasible && Some(best.cost) == view.best.cost && best.cost <= view.cost);
            }
        }
        let end = run.last().unwrap();
        prop_assert!(end.done && end.routes == end.best.routes);
    }

    #[test]
    fn a_snapshot_lists_exactly_the_loads_that_its_step_changed(instance in instances(0..=16), options in any_options()) {
        for pair in snapshots(&mut Solver::new(instance, &options).unwrap()).windows(2) {
            let [before, after] = pair else { unreachable!() };
            let mut expected = BTreeMap::<_, (Quantity, Quantity)>::new();
            for route in &before.routes {
                expected.entry(route.id).or_default().0 = route.load;
            }
            for route in &after.routes {
                expected.entry(route.id).or_default().1 = route.load;
            }
            expected.retain(|_, (old, new)| old != new);
            let mut listed: Vec<_> = after.loads.iter().map(|load| (load.route, (load.before, load.after))).collect();
            listed.sort_unstable();
            prop_assert_eq!(listed, expected.into_iter().collect::<Vec<_>>(), "{:?}", after.last_event);
        }
    }

    #[test]
    fn no_tabu_move_is_made_without_aspiration(instance in instances(2..=24), options in tabu_options()) {
        // Kept here from the events, so that a fault in the solver's own list cannot hide one.
        let mut tabu_until = BTreeMap::new();
        for pair in snapshots(&mut Solver::new(instance, &options).unwrap()).windows(2) {
            let [before, after] = pair else { unreachable!() };
            if let Some(Event::TabuMove(made)) = &after.last_event {
                let is_tabu = |route| tabu_until.get(&(made.customer, route)).is_some_and(|&until| made.iteration <= until);
                let left: Vec<_> = made.from.iter().map(|share| share.route).filter(|_| made.kind == MoveKind::Whole).collect();
                let broke_tabu = is_tabu(made.to) || left.iter().copied().any(is_tabu);
                prop_assert_eq!(broke_tabu, made.aspiration);
                prop_assert!(!broke_tabu || Some(after.cost) < before.best.cost);
                prop_assert_eq!(after.cost, before.cost + made.change);
                for route in left.into_iter().chain([made.to]) {
                    tabu_until.insert((made.customer, route), made.iteration + u64::from(made.tenure));
                }
            }
            // An entry is void once a node interchange has done what it forbids.
            if matches!(after.last_event, Some(Event::NodeMove { .. } | Event::NodeSwap { .. })) {
                let visits = |routes: &[Route], (customer, id)| {
                    routes.iter().any(|route| route.id == id && route.stops.iter().any(|stop| stop.customer == customer))
                };
                tabu_until.retain(|&pair, _| visits(&before.routes, pair) == visits(&after.routes, pair));
            }
            tabu_until.retain(|&(_, id), _| after.routes.iter().any(|route| route.id == id));
        }
    }

    #[test]
    fn on_metric_instances_no_split_cycle_is_left(mut instance in instances(4..=30), seed in 0..1000u64, iterations in 0..40u64) {
        (instance.metric, instance.rounding) = (Metric::Euclidean, Rounding::Exact);
        let mut solver = Solver::new(instance.clone(), &options(Algorithm::Splitabu, seed, iterations)).unwrap();
        solver.iterate(u64::MAX);
        prop_assert!(!has_split_cycle(&solver.snapshot().routes, instance.sites.len()));
    }

    #[test]
    fn phase_3_untangles_any_solution_and_changes_no_load(
        mut instance in instances(3..=20), picks in prop::collection::vec(any::<prop::sample::Index>(), 60),
    ) {
        (instance.metric, instance.rounding) = (Metric::Euclidean, Rounding::Exact);
        instance.capacity = Quantity::nearest(1000.0);
        let mut start = vec![Vec::new(); 12];
        for (customer, picks) in instance.customers().zip(picks.chunks(3)) {
            let routes = [picks[0].index(6), 6 + picks[1].index(6)];
            let quantities = [1, 1 + picks[2].index(9)].map(|units| Quantity::nearest(units as f64));
            instance.sites[customer].demand = quantities[0] + quantities[1];
            (0..2).for_each(|k| start[routes[k]].push(crate::Stop { customer, quantity: quantities[k] }));
        }
        let options = crate::Options { start: Some(start), start_phase: Some(3), ..options(Algorithm::Splitabu, 1, 0) };
        let run = snapshots(&mut Solver::new(instance.clone(), &options).unwrap());
        let loads = |routes: &[Route]| routes.iter().map(|route| route.load).collect::<Vec<_>>();
        for pair in run[1..].windows(2) {
            prop_assert_eq!(loads(&pair[0].routes), loads(&pair[1].routes));
            prop_assert!(check(&instance, &Solution::from_routes(&pair[1].routes), false).feasible);
            if let Some(Event::CycleRemoved { change, .. }) = pair[1].last_event {
                prop_assert_eq!(pair[1].cost, pair[0].cost + change);
                prop_assert!(pair[1].marks.has(Mark::SplitMerged));
            }
        }
        prop_assert!(!has_split_cycle(&run.last().unwrap().routes, instance.sites.len()));
    }
}

fn solved(file: &str, options: &crate::Options) -> Vec<crate::Snapshot> {
    snapshots(
        &mut Solver::new(crate::read_instance(file.as_bytes(), options).unwrap(), options).unwrap(),
    )
}

#[test]
fn a_cycle_of_three_routes_is_found_and_removed() {
    let stops = |pairs: [(usize, f64); 2]| {
        pairs
            .map(|(customer, units)| crate::Stop { customer, quantity: Quantity::nearest(units) })
            .to_vec()
    };
    let start =
        vec![stops([(1, 3.0), (2, 7.0)]), stops([(2, 4.0), (3, 6.0)]), stops([(3, 5.0), (1, 5.0)])];
    let options = crate::Options {
        start: Some(start),
        start_phase: Some(3),
        ..options(Algorithm::Splitabu, 1, 0)
    };
    let run = solved("3 12  8 11 11  0 0  10 0  0 10  -10 0", &options);
    assert!(
        matches!(&run[2].last_event, Some(Event::CycleFound { links, .. }) if links.len() == 3)
    );
    assert!(has_split_cycle(&run[2].routes, 4) && !has_split_cycle(&run[3].routes, 4));
    assert_eq!(run[4].last_event, Some(Event::NoCycle { removed: 1, kept: 0 }));
}

#[test]
fn the_search_stops_after_400n_iterations_without_a_new_best() {
    let options = crate::Options { max_iterations: None, ..options(Algorithm::Splitabu, 1, 0) };
    let run = snapshots(&mut Solver::new(super::sample(7), &options).unwrap());
    let in_search = || run.iter().filter(|view| view.phase == Phase::TabuSearch);
    let last_best =
        in_search().rfind(|view| view.marks.has(Mark::NewBest)).map_or(0, |view| view.iteration);
    let end = in_search().next_back().unwrap();
    assert!(matches!(end.last_event, Some(Event::SearchEnded { reason: StopReason::Stalled, .. })));
    assert_eq!(end.iteration, last_best + 400 * 7);
}

#[test]
fn tenures_are_drawn_from_the_whole_range_given() {
    let options = crate::Options {
        tenure: Some(Tenure::Between(2, 4)),
        ..options(Algorithm::Splitabu, 1, 200)
    };
    let tenure = |view: crate::Snapshot| match view.last_event {
        Some(Event::TabuMove(made)) => Some(made.tenure),
        _ => None,
    };
    let run = snapshots(&mut Solver::new(super::sample(12), &options).unwrap());
    assert_eq!(
        run.into_iter().filter_map(tenure).collect::<std::collections::BTreeSet<_>>(),
        [2, 3, 4].into()
    );
}

#[test]
fn the_strict_reading_cuts_from_the_depot_and_splits_only_customers_whose_routes_are_all_tabu() {
    let options = crate::Options { strict_paper: true, ..options(Algorithm::Splitabu, 1, 400) };
    let run = snapshots(&mut Solver::new(super::sample(20), &options).unwrap());
    let mut partial_moves = 0;
    for pair in run.windows(2) {
        match &pair[1].last_event {
            Some(Event::CutChosen { first, tried, .. }) => {
                assert_eq!((*first, *tried), (pair[1].giant_tour[1], 1))
            }
            Some(Event::TabuMove(made)) if made.kind == MoveKind::Partial => {
                partial_moves += 1;
                let visits =
                    |route: &&Route| route.stops.iter().any(|stop| stop.customer == made.customer);
                for route in pair[0].routes.iter().filter(visits) {
                    assert!(
                        pair[0]
                            .tabu_list
                            .iter()
                            .any(|e| (e.customer, e.route) == (made.customer, route.id))
                    );
                }
            }
            _ => {}
        }
    }
    assert!(partial_moves > 0);
}
