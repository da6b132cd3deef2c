//! The tabu list. A route that a customer has just entered or left is tabu for that customer.

use crate::model::{Node, RouteId};
use serde::Serialize;
use tsify::Tsify;

/// The move that a tabu entry was made to prevent. Either way, the route is closed to the
/// customer as a source and as a target.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Forbids {
    /// The customer has just entered the route.
    Removal,
    /// The customer has just left the route.
    Insertion,
}

/// A route that is tabu for a customer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct TabuEntry {
    /// The customer who moved.
    pub customer: Node,
    /// The route that it entered or left.
    pub route: RouteId,
    /// What would undo that move.
    pub forbids: Forbids,
    /// For how many more iterations the entry holds.
    pub remaining: u32,
    /// For how many it was made.
    pub tenure: u32,
}

/// Oldest entry first.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TabuList {
    entries: Vec<TabuEntry>,
}

impl TabuList {
    pub fn entries(&self) -> &[TabuEntry] {
        &self.entries
    }

    pub fn entry(&self, customer: Node, route: RouteId) -> Option<&TabuEntry> {
        self.entries.iter().find(|entry| entry.customer == customer && entry.route == route)
    }

    pub fn routes_tabu_for(&self, customer: Node) -> impl Iterator<Item = RouteId> {
        self.entries.iter().filter(move |entry| entry.customer == customer).map(|entry| entry.route)
    }

    pub fn forbid(&mut self, customer: Node, route: RouteId, forbids: Forbids, tenure: u32) {
        let is_same = |entry: &TabuEntry| entry.customer == customer && entry.route == route;
        if let Some(index) = self.entries.iter().position(is_same) {
            self.entries.remove(index);
        }
        if tenure > 0 {
            self.entries.push(TabuEntry { customer, route, forbids, remaining: tenure, tenure });
        }
    }

    /// Ages every entry by one iteration and reports the customers whose entries ran out.
    pub fn count_down(&mut self, freed: impl FnMut(Node)) {
        self.entries.iter_mut().for_each(|entry| entry.remaining -= 1);
        self.drop_where(|entry| entry.remaining == 0, freed);
    }

    pub fn drop_where(
        &mut self,
        unwanted: impl Fn(&TabuEntry) -> bool,
        mut freed: impl FnMut(Node),
    ) {
        self.entries.retain(|entry| {
            let dropped = unwanted(entry);
            if dropped {
                freed(entry.customer);
            }
            !dropped
        });
    }
}
