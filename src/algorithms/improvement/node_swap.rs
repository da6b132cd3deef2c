//! The two-node swap: two stops exchange routes. Each goes to the cheapest position on its new
//! route, which need not be the position that the other left.

use super::StopPosition;
use crate::algorithms::step::{Event, RouteStop, SearchState};
use crate::model::{Cost, Node, Problem, Stop, WorkingRoute};

/// Swaps two stops that are on different routes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeSwap {
    pub(super) first: StopPosition,
    pub(super) second: StopPosition,
}

impl NodeSwap {
    /// Gives the same value whichever stop is named first.
    pub(super) fn new(one: StopPosition, other: StopPosition) -> Self {
        Self { first: one.min(other), second: one.max(other) }
    }

    /// The change in cost. Returns `None` if a stop does not fit, or both are at one customer.
    pub fn evaluate(&self, state: &SearchState) -> Option<Cost> {
        let (first, second) = self.replacements(state);
        let is_same_customer = first.leaving.customer == second.leaving.customer;
        if is_same_customer || !first.fits(state) || !second.fits(state) {
            return None;
        }
        Some(first.change(state) + second.change(state))
    }

    /// Makes the swap. `change` is what [`Self::evaluate`] gave, for the event.
    pub fn apply(&self, state: &mut SearchState, change: Cost) -> Event {
        let (first, second) = self.replacements(state);
        first.apply(state);
        second.apply(state);
        Event::NodeSwap { first: first.leaving_stop(), second: second.leaving_stop(), change }
    }

    /// What the swap does to the first route, and to the second.
    #[inline]
    fn replacements(&self, state: &SearchState) -> (Replacement, Replacement) {
        let first_stop = state.solution.route(self.first.route).stops[self.first.position];
        let second_stop = state.solution.route(self.second.route).stops[self.second.position];
        (
            Replacement { at: self.first, leaving: first_stop, entering: second_stop },
            Replacement { at: self.second, leaving: second_stop, entering: first_stop },
        )
    }
}

/// Half of a swap: one route loses a stop and gains another.
struct Replacement {
    /// Where the leaving stop is.
    at: StopPosition,
    leaving: Stop,
    entering: Stop,
}

impl Replacement {
    #[inline]
    fn fits(&self, state: &SearchState) -> bool {
        let spare_capacity = state.solution.route(self.at.route).spare_capacity(&state.problem);
        self.entering.quantity - self.leaving.quantity <= spare_capacity
    }

    #[inline]
    fn change(&self, state: &SearchState) -> Cost {
        let problem = &*state.problem;
        let route = state.solution.route(self.at.route);
        insertion_cost_after_removal(problem, route, self.at.position, self.entering.customer)
            - route.removal_saving(problem, self.at.position)
    }

    fn apply(&self, state: &mut SearchState) {
        let problem = &*state.problem;
        let remaining_stops = state.solution.route(self.at.route).stops_without(self.leaving);
        let stops = WorkingRoute::new(problem, remaining_stops).stops_with(problem, self.entering);
        state.solution.set_stops(problem, self.at.route, stops);
    }

    fn leaving_stop(&self) -> RouteStop {
        let Stop { customer, quantity } = self.leaving;
        RouteStop { route: self.at.route, customer, quantity }
    }
}

/// What [`WorkingRoute::insertion_cost`] would give if the stop at position `removed` had left.
/// This avoids building that route.
fn insertion_cost_after_removal(
    problem: &Problem,
    route: &WorkingRoute,
    removed: usize,
    customer: Node,
) -> Cost {
    if route.position_of(customer).is_some() {
        return Cost::ZERO;
    }
    let to_customer = problem.distances.column_to(customer);
    let from_customer = problem.distances.row_from(customer);
    let detour = |from: Node, to: Node, leg: Cost| to_customer[from] + from_customer[to] - leg;

    // One new leg takes the place of the two at the removed stop.
    let before = route.node_before(removed);
    let after = route.node_at(removed + 1);
    let on_new_leg = detour(before, after, problem.distance(before, after));
    let remaining_legs = (0..removed).chain(removed + 2..route.legs.len());
    remaining_legs
        .map(|leg| detour(route.node_before(leg), route.node_at(leg), route.legs[leg]))
        .fold(on_new_leg, Cost::min)
}
