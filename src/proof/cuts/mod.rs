//! The linear program of rounded capacity cuts (Belenguer, Martinez and Mota, 2000).
//!
//! Each edge has a variable: how often vehicles drive along it. A set of customers that needs k
//! vehicles must have its border crossed at least 2k times, which is that set's *cut*. Every solution
//! meets all the cuts, so the cheapest way to meet any of them is a lower bound. There are too many
//! cuts to list, so the program is solved with a few, and those that it violates are added.
//!
//! [`exact`] does that with `microlp`, one cut at a time. [`approximate`] does it for larger
//! instances, in rounds of many cuts.

pub mod approximate;
mod coordinate_ascent;
mod decomposition;
mod edge_formulation;
pub mod exact;
mod separation;
mod working_edges;

pub use edge_formulation::EdgeFormulation;

use super::graph::{CustomerSet, Graph};
use super::{FractionalLeg, ProofEvent};

/// How often the legs cross the set's border.
fn crossings(legs: &[FractionalLeg], set: &CustomerSet) -> f64 {
    let crossing = legs.iter().filter(|leg| set.contains(leg.from) != set.contains(leg.to));
    crossing.fold(0.0, |sum, leg| sum + leg.times)
}

fn cut_found(
    graph: &Graph,
    legs: &[FractionalLeg],
    set: &CustomerSet,
    others: usize,
) -> ProofEvent {
    ProofEvent::CutFound {
        customers: set.ones().collect(),
        demand: graph.demand_of(set),
        vehicles: graph.vehicles_needed(set),
        crossings: crossings(legs, set),
        others,
    }
}

/// The step that shows a fractional solution. All but the first repair the cut of a `latest_set`.
fn fractional_solution(
    legs: Vec<FractionalLeg>,
    length: f64,
    exact: bool,
    latest_set: Option<&CustomerSet>,
) -> ProofEvent {
    let Some(set) = latest_set else { return ProofEvent::Relaxed { legs, length, exact } };
    let crossings = crossings(&legs, set);
    ProofEvent::Repaired { legs, length, exact, customers: set.ones().collect(), crossings }
}
