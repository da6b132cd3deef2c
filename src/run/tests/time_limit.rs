//! Time limits. The clock ticks once at each reading, so nothing depends on the machine's speed.

use super::{options, sample, solve, ticking};
use crate::{
    Algorithm, Cost, Goal, Instance, Options, Phase, Recipe, Report, Solution, Solver, Vehicles,
    check, generate,
};
use std::collections::BTreeSet;

#[test]
fn a_timed_run_is_feasible_however_short_and_its_cutoffs_repeat_it() {
    let instance = sample(40);
    let mut phases_cut = BTreeSet::new();
    for ticks in [1, 20, 60, 120, 300] {
        let untimed =
            Options { algorithm: Some(Algorithm::Splitabu), seed: Some(1), ..Options::default() };
        let timed = Options { time_limit: Some(f64::from(ticks)), ..untimed.clone() };
        let mut driver = ticking(instance.clone(), &timed);
        assert!(driver.run(&Goal::default()).done);
        let report = driver.solver.report().unwrap();
        assert!(check(&instance, &Solution::from_routes(&report.routes), false).feasible);
        assert!(!report.cutoffs.is_empty() && report.iterations <= 16 * ticks as u64);
        for &step in report.cutoffs.iter().filter(|&&step| step > 0) {
            driver.solver.replay(step, step, |record| phases_cut.extend([record.phase]));
        }

        let mut again =
            Solver::new(instance.clone(), &Options { cutoffs: report.cutoffs.clone(), ..untimed })
                .unwrap();
        again.iterate(u64::MAX);
        assert_eq!(again.report(), Some(report));
    }
    assert!(phases_cut.is_superset(&[Phase::GiantTour, Phase::TabuSearch, Phase::Polish].into()));
}

fn with_small_demands(customers: usize) -> Instance {
    generate(&Recipe { customers, alpha: 0.01, gamma: 0.1, ..Recipe::default() }).unwrap()
}

/// A run whose time is up before its first step. Its report must be feasible, and repeat the run.
fn without_any_time(instance: &Instance, options: &Options) -> Report {
    let timed = options.clone().with_time_limit(1.0);
    let mut driver = ticking(instance.clone(), &timed);
    driver.charge(2.0);
    driver.run(&Goal::default());
    let report = driver.solver.report().unwrap();
    let with_rules = options.apply_rules(instance.clone()).unwrap();
    assert_eq!(solve(&with_rules, &report.options).routes, report.routes);
    report
}

fn warns_of(report: &Report, words: &str) -> bool {
    report.warnings.iter().any(|warning| warning.contains(words))
}

#[test]
fn without_any_time_every_algorithm_gives_a_sensible_plan_and_a_warning() {
    // The first gets a nearest-neighbour tour, and the second a Hilbert curve.
    for instance in [with_small_demands(200), with_small_demands(2100)] {
        let savings = solve(&instance, &options(Algorithm::RuinRecreate, 1, 0));
        assert!(!warns_of(&savings, "time limit"));
        for &algorithm in <Algorithm as strum::VariantArray>::VARIANTS {
            let report = without_any_time(&instance, &options(algorithm, 1, 100));
            assert!(report.cost.to_f64() < 1.35 * savings.cost.to_f64(), "{algorithm}");
            assert!(report.routes.len() <= savings.routes.len(), "{algorithm}");
            assert!(warns_of(&report, "while the first solution was being built"), "{algorithm}");
        }
    }
}

#[test]
fn a_quick_construction_keeps_to_the_rules() {
    let instance = with_small_demands(200);
    let plain = options(Algorithm::RuinRecreate, 1, 100);
    for ruled in [
        plain.clone().with_vehicles(Vehicles::Min),
        plain.clone().with_no_splits(true),
        plain.clone().with_min_delivery(0.6).with_open_routes(true),
        plain.with_max_route_length(Cost::nearest(1600.0)).with_service_time(Cost::nearest(9.0)),
    ] {
        let report = without_any_time(&instance, &ruled);
        assert!(report.routes.len() < 30, "{ruled:?}");
    }
}

#[test]
fn a_construction_that_is_stopped_at_any_step_never_gets_worse_for_being_finished() {
    let instance = sample(40);
    for step in 3..25 {
        let cost_with =
            |cutoffs| solve(&instance, &Options { cutoffs, ..options(Algorithm::Dt, 1, 9) }).cost;
        assert!(cost_with(vec![0, 0, 0, step]) <= cost_with(vec![step]), "at step {step}");
    }
}

#[test]
fn pass_through_is_given_up_with_a_warning_if_its_paths_take_too_long() {
    let passing = options(Algorithm::Dt, 1, 100).with_pass_through(true);
    let report = without_any_time(&with_small_demands(310), &passing);
    assert!(warns_of(&report, "no route drives past a customer"));
    let report = without_any_time(&with_small_demands(50), &passing);
    assert!(!warns_of(&report, "no route drives past a customer"));
}

#[test]
fn a_search_that_has_no_time_to_get_down_to_the_fleet_size_still_meets_it() {
    let fewest = options(Algorithm::RuinRecreate, 1, 100).with_vehicles(Vehicles::Min);
    let recipe = Recipe { customers: 100, alpha: 0.6, gamma: 0.7, ..Recipe::default() };
    let instance = fewest.apply_rules(generate(&recipe).unwrap()).unwrap();
    // The savings end at step 3. Five iterations later comes the reading that ends the search.
    let report = solve(&instance, &Options { cutoffs: vec![0, 0, 0, 9], ..fewest.clone() });
    assert_eq!(report.iterations, 5);
    assert!(warns_of(&report, "while the first solution was being built"));

    let mut earlier = Solver::new(instance, &Options { cutoffs: vec![0, 0, 9], ..fewest }).unwrap();
    earlier.iterate(u64::MAX);
    assert_eq!(earlier.report(), None);
}
