//! The phases of a proof, and which of them an instance of each size gets.

use super::branching::{Column, Formulation, LpFailure, Row, Tree};
use super::cuts::{EdgeFormulation, approximate, exact};
use super::graph::{CustomerSet, Edge, Graph};
use super::moats::{self, Moat, certificate_of};
use super::pause::{Pacer, pause};
use super::quick_bound::QuickBound;
use super::routes::RouteFormulation;
use super::{Claim, ProofEnd, ProofEvent, Random, Record, knob};
use crate::model::BoundSource;
use rand::SeedableRng;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

/// Up to here, cuts are added one at a time, and `microlp` solves the program after each.
const MOST_CUSTOMERS_FOR_EXACT_CUTS: usize = 20;
/// Beyond this, there is only the quick bound.
pub const MOST_CUSTOMERS_FOR_CUTS: usize = 1_000;

pub async fn prove(graph: Graph, record: Rc<RefCell<Record>>, seed: u64) -> ProofEnd {
    let customer_count = graph.customers().len();
    let quick = QuickBound::new(&graph).await;
    record.borrow_mut().has_whole_distances = quick.has_whole_distances;
    if customer_count > MOST_CUSTOMERS_FOR_CUTS {
        let mut record = record.borrow_mut();
        record.offer_certificate(certificate_of(quick.with_discs.discs(&graph)));
        record.offer_bound(quick.best(&graph).bound(&graph), BoundSource::Rings);
        record.log(ProofEvent::QuickBound);
        return ProofEnd::TooLarge;
    }

    let moats = quick.best(&graph).moats(&graph);
    {
        let mut record = record.borrow_mut();
        let certificate = certificate_of(moats.clone());
        if customer_count <= MOST_CUSTOMERS_FOR_EXACT_CUTS {
            // The first cuts give less than this, and their steps would seem to gain nothing.
            record.reserve_certificate = Some(certificate);
        } else {
            record.offer_certificate(certificate);
            record.log(ProofEvent::QuickBound);
        }
        record.has_quick_bound = true;
    }
    pause().await;

    let mut random = Random::seed_from_u64(seed);
    if cut_and_branch(&graph, moats, &record, &mut random).await.is_err() {
        record.borrow_mut().has_numerical_failure = true;
    }
    ProofEnd::Exhausted
}

async fn cut_and_branch(
    graph: &Graph,
    quick_moats: Vec<Moat>,
    record: &RefCell<Record>,
    random: &mut Random,
) -> Result<(), LpFailure> {
    let mut edges: Vec<Edge> = Vec::new();
    let mut pacer = Pacer::default();
    for site in graph.customers() {
        edges.extend(graph.edges_below(site));
        pacer.count(site).await;
    }
    let customer_count = graph.customers().len();
    let sets = if customer_count <= MOST_CUSTOMERS_FOR_EXACT_CUTS {
        exact::add_cuts(
            &EdgeFormulation { graph, edges: &edges, least_violation: 1e-4 },
            record,
            random,
        )
        .await?
    } else {
        approximate::add_cuts(graph, &edges, quick_moats, record, random).await.into_iter().map(|moat| moat.set).collect()
    };

    if customer_count <= knob("ENUM", 16.0) as usize {
        let claim = {
            let claim = &record.borrow().claim;
            Claim { instance: Arc::clone(&claim.instance), ..*claim }
        };
        let formulation = RouteFormulation::new(graph, &claim).await;
        record.borrow_mut().log(ProofEvent::RoutesListed { routes: formulation.columns().len() });
        let mut rows = first_rows(&formulation, sets);
        if claim.no_splits {
            rows.extend(formulation.rows_against_splits());
        }
        let columns = formulation.first_columns(&record.borrow().routes);
        Tree::new(&formulation, record, random).search(rows, columns).await
    } else if sets.len() <= knob("BRANCH", 300.0) as usize {
        let formulation = EdgeFormulation { graph, edges: &edges, least_violation: 0.02 };
        let moats: Vec<Moat> = record
            .borrow()
            .certificate
            .sets
            .iter()
            .map(|s| Moat {
                set: graph.set_of(s.customers.iter().copied()),
                vehicles: 0,
                weight: s.weight.billionths,
            })
            .collect();
        let reduced = moats::reduced_costs(graph, &edges, &moats).await;
        let mut columns: Vec<Column> = formulation.columns();
        columns.sort_by_key(|&column| reduced[column as usize]);
        columns.truncate(8 * customer_count);
        let rows = first_rows(&formulation, sets);
        Tree::new(&formulation, record, random).search(rows, columns).await
    } else {
        Ok(())
    }
}

fn first_rows<F: Formulation>(formulation: &F, mut sets: Vec<CustomerSet>) -> Vec<Row> {
    sets.extend(formulation.graph().first_sets());
    sets.sort();
    sets.dedup();
    sets.into_iter().map(|set| Row::cut(formulation, set)).collect()
}
