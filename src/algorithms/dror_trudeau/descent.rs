//! DT's descent: each step makes the best improving move of any kind, until there is none.

use super::split_move_finder::SplitMoveFinder;
use crate::algorithms::improvement::ImprovementFinder;
use crate::algorithms::step::{Cache, Event, SearchState, StopReason};

/// The descent needs nothing but the current solution, so this holds only caches.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Descent {
    /// Finds the best node interchange or 2-opt.
    improvement_finder: Cache<Box<ImprovementFinder>>,
    /// Finds the best k-split interchange or route addition.
    split_move_finder: Cache<Box<SplitMoveFinder>>,
}

impl Descent {
    /// Does a short piece of the next step's work. Returns true once that step will be quick.
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        self.improvement_finder.prepare(state) && self.split_move_finder.prepare(state)
    }

    /// Makes the best move, or returns an event that ends the descent.
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        if state.is_out_of_iterations() {
            return Event::SearchEnded {
                reason: StopReason::IterationLimit,
                iterations: state.iteration,
                stalled: 0,
                cost: state.solution.cost(),
            };
        }
        let improvement = self.improvement_finder.best(state);
        let split_move = self.split_move_finder.best(state);
        let event = match (improvement, split_move) {
            // A k-split interchange over one route can be the same as a node move. The node move
            // is simpler to show, so a split move must be strictly better.
            (Some(improvement), Some(split_move)) if split_move.change() < improvement.change => {
                split_move.apply(state)
            }
            (Some(improvement), _) => improvement.apply(state),
            (None, Some(split_move)) => split_move.apply(state),
            (None, None) => return Event::LocalOptimum { cost: state.solution.cost() },
        };
        state.iteration += 1;
        state.save_incumbent();
        event
    }
}
