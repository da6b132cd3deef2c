//! The optimum of a tiny instance, found by trying every load of every vehicle. It uses nothing of
//! the prover.

use crate::model::{Cost, DEPOT, Instance, Node};
use crate::proof::Claim;
use std::collections::BTreeMap;

/// The least cost of the solutions whose quantities are all multiples of `unit` millionths.
pub fn optimum(claim: &Claim, unit: i64) -> Option<Cost> {
    let Instance { sites, capacity, rules, .. } = &*claim.instance;
    let left = Left {
        wanted: sites.iter().map(|site| site.demand.millionths() / unit).collect(),
        visits: vec![rules.max_visits; sites.len()],
        vehicles: claim.instance.max_routes(),
    };
    let capacity = capacity.millionths() / unit;
    BruteForce { claim, unit, capacity, optima: BTreeMap::new(), routes: BTreeMap::new() }
        .serve(left)
}

/// What each site still wants, and what the rules still allow.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Left {
    wanted: Vec<i64>,
    visits: Vec<Option<u32>>,
    vehicles: Option<u64>,
}

struct BruteForce<'a> {
    claim: &'a Claim,
    unit: i64,
    capacity: i64,
    optima: BTreeMap<Left, Option<Cost>>,
    /// The length of the shortest route, by the customers that it serves.
    routes: BTreeMap<Vec<Node>, Option<Cost>>,
}

impl BruteForce<'_> {
    fn serve(&mut self, left: Left) -> Option<Cost> {
        let Some(first) = left.wanted.iter().position(|&amount| amount > 0) else {
            return Some(Cost::ZERO);
        };
        if left.vehicles == Some(0) {
            return None;
        }
        if let Some(&known) = self.optima.get(&left) {
            return known;
        }
        let mut best = None;
        for load in self.loads(&left).into_iter().filter(|load| load[first] > 0) {
            let served: Vec<Node> = (0..load.len()).filter(|&site| load[site] > 0).collect();
            let Some(route) = self.shortest_route(&served) else { continue };
            let mut rest = Left { vehicles: left.vehicles.map(|count| count - 1), ..left.clone() };
            for site in served {
                rest.wanted[site] -= load[site];
                rest.visits[site] = rest.visits[site].map(|count| count - 1);
            }
            best = best.into_iter().chain(self.serve(rest).map(|rest| route + rest)).min();
        }
        self.optima.insert(left, best);
        best
    }

    /// `None` if no route serves these customers within the limit on its length.
    fn shortest_route(&mut self, served: &[Node]) -> Option<Cost> {
        let claim = self.claim;
        let walk = || shortest_walk(claim, DEPOT, served, &mut Vec::new());
        let distance = (*self.routes.entry(served.to_vec()).or_insert_with(walk))?;
        let rules = claim.instance.rules;
        let service: Cost = served.iter().filter_map(|_| rules.service_time).sum();
        rules.max_route_length.is_none_or(|limit| distance + service <= limit).then_some(distance)
    }

    /// Whether one stop may deliver this much.
    fn may_deliver(&self, left: &Left, site: Node, part: i64) -> bool {
        let Instance { sites, rules, .. } = &*self.claim.instance;
        let (quantity, demand) = (part * self.unit, sites[site].demand.millionths());
        left.visits[site] != Some(0)
            && (!self.claim.no_splits || quantity == demand)
            && (!rules.whole_units || quantity % 1_000_000 == 0)
            && quantity as f64 >= rules.min_delivery.unwrap_or(0.0) * demand as f64
    }

    /// Every way to load one vehicle.
    fn loads(&self, left: &Left) -> Vec<Vec<i64>> {
        let mut loads = vec![Vec::new()];
        for (site, &amount) in left.wanted.iter().enumerate() {
            let parts =
                (0..=amount).filter(|&part| part == 0 || self.may_deliver(left, site, part));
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
        let is_open = instance.rules.open_routes;
        lengths.push(if is_open {
            Some(Cost::ZERO)
        } else {
            instance.distance_between(here, DEPOT)
        });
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
