//! The tabu list. A route that a customer has just entered or left is tabu for that customer.

use crate::algorithms::step::{Forbids, TabuEntry};
use crate::model::{Node, RouteId};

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
