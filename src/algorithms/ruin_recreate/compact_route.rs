//! One route of a [`CompactSolution`](super::compact_solution::CompactSolution).
//!
//! Each stop holds the length of the leg that leads to it, and the return to the depot is stored as
//! a last stop. The cheapest insertion is then found in one pass, with no special case at either
//! end.

use crate::model::{Cost, DEPOT, LengthLimit, Node, Problem, Quantity, Stop};
use std::mem::replace;

/// A stop, with the length of the leg that leads to it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct CompactStop {
    pub customer: Node,
    pub quantity: Quantity,
    pub leg_length: Cost,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct CompactRoute {
    /// The stops at customers, followed by the return to the depot.
    pub stops: Vec<CompactStop>,
    /// It is negative while a kick has overloaded the route.
    pub spare_capacity: Quantity,
    /// Whether the attempt under way has changed the route.
    pub is_changed: bool,
    /// Whether this is one of the direct trips that the search leaves alone.
    pub is_fixed: bool,
}

impl CompactRoute {
    pub fn new(problem: &Problem, plain_stops: &[Stop]) -> Self {
        let return_to_depot = Stop { customer: DEPOT, quantity: Quantity::ZERO };
        let mut stops = Vec::with_capacity(plain_stops.len() + 1);
        let mut spare_capacity = problem.capacity;
        let mut previous = DEPOT;
        for &Stop { customer, quantity } in plain_stops.iter().chain([&return_to_depot]) {
            let leg_length = problem.distance(previous, customer);
            stops.push(CompactStop { customer, quantity, leg_length });
            spare_capacity -= quantity;
            previous = customer;
        }
        Self { stops, spare_capacity, is_changed: false, is_fixed: false }
    }

    /// The number of stops at customers.
    pub fn stop_count(&self) -> usize {
        self.stops.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.stops.len() == 1
    }

    /// Whether the route has both stops and spare capacity.
    pub fn is_partly_loaded(&self) -> bool {
        self.spare_capacity > Quantity::ZERO && !self.is_empty()
    }

    /// The distance driven.
    #[inline]
    pub fn distance(&self) -> Cost {
        self.stops.iter().map(|stop| stop.leg_length).sum()
    }

    /// The distance and the service times together.
    #[inline]
    pub fn length(&self, limit: LengthLimit) -> Cost {
        limit.length_of(self.distance(), self.stop_count())
    }

    pub fn is_too_long(&self, problem: &Problem) -> bool {
        problem.limits.length.is_some_and(|limit| self.length(limit) > limit.max)
    }

    /// The stops at customers, in the form that the rest of the crate uses.
    pub fn plain_stops(&self) -> impl Iterator<Item = Stop> + Clone {
        let at_customers = &self.stops[..self.stop_count()];
        at_customers.iter().map(|stop| Stop { customer: stop.customer, quantity: stop.quantity })
    }

    /// The position of the stop at `customer`, whom the route must visit.
    #[inline]
    pub fn position_of(&self, customer: Node) -> usize {
        self.stops.iter().take_while(|stop| stop.customer != customer).count()
    }

    /// The customer before `position`, or the depot before the first stop.
    pub fn node_before(&self, position: usize) -> Node {
        if position == 0 { DEPOT } else { self.stops[position - 1].customer }
    }

    /// The cost of inserting a customer at each position, given the distances from every node to
    /// that customer and back. It is zero next to a stop that the customer already has.
    #[inline]
    pub fn insertion_costs(
        &self,
        to_customer: &[Cost],
        from_customer: &[Cost],
    ) -> impl Iterator<Item = Cost> {
        // Once the compiler knows that the lengths are equal, one bounds check serves both slices.
        let from_customer = &from_customer[..to_customer.len()];
        let mut previous_to_customer = to_customer[DEPOT];
        self.stops.iter().map(move |stop| {
            let leg_in = replace(&mut previous_to_customer, to_customer[stop.customer]);
            let leg_out = from_customer[stop.customer];
            leg_in + leg_out - stop.leg_length
        })
    }

    /// Inserts a stop before the one at `position`, and returns the change in cost.
    #[inline]
    pub fn insert(&mut self, problem: &Problem, position: usize, stop: Stop) -> Cost {
        let Stop { customer, quantity } = stop;
        let leg_in = problem.distances.column_to(customer)[self.node_before(position)];
        let next = &mut self.stops[position];
        let leg_out = problem.distance(customer, next.customer);
        let old_leg = replace(&mut next.leg_length, leg_out);

        let inserted = CompactStop { customer, quantity, leg_length: leg_in };
        let last = shift_in(inserted, self.stops[position..].iter_mut());
        self.stops.push(last);
        self.spare_capacity -= quantity;
        leg_in + leg_out - old_leg
    }

    /// Removes the stop at `position`, and returns it with the change in cost.
    #[inline]
    pub fn remove(&mut self, problem: &Problem, position: usize) -> (Stop, Cost) {
        let last = self.stops.pop().unwrap_or_default();
        let CompactStop { customer, quantity, leg_length: leg_in } =
            shift_in(last, self.stops[position..].iter_mut().rev());
        self.spare_capacity += quantity;

        let previous = self.node_before(position);
        let next = &mut self.stops[position];
        let new_leg = problem.distance(previous, next.customer);
        let leg_out = replace(&mut next.leg_length, new_leg);
        (Stop { customer, quantity }, new_leg - leg_in - leg_out)
    }
}

/// Puts `incoming` in the first of `places`, moves each stop on to the next place, and returns the
/// stop that drops off the end.
///
/// `Vec::insert` and `Vec::remove` would call `memmove`. In wasm, both that and swapping whole
/// stops through memory are slower than moving these few stops field by field.
#[inline]
fn shift_in<'a>(
    incoming: CompactStop,
    places: impl Iterator<Item = &'a mut CompactStop>,
) -> CompactStop {
    places.fold(incoming, |carried, place| CompactStop {
        customer: replace(&mut place.customer, carried.customer),
        quantity: replace(&mut place.quantity, carried.quantity),
        leg_length: replace(&mut place.leg_length, carried.leg_length),
    })
}
