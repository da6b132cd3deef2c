//! The improvement procedures that several algorithms share.
//!
//! - DT and SPLITABU-DT (Section 3 of the SPLITABU paper) use node interchanges, each a
//!   [`node_move`] or a [`node_swap`] between two routes, and [`two_opt`] within one route. The
//!   [`finder`] finds the best of these.
//! - [`split_cycles`] removes t-split cycles (Section 2.3), which [`cycle_search`] finds.

mod cycle_search;
mod finder;
mod node_move;
mod node_swap;
mod split_cycles;
#[cfg(test)]
pub mod tests;
mod two_opt;

pub use finder::ImprovementFinder;
pub use split_cycles::SplitCycles;

use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, RouteId};
use node_move::NodeMove;
use node_swap::NodeSwap;
use two_opt::TwoOpt;

/// A node interchange or 2-opt that lowers the cost.
///
/// The derived order puts the best first, and breaks ties by the move itself. So the choice among
/// equally good moves does not depend on the order in which they were found. Reordering the fields
/// or variants of this type, or of the types within it, would change runs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Improvement {
    /// The change in cost, which is negative.
    pub change: Cost,
    local_move: LocalMove,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LocalMove {
    NodeMove(NodeMove),
    NodeSwap(NodeSwap),
    TwoOpt(TwoOpt),
}

/// Where a stop is: its route, and its position on that route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct StopPosition {
    route: RouteId,
    position: usize,
}

impl Improvement {
    /// Makes the move. Its routes must not have changed since it was found.
    pub fn apply(&self, state: &mut SearchState) -> Event {
        let predicted_cost = state.solution.cost() + self.change;
        let event = match self.local_move {
            LocalMove::NodeMove(node_move) => node_move.apply(state, self.change),
            LocalMove::NodeSwap(node_swap) => node_swap.apply(state, self.change),
            LocalMove::TwoOpt(two_opt) => two_opt.apply(state, self.change),
        };
        debug_assert_eq!(state.solution.cost(), predicted_cost);
        event
    }

    /// Whether the move would change any route that `is_picked` picks.
    fn involves_route(&self, is_picked: impl Fn(RouteId) -> bool) -> bool {
        match self.local_move {
            LocalMove::NodeMove(NodeMove { from, to }) => is_picked(from.route) || is_picked(to),
            LocalMove::NodeSwap(NodeSwap { first, second }) => {
                is_picked(first.route) || is_picked(second.route)
            }
            LocalMove::TwoOpt(TwoOpt { route, .. }) => is_picked(route),
        }
    }
}
