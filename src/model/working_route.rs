//! A route as a search works on it, and the costs of inserting and removing its stops.

use super::{Cost, DEPOT, Node, Problem, Quantity, Stop};

/// A route's stops, with the lengths and totals that follow from them. It has at most one stop at
/// each customer.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct WorkingRoute {
    /// In driving order, without the depot.
    pub stops: Vec<Stop>,
    /// `legs[k]` is the length of the leg that leads to stop k. One more leg leads back to the depot.
    pub legs: Vec<Cost>,
    pub load: Quantity,
    pub cost: Cost,
    /// The solution's version when this route last changed, so that a cache can tell what is stale.
    pub version: u64,
}

impl WorkingRoute {
    /// Makes a route that belongs to no solution, for trying out a change.
    pub fn new(problem: &Problem, stops: Vec<Stop>) -> Self {
        let mut route = Self { stops, ..Self::default() };
        route.recompute_from_stops(problem);
        route
    }

    /// Brings the legs, the load and the cost into line with the stops.
    pub(super) fn recompute_from_stops(&mut self, problem: &Problem) {
        self.legs.clear();
        let mut from = DEPOT;
        for to in self.stops.iter().map(|stop| stop.customer).chain([DEPOT]) {
            self.legs.push(problem.distances.between_uncached(from, to));
            from = to;
        }
        self.load = self.stops.iter().map(|stop| stop.quantity).sum();
        self.cost = self.legs.iter().copied().sum();
    }

    /// How much more the vehicle could carry. This is also known as the residual capacity.
    #[inline]
    pub fn spare_capacity(&self, problem: &Problem) -> Quantity {
        problem.capacity - self.load
    }

    /// Whether the route takes a full load to one customer.
    pub fn is_direct_trip(&self, problem: &Problem) -> bool {
        self.stops.len() == 1 && self.load == problem.capacity
    }

    /// The index of the stop at `customer`, if the route has one.
    pub fn position_of(&self, customer: Node) -> Option<usize> {
        self.stops.iter().position(|stop| stop.customer == customer)
    }

    /// Where the leg that leads to `position` starts: the previous customer, or the depot for
    /// position 0. `position` may be one past the last stop.
    pub fn node_before(&self, position: usize) -> Node {
        if position == 0 { DEPOT } else { self.stops[position - 1].customer }
    }

    /// The customer at `position`, or the depot if that is past the last stop.
    pub fn node_at(&self, position: usize) -> Node {
        self.stops.get(position).map_or(DEPOT, |stop| stop.customer)
    }

    /// How much shorter the route is without the stop at `position`. This can be negative where the
    /// distances break the triangle inequality.
    #[inline]
    pub fn removal_saving(&self, problem: &Problem, position: usize) -> Cost {
        let bypass = problem.distance(self.node_before(position), self.node_at(position + 1));
        self.legs[position] + self.legs[position + 1] - bypass
    }

    /// The cheapest position for a customer that the route does not visit, and the distance that it
    /// adds. Of equally cheap positions, the first is chosen.
    #[inline]
    pub fn cheapest_insertion(&self, problem: &Problem, customer: Node) -> (usize, Cost) {
        let to_customer = problem.distances.column_to(customer);
        let from_customer = problem.distances.row_from(customer);
        let mut best_position = 0;
        let mut best_cost = Cost::INFINITE;
        let mut previous = DEPOT;
        for (position, (stop, &leg)) in self.stops.iter().zip(&self.legs).enumerate() {
            let cost = to_customer[previous] + from_customer[stop.customer] - leg;
            if cost < best_cost {
                best_position = position;
            }
            best_cost = best_cost.min(cost);
            previous = stop.customer;
        }
        // A route that has never had stops has no legs either.
        let last_leg = self.legs.last().copied().unwrap_or(Cost::ZERO);
        let cost_at_end = to_customer[previous] + from_customer[DEPOT] - last_leg;
        if cost_at_end < best_cost {
            (self.stops.len(), cost_at_end)
        } else {
            (best_position, best_cost)
        }
    }

    /// The distance that a delivery to `customer` adds, which is 0 if the route already stops there.
    pub fn insertion_cost(&self, problem: &Problem, customer: Node) -> Cost {
        if self.position_of(customer).is_some() {
            return Cost::ZERO;
        }
        let (_position, cost) = self.cheapest_insertion(problem, customer);
        cost
    }

    /// The route's stops with a delivery added. It joins the customer's stop if there is one, and
    /// otherwise becomes a new stop at the cheapest position.
    pub fn stops_with(&self, problem: &Problem, delivery: Stop) -> Vec<Stop> {
        let mut stops = Vec::with_capacity(self.stops.len() + 1);
        stops.extend_from_slice(&self.stops);
        if let Some(position) = self.position_of(delivery.customer) {
            stops[position].quantity += delivery.quantity;
        } else {
            let (position, _cost) = self.cheapest_insertion(problem, delivery.customer);
            stops.insert(position, delivery);
        }
        stops
    }

    /// The route's stops with a delivery taken off. A stop with nothing left to deliver is removed.
    pub fn stops_without(&self, delivery: Stop) -> Vec<Stop> {
        let mut stops = self.stops.clone();
        stops.retain_mut(|stop| {
            if stop.customer == delivery.customer {
                stop.quantity -= delivery.quantity;
            }
            stop.quantity > Quantity::ZERO
        });
        stops
    }
}
