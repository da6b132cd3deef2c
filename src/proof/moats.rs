//! Weighted sets of customers, or *moats*, and how to make a certificate of them.
//!
//! Moats are a solution of the dual of the program of capacity cuts. They are feasible if, for every
//! edge, the weights of the moats that it crosses add up to no more than its length. What is left of
//! the length is the edge's *reduced cost*.

use super::graph::{BILLIONTHS_PER_MILLIONTH, Billionths, CustomerSet, Edge, Graph, billionths};
use super::pause::Pacer;
use crate::model::{Certificate, Cost, DEPOT, Node, Weight, WeightedSet};

/// A weight is written as a floating-point number, and reads back exactly if it has at most this
/// many bits. A larger one is first lowered by more than the error.
const EXACT_BITS: u32 = 49;

/// Narrowing a moat costs the bound in proportion to its vehicles. At first that is allowed only
/// where it has this few vehicles for each edge that it relieves, and then for ever more.
const FIRST_LOSS_ALLOWED: f64 = 0.125;
const LOSS_GROWTH: f64 = 1.5;

#[derive(Debug, Clone)]
pub struct Moat {
    pub set: CustomerSet,
    /// The vehicles that the set needs.
    pub vehicles: u64,
    pub weight: Billionths,
}

/// The lower bound that feasible moats give: each is crossed twice by every vehicle that it needs.
pub fn bound_of(moats: &[Moat]) -> Billionths {
    moats.iter().map(|moat| 2 * Billionths::from(moat.vehicles) * moat.weight).sum()
}

/// The reduced cost of each of the `edges`.
pub async fn reduced_costs(graph: &Graph, edges: &[Edge], moats: &[Moat]) -> Vec<Billionths> {
    // An edge crosses the moats around either end, except those around both. A set and its
    // complement have the same border, so the smaller of the two is used.
    let site_count = graph.site_count();
    let mut around_one = vec![0; site_count];
    let mut around_both: Vec<Vec<Billionths>> = (0..site_count).map(|site| vec![0; site]).collect();
    let mut pacer = Pacer::default();
    for moat in moats {
        let side: Vec<Node> = if 2 * moat.set.count_ones(..) <= site_count {
            moat.set.ones().collect()
        } else {
            (DEPOT..site_count).filter(|&site| !moat.set.contains(site)).collect()
        };
        for (position, &site) in side.iter().enumerate() {
            around_one[site] += moat.weight;
            let row = &mut around_both[site];
            for &lower in &side[..position] {
                row[lower] += moat.weight;
            }
        }
        pacer.count(side.len().pow(2) / 2).await;
    }
    let reduced_cost = |&Edge { ends: [a, b], length }: &Edge| {
        billionths(length) - (around_one[a] + around_one[b] - 2 * around_both[b][a])
    };
    edges.iter().map(reduced_cost).collect()
}

/// Narrows moats until no edge has a negative reduced cost. That lowers no other reduced cost.
pub async fn make_feasible(moats: &mut [Moat], edges: &[Edge], reduced_costs: &[Billionths]) {
    let mut excesses: Vec<(Edge, Billionths)> = (edges.iter().zip(reduced_costs))
        .filter(|&(_, &reduced_cost)| reduced_cost < 0)
        .map(|(&edge, &reduced_cost)| (edge, -reduced_cost))
        .collect();
    let mut pacer = Pacer::default();
    // For each moat, the positions of the excesses whose edges cross it.
    let mut crossed: Vec<Vec<usize>> = Vec::new();
    for moat in moats.iter() {
        crossed.push((0..excesses.len()).filter(|&i| excesses[i].0.crosses(&moat.set)).collect());
        pacer.count(excesses.len()).await;
    }
    let mut loss_allowed = FIRST_LOSS_ALLOWED;
    while excesses.iter().any(|&(_, excess)| excess > 0) {
        for (moat, crossed) in moats.iter_mut().zip(&mut crossed) {
            crossed.retain(|&index| excesses[index].1 > 0);
            let edges_to_relieve = (moat.vehicles as f64 / loss_allowed).ceil().max(1.0) as usize;
            if crossed.len() < edges_to_relieve || moat.weight == 0 {
                continue;
            }
            crossed.sort_by_key(|&index| -excesses[index].1);
            let narrowing = excesses[crossed[edges_to_relieve - 1]].1.min(moat.weight);
            moat.weight -= narrowing;
            for &index in crossed.iter() {
                excesses[index].1 -= narrowing;
            }
            pacer.count(8 * crossed.len()).await;
        }
        loss_allowed *= LOSS_GROWTH;
    }
}

/// Writes feasible moats down.
pub fn certificate_of(mut moats: Vec<Moat>) -> Certificate {
    for moat in &mut moats {
        moat.weight -= moat.weight >> EXACT_BITS;
    }
    moats.retain(|moat| moat.weight > 0 && moat.vehicles > 0);
    moats.sort_by_cached_key(|moat| moat.set.count_ones(..));
    let millionths = (bound_of(&moats) + BILLIONTHS_PER_MILLIONTH - 1) / BILLIONTHS_PER_MILLIONTH;
    let written = |moat: &Moat| WeightedSet {
        customers: moat.set.ones().collect(),
        vehicles: Some(moat.vehicles),
        weight: Weight { billionths: moat.weight },
    };
    Certificate {
        bound: Cost::from_millionths(millionths as i64),
        sets: moats.iter().map(written).collect(),
    }
}
