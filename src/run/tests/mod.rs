//! Tests of whole runs, and what they share.

mod breakpoints;
mod explanations;
mod invariants;
mod large;
mod missing_roads;
mod one_call;
mod population;
mod proving;
mod revisions;
mod ruin_recreate;
mod rules;
mod rules_at_every_step;
mod slices;
mod step_replay;
mod time_limit;
mod time_travel;
mod what_if;

use crate::model::Instance;
use crate::{
    Algorithm, Driver, Options, Recipe, Report, Snapshot, Solution, Solver, check, generate,
    read_instance,
};
use proptest::prelude::*;
use std::cell::Cell;

fn options(algorithm: Algorithm, seed: u64, iterations: u64) -> Options {
    Options {
        algorithm: Some(algorithm),
        seed: Some(seed),
        max_iterations: Some(iterations),
        ..Options::default()
    }
}

fn annealing(seed: u64, iterations: u64) -> Options {
    options(Algorithm::RuinRecreate, seed, iterations)
}

/// Steps to the end, and checks the solution.
fn solve(instance: &Instance, options: &Options) -> Report {
    let mut solver = Solver::new(instance.clone(), options).unwrap();
    solver.iterate(u64::MAX);
    let report = solver.report().unwrap();
    let verdict = check(instance, &Solution::from_routes(&report.routes), options.pass_through);
    assert_eq!((verdict.violations, verdict.cost), (Vec::new(), report.cost));
    report
}

fn read(file: &str) -> Instance {
    read_instance(file.as_bytes(), &Options::default()).unwrap()
}

fn tabu_options() -> impl Strategy<Value = Options> {
    let algorithms = prop_oneof![Just(Algorithm::Splitabu), Just(Algorithm::SplitabuDt)];
    (algorithms, 0..1000u64, any::<bool>()).prop_map(|(algorithm, seed, strict_paper)| Options {
        strict_paper,
        ..options(algorithm, seed, 250)
    })
}

fn any_options() -> impl Strategy<Value = Options> {
    let annealing = (0..1000u64).prop_map(|seed| options(Algorithm::RuinRecreate, seed, 250));
    prop_oneof![4 => tabu_options(), 1 => Just(options(Algorithm::Dt, 1, 250)), 2 => annealing]
}

fn sample(customers: usize) -> Instance {
    generate(&Recipe { customers, alpha: 0.1, gamma: 0.9, ..Recipe::default() }).unwrap()
}

/// A driver whose clock ticks once at each reading, so that nothing depends on the machine's speed.
fn ticking(instance: Instance, options: &Options) -> Driver {
    let now = Cell::new(0.0);
    Driver::new(Solver::new(instance, options).unwrap(), options, move || {
        now.replace(now.get() + 1.0)
    })
}

/// The snapshot at every step of a run, step 0 first.
fn snapshots(solver: &mut Solver) -> Vec<Snapshot> {
    let mut all = vec![solver.snapshot()];
    while solver.iterate(1).steps == 1 {
        all.push(solver.snapshot());
    }
    all
}
