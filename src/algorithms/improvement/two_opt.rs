//! 2-opt (Lin, 1965): a stretch of a route is driven the other way round.

use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, RouteId};

/// Reverses the stops from position `first` to position `last`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct TwoOpt {
    pub(super) route: RouteId,
    first: usize,
    last: usize,
}

impl TwoOpt {
    /// Offers every reversal on `route` with its change in cost.
    pub fn for_each(state: &SearchState, route: RouteId, mut offer: impl FnMut(Self, Cost)) {
        let (trip, distances) = (state.solution.route(route), &state.problem.distances);
        // What turning each leg round adds: nothing, unless distances are one-way.
        let turned = |(k, &leg): (usize, &Cost)| {
            distances.between(trip.node_at(k), trip.node_before(k)) - leg
        };
        let turning: Vec<Cost> = trip.legs.iter().enumerate().map(turned).collect();
        for first in 0..trip.stops.len() {
            let way_in = distances.row_from(trip.node_before(first));
            let way_out = distances.row_from(trip.node_at(first));
            let mut inside = -trip.legs[first];
            for (last, &turn) in turning.iter().enumerate().take(trip.stops.len()).skip(first + 1) {
                inside += turn;
                let ends = way_in[trip.node_at(last)] + way_out[trip.node_at(last + 1)];
                offer(Self { route, first, last }, inside + ends - trip.legs[last + 1]);
            }
        }
    }

    pub fn apply(&self, state: &mut SearchState, change: Cost) -> Event {
        let mut stops = state.solution.route(self.route).stops.clone();
        let (first, last) = (stops[self.first].customer, stops[self.last].customer);
        stops[self.first..=self.last].reverse();
        state.solution.set_stops(&state.problem, self.route, stops);
        Event::TwoOpt { route: self.route, first, last, change }
    }
}
