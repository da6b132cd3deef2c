//! The one-node move: a stop leaves its route for the cheapest place on another.

use super::Slot;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, RouteId};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeMove {
    pub(super) from: Slot,
    pub(super) to: RouteId,
}

impl NodeMove {
    /// The change in cost. `None` where the stop does not fit.
    pub fn evaluate(&self, state: &SearchState) -> Option<Cost> {
        let (problem, position) = (&*state.problem, self.from.position);
        let (source, target) =
            (state.solution.route(self.from.route), state.solution.route(self.to));
        let stop = source.stops[position];
        (stop.quantity <= target.spare_capacity(problem)).then(|| {
            target.insertion_cost(problem, stop.customer) - source.removal_saving(problem, position)
        })
    }

    pub fn apply(&self, state: &mut SearchState, change: Cost) -> Event {
        let (problem, from, to) = (&*state.problem, self.from.route, self.to);
        let stop = state.solution.route(from).stops[self.from.position];
        state.solution.set_stops(problem, from, state.solution.route(from).stops_without(stop));
        state.solution.set_stops(problem, to, state.solution.route(to).stops_with(problem, stop));
        Event::NodeMove { customer: stop.customer, quantity: stop.quantity, from, to, change }
    }
}
