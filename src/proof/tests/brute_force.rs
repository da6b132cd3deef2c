//! The optimum of a tiny instance, found by trying every load of every vehicle. It uses nothing of
//! the prover.

use crate::model::{Cost, DEPOT, Instance, Node};
use crate::proof::Claim;
use std::collections::BTreeMap;

/// The least cost of the solutions whose quantities are all multiples of `unit` millionths.
pub fn optimum(claim: &Claim, unit: i64) -> Option<Cost> {
    let demands = claim.instance.sites.iter().map(|site| site.demand.millionths() / unit).collect();
    let capacity = claim.instance.capacity.millionths() / unit;
    BruteForce { claim, capacity, optima: BTreeMap::new(), routes: BTreeMap::new() }.serve(demands)
}

struct BruteForce<'a> {
    claim: &'a Claim,
    capacity: i64,
    /// By what each site still wants.
    optima: BTreeMap<Vec<i64>, Option<Cost>>,
    /// The length of the shortest route, by the customers that it serves.
    routes: BTreeMap<Vec<Node>, Option<Cost>>,
}

impl BruteForce<'_> {
    fn serve(&mut self, wanted: Vec<i64>) -> Option<Cost> {
        let Some(first) = wanted.iter().position(|&amount| amount > 0) else {
            return Some(Cost::ZERO);
        };
        if let Some(&known) = self.optima.get(&wanted) {
            return known;
        }
        let mut best = None;
        for load in self.loads(&wanted).into_iter().filter(|load| load[first] > 0) {
            let served: Vec<Node> = (0..load.len()).filter(|&site| load[site] > 0).collect();
            let claim = self.claim;
            let route = *self
                .routes
                .entry(served.clone())
                .or_insert_with(|| shortest_walk(claim, DEPOT, &served, &mut Vec::new()));
            let rest = self.serve(wanted.iter().zip(&load).map(|(all, part)| all - part).collect());
            best = best.into_iter().chain(route.zip(rest).map(|(route, rest)| route + rest)).min();
        }
        self.optima.insert(wanted, best);
        best
    }

    /// Every way to load one vehicle.
    fn loads(&self, wanted: &[i64]) -> Vec<Vec<i64>> {
        let mut loads = vec![Vec::new()];
        for &amount in wanted {
            let parts =
                (0..=amount).filter(|&part| !self.claim.no_splits || part == 0 || part == amount);
            loads = (parts
                .flat_map(|part| loads.iter().map(move |load| [load, &[part][..]].concat())))
            .filter(|load| load.iter().sum::<i64>() <= self.capacity)
            .collect();
        }
        loads
    }
}

/// From `here` through all of `to_serve` and back to the depot. `passed` are the sites that the
/// vehicle has driven past since its last delivery.
fn shortest_walk(
    claim: &Claim,
    here: Node,
    to_serve: &[Node],
    passed: &mut Vec<Node>,
) -> Option<Cost> {
    let instance: &Instance = &claim.instance;
    let mut lengths = Vec::new();
    if to_serve.is_empty() {
        lengths.push(instance.distance_between(here, DEPOT));
    }
    for next in instance.customers().filter(|&next| next != here) {
        let Some(leg) = instance.distance_between(here, next) else { continue };
        if to_serve.contains(&next) {
            let rest: Vec<Node> = to_serve.iter().copied().filter(|&other| other != next).collect();
            lengths.push(shortest_walk(claim, next, &rest, &mut vec![next]).map(|rest| leg + rest));
        }
        let may_pass = claim.pass_through || instance.sites[next].demand.millionths() == 0;
        if may_pass && !passed.contains(&next) && !to_serve.contains(&next) {
            passed.push(next);
            lengths.push(shortest_walk(claim, next, to_serve, passed).map(|rest| leg + rest));
            passed.pop();
        }
    }
    lengths.into_iter().flatten().min()
}
