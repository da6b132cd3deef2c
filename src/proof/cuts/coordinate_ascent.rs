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

use crate::model::Cost;
use crate::proof::graph::{Billionths, CustomerSet, Edge, Graph, billionths};
use crate::proof::moats::Moat;
use crate::proof::{FractionalLeg, Random, knob, shuffle};

/// A smaller flow is not shown, and is left out of the search for cuts.
const LEAST_FLOW: f64 = 1e-3;

struct Cut {
    set: CustomerSet,
    vehicles: u64,
    /// In billionths.
    weight: f64,
    /// The positions of the edges that cross the set's border.
    border: Vec<u32>,
    /// For how many rounds the weight has been 0.
    idle_rounds: u32,
}

pub struct CoordinateAscent {
    edges: Vec<Edge>,
    /// For each edge, its flow at the last update.
    flows: Vec<f64>,
    /// For each edge, that flow less `stiffness` times its reduced cost. Where this is above 0, it
    /// is the next flow.
    trial_flows: Vec<f64>,
    cuts: Vec<Cut>,
    /// The change in an edge's flow for each billionth of reduced cost. A high value keeps the moats
    /// nearly feasible, and a low value lets them move quickly.
    stiffness: f64,
}

impl CoordinateAscent {
    pub fn new(stiffness: f64) -> Self {
        Self {
            edges: Vec::new(),
            flows: Vec::new(),
            trial_flows: Vec::new(),
            cuts: Vec::new(),
            stiffness,
        }
    }

    /// Replaces the edges. Each comes with its flow.
    pub fn set_edges(&mut self, edges_with_flows: Vec<(Edge, f64)>) {
        (self.edges, self.flows) = edges_with_flows.into_iter().unzip();
        for cut in &mut self.cuts {
            cut.border = border_of(&self.edges, &cut.set);
        }
        self.set_stiffness(self.stiffness);
    }

    pub fn set_stiffness(&mut self, stiffness: f64) {
        self.stiffness = stiffness;
        let without_moats =
            |(edge, flow): (&Edge, &f64)| flow - stiffness * billionths(edge.length) as f64;
        self.trial_flows = self.edges.iter().zip(&self.flows).map(without_moats).collect();
        for cut in &self.cuts {
            for &edge in &cut.border {
                self.trial_flows[edge as usize] += stiffness * cut.weight;
            }
        }
    }

    /// Returns false if the set has a cut already.
    pub fn add_cut(&mut self, graph: &Graph, set: CustomerSet, weight: Billionths) -> bool {
        if self.cuts.iter().any(|cut| cut.set == set) {
            return false;
        }
        let border = border_of(&self.edges, &set);
        let weight = weight as f64;
        for &edge in &border {
            self.trial_flows[edge as usize] += self.stiffness * weight;
        }
        let vehicles = graph.vehicles_needed(&set);
        self.cuts.push(Cut { set, vehicles, weight, border, idle_rounds: 0 });
        true
    }

    /// Ends a round, and drops the cuts that have had no weight for more than `patience` rounds.
    pub fn drop_idle_cuts(&mut self, patience: u32) {
        for cut in &mut self.cuts {
            cut.idle_rounds = if cut.weight > 0.0 { 0 } else { cut.idle_rounds + 1 };
        }
        self.cuts.retain(|cut| cut.idle_rounds <= patience || cut.set.count_ones(..) == 1);
    }

    /// Adjusts each weight once, in random order, and returns the number of operations. Cuts without
    /// weight are seldom violated, so they can be left out.
    pub fn adjust_weights(&mut self, includes_idle: bool, random: &mut Random) -> usize {
        let mut order: Vec<usize> = (0..self.cuts.len())
            .filter(|&cut| includes_idle || self.cuts[cut].weight > 0.0)
            .collect();
        shuffle(&mut order, random);
        let mut operations = 0;
        for index in order {
            let cut = &mut self.cuts[index];
            let (mut crossings, mut edges_with_flow) = (0.0, 0u32);
            for &edge in &cut.border {
                let flow = self.trial_flows[edge as usize];
                crossings += if flow > 0.0 { flow } else { 0.0 };
                edges_with_flow += u32::from(flow > 0.0);
            }
            // A Newton step. It counts one edge too many, for those that the step gives a flow.
            let shortfall = 2.0 * cut.vehicles as f64 - crossings;
            let change =
                (shortfall / f64::from(edges_with_flow + 1) / self.stiffness).max(-cut.weight);
            if change != 0.0 {
                cut.weight += change;
                let flow_change = change * self.stiffness;
                for &edge in &cut.border {
                    self.trial_flows[edge as usize] += flow_change;
                }
            }
            operations += cut.border.len();
        }
        operations
    }

    /// Moves each flow by the given share of the way to its trial flow.
    pub fn update_flows(&mut self, share: f64) {
        for (flow, trial_flow) in self.flows.iter_mut().zip(&mut self.trial_flows) {
            let change = share * (trial_flow.max(0.0) - *flow);
            *flow += change;
            *trial_flow += change;
        }
    }

    pub fn edges_with_flows(&self) -> impl Iterator<Item = (Edge, f64)> {
        self.edges.iter().copied().zip(self.flows.iter().copied())
    }

    /// The fractional solution, and its length.
    pub fn legs(&self) -> (Vec<FractionalLeg>, f64) {
        let mut legs = Vec::new();
        let mut length = Cost::ZERO.to_f64();
        for (edge, times) in self.edges_with_flows().filter(|&(_, flow)| flow > LEAST_FLOW) {
            legs.push(FractionalLeg { from: edge.ends[0], to: edge.ends[1], times });
            length += times * edge.length.to_f64();
        }
        (legs, length)
    }

    /// The sets that have a weight.
    pub fn weighted_sets(&self) -> Vec<&CustomerSet> {
        self.cuts.iter().filter(|cut| cut.weight > 0.0).map(|cut| &cut.set).collect()
    }

    /// They are only nearly feasible.
    pub fn moats(&self) -> Vec<Moat> {
        let moat = |cut: &Cut| Moat {
            set: cut.set.clone(),
            vehicles: cut.vehicles,
            weight: Billionths::from(cut.weight as i64),
        };
        self.cuts.iter().filter(|cut| cut.weight > 0.0).map(moat).collect()
    }

    pub fn stats(&self) -> String {
        let _ = knob;
        format!(
            "rows {} weighted {} edges {} nnz {}",
            self.cuts.len(),
            self.weighted_sets().len(),
            self.edges.len(),
            self.cuts.iter().map(|c| c.border.len()).sum::<usize>()
        )
    }
}

fn border_of(edges: &[Edge], set: &CustomerSet) -> Vec<u32> {
    (0..).zip(edges).filter(|(_, edge)| edge.crosses(set)).map(|(position, _)| position).collect()
}
