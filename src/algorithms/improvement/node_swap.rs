//! The two-node swap: two stops change routes, each to the cheapest place on its new one.

use super::Slot;
use crate::algorithms::step::{Event, RouteStop, SearchState};
use crate::model::{Cost, Node, Problem, Stop, WorkingRoute};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeSwap {
    pub(super) first: Slot,
    pub(super) second: Slot,
}

impl NodeSwap {
    /// The same swap, whichever stop is named first.
    pub(super) fn new(a: Slot, b: Slot) -> Self {
        Self { first: a.min(b), second: a.max(b) }
    }

    /// Each side's slot, with the stop that leaves it and the stop that comes instead.
    fn sides(&self, state: &SearchState) -> [(Slot, Stop, Stop); 2] {
        let stop = |slot: Slot| state.solution.route(slot.route).stops[slot.position];
        let (first, second) = (stop(self.first), stop(self.second));
        [(self.first, first, second), (self.second, second, first)]
    }

    /// The change in cost. `None` where a stop does not fit, or both are at one customer.
    pub fn evaluate(&self, state: &SearchState) -> Option<Cost> {
        let (problem, sides) = (&*state.problem, self.sides(state));
        let possible = |(slot, leaving, coming): &(Slot, Stop, Stop)| {
            leaving.customer != coming.customer
                && coming.quantity - leaving.quantity
                    <= state.solution.route(slot.route).spare_capacity(problem)
        };
        let change = |(slot, _, coming): &(Slot, Stop, Stop)| {
            let trip = state.solution.route(slot.route);
            entry_cost_without(problem, trip, slot.position, coming.customer)
                - trip.removal_saving(problem, slot.position)
        };
        sides.iter().all(possible).then(|| sides.iter().map(change).sum())
    }

    pub fn apply(&self, state: &mut SearchState, change: Cost) -> Event {
        let [first, second] = self.sides(state).map(|(Slot { route, .. }, leaving, coming)| {
            let rest = WorkingRoute::new(
                &state.problem,
                state.solution.route(route).stops_without(leaving),
            );
            state.solution.set_stops(
                &state.problem,
                route,
                rest.stops_with(&state.problem, coming),
            );
            RouteStop { route, customer: leaving.customer, quantity: leaving.quantity }
        });
        Event::NodeSwap { first, second, change }
    }
}

/// [`Trip::entry_cost`] once the stop at `gone` has left.
fn entry_cost_without(problem: &Problem, trip: &WorkingRoute, gone: usize, customer: Node) -> Cost {
    if trip.position_of(customer).is_some() {
        return Cost::ZERO;
    }
    let (there, back) =
        (problem.distances.column_to(customer), problem.distances.row_from(customer));
    let detour = |from: Node, to: Node, direct: Cost| there[from] + back[to] - direct;
    let (before, after) = (trip.node_before(gone), trip.node_at(gone + 1));
    (0..gone)
        .chain(gone + 2..trip.legs.len())
        .map(|leg| detour(trip.node_before(leg), trip.node_at(leg), trip.legs[leg]))
        .fold(detour(before, after, problem.distance(before, after)), Cost::min)
}
