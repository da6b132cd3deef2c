//! The cuts of a small instance, added one at a time so that each can be watched.

use super::{EdgeFormulation, cut_found, fractional_solution};
use crate::proof::branching::{Formulation, LpFailure, Relaxation, Row};
use crate::proof::graph::CustomerSet;
use crate::proof::moats::{Moat, certificate_of};
use crate::proof::pause::pause;
use crate::proof::{ProofEvent, Random, Record};
use std::cell::RefCell;

/// Separation is random, so it must find nothing this many times before the cuts count as exhausted.
const SEARCHES_PER_CUT: usize = 4;
/// A set that lacks less of a vehicle than this lacks it by a rounding error.
const LEAST_SHORTFALL: f64 = 1e-4;

/// Adds cuts until none is violated. Returns the moats that it ends with.
pub async fn add_cuts(
    formulation: &EdgeFormulation<'_>,
    record: &RefCell<Record>,
    random: &mut Random,
) -> Result<Vec<Moat>, LpFailure> {
    let graph = formulation.graph;
    let rows = graph.first_sets().into_iter().map(|set| Row::cut(formulation, set)).collect();
    let cost = record.borrow().cost;
    let mut relaxation =
        Relaxation::solve(formulation, rows, formulation.columns_within(cost), cost).await?;
    let mut latest_set = None;
    let mut cuts = 0;
    loop {
        let moats = feasible_moats(formulation, &relaxation).await?;
        record.borrow_mut().offer_certificate(certificate_of(moats.clone()));
        let (legs, length) = (formulation.legs(&relaxation.mixture), relaxation.length());
        record.borrow_mut().log(fractional_solution(
            legs.clone(),
            length,
            true,
            latest_set.as_ref(),
        ));
        pause().await;

        let Some(set) = most_violated_set(&relaxation, random).await else {
            record.borrow_mut().log(ProofEvent::CutsExhausted { cuts });
            return Ok(moats);
        };
        record.borrow_mut().log(cut_found(graph, &legs, &set, 0));
        relaxation = relaxation.with_row(Row::cut(formulation, set.clone()))?;
        latest_set = Some(set);
        cuts += 1;
    }
}

/// The dual solution, verified for every edge of the graph.
async fn feasible_moats(
    formulation: &EdgeFormulation<'_>,
    relaxation: &Relaxation<'_, EdgeFormulation<'_>>,
) -> Result<Vec<Moat>, LpFailure> {
    let dual = relaxation.verified_dual(&formulation.columns()).await?;
    let moat = |(row, weight): (Row, _)| {
        let set = row.set()?.clone();
        Some(Moat { vehicles: formulation.graph.vehicles_needed(&set), set, weight })
    };
    Ok(dual.weights.into_iter().filter_map(moat).collect())
}

async fn most_violated_set(
    relaxation: &Relaxation<'_, EdgeFormulation<'_>>,
    random: &mut Random,
) -> Option<CustomerSet> {
    for _ in 0..SEARCHES_PER_CUT {
        if let Some(set) =
            relaxation.violated_sets(LEAST_SHORTFALL, random).await.into_iter().next()
        {
            return Some(set);
        }
    }
    None
}
