//! 2-opt (Lin, 1965): some consecutive stops of a route are visited in reverse order.

use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, RouteId};

/// Reverses the stops from position `first` to position `last`, both included.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct TwoOpt {
    pub(super) route: RouteId,
    first: usize,
    last: usize,
}

impl TwoOpt {
    /// Calls `offer` with every reversal on a route, and its change in cost.
    pub fn for_each(state: &SearchState, route_id: RouteId, mut offer: impl FnMut(Self, Cost)) {
        let route = state.solution.route(route_id);
        let distances = &state.problem.distances;
        let stop_count = route.stops.len();
        // What driving each leg the other way adds. It is zero if distances are symmetric.
        let reversal_cost = |leg: usize| {
            distances.between(route.node_at(leg), route.node_before(leg)) - route.legs[leg]
        };
        let reversal_costs: Vec<Cost> = (0..stop_count).map(reversal_cost).collect();

        for first in 0..stop_count {
            let from_node_before = distances.row_from(route.node_before(first));
            let from_first = distances.row_from(route.node_at(first));
            let old_leg_in = route.legs[first];
            let mut inner_change = Cost::ZERO;
            for (last, &reversal_cost) in reversal_costs.iter().enumerate().skip(first + 1) {
                inner_change += reversal_cost;
                let old_legs = old_leg_in + route.legs[last + 1];
                let new_legs =
                    from_node_before[route.node_at(last)] + from_first[route.node_at(last + 1)];
                offer(Self { route: route_id, first, last }, inner_change + new_legs - old_legs);
            }
        }
    }

    /// Makes the move. `change` is what [`Self::for_each`] gave, for the event.
    pub fn apply(&self, state: &mut SearchState, change: Cost) -> Event {
        let mut stops = state.solution.route(self.route).stops.clone();
        let first = stops[self.first].customer;
        let last = stops[self.last].customer;
        stops[self.first..=self.last].reverse();
        state.solution.set_stops(&state.problem, self.route, stops);
        Event::TwoOpt { route: self.route, first, last, change }
    }
}
