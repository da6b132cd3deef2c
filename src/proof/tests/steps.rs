//! The steps of a proof tell the truth, and a proof can end after any of them.

use super::{SizeLimits, claim_of, prover_of, run_for};
use crate::model::{Cost, Instance, Node, Quantity};
use crate::proof::branching::FAILS_AFTER;
use crate::proof::{FractionalLeg, ProofEnd, ProofEvent, ProofStep};
use crate::{Recipe, generate};

/// More pieces of work than any proof here takes.
const TO_THE_END: usize = 1_000_000;

fn instance(customers: usize, seed: u64) -> Instance {
    generate(&Recipe { customers, alpha: 0.1, gamma: 0.7, seed, ..Recipe::default() }).unwrap()
}

fn steps_of(instance: &Instance, limits: SizeLimits) -> Vec<ProofStep> {
    run_for(&mut prover_of(claim_of(instance), limits).unwrap(), TO_THE_END)
}

fn crossings_of(legs: &[FractionalLeg], customers: &[Node]) -> f64 {
    let crosses =
        |leg: &&FractionalLeg| customers.contains(&leg.from) != customers.contains(&leg.to);
    legs.iter().filter(crosses).map(|leg| leg.times).sum()
}

fn ending(steps: &[ProofStep]) -> ProofEnd {
    match steps.last().unwrap().event {
        ProofEvent::Finished { reason, .. } => reason,
        ref other => panic!("the last step is {other:?}"),
    }
}

#[test]
fn each_cut_is_violated_by_the_legs_before_it_and_met_by_those_after_it() {
    let instance = instance(12, 1);
    let steps = steps_of(&instance, SizeLimits::default());
    let mut cuts = 0;
    for window in steps.windows(3) {
        let ProofEvent::CutFound { customers, demand, vehicles, crossings, .. } = &window[1].event
        else {
            continue;
        };
        let (ProofEvent::Relaxed { legs: before, .. } | ProofEvent::Repaired { legs: before, .. }) =
            &window[0].event
        else {
            panic!("a cut follows {:?}", window[0].event);
        };
        let ProofEvent::Repaired { legs: after, length, .. } = &window[2].event else {
            panic!("a cut is followed by {:?}", window[2].event);
        };
        let wanted: Quantity =
            customers.iter().map(|&customer| instance.demand(customer).unwrap()).sum();
        assert_eq!(*demand, wanted);
        assert_eq!(*vehicles as f64, (wanted.to_f64() / instance.capacity().to_f64()).ceil());
        assert!((crossings_of(before, customers) - crossings).abs() < 1e-6);
        assert!(*crossings < 2.0 * *vehicles as f64);
        assert!(crossings_of(after, customers) > 2.0 * *vehicles as f64 - 1e-6);
        // The distances are whole numbers, so the bound is the length rounded up.
        assert_eq!(window[2].bound.to_f64(), (length - 1e-6).ceil());
        cuts += 1;
    }
    assert!(cuts > 10);
}

#[test]
fn the_two_ways_of_branching_reach_the_same_optimum() {
    let over_edges = SizeLimits { enumeration: 0, ..SizeLimits::default() };
    let mut ruled_out = 0;
    for seed in 0..12 {
        let instance = instance(10, seed);
        let [by_routes, by_edges] =
            [SizeLimits::default(), over_edges].map(|limits| steps_of(&instance, limits));
        assert_eq!([ending(&by_routes), ending(&by_edges)], [ProofEnd::Optimal; 2]);
        assert_eq!(by_routes.last().unwrap().cost, by_edges.last().unwrap().cost);
        ruled_out += by_edges
            .iter()
            .filter(|step| matches!(step.event, ProofEvent::RuledOut { .. }))
            .count();
    }
    assert!(ruled_out > 0, "no instance had whole legs that are no solution");
}

#[test]
fn approximate_cuts_come_near_the_exact_ones() {
    let instance = instance(20, 2);
    let bound_of_cuts = |exact_cuts| {
        let limits = SizeLimits { exact_cuts, ..SizeLimits::default() };
        let mut prover = prover_of(claim_of(&instance), limits).unwrap();
        let is_last = |step: &ProofStep| matches!(step.event, ProofEvent::CutsExhausted { .. });
        while !prover.is_done() && !prover.record().take_new_steps().iter().any(is_last) {
            prover.advance();
        }
        prover.record().certificate.bound.to_f64()
    };
    assert!((bound_of_cuts(0) / bound_of_cuts(20) - 1.0).abs() < 0.001);
}

#[test]
fn a_proof_that_is_stopped_at_any_moment_has_a_valid_bound_and_certificate() {
    let instance = instance(9, 3);
    let optimum = steps_of(&instance, SizeLimits::default()).last().unwrap().cost;
    for exact_cuts in [0, 20] {
        for pieces in (1..40).map(|root| root * root) {
            let limits = SizeLimits { exact_cuts, ..SizeLimits::default() };
            let mut prover = prover_of(claim_of(&instance), limits).unwrap();
            let bound = run_for(&mut prover, pieces).last().unwrap().bound;
            assert!(Cost::ZERO < bound && bound <= optimum);
        }
    }
}

#[test]
fn a_linear_program_that_fails_leaves_the_last_verified_bound() {
    let instance = instance(9, 3);
    let all_steps = steps_of(&instance, SizeLimits::default());
    let optimum = all_steps.last().unwrap().cost;
    let mut failures = 0;
    for solves in (0..25).map(|root| root * root) {
        FAILS_AFTER.set(solves);
        let mut prover = prover_of(claim_of(&instance), SizeLimits::default()).unwrap();
        let steps = run_for(&mut prover, TO_THE_END);
        let before_failure = steps.len() - 1;
        assert_eq!(steps[..before_failure], all_steps[..before_failure]);
        let record = prover.record();
        assert!(steps[before_failure - 1].bound <= record.bound && record.bound <= optimum);
        assert!(record.has_numerical_failure || record.is_optimal());
        failures += usize::from(record.has_numerical_failure);
    }
    FAILS_AFTER.set(usize::MAX);
    assert!(failures > 5);
}
