//! One route of the fleet.

use crate::model::{Cost, DEPOT, Node, Problem, Quantity, Stop};

/// A stop and the leg that leads to it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Call {
    pub customer: Node,
    pub quantity: Quantity,
    pub leg: Cost,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Vehicle {
    /// The last is the return to the depot.
    pub calls: Vec<Call>,
    pub room: Quantity,
    /// Whether the attempt under way has changed it.
    pub touched: bool,
    /// Whether it is one of the direct trips that the search leaves alone.
    pub fixed: bool,
}

impl Vehicle {
    pub fn new(problem: &Problem, stops: &[Stop]) -> Self {
        let home = Stop { customer: DEPOT, quantity: Quantity::ZERO };
        let (mut from, mut room) = (DEPOT, problem.capacity);
        let call = |&Stop { customer, quantity }| {
            room -= quantity;
            let leg = problem.distance(std::mem::replace(&mut from, customer), customer);
            Call { customer, quantity, leg }
        };
        Self { calls: stops.iter().chain([&home]).map(call).collect(), room, ..Self::default() }
    }

    pub fn stop_count(&self) -> usize {
        self.calls.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.calls.len() == 1
    }

    pub fn is_open(&self) -> bool {
        self.room > Quantity::ZERO && !self.is_empty()
    }

    pub fn stops(&self) -> impl Iterator<Item = Stop> {
        let stop = |call: &Call| Stop { customer: call.customer, quantity: call.quantity };
        self.calls[..self.stop_count()].iter().map(stop)
    }

    /// For a customer that the route visits.
    #[inline]
    pub fn position_of(&self, customer: Node) -> usize {
        self.calls.iter().take_while(|call| call.customer != customer).count()
    }

    /// What visiting a customer would add to each leg, given the distances `there` and `back`. It
    /// is nothing for the legs beside a stop that the customer already has.
    #[inline]
    pub fn detours(&self, there: &[Cost], back: &[Cost]) -> impl Iterator<Item = Cost> {
        // One bounds check then serves both rows.
        let (mut from_last, back) = (there[DEPOT], &back[..there.len()]);
        self.calls.iter().map(move |call| {
            std::mem::replace(&mut from_last, there[call.customer]) + back[call.customer] - call.leg
        })
    }

    pub fn node_before(&self, position: usize) -> Node {
        position.checked_sub(1).map_or(DEPOT, |previous| self.calls[previous].customer)
    }
}
