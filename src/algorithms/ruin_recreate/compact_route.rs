//! One route of a [`CompactSolution`](super::compact_solution::CompactSolution).
//!
//! Each stop holds the length of the leg that leads to it, and the return to the depot is stored as
//! a last stop. The cheapest insertion is then found in one pass, with no special case at either
//! end.

use crate::model::{Cost, DEPOT, Distances, LengthLimit, Node, Problem, Quantity, Stop};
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

    /// The first of the cheapest positions for a customer. On a large instance, it is found sooner
    /// if it costs no more than `likely_cost`.
    #[inline]
    pub fn cheapest_position(&self, problem: &Problem, customer: Node, likely_cost: Cost) -> usize {
        let distances = &problem.distances;
        if problem.is_large() {
            let bound = likely_cost.min(Cost::INFINITE) + Cost::rounding_slack(1);
            let (position, cost) = self.cheapest_insertion_below(distances, customer, bound);
            if cost < bound {
                return position;
            }
            return self.cheapest_insertion_below(distances, customer, Cost::INFINITE).0;
        }
        let costs =
            self.insertion_costs(distances.column_to(customer), distances.row_from(customer));
        costs.enumerate().min_by_key(|&(_, cost)| cost).map_or(0, |(position, _)| position)
    }

    /// The first of the cheapest positions for a customer, and its cost, if that is below `bound`.
    /// Otherwise the cost is `bound`.
    ///
    /// This is for a large instance, whose distances are computed on demand. Most of them are never
    /// computed. If a stop is far from the customer, the next few stops must be far away too, by the
    /// triangle inequality. Only the lengths of their legs are needed to see that.
    #[inline(never)]
    pub fn cheapest_insertion_below(
        &self,
        distances: &Distances,
        customer: Node,
        bound: Cost,
    ) -> (usize, Cost) {
        let (mut best_position, mut best_cost) = (0, bound);
        let last_position = self.stop_count();
        let mut leg_in = distances.computed(DEPOT, customer);
        let mut position = 0;
        loop {
            // An insertion costs at least twice the distance from the customer to either end of its
            // leg, less twice the leg. The way back to the depot is no real leg on an open route.
            let mut margin = leg_in + leg_in - best_cost;
            let first_position = position;
            while position < last_position {
                let leg = self.stops[position].leg_length;
                margin -= leg + leg;
                if margin < Cost::ZERO {
                    break;
                }
                position += 1;
            }
            if position > first_position {
                leg_in = distances.computed(self.stops[position - 1].customer, customer);
                if position < last_position {
                    continue;
                }
            }
            let stop = &self.stops[position];
            let leg_out = distances.computed(customer, stop.customer);
            let cost = leg_in + leg_out - stop.leg_length;
            if cost < best_cost {
                (best_position, best_cost) = (position, cost);
            }
            if position == last_position {
                return (best_position, best_cost);
            }
            // Between two customers, a formula gives the same distance both ways.
            leg_in = leg_out;
            position += 1;
        }
    }

    /// Inserts a stop before the one at `position`, and returns the change in cost.
    #[inline]
    pub fn insert(&mut self, problem: &Problem, position: usize, stop: Stop) -> Cost {
        let Stop { customer, quantity } = stop;
        let leg_in = problem.distance(self.node_before(position), customer);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{DistanceSource, Rounding};
    use crate::{Options, Recipe, generate};

    #[test]
    fn skipping_far_stops_misses_no_insertion_below_the_bound() {
        for open_routes in [false, true] {
            let mut instance = generate(&Recipe { customers: 200, ..Recipe::default() }).unwrap();
            instance.rounding = Rounding::Exact;
            let instance =
                Options::default().with_open_routes(open_routes).apply_rules(instance).unwrap();
            let [tabled, computed] = [DistanceSource::Table, DistanceSource::Formula]
                .map(|source| Problem::new(instance.clone(), source).unwrap());
            for first in 1..=20 {
                // Neighbours make a route with short legs, most of which can be skipped.
                let customers = tabled.neighbours.of(&tabled, first)[..3 * first - 3].iter();
                let stops: Vec<Stop> = customers
                    .map(|&customer| Stop { customer, quantity: Quantity::ZERO })
                    .collect();
                let route = CompactRoute::new(&tabled, &stops);
                for customer in 1..=200 {
                    let table = &tabled.distances;
                    let costs =
                        route.insertion_costs(table.column_to(customer), table.row_from(customer));
                    let cheapest = costs.min().unwrap();
                    for bound in [20.0, 200.0, 9000.0].map(Cost::nearest) {
                        let (_, cost) =
                            route.cheapest_insertion_below(&computed.distances, customer, bound);
                        assert_eq!(cost, cheapest.min(bound));
                    }
                }
            }
        }
    }
}
