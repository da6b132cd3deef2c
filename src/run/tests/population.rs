//! Ruin and recreate in runs that are long enough to have a population.

use super::ruin_recreate::assert_same_run_with_and_without_events;
use super::{annealing, read, sample, solve, ticking};
use crate::model::{Instance, Node};
use crate::test_support::{instances, seeded};
use crate::{
    Breakpoint, Event, EventKind, Goal, Mark, Options, Route, Snapshot, Solution, Solver, check,
};
use proptest::prelude::*;
use std::collections::BTreeMap;

/// With up to 30 customers, this many iterations give the smallest population.
const LONG_RUN: u64 = 7_000;
const SMALLEST_POPULATION: usize = 5;

/// The snapshots on either side of one step.
struct Transition {
    before: Snapshot,
    after: Snapshot,
}

/// Every step of a run that ends a round or makes a crossover.
fn steps_between_rounds(instance: &Instance, options: &Options) -> Vec<Transition> {
    let kinds = [EventKind::RoundEnded, EventKind::Crossover];
    let goal = Goal { breakpoints: kinds.map(Breakpoint::Event).into(), ..Goal::default() };
    let mut driver = ticking(instance.clone(), options);
    let mut one_step_behind = Solver::forward_only(instance.clone(), options).unwrap();
    let mut transitions = Vec::new();
    while driver.run(&goal).hit {
        one_step_behind.iterate(driver.solver.step() - 1 - one_step_behind.step());
        transitions.push(Transition {
            before: one_step_behind.snapshot(),
            after: driver.solver.snapshot(),
        });
    }
    transitions
}

/// The customers of a route in order, without the `excluded` ones.
fn customers_except(route: &Route, excluded: &[Node]) -> Vec<Node> {
    let customers = route.stops.iter().map(|stop| stop.customer);
    customers.filter(|customer| !excluded.contains(customer)).collect()
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn an_event_accounts_for_the_population_and_the_routes(
        instance in instances(1..=24), seed in 0..1000u64, wants_no_splits: bool,
    ) {
        let every_demand_fits = instance.sites.iter().all(|site| site.demand <= instance.capacity);
        let no_splits = wants_no_splits && every_demand_fits;
        let options = Options { no_splits, ..annealing(seed, LONG_RUN) };
        let transitions = steps_between_rounds(&instance, &options);
        prop_assert!(transitions.len() > SMALLEST_POPULATION + 1);

        for Transition { before, after } in transitions {
            let verdict = check(&instance, &Solution::from_routes(&after.routes), false);
            prop_assert!(verdict.violations.is_empty(), "{:?}", verdict.violations);
            prop_assert_eq!(verdict.cost, after.cost);
            prop_assert!(!no_splits || after.split_customers.is_empty());
            prop_assert!(after.pool.iter().all(|&cost| Some(cost) >= after.best.cost));

            // The members' costs, as the event says that they should be.
            let mut costs = before.pool.clone();
            match after.last_event {
                Some(Event::RoundEnded { cost, child: is_offspring, place, parent, .. }) => {
                    prop_assert_eq!(is_offspring, costs.len() == SMALLEST_POPULATION);
                    match place {
                        Some(index) if is_offspring => {
                            prop_assert!(cost <= costs[index]);
                            costs[index] = cost;
                        }
                        Some(index) => costs.insert(index, cost),
                        None => prop_assert!(costs.iter().any(|&kept| kept < cost)),
                    }
                    prop_assert_eq!(parent.is_some(), costs.len() == SMALLEST_POPULATION);
                    prop_assert_eq!(after.cost, parent.map_or(before.cost, |parent| costs[parent]));
                    prop_assert!(!after.marks.has(Mark::RouteOpened));
                }
                Some(Event::Crossover { parent, donor, change, .. }) => {
                    prop_assert!(parent != donor && donor < costs.len());
                    prop_assert_eq!(before.cost, costs[parent]);
                    prop_assert_eq!(after.cost, costs[parent] + change);
                }
                other => prop_assert!(false, "stopped at {other:?}"),
            }
            prop_assert_eq!(costs, after.pool);
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_run_is_the_same_with_and_without_events(
        instance in instances(2..=16),
        seed in 0..1000u64,
        pass_through: bool,
        earlier_step in 2000..LONG_RUN,
    ) {
        let options = Options { pass_through, ..annealing(seed, LONG_RUN) };
        assert_same_run_with_and_without_events(&instance, &options, earlier_step);
    }
}

#[test]
fn a_crossover_brings_routes_of_the_donor() {
    let transitions = steps_between_rounds(&sample(30), &annealing(1, 40_000));
    // A member's routes can be seen only once it has been a parent.
    let mut known_members: BTreeMap<usize, &[Route]> = BTreeMap::new();
    let mut donated = 0;
    let mut found_in_donor = 0;
    for Transition { after, .. } in &transitions {
        match &after.last_event {
            Some(Event::RoundEnded { place, parent, .. }) => {
                if let Some(replaced) = place {
                    known_members.remove(replaced);
                }
                if let Some(parent) = parent {
                    known_members.insert(*parent, &after.routes);
                }
            }
            Some(Event::Crossover { donor, routes, seam: mismatched, .. }) => {
                let Some(donor_routes) = known_members.get(donor) else { continue };
                for route in after.routes.iter().filter(|route| routes.contains(&route.id)) {
                    // A donated route may gain or lose stops at the mismatched customers.
                    let customers = customers_except(route, mismatched);
                    donated += 1;
                    if donor_routes.iter().any(|own| customers_except(own, mismatched) == customers)
                    {
                        found_in_donor += 1;
                    }
                }
            }
            _ => {}
        }
    }
    assert!(donated > 20, "only {donated} routes could be checked");
    assert_eq!(found_in_donor, donated);
}

#[test]
fn the_population_grows_with_the_run_and_a_short_run_has_none() {
    let size_halfway = |iterations| {
        let mut solver = Solver::forward_only(sample(8), &annealing(1, iterations)).unwrap();
        solver.iterate(iterations / 2);
        solver.snapshot().pool.len()
    };
    assert_eq!(size_halfway(6_000), 0);
    assert_eq!(size_halfway(LONG_RUN), SMALLEST_POPULATION);
    assert_eq!(size_halfway(4 * LONG_RUN), 2 * SMALLEST_POPULATION);
}

#[test]
fn a_timed_run_has_a_population_and_its_cutoffs_repeat_it() {
    let untimed = Options { max_iterations: None, ..annealing(1, 0) };
    let mut driver = ticking(sample(6), &Options { time_limit: Some(5_000.0), ..untimed.clone() });
    let mut largest_size = 0;
    while !driver.run(&Goal { seconds: Some(100.0), ..Goal::default() }).done {
        largest_size = driver.solver.snapshot().pool.len().max(largest_size);
    }
    let report = driver.solver.report().unwrap();
    assert!(
        largest_size >= SMALLEST_POPULATION,
        "{largest_size} members in {} iterations",
        report.iterations
    );
    assert_eq!(solve(&sample(6), &Options { cutoffs: report.cutoffs.clone(), ..untimed }), report);
}

#[test]
fn fixed_direct_trips_survive_crossovers() {
    // The best solution has 200 direct trips of length 200, and shares the rest for a cost of 402.
    let instance = read("3 3  302 302 2  0 0  100 0  100 1  100 2");
    let report = solve(&instance, &annealing(1, LONG_RUN));
    assert_eq!(report.cost.to_f64(), 200.0 * 200.0 + 402.0);
}
