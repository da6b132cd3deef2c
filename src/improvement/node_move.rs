//! The one-node move: a stop leaves its route for the cheapest place on another.

use super::Slot;
use crate::model::{Cost, RouteId};
use crate::step::{Event, Work};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeMove {
    pub(super) from: Slot,
    pub(super) to: RouteId,
}

impl NodeMove {
    /// The change in cost. `None` where the stop does not fit.
    pub fn evaluate(&self, work: &Work) -> Option<Cost> {
        let (problem, position) = (&*work.problem, self.from.position);
        let (source, target) = (work.plan.trip(self.from.route), work.plan.trip(self.to));
        let stop = source.stops[position];
        (stop.quantity <= target.room(problem))
            .then(|| target.entry_cost(problem, stop.customer) - source.saving(problem, position))
    }

    pub fn apply(&self, work: &mut Work, change: Cost) -> Event {
        let (problem, from, to) = (&*work.problem, self.from.route, self.to);
        let stop = work.plan.trip(from).stops[self.from.position];
        work.plan.set_stops(problem, from, work.plan.trip(from).less(stop));
        work.plan.set_stops(problem, to, work.plan.trip(to).plus(problem, stop));
        Event::NodeMove { customer: stop.customer, quantity: stop.quantity, from, to, change }
    }
}
