//! The cuts of a small instance, added one at a time so that each can be watched.

use super::separation::{Effort, violated_sets};
use super::{EdgeFormulation, cut_found, fractional_solution};
use crate::proof::branching::{Formulation, LpFailure, Relaxation, Row};
use crate::proof::graph::CustomerSet;
use crate::proof::moats::{Moat, certificate_of};
use crate::proof::pause::pause;
use crate::proof::{ProofEvent, Random, Record};
use std::cell::RefCell;

/// The instance is small, so the search for each cut can be thorough.
const SEPARATION: Effort =
    Effort { growths: 60, moves: 30, least_violation: 1e-4, prefers_small_sets: true };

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

        let known_sets: Vec<&CustomerSet> = moats.iter().map(|moat| &moat.set).collect();
        let violated = violated_sets(graph, &legs, &known_sets, SEPARATION, random).await;
        let Some(set) = violated.into_iter().next() else {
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
