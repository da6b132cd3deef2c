//! The two-node swap: two stops change routes, each to the cheapest place on its new one.

use super::Slot;
use crate::model::{Cost, Node, Problem, Stop, Trip};
use crate::step::{Event, Visit, Work};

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
    fn sides(&self, work: &Work) -> [(Slot, Stop, Stop); 2] {
        let stop = |slot: Slot| work.plan.trip(slot.route).stops[slot.position];
        let (first, second) = (stop(self.first), stop(self.second));
        [(self.first, first, second), (self.second, second, first)]
    }

    /// The change in cost. `None` where a stop does not fit, or both are at one customer.
    pub fn evaluate(&self, work: &Work) -> Option<Cost> {
        let (problem, sides) = (&*work.problem, self.sides(work));
        let possible = |(slot, leaving, coming): &(Slot, Stop, Stop)| {
            leaving.customer != coming.customer
                && coming.quantity - leaving.quantity <= work.plan.trip(slot.route).room(problem)
        };
        let change = |(slot, _, coming): &(Slot, Stop, Stop)| {
            let trip = work.plan.trip(slot.route);
            entry_cost_without(problem, trip, slot.position, coming.customer)
                - trip.saving(problem, slot.position)
        };
        sides.iter().all(possible).then(|| sides.iter().map(change).sum())
    }

    pub fn apply(&self, work: &mut Work, change: Cost) -> Event {
        let [first, second] = self.sides(work).map(|(Slot { route, .. }, leaving, coming)| {
            let rest = Trip::new(&work.problem, work.plan.trip(route).less(leaving));
            work.plan.set_stops(&work.problem, route, rest.plus(&work.problem, coming));
            Visit { route, customer: leaving.customer, quantity: leaving.quantity }
        });
        Event::NodeSwap { first, second, change }
    }
}

/// [`Trip::entry_cost`] once the stop at `gone` has left.
fn entry_cost_without(problem: &Problem, trip: &Trip, gone: usize, customer: Node) -> Cost {
    if trip.position_of(customer).is_some() {
        return Cost::ZERO;
    }
    let (there, back) = (problem.distances.reaching(customer), problem.distances.leaving(customer));
    let detour = |from: Node, to: Node, direct: Cost| there[from] + back[to] - direct;
    let (before, after) = (trip.node_before(gone), trip.node_at(gone + 1));
    (0..gone)
        .chain(gone + 2..trip.legs.len())
        .map(|leg| detour(trip.node_before(leg), trip.node_at(leg), trip.legs[leg]))
        .fold(detour(before, after, problem.distance(before, after)), Cost::min)
}
