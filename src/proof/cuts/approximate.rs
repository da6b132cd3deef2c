//! The cuts of a larger instance, added in rounds. Each round solves the program approximately and
//! looks for violated cuts. Every few rounds, the weights are made into a certificate.

use super::coordinate_ascent::CoordinateAscent;
use super::separation::{Effort, violated_sets};
use super::working_edges::{WorkingEdges, flows_of};
use super::{cut_found, fractional_solution};
use crate::proof::graph::{Billionths, CustomerSet, Edge, Graph, billionths};
use crate::proof::moats::{self, Moat};
use crate::proof::pause::pause;
use crate::proof::{ProofEvent, Random, Record, shuffle};
use std::cell::RefCell;

const ROUNDS_PER_CERTIFICATE: usize = 3;
/// The cuts are exhausted once this many certificates have raised the bound by less than the share
/// [`LEAST_GAIN`], and the last one lost no more than that in being made feasible.
const STALL_CERTIFICATES: usize = 6;
const LEAST_GAIN: f64 = 1e-4;
/// They are also exhausted after this many, whatever the last one lost.
const LONG_STALL_CERTIFICATES: usize = 100;
/// New cuts unsettle the weights. While a certificate loses more than this share in being made
/// feasible, cuts are added only in the rounds that make one.
const MOST_LOSS_FOR_MORE_CUTS: f64 = 0.01;
/// A round searches from up to this many weighted sets for each customer.
const SEARCHES_PER_CUSTOMER: usize = 2;
/// The flows are approximate, so a smaller violation may be none at all.
const LEAST_VIOLATION: f64 = 0.05;
const SEPARATION: Effort =
    Effort { growths: 20, moves: 20, least_violation: LEAST_VIOLATION, prefers_small_sets: false };

struct Rounds<'a> {
    graph: &'a Graph,
    edges: &'a [Edge],
    record: &'a RefCell<Record>,
    random: &'a mut Random,
    program: CoordinateAscent,
    working_edges: WorkingEdges<'a>,
    /// The set of the last cut that was shown.
    shown_set: Option<CustomerSet>,
    cut_count: usize,
    /// The best bound, as it stood after each certificate.
    bounds: Vec<f64>,
}

/// Adds cuts until the bound stops rising. `edges` are all the edges of the graph, and `start` are
/// feasible moats. Returns the moats that it ends with, which are nearly feasible.
pub async fn add_cuts(
    graph: &Graph,
    edges: &[Edge],
    start: Vec<Moat>,
    record: &RefCell<Record>,
    random: &mut Random,
) -> Vec<Moat> {
    let flows = flows_of(&record.borrow().routes);
    let mean_leg = billionths(record.borrow().cost) as f64 / flows.values().sum::<f64>();
    let mut working_edges = WorkingEdges::new(graph, edges);
    let mut program = CoordinateAscent::new(mean_leg);
    let reduced_costs = moats::reduced_costs(graph, edges, &start).await;
    program.set_edges(working_edges.choose(&reduced_costs, &flows)).await;
    let first_sets = graph.first_sets().into_iter().map(|set| (set, 0));
    for (set, weight) in start.into_iter().map(|moat| (moat.set, moat.weight)).chain(first_sets) {
        program.add_cut(graph, set, weight).await;
    }
    let rounds = Rounds {
        graph,
        edges,
        record,
        random,
        program,
        working_edges,
        shown_set: None,
        cut_count: 0,
        bounds: Vec::new(),
    };
    rounds.run().await
}

impl Rounds<'_> {
    async fn run(mut self) -> Vec<Moat> {
        let mut loss = 0.0;
        for round in 0.. {
            self.program.solve(self.random).await;
            let makes_certificate = round % ROUNDS_PER_CERTIFICATE == 0;
            if makes_certificate {
                loss = self.certify().await;
                let has_converged = self.has_stalled(STALL_CERTIFICATES) && loss < LEAST_GAIN;
                if has_converged || self.has_stalled(LONG_STALL_CERTIFICATES) {
                    break;
                }
                self.program.stiffen();
            }
            self.program.drop_idle_cuts();
            if makes_certificate || loss <= MOST_LOSS_FOR_MORE_CUTS {
                self.separate().await;
            }
        }
        let (legs, length) = self.program.legs();
        let mut record = self.record.borrow_mut();
        record.log(fractional_solution(legs, length, false, self.shown_set.as_ref()));
        record.log(ProofEvent::CutsExhausted { cuts: self.cut_count });
        self.program.moats()
    }

    /// Offers the weights as a certificate, and chooses the next edges by their reduced costs.
    /// Returns the share of their bound that the weights lost in being made feasible.
    async fn certify(&mut self) -> f64 {
        let mut moats = self.program.moats();
        let unverified = moats::bound_of(&moats).max(1) as f64;
        let reduced_costs = moats::reduced_costs(self.graph, self.edges, &moats).await;
        moats::make_feasible(&mut moats, self.edges, &reduced_costs).await;
        let verified: Billionths = moats::bound_of(&moats);
        self.bounds.push(self.bounds.last().copied().unwrap_or(0.0).max(verified as f64));
        self.record.borrow_mut().offer_certificate(moats::certificate_of(moats));
        pause().await;
        let edges = self.working_edges.choose(&reduced_costs, &self.program.flows());
        self.program.set_edges(edges).await;
        1.0 - verified as f64 / unverified
    }

    fn has_stalled(&self, certificates: usize) -> bool {
        let mut latest_first = self.bounds.iter().rev();
        let (latest, earlier) = (latest_first.next(), latest_first.nth(certificates - 1));
        latest.zip(earlier).is_some_and(|(latest, earlier)| latest - earlier <= LEAST_GAIN * latest)
    }

    /// Adds the violated cuts that can be found, and shows the most violated.
    async fn separate(&mut self) {
        let (legs, length) = self.program.legs();
        let mut known_sets = self.program.weighted_sets();
        shuffle(&mut known_sets, self.random);
        known_sets.truncate(SEARCHES_PER_CUSTOMER * self.graph.customers().len());
        let found = violated_sets(self.graph, &legs, &known_sets, SEPARATION, self.random).await;
        let mut added = Vec::new();
        for set in found {
            if self.program.add_cut(self.graph, set.clone(), 0).await {
                added.push(set);
            }
        }
        self.cut_count += added.len();
        let Some((set, others)) = added.split_first() else { return };
        let cut = cut_found(self.graph, &legs, set, others.len());
        let mut record = self.record.borrow_mut();
        record.log(fractional_solution(legs, length, false, self.shown_set.as_ref()));
        record.log(cut);
        self.shown_set = Some(set.clone());
    }
}
