//! Solves the program of capacity cuts approximately, by the augmented Lagrangian method.
//!
//! `microlp` gives no dual values, cannot take new columns, and rebuilds its matrix for each new row.
//! A large instance needs many thousands of rows, so it uses this method instead. It is no simplex:
//! it keeps a weight for each cut and a flow on each edge, and lets each correct the other.
//!
//! - A moat widens if the flow across it is too small, and narrows if it is too large.
//! - The flow on an edge rises if its moats are wider than it is long, and otherwise falls.
//!
//! Rows and columns can come and go at any time, and nothing is ever factorised.

use super::working_edges::Flows;
use crate::proof::graph::{Billionths, CustomerSet, Edge, Graph, billionths, rounded_weight};
use crate::proof::moats::Moat;
use crate::proof::pause::Pacer;
use crate::proof::{FractionalLeg, Random, shuffle};

/// A smaller flow is not shown, and is left out of the search for cuts.
const LEAST_FLOW: f64 = 1e-3;
/// How often one solve updates the flows.
const FLOW_UPDATES: usize = 15;
/// How often each weight is adjusted before an update.
const PASSES_PER_UPDATE: usize = 4;
/// A cut is dropped once it has had no weight after this many solves in a row.
const MOST_IDLE_SOLVES: u32 = 3;
/// The stiffness rises by this factor at a time, to at most this many times its first value.
const STIFFENING: f64 = 1.05;
const MOST_STIFFENING: f64 = 30.0;

struct Cut {
    set: CustomerSet,
    vehicles: u64,
    /// In billionths.
    weight: f64,
    /// The positions of the edges that cross the set's border.
    border: Vec<u32>,
    idle_solves: u32,
}

pub struct CoordinateAscent {
    edges: Vec<Edge>,
    flows: Vec<f64>,
    /// For each edge, its flow less `stiffness` times its reduced cost. Where this is above 0, it
    /// is the next flow.
    trial_flows: Vec<f64>,
    cuts: Vec<Cut>,
    /// The change in an edge's flow for each billionth of reduced cost. A high value keeps the moats
    /// nearly feasible, and a low value lets them move quickly.
    stiffness: f64,
    most_stiffness: f64,
    pacer: Pacer,
}

impl CoordinateAscent {
    /// At first, a reduced cost of `typical_length` changes a flow by 1.
    pub fn new(typical_length: f64) -> Self {
        Self {
            edges: Vec::new(),
            flows: Vec::new(),
            trial_flows: Vec::new(),
            cuts: Vec::new(),
            stiffness: 1.0 / typical_length,
            most_stiffness: MOST_STIFFENING / typical_length,
            pacer: Pacer::default(),
        }
    }

    /// Replaces the edges. Each comes with its flow.
    pub async fn set_edges(&mut self, edges_with_flows: Vec<(Edge, f64)>) {
        (self.edges, self.flows) = edges_with_flows.into_iter().unzip();
        for cut in &mut self.cuts {
            cut.border = border_of(&self.edges, &cut.set);
            self.pacer.count(self.edges.len()).await;
        }
    }

    pub fn stiffen(&mut self) {
        self.stiffness = (STIFFENING * self.stiffness).min(self.most_stiffness);
    }

    /// Returns false if the set has a cut already.
    pub async fn add_cut(&mut self, graph: &Graph, set: CustomerSet, weight: Billionths) -> bool {
        self.pacer.count(self.cuts.len() + self.edges.len()).await;
        if self.cuts.iter().any(|cut| cut.set == set) {
            return false;
        }
        let (vehicles, border) = (graph.vehicles_needed(&set), border_of(&self.edges, &set));
        self.cuts.push(Cut { set, vehicles, weight: weight as f64, border, idle_solves: 0 });
        true
    }

    /// The cuts of single customers always stay.
    pub fn drop_idle_cuts(&mut self) {
        self.cuts.retain(|cut| cut.idle_solves < MOST_IDLE_SOLVES || cut.set.count_ones(..) == 1);
    }

