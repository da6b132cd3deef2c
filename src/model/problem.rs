//! An instance made ready for solving.

use super::{
    Cost, DEPOT, Distances, Instance, Node, Quantity, Route, Stop, WorkingSolution, limits,
};
use crate::Error;
use std::sync::Arc;

#[derive(Debug)]
pub struct Problem {
    pub instance: Arc<Instance>,
    pub capacity: Quantity,
    pub distances: Distances,
    /// The customers with a demand. Their count is the paper's n.
    pub customers: Vec<Node>,
}

impl Problem {
    pub fn new(instance: Instance, pass_through: bool) -> Result<Self, Error> {
        instance.validate()?;
        if pass_through && instance.customer_count() > limits::PASS_THROUGH_CUSTOMERS {
            return Err(Error::invalid(format!(
                "pass-through handles at most {} customers, and this instance has {}",
                limits::PASS_THROUGH_CUSTOMERS,
                instance.customer_count()
            )));
        }
        let instance = Arc::new(instance);
        let has_demand = |&customer: &Node| instance.sites[customer].demand > Quantity::ZERO;
        Ok(Self {
            capacity: instance.capacity,
            distances: Distances::new(&instance, pass_through),
            customers: instance.customers().filter(has_demand).collect(),
            instance,
        })
    }

    pub fn demand(&self, customer: Node) -> Quantity {
        self.instance.sites[customer].demand
    }

    #[inline]
    pub fn distance(&self, from: Node, to: Node) -> Cost {
        self.distances.between(from, to)
    }

    /// Lowers each site's entry in `cheapest` to the detour of visiting it on a leg.
    #[inline]
    pub fn lower_insertion_costs(&self, cheapest: &mut [Cost], from: Node, to: Node, length: Cost) {
        let legs = self.distances.row_from(from).iter().zip(self.distances.column_to(to));
        for (cheapest, (&there, &back)) in cheapest.iter_mut().zip(legs) {
            *cheapest = (*cheapest).min(there + back - length);
        }
    }

    /// The routes as they are driven: customers passed on the way are stops of quantity 0.
    pub fn driven_routes(&self, solution: &WorkingSolution) -> Vec<Route> {
        let passed = |from, to| {
            let passing = |customer| Stop { customer, quantity: Quantity::ZERO };
            self.distances.passed(from, to).into_iter().map(passing)
        };
        solution
            .routes()
            .map(|(id, trip)| {
                let mut stops = Vec::with_capacity(trip.stops.len());
                let mut at = DEPOT;
                for &stop in &trip.stops {
                    stops.extend(passed(at, stop.customer).chain([stop]));
                    at = stop.customer;
                }
                stops.extend(passed(at, DEPOT));
                Route { id, stops, load: trip.load, cost: trip.cost }
            })
            .collect()
    }
}
