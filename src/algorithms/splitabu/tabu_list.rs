//! Section 2.2 of the paper, second paragraph: the tabu list.
//!
//! A route that a customer has just entered or left is tabu for that customer. It stays so for θ
//! iterations (`tenure.rs`). Until then, moves of that customer may use the route neither as a
//! source nor as a target.
//!
//! That is one reading of the paper, which first forbids only undoing the move, and then calls the
//! whole route tabu for the customer. An entry records which undoing it was made to prevent
//! ([`Forbids`]), but the choice of a move does not depend on that.
//!
//! `aspiration.rs` has the exception to the list. Under the paper's own rule for partial moves,
//! `partial_move.rs` has a second one.

use crate::algorithms::step::{Forbids, TabuEntry};
use crate::model::{Node, RouteId};

/// The routes that are tabu for each customer. A customer and a route have at most one entry.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TabuList {
    entries: Vec<TabuEntry>,
}

impl TabuList {
    /// Every entry, the oldest first.
    pub fn entries(&self) -> &[TabuEntry] {
        &self.entries
    }

    /// The entry that makes `route` tabu for `customer`, if it is.
    pub fn entry(&self, customer: Node, route: RouteId) -> Option<&TabuEntry> {
        self.entries.iter().find(|entry| entry.customer == customer && entry.route == route)
    }

    pub fn routes_tabu_for(&self, customer: Node) -> impl Iterator<Item = RouteId> {
        self.entries.iter().filter(move |entry| entry.customer == customer).map(|entry| entry.route)
    }

    /// Makes `route` tabu for `customer` for the next `tenure` iterations, in place of any earlier
    /// entry for the two.
    pub fn forbid(&mut self, customer: Node, route: RouteId, forbids: Forbids, tenure: u32) {
        self.entries.retain(|entry| entry.customer != customer || entry.route != route);
        if tenure > 0 {
            self.entries.push(TabuEntry { customer, route, forbids, remaining: tenure, tenure });
        }
    }

    /// Ages every entry by one iteration. Calls `on_removed` with the customer of each entry that
    /// expires.
    pub fn count_down(&mut self, on_removed: impl FnMut(Node)) {
        for entry in &mut self.entries {
            entry.remaining -= 1;
        }
        self.remove_where(|entry| entry.remaining == 0, on_removed);
    }

    /// Removes the entries that `should_remove` picks, and calls `on_removed` with the customer of
    /// each.
    pub fn remove_where(
        &mut self,
        should_remove: impl Fn(&TabuEntry) -> bool,
        mut on_removed: impl FnMut(Node),
    ) {
        self.entries.retain(|entry| {
            let is_removed = should_remove(entry);
            if is_removed {
                on_removed(entry.customer);
            }
            !is_removed
        });
    }
}