    /// Brings the weights and flows nearer to the optimum, by a fixed amount of work.
    pub async fn solve(&mut self, random: &mut Random) {
        self.reset_trial_flows();
        for _ in 0..FLOW_UPDATES {
            for pass in 0..PASSES_PER_UPDATE {
                // Cuts without weight are seldom violated, so most passes leave them out.
                self.adjust_weights(pass == 0, random).await;
            }
            for (flow, trial_flow) in self.flows.iter_mut().zip(&mut self.trial_flows) {
                let next_flow = trial_flow.max(0.0);
                *trial_flow += next_flow - *flow;
                *flow = next_flow;
            }
        }
        for cut in &mut self.cuts {
            cut.idle_solves = if cut.weight > 0.0 { 0 } else { cut.idle_solves + 1 };
        }
    }

    fn reset_trial_flows(&mut self) {
        let without_moats =
            |(edge, flow): (&Edge, &f64)| flow - self.stiffness * billionths(edge.length) as f64;
        self.trial_flows = self.edges.iter().zip(&self.flows).map(without_moats).collect();
        for cut in &self.cuts {
            for &edge in &cut.border {
                self.trial_flows[edge as usize] += self.stiffness * cut.weight;
            }
        }
    }

    /// Adjusts each weight once, in random order.
    async fn adjust_weights(&mut self, includes_weightless: bool, random: &mut Random) {
        let mut cuts: Vec<&mut Cut> =
            self.cuts.iter_mut().filter(|cut| includes_weightless || cut.weight > 0.0).collect();
        shuffle(&mut cuts, random);
        for cut in cuts {
            cut.adjust_weight(&mut self.trial_flows, self.stiffness);
            self.pacer.count(cut.border.len()).await;
        }
    }

    pub fn flows(&self) -> Flows {
        let flows = self.edges.iter().map(|edge| edge.ends).zip(self.flows.iter().copied());
        flows.filter(|&(_, flow)| flow > 0.0).collect()
    }

    /// The fractional solution, and its length.
    pub fn legs(&self) -> (Vec<FractionalLeg>, f64) {
        let mut legs = Vec::new();
        let mut length = 0.0;
        for (edge, &times) in self.edges.iter().zip(&self.flows) {
            if times > LEAST_FLOW {
                legs.push(FractionalLeg { from: edge.ends[0], to: edge.ends[1], times });
                length += times * edge.length.to_f64();
            }
        }
        (legs, length)
    }

    pub fn weighted_sets(&self) -> Vec<&CustomerSet> {
        self.cuts.iter().filter(|cut| cut.weight > 0.0).map(|cut| &cut.set).collect()
    }

    /// They are only nearly feasible.
    pub fn moats(&self) -> Vec<Moat> {
        let moat = |cut: &Cut| Moat {
            set: cut.set.clone(),
            vehicles: cut.vehicles,
            weight: rounded_weight(cut.weight),
        };
        self.cuts.iter().filter(|cut| cut.weight > 0.0).map(moat).collect()
    }
}

impl Cut {
    /// Changes the weight so that the trial flows cross the border about as often as they must.
    fn adjust_weight(&mut self, trial_flows: &mut [f64], stiffness: f64) {
        let (mut crossings, mut edges_with_flow) = (0.0, 0u32);
        for &edge in &self.border {
            let flow = trial_flows[edge as usize];
            crossings += if flow > 0.0 { flow } else { 0.0 };
            edges_with_flow += u32::from(flow > 0.0);
        }
        // A Newton step. It counts one edge more, to allow for those that the step gives a flow.
        let shortfall = 2.0 * self.vehicles as f64 - crossings;
        let change = (shortfall / f64::from(edges_with_flow + 1) / stiffness).max(-self.weight);
        if change != 0.0 {
            self.weight += change;
            let flow_change = change * stiffness;
            for &edge in &self.border {
                trial_flows[edge as usize] += flow_change;
            }
        }
    }
}

fn border_of(edges: &[Edge], set: &CustomerSet) -> Vec<u32> {
    (0..).zip(edges).filter(|(_, edge)| edge.crosses(set)).map(|(position, _)| position).collect()
}
