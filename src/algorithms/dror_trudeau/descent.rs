//! DT's descent: make the best improving move of any kind, until there is none.

use super::customer_moves::CustomerMoves;
use crate::algorithms::improvement::Finder;
use crate::algorithms::step::{Cache, Event, SearchState, StopReason};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Descent {
    /// Node interchanges and 2-opt.
    route_moves: Cache<Box<Finder>>,
    /// k-split interchanges and route additions.
    customer_moves: Cache<Box<CustomerMoves>>,
}

impl Descent {
    pub fn prepare(&mut self, state: &SearchState) -> bool {
        self.route_moves.0.prepare(state) && self.customer_moves.0.prepare(state)
    }

    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let (iterations, cost) = (state.iteration, state.solution.cost());
        if state.is_out_of_iterations() {
            let reason = StopReason::IterationLimit;
            return Event::SearchEnded { reason, iterations, stalled: 0, cost };
        }
        // A k-split over one route can be a node move by another name, so the simpler wins a tie.
        let event = match (self.route_moves.0.best(state), self.customer_moves.0.best(state)) {
            (Some(simple), Some(other)) if other.change() < simple.change => other.apply(state),
            (Some(simple), _) => simple.apply(state),
            (None, Some(other)) => other.apply(state),
            (None, None) => return Event::LocalOptimum { cost },
        };
        state.iteration += 1;
        state.save_incumbent();
        event
    }
}
