//! The instance as the bounds see it: an undirected graph, and the vehicles that a set needs.

use super::Claim;
use crate::model::{Cost, Instance, Node, Quantity};
use fixedbitset::FixedBitSet;
use std::ops::Range;
use std::sync::Arc;

/// A set of customers, with a bit for each site. The depot's bit is never set.
pub type CustomerSet = FixedBitSet;

/// A distance in which bounds are verified exactly. It is the unit of a certificate's weights.
pub type Billionths = i128;

pub const BILLIONTHS_PER_MILLIONTH: Billionths = 1_000;

pub fn billionths(cost: Cost) -> Billionths {
    Billionths::from(cost.millionths()) * BILLIONTHS_PER_MILLIONTH
}

/// A weight that floating point has proposed, in billionths. It is capped far above any distance, so
/// that sums of weights cannot overflow, whatever went wrong before.
pub fn rounded_weight(weight: f64) -> Billionths {
    const LARGEST: f64 = 1e24;
    weight.clamp(0.0, LARGEST).round() as Billionths
}

/// Two sites with a road between them, in at least one direction.
#[derive(Debug, Clone, Copy)]
pub struct Edge {
    /// The lower number first.
    pub ends: [Node; 2],
    pub length: Cost,
}

impl Edge {
    /// Whether just one end lies in the set.
    pub fn crosses(&self, set: &CustomerSet) -> bool {
        set.contains(self.ends[0]) != set.contains(self.ends[1])
    }
}

pub struct Graph {
    pub instance: Arc<Instance>,
    pub pass_through: bool,
    is_symmetric: bool,
}

impl Graph {
    pub fn new(claim: &Claim) -> Self {
        let instance = Arc::clone(&claim.instance);
        let is_symmetric = !instance.rules.open_routes && instance.is_symmetric();
        Self { pass_through: claim.pass_through, is_symmetric, instance }
    }

    pub fn site_count(&self) -> usize {
        self.instance.sites.len()
    }

    pub fn customers(&self) -> Range<Node> {
        self.instance.customers()
    }

    pub fn customers_with_demand(&self) -> impl Iterator<Item = Node> {
        self.customers().filter(|&customer| self.demand(customer) > Quantity::ZERO)
    }

    pub fn demand(&self, customer: Node) -> Quantity {
        self.instance.sites[customer].demand
    }

    /// Whether the checker lets a route drive past this customer without delivering.
    pub fn can_be_passed(&self, customer: Node) -> bool {
        self.pass_through || self.demand(customer) == Quantity::ZERO
    }

    /// The shorter of the two directions, so that a bound holds whichever way a vehicle drives.
    pub fn length(&self, a: Node, b: Node) -> Option<Cost> {
        let there = self.instance.leg_cost(a, b);
        let back = if self.is_symmetric { None } else { self.instance.leg_cost(b, a) };
        there.into_iter().chain(back).min()
    }

    /// The edges from `site` to the sites with lower numbers.
    pub fn edges_below(&self, site: Node) -> impl Iterator<Item = Edge> {
        (0..site).filter_map(move |lower| {
            Some(Edge { ends: [lower, site], length: self.length(lower, site)? })
        })
    }

    pub fn set_of(&self, customers: impl IntoIterator<Item = Node>) -> CustomerSet {
        let mut set = CustomerSet::with_capacity(self.site_count());
        set.extend(customers);
        set
    }

    pub fn demand_of(&self, set: &CustomerSet) -> Quantity {
        set.ones().map(|customer| self.demand(customer)).sum()
    }

    /// The literature's k(S).
    pub fn vehicles_needed(&self, set: &CustomerSet) -> u64 {
        self.demand_of(set).routes_needed(self.instance.capacity)
    }

    /// Each customer alone, and all together. Every linear program starts with their cuts.
    pub fn first_sets(&self) -> Vec<CustomerSet> {
        let mut sets: Vec<CustomerSet> =
            self.customers_with_demand().map(|customer| self.set_of([customer])).collect();
        sets.push(self.set_of(self.customers()));
        sets.dedup();
        sets
    }
}
