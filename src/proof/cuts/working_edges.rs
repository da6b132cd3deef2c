//! Chooses the few edges that a large linear program works with. This is called *pricing*.

use crate::model::{DEPOT, Node, Route, legs_of};
use crate::proof::graph::{Billionths, Edge, Graph};
use std::collections::BTreeMap;

/// Each customer brings in this many of its edges: those with the lowest reduced costs.
const EDGES_PER_CUSTOMER: usize = 6;
/// An edge that was too short for its moats is kept for this many pricings. Without that, the moats
/// would grow over it again as soon as it had gone.
const PRICINGS_TO_KEEP: u32 = 6;

pub struct WorkingEdges<'a> {
    graph: &'a Graph,
    all: &'a [Edge],
    /// For each of all the edges, the last pricing at which it is sure to be chosen.
    kept_until: Vec<u32>,
    pricings: u32,
}

/// The flow on each edge that has one, by the edge's ends.
pub type Flows = BTreeMap<[Node; 2], f64>;

pub fn flows_of(routes: &[Route]) -> Flows {
    let mut flows = Flows::new();
    for route in routes {
        for [a, b] in legs_of(route.stops.iter().map(|stop| stop.customer)) {
            *flows.entry([a.min(b), a.max(b)]).or_default() += 1.0;
        }
    }
    flows
}

impl<'a> WorkingEdges<'a> {
    pub fn new(graph: &'a Graph, all: &'a [Edge]) -> Self {
        Self { graph, all, kept_until: vec![0; all.len()], pricings: 0 }
    }

    /// The edges to work with next, and their flows. Every edge with a flow is among them.
    pub fn choose(&mut self, reduced_costs: &[Billionths], flows: &Flows) -> Vec<(Edge, f64)> {
        self.pricings += 1;
        let mut cheapest: Vec<Vec<(Billionths, usize)>> = vec![Vec::new(); self.graph.site_count()];
        for (index, (edge, &reduced_cost)) in self.all.iter().zip(reduced_costs).enumerate() {
            let entry = (reduced_cost, index);
            for site in edge.ends {
                let list = &mut cheapest[site];
                if list.get(EDGES_PER_CUSTOMER - 1).is_none_or(|&last| entry < last) {
                    list.insert(list.partition_point(|&other| other < entry), entry);
                    list.truncate(EDGES_PER_CUSTOMER);
                }
            }
        }
        for &(reduced_cost, index) in cheapest.iter().flatten() {
            let stay = if reduced_cost < 0 { PRICINGS_TO_KEEP } else { 0 };
            self.kept_until[index] = self.kept_until[index].max(self.pricings + stay);
        }
        let mut chosen = Vec::new();
        for (&edge, &kept_until) in self.all.iter().zip(&self.kept_until) {
            let flow = flows.get(&edge.ends).copied();
            if flow.is_some() || kept_until >= self.pricings || edge.ends[0] == DEPOT {
                chosen.push((edge, flow.unwrap_or(0.0)));
            }
        }
        chosen
    }
}
