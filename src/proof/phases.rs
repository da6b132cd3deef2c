//! The phases of a proof, and which of them an instance of each size gets.
//!
//! 1. A quick bound.
//! 2. Capacity cuts, which give the certificate.
//! 3. Branching: over whole routes if they can all be listed, and otherwise over edges.
//!
//! The [`Prover`](super::Prover) ends the work as soon as the bound meets the solution.

use super::branching::{Formulation, LpFailure, Row, Sense, Tree};
use super::cuts::{EdgeFormulation, approximate, exact};
use super::graph::{Edge, Graph};
use super::moats::{self, Moat, certificate_of};
use super::open_routes::one_way_bound;
use super::pause::{Pacer, pause};
use super::quick_bound::QuickBound;
use super::routes::RouteFormulation;
use super::{ProofEnd, ProofEvent, Random, Record};
use crate::model::BoundSource;
use rand::SeedableRng;
use std::cell::RefCell;
use std::rc::Rc;

/// Beyond this many customers, there is only the quick bound.
pub const MOST_CUSTOMERS_FOR_CUTS: usize = 1_000;
/// With more moats than this, `microlp` takes so long for one case that branching gains nothing.
const MOST_MOATS_FOR_BRANCHING: usize = 400;
/// Branching over edges starts with this many for each customer.
const FIRST_EDGES_PER_CUSTOMER: usize = 8;

/// The most customers for each method. Tests lower them, to try every method on tiny instances.
#[derive(Clone, Copy)]
pub struct SizeLimits {
    /// For listing every route. Each further customer doubles the time and memory of that.
    pub enumeration: usize,
    /// For adding cuts one at a time, with `microlp` solving the program after each.
    pub exact_cuts: usize,
    pub cuts: usize,
}

impl Default for SizeLimits {
    fn default() -> Self {
        Self { enumeration: 16, exact_cuts: 20, cuts: MOST_CUSTOMERS_FOR_CUTS }
    }
}

pub async fn prove(
    graph: Graph,
    record: Rc<RefCell<Record>>,
    seed: u64,
    limits: SizeLimits,
) -> ProofEnd {
    let Some(quick_moats) = quick_bound(&graph, &record, limits).await else {
        return ProofEnd::TooLarge;
    };
    pause().await;
    let mut random = Random::seed_from_u64(seed);
    if cut_and_branch(&graph, quick_moats, &record, &mut random, limits).await.is_err() {
        record.borrow_mut().has_numerical_failure = true;
    }
    ProofEnd::Exhausted
}

/// Returns the bound's moats, unless they are too large to list.
async fn quick_bound(
    graph: &Graph,
    record: &RefCell<Record>,
    limits: SizeLimits,
) -> Option<Vec<Moat>> {
    let quick = QuickBound::new(graph).await;
    let one_way = if graph.instance.rules.open_routes { one_way_bound(graph).await } else { 0 };
    let mut record = record.borrow_mut();
    record.has_whole_distances = quick.has_whole_distances;
    record.offer_bound(one_way, BoundSource::Rings);
    record.has_quick_bound = true;
    let customer_count = graph.customers().len();
    if customer_count > limits.cuts {
        record.offer_certificate(certificate_of(quick.with_discs.discs(graph)));
        record.offer_bound(quick.best(graph).bound(graph), BoundSource::Rings);
        record.log(ProofEvent::QuickBound);
        return None;
    }
    let moats = quick.best(graph).moats(graph);
    if customer_count <= limits.exact_cuts {
        // The first cuts give less than this, and their steps would seem to gain nothing.
        record.reserve_certificate = Some(certificate_of(moats.clone()));
    } else {
        record.offer_certificate(certificate_of(moats.clone()));
        record.log(ProofEvent::QuickBound);
    }
    Some(moats)
}

async fn cut_and_branch(
    graph: &Graph,
    quick_moats: Vec<Moat>,
    record: &RefCell<Record>,
    random: &mut Random,
    limits: SizeLimits,
) -> Result<(), LpFailure> {
    let edges = all_edges(graph).await;
    let formulation = EdgeFormulation { graph, edges: &edges };
    let customer_count = graph.customers().len();
    let moats = if customer_count <= limits.exact_cuts {
        exact::add_cuts(&formulation, record, random).await?
    } else {
        approximate::add_cuts(graph, &edges, quick_moats, record, random).await
    };
    if customer_count <= limits.enumeration {
        branch_over_routes(graph, moats, record, random).await
    } else if moats.len() <= MOST_MOATS_FOR_BRANCHING {
        branch_over_edges(&formulation, moats, record, random).await
    } else {
        Ok(())
    }
}

async fn all_edges(graph: &Graph) -> Vec<Edge> {
    let mut edges = Vec::new();
    let mut pacer = Pacer::default();
    for site in graph.customers() {
        edges.extend(graph.edges_below(site));
        pacer.count(site).await;
    }
    edges
}

async fn branch_over_routes(
    graph: &Graph,
    moats: Vec<Moat>,
    record: &RefCell<Record>,
    random: &mut Random,
) -> Result<(), LpFailure> {
    let formulation = RouteFormulation::new(graph).await;
    record.borrow_mut().log(ProofEvent::RoutesListed { routes: formulation.columns().len() });
    let rows = first_rows(&formulation, moats, record.borrow().claim.no_splits);
    let columns = formulation.columns_of(&record.borrow().routes);
    Tree::new(&formulation, record, random).search(rows, columns).await
}

async fn branch_over_edges(
    formulation: &EdgeFormulation<'_>,
    moats: Vec<Moat>,
    record: &RefCell<Record>,
    random: &mut Random,
) -> Result<(), LpFailure> {
    let EdgeFormulation { graph, edges } = *formulation;
    let reduced_costs = moats::reduced_costs(graph, edges, &moats).await;
    let mut columns = formulation.columns_within(record.borrow().cost);
    columns.sort_by_key(|&column| reduced_costs[column as usize]);
    columns.truncate(FIRST_EDGES_PER_CUSTOMER * graph.customers().len());
    // With pass-through, a vehicle may enter a customer that another vehicle serves.
    let allows_one_entry = record.borrow().claim.no_splits && !graph.pass_through;
    let rows = first_rows(formulation, moats, allows_one_entry);
    Tree::new(formulation, record, random).search(rows, columns).await
}

/// The cuts of the moats and of the first sets, and perhaps a limit of one vehicle for each customer.
fn first_rows<F: Formulation>(
    formulation: &F,
    moats: Vec<Moat>,
    allows_one_vehicle: bool,
) -> Vec<Row> {
    let graph = formulation.graph();
    let mut sets = graph.first_sets();
    sets.extend(moats.into_iter().map(|moat| moat.set));
    sets.sort();
    sets.dedup();
    let mut rows: Vec<Row> = sets.into_iter().map(|set| Row::cut(formulation, set)).collect();
    if allows_one_vehicle {
        let at_most_one =
            |customer| Row::on_vehicles::<F>(graph.set_of([customer]), Sense::AtMost, 1);
        rows.extend(graph.customers_with_demand().map(at_most_one));
    }
    rows
}
