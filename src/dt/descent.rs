//! DT's descent: make the best improving move of any kind, until there is none.

use super::customer_moves::CustomerMoves;
use crate::improvement::Finder;
use crate::step::{Cache, Event, StopReason, Work};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Descent {
    /// Node interchanges and 2-opt.
    route_moves: Cache<Box<Finder>>,
    /// k-split interchanges and route additions.
    customer_moves: Cache<Box<CustomerMoves>>,
}

impl Descent {
    pub fn prepare(&mut self, work: &Work) -> bool {
        self.route_moves.0.prepare(work) && self.customer_moves.0.prepare(work)
    }

    pub fn step(&mut self, work: &mut Work) -> Event {
        let (iterations, cost) = (work.iteration, work.plan.cost());
        if work.is_out_of_iterations() {
            let reason = StopReason::IterationLimit;
            return Event::SearchEnded { reason, iterations, stalled: 0, cost };
        }
        // A k-split over one route can be a node move by another name, so the simpler wins a tie.
        let event = match (self.route_moves.0.best(work), self.customer_moves.0.best(work)) {
            (Some(simple), Some(other)) if other.change() < simple.change => other.apply(work),
            (Some(simple), _) => simple.apply(work),
            (None, Some(other)) => other.apply(work),
            (None, None) => return Event::LocalOptimum { cost },
        };
        work.iteration += 1;
        work.keep();
        event
    }
}
