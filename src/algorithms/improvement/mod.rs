//! The improvement procedures that DT and SPLITABU-DT share: node interchanges (a [`node_move`] or
//! a [`node_swap`] between two routes) and [`two_opt`] within one.

mod finder;
mod node_move;
mod node_swap;
mod split_cycles;
#[cfg(test)]
pub mod tests;
mod two_opt;

pub use finder::Finder;
pub use split_cycles::SplitCycles;

use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, RouteId};
use node_move::NodeMove;
use node_swap::NodeSwap;
use two_opt::TwoOpt;

/// A move that lowers the cost. The least is the best, and no two are equal, so which one is made
/// does not depend on the order in which they were found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Improvement {
    pub change: Cost,
    kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    NodeMove(NodeMove),
    NodeSwap(NodeSwap),
    TwoOpt(TwoOpt),
}

/// A stop, by its position on its route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Slot {
    route: RouteId,
    position: usize,
}

impl Improvement {
    pub fn apply(&self, state: &mut SearchState) -> Event {
        let (change, predicted) = (self.change, state.solution.cost() + self.change);
        let event = match self.kind {
            Kind::NodeMove(chosen) => chosen.apply(state, change),
            Kind::NodeSwap(chosen) => chosen.apply(state, change),
            Kind::TwoOpt(chosen) => chosen.apply(state, change),
        };
        debug_assert_eq!(state.solution.cost(), predicted);
        event
    }

    fn routes(&self) -> [RouteId; 2] {
        match self.kind {
            Kind::NodeMove(NodeMove { from, to }) => [from.route, to],
            Kind::NodeSwap(NodeSwap { first, second }) => [first.route, second.route],
            Kind::TwoOpt(TwoOpt { route, .. }) => [route, route],
        }
    }
}
