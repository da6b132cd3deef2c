//! Ruin and recreate in a run long enough for a pool.

use super::{annealing, read, sample, solve, ticking};
use crate::model::{Instance, Node};
use crate::test_support::{instances, seeded};
use crate::{
    Breakpoint, Event, EventKind, Goal, Mark, Options, Route, Snapshot, Solution, Solver, check,
};
use proptest::prelude::*;

/// Up to 30 customers, these iterations give a pool of five.
const LONG: u64 = 7_000;

/// The snapshots before and after each step that ends a round or crosses two plans.
fn breeding_steps(instance: &Instance, options: &Options) -> Vec<[Snapshot; 2]> {
    let kinds = [EventKind::RoundEnded, EventKind::Crossover];
    let goal = Goal { breakpoints: kinds.map(Breakpoint::Event).into(), ..Goal::default() };
    let mut driver = ticking(instance.clone(), options);
    let mut follower = Solver::forward_only(instance.clone(), options).unwrap();
    let next = || {
        driver.run(&goal).hit.then(|| {
            follower.iterate(driver.solver.step() - 1 - follower.step());
            [follower.snapshot(), driver.solver.snapshot()]
        })
    };
    std::iter::from_fn(next).collect()
}

fn customers(route: &Route) -> Vec<Node> {
    route.stops.iter().map(|stop| stop.customer).collect()
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn an_event_accounts_for_the_pool_and_the_routes(
        instance in instances(1..=24), seed in 0..1000u64, unsplit: bool,
    ) {
        let fits = instance.sites.iter().all(|site| site.demand <= instance.capacity);
        let options = Options { no_splits: unsplit && fits, ..annealing(seed, LONG) };
        let steps = breeding_steps(&instance, &options);
        prop_assert!(steps.len() > 6);
        for [before, after] in steps {
            let verdict = check(&instance, &Solution::from_routes(&after.routes), false);
            prop_assert_eq!((verdict.violations, verdict.cost), (Vec::new(), after.cost));
            prop_assert!(!options.no_splits || after.split_customers.is_empty());
            prop_assert!(after.pool.iter().all(|&cost| Some(cost) >= after.best.cost));
            let mut pool = before.pool.clone();
            match after.last_event {
                Some(Event::RoundEnded { cost, child, place, parent, .. }) => {
                    prop_assert_eq!(child, pool.len() == 5);
                    match place {
                        Some(place) if child => {
                            prop_assert!(cost <= std::mem::replace(&mut pool[place], cost));
                        }
                        Some(place) => pool.insert(place, cost),
                        None => prop_assert!(pool.iter().any(|&kept| kept < cost)),
                    }
                    prop_assert_eq!(parent.is_some(), pool.len() == 5);
                    prop_assert_eq!(after.cost, parent.map_or(before.cost, |parent| pool[parent]));
                    prop_assert!(!after.marks.has(Mark::RouteOpened));
                }
                Some(Event::Crossover { parent, donor, change, .. }) => {
                    prop_assert!(parent != donor && donor < pool.len());
                    prop_assert_eq!((before.cost, after.cost), (pool[parent], pool[parent] + change));
                }
                other => prop_assert!(false, "stopped at {other:?}"),
            }
            prop_assert_eq!(pool, after.pool);
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn skimming_gives_the_run_that_stepping_does(
        instance in instances(2..=16), seed in 0..1000u64, pass_through: bool, back in 2000..LONG,
    ) {
        let options = Options { pass_through, ..annealing(seed, LONG) };
        super::ruin_recreate::assert_skimming_is_stepping(&instance, &options, back);
    }
}

#[test]
fn a_crossover_brings_routes_of_the_donor() {
    let steps = breeding_steps(&sample(30), &annealing(1, 40_000));
    let mut plans = [const { None }; 64];
    let (mut grafted, mut recognised) = (0, 0);
    for [_, after] in &steps {
        match &after.last_event {
            Some(Event::RoundEnded { place, parent, .. }) => {
                place.iter().for_each(|&place| plans[place] = None);
                parent.iter().for_each(|&parent| plans[parent] = Some(&after.routes));
            }
            Some(Event::Crossover { donor, routes, seam, .. }) => {
                let Some(solution) = plans[*donor] else { continue };
                // The repair may add to a grafted route, and the seam take from it.
                let inner = |route| -> Vec<Node> {
                    customers(route).into_iter().filter(|stop| !seam.contains(stop)).collect()
                };
                for route in after.routes.iter().filter(|route| routes.contains(&route.id)) {
                    grafted += 1;
                    recognised +=
                        usize::from(solution.iter().any(|own| inner(own) == inner(route)));
                }
            }
            _ => {}
        }
    }
    assert!(grafted > 20 && recognised == grafted, "{recognised} of {grafted}");
}

#[test]
fn the_pool_grows_with_the_run_and_a_short_run_has_none() {
    let size = |iterations| {
        let mut solver = Solver::forward_only(sample(8), &annealing(1, iterations)).unwrap();
        solver.iterate(iterations / 2);
        solver.snapshot().pool.len()
    };
    assert_eq!([6_000, LONG, 4 * LONG].map(size), [0, 5, 10]);
}

#[test]
fn a_timed_run_breeds_and_its_cutoffs_repeat_it() {
    let untimed = Options { max_iterations: None, ..annealing(1, 0) };
    let mut driver = ticking(sample(6), &Options { time_limit: Some(5_000.0), ..untimed.clone() });
    let mut pool = 0;
    while !driver.run(&Goal { seconds: Some(100.0), ..Goal::default() }).done {
        pool = driver.solver.snapshot().pool.len().max(pool);
    }
    let report = driver.solver.report().unwrap();
    assert!(pool >= 5, "{pool} plans in {} iterations", report.iterations);
    assert_eq!(solve(&sample(6), &Options { cutoffs: report.cutoffs.clone(), ..untimed }), report);
}

#[test]
fn direct_trips_that_the_search_leaves_alone_survive_breeding() {
    let report = solve(&read("3 3  302 302 2  0 0  100 0  100 1  100 2"), &annealing(1, LONG));
    assert_eq!(report.cost.to_f64(), 200.0 * 200.0 + 402.0);
}
