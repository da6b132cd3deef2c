//! A first bound, in time that grows only with the square of the number of customers.
//!
//! It has two kinds of moat. A *disc* surrounds one customer, and pays for driving between
//! neighbours. A *ring* surrounds all the customers beyond some distance from the depot, and pays for
//! driving out to them. Both draw on the same edges, so rings are tried with and without discs.

use super::graph::{Billionths, Graph, billionths};
use super::moats::Moat;
use super::pause::Pacer;
use crate::model::{Cost, DEPOT, Node, Quantity};

/// Feasible moats. The rings are described without their sets, which can be too large to list.
pub struct DiscsAndRings {
    /// The weight of each site's disc.
    radii: Vec<Cost>,
    /// The customers, nearest first, each with the weight of the ring around it and all later ones.
    rings: Vec<(Node, Cost)>,
}

pub struct QuickBound {
    pub with_discs: DiscsAndRings,
    pub without_discs: DiscsAndRings,
    /// This shows on the way, as every edge is measured.
    pub has_whole_distances: bool,
}

impl QuickBound {
    pub async fn new(graph: &Graph) -> Self {
        let (radii, has_whole_distances) = disc_radii(graph).await;
        let no_radii = vec![Cost::ZERO; graph.site_count()];
        Self {
            with_discs: DiscsAndRings { rings: rings(graph, &radii).await, radii },
            without_discs: DiscsAndRings { rings: rings(graph, &no_radii).await, radii: no_radii },
            has_whole_distances,
        }
    }

    pub fn best(&self, graph: &Graph) -> &DiscsAndRings {
        if self.with_discs.bound(graph) > self.without_discs.bound(graph) {
            &self.with_discs
        } else {
            &self.without_discs
        }
    }
}

impl DiscsAndRings {
    pub fn bound(&self, graph: &Graph) -> Billionths {
        let toll = |demand: Quantity, weight: Cost| {
            2 * Billionths::from(demand.routes_needed(graph.instance.capacity)) * billionths(weight)
        };
        let mut bound = 0;
        let mut demand_beyond = Quantity::ZERO;
        for &(customer, weight) in self.rings.iter().rev() {
            demand_beyond += graph.demand(customer);
            bound += toll(demand_beyond, weight);
            bound += toll(graph.demand(customer), self.radii[customer]);
        }
        bound
    }

    pub fn discs(&self, graph: &Graph) -> Vec<Moat> {
        let customers = graph.customers().filter(|&customer| self.radii[customer] > Cost::ZERO);
        customers.map(|customer| moat(graph, [customer], self.radii[customer])).collect()
    }

    pub fn moats(&self, graph: &Graph) -> Vec<Moat> {
        let mut moats = self.discs(graph);
        for (position, &(_, weight)) in self.rings.iter().enumerate() {
            if weight > Cost::ZERO {
                let beyond = self.rings[position..].iter().map(|&(customer, _)| customer);
                moats.push(moat(graph, beyond, weight));
            }
        }
        moats
    }
}

fn moat(graph: &Graph, customers: impl IntoIterator<Item = Node>, weight: Cost) -> Moat {
    let set = graph.set_of(customers);
    Moat { vehicles: graph.vehicles_needed(&set), set, weight: billionths(weight) }
}

/// Each disc reaches halfway to the nearest site, so no two overlap. This also returns whether
/// every distance is a whole number.
async fn disc_radii(graph: &Graph) -> (Vec<Cost>, bool) {
    let mut nearest = vec![Cost::INFINITE; graph.site_count()];
    let mut are_whole = true;
    let mut pacer = Pacer::default();
    for from in DEPOT..graph.site_count() {
        for to in (DEPOT..graph.site_count()).filter(|&to| to != from) {
            let Some(distance) = graph.instance.leg_cost(from, to) else { continue };
            are_whole &= distance.is_whole();
            nearest[from] = nearest[from].min(distance);
            nearest[to] = nearest[to].min(distance);
        }
        pacer.count(graph.site_count()).await;
    }
    let mut radii = vec![Cost::ZERO; graph.site_count()];
    for customer in graph.customers_with_demand() {
        radii[customer] = Cost::from_millionths(nearest[customer].millionths() / 2);
    }
    (radii, are_whole)
}

/// Dijkstra's algorithm from the depot, over what the discs leave of each edge. Two sites' distances
/// from the depot differ by no more than the edge between them, even without the triangle
/// inequality. So that edge can pay for all the rings that it crosses.
async fn rings(graph: &Graph, radii: &[Cost]) -> Vec<(Node, Cost)> {
    let mut unreached: Vec<(Node, Cost)> =
        graph.customers().map(|customer| (customer, Cost::INFINITE)).collect();
    let mut rings = Vec::new();
    let (mut reached, mut distance) = (DEPOT, Cost::ZERO);
    let mut pacer = Pacer::default();
    loop {
        for (customer, shortest) in &mut unreached {
            if let Some(length) = graph.length(reached, *customer) {
                *shortest = (*shortest).min(distance + length - radii[reached] - radii[*customer]);
            }
        }
        pacer.count(unreached.len()).await;
        let nearest = (0..unreached.len()).min_by_key(|&index| unreached[index].1);
        // Sites that no road leads to have no demand. They stay outside every ring.
        let Some(nearest) = nearest.filter(|&index| unreached[index].1 < Cost::INFINITE) else {
            return rings;
        };
        let previous_distance = distance;
        (reached, distance) = unreached.swap_remove(nearest);
        rings.push((reached, distance - previous_distance));
    }
}
