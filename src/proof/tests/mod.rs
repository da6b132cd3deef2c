//! Tests of the prover, and what they share.

mod against_brute_force;
mod brute_force;
mod steps;

use super::phases::SizeLimits;
use super::{Claim, ProofEnd, ProofStep, Prover, Record};
use crate::model::{Instance, Quantity, Solution, Stop, check_certificate};
use crate::{Algorithm, Options, solve};
use std::sync::Arc;

fn claim_of(instance: &Instance) -> Claim {
    Claim { instance: Arc::new(instance.clone()), pass_through: false, no_splits: false }
}

/// A poor solution, so that the prover has to find a better one: a vehicle for each customer. Where
/// roads are missing or the fleet has rules, it is what a short search finds.
fn poor_solution(claim: &Claim) -> Option<Vec<Vec<Stop>>> {
    let instance = &claim.instance;
    if instance.missing_road_count() > 0 || !instance.rules.is_empty() {
        let options = Options::default()
            .with_algorithm(Algorithm::RuinRecreate)
            .with_seed(1)
            .with_max_iterations(10)
            .with_pass_through(claim.pass_through)
            .with_no_splits(claim.no_splits);
        return Some(Solution::from_routes(&solve(instance, &options).ok()?.routes).routes);
    }
    let mut routes = Vec::new();
    for customer in instance.customers() {
        let mut wanted = instance.sites[customer].demand;
        while wanted > Quantity::ZERO {
            let quantity = wanted.min(instance.capacity);
            routes.push(vec![Stop { customer, quantity }]);
            wanted -= quantity;
        }
    }
    Some(routes)
}

fn prover_of(claim: Claim, limits: SizeLimits) -> Option<Prover> {
    let routes = poor_solution(&claim)?;
    Some(Prover::with_limits(Record::new(claim, routes)?, 1, limits))
}

/// Runs the prover for at most this many `pieces` of work, has its certificate checked, and returns
/// its steps.
fn run_for(prover: &mut Prover, pieces: usize) -> Vec<ProofStep> {
    (0..pieces).for_each(|_| prover.advance());
    prover.end(ProofEnd::Stopped);
    let mut record = prover.record();
    let certified = check_certificate(&record.claim.instance, &record.certificate);
    assert_eq!(certified, Ok(record.certificate.bound));
    assert!(record.certificate.bound <= record.bound);
    record.take_new_steps()
}
