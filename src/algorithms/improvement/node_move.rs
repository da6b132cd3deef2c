//! The one-node move: a stop leaves its route for the cheapest position on another. If that route
//! already visits the customer, the two stops become one.

use super::StopPosition;
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, RouteId};

/// Takes the stop at `from` to the route `to`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeMove {
    pub(super) from: StopPosition,
    pub(super) to: RouteId,
}

impl NodeMove {
    /// The change in cost. Returns `None` if the stop does not fit.
    pub fn evaluate(&self, state: &SearchState) -> Option<Cost> {
        let problem = &*state.problem;
        let source = state.solution.route(self.from.route);
        let target = state.solution.route(self.to);
        let stop = source.stops[self.from.position];
        if stop.quantity > target.spare_capacity(problem) {
            return None;
        }
        let saving = source.removal_saving(problem, self.from.position);
        Some(target.insertion_cost(problem, stop.customer) - saving)
    }

    /// Makes the move. `change` is what [`Self::evaluate`] gave, for the event.
    pub fn apply(&self, state: &mut SearchState, change: Cost) -> Event {
        let problem = &*state.problem;
        let source = state.solution.route(self.from.route);
        let stop = source.stops[self.from.position];
        let source_stops = source.stops_without(stop);
        let target_stops = state.solution.route(self.to).stops_with(problem, stop);
        state.solution.set_stops(problem, self.from.route, source_stops);
        state.solution.set_stops(problem, self.to, target_stops);
        Event::NodeMove {
            customer: stop.customer,
            quantity: stop.quantity,
            from: self.from.route,
            to: self.to,
            change,
        }
    }
}
