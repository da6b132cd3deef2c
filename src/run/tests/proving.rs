//! `prove`, as a program calls it.

use crate::{
    BoundSource, Cost, Instance, Options, Proof, ProofEnd, ProofEvent, Recipe, Stop, Verdict,
    check, generate, prove, prove_with_progress, read_solution, solve,
};
use std::ops::ControlFlow;

fn instance(customers: usize) -> Instance {
    generate(&Recipe { customers, alpha: 0.1, gamma: 0.7, seed: 3, ..Recipe::default() }).unwrap()
}

/// What `check` says of the proof's JSON.
fn verdict_on(instance: &Instance, proof: &Proof) -> Verdict {
    let json = serde_json::to_vec(proof).unwrap();
    check(instance, &read_solution(&json, instance).unwrap(), false)
}

fn one_vehicle_each(instance: &Instance) -> Vec<Vec<Stop>> {
    let trip = |customer| vec![Stop { customer, quantity: instance.demand(customer).unwrap() }];
    instance.customers().map(trip).collect()
}

#[test]
fn a_poor_start_is_judged_first_and_then_replaced_by_the_optimum() {
    let instance = instance(8);
    let options = Options::default().with_seed(1).with_time_limit(600.0);
    let searched = prove(&instance, &options).unwrap();
    let mut steps = Vec::new();
    let started = prove_with_progress(
        &instance,
        &options.with_start(one_vehicle_each(&instance)),
        |progress| {
            steps.extend(progress.steps.clone());
            ControlFlow::Continue(())
        },
    )
    .unwrap();

    let trips: Cost = instance.customers().map(|customer| instance.distance(0, customer)).sum();
    assert_eq!(steps[0].cost, trips + trips);
    assert!((1..).zip(&steps).all(|(number, step)| step.step == number));
    assert!(matches!(
        steps.last().unwrap().event,
        ProofEvent::Finished { reason: ProofEnd::Optimal, .. }
    ));
    for proof in [&searched, &started] {
        assert_eq!(
            (proof.optimal, proof.gap, proof.bound),
            (true, Some(0.0), searched.report.cost)
        );
        assert_eq!(verdict_on(&instance, proof).violations, Vec::<String>::new());
        assert_eq!(solve(&instance, &proof.report.options).unwrap().cost, proof.report.cost);
    }
}

#[test]
fn however_soon_a_proof_ends_it_has_a_solution_and_a_certified_bound() {
    let instance = instance(60);
    let out_of_time = prove(&instance, &Options::default().with_time_limit(1e-6)).unwrap();
    let mut calls = 0;
    let stopped = prove_with_progress(&instance, &Options::default(), |_| {
        calls += 1;
        ControlFlow::Break(())
    });
    assert_eq!(calls, 1);
    for proof in [out_of_time, stopped.unwrap()] {
        let (cost, bound) = (proof.report.cost.to_f64(), proof.bound.to_f64());
        assert!(!proof.optimal && bound > 0.0);
        assert!((proof.gap.unwrap() - (cost / bound - 1.0)).abs() < 1e-9);
        assert!(verdict_on(&instance, &proof).feasible);
    }
}

#[test]
fn a_very_large_instance_gets_the_quick_bound_and_a_warning() {
    let instance = instance(1_001);
    let proof =
        prove(&instance, &Options::default().with_start(one_vehicle_each(&instance))).unwrap();
    assert_eq!(proof.bound_by, BoundSource::Rings);
    assert!(Cost::ZERO < proof.certificate.bound && proof.certificate.bound < proof.bound);
    assert!(proof.report.warnings[0].starts_with("above 1000 customers only a quick lower bound"));
    assert!(verdict_on(&instance, &proof).feasible);
}

#[test]
fn an_instance_that_costs_nothing_is_optimal() {
    for (x, demand) in [(0.0, 5.0), (7.0, 0.0)] {
        let builder = Instance::builder().capacity(3.0).depot(0.0, 0.0).customer(x, 0.0, demand);
        let proof = prove(&builder.build().unwrap(), &Options::default()).unwrap();
        assert_eq!((proof.optimal, proof.bound, proof.gap), (true, Cost::ZERO, Some(0.0)));
    }
}

#[test]
fn a_bad_time_limit_is_refused_as_it_was_given() {
    let error = prove(&instance(3), &Options::default().with_time_limit(-2.0)).unwrap_err();
    assert_eq!(error.to_string(), "the time limit is -2; it must be a number of seconds above 0");
}

#[test]
fn open_routes_get_a_useful_bound_though_their_way_back_is_free() {
    let options = Options::default().with_open_routes(true).with_seed(1).with_max_iterations(2000);
    let proof = prove(&instance(30), &options).unwrap();
    let share = proof.bound.to_f64() / proof.report.cost.to_f64();
    assert!((0.7..=1.0).contains(&share), "{share}");
}
