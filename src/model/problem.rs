//! An instance made ready for a search: validated, and with its distances and neighbours at hand.

use super::{
    Cost, DEPOT, DistanceSource, Distances, Instance, Neighbours, Node, Quantity, Route,
    RuleLimits, Stop, WorkingSolution, limits,
};
use crate::Error;
use std::sync::Arc;

/// What a search needs to know about its instance. It does not change during a run.
#[derive(Debug)]
pub struct Problem {
    pub instance: Arc<Instance>,
    /// What a vehicle can carry under the rules.
    pub capacity: Quantity,
    pub limits: RuleLimits,
    pub distances: Distances,
    /// The customers whose demand is above 0. Their count is the paper's n.
    pub customers: Vec<Node>,
    /// The nearest of those customers to each other.
    pub neighbours: Arc<Neighbours>,
}

impl Problem {
    pub fn new(instance: Instance, source: DistanceSource) -> Result<Self, Error> {
        let pass_through = source == DistanceSource::PassThroughTable;
        instance.validate()?;
        if pass_through && instance.customer_count() > limits::PASS_THROUGH_CUSTOMERS {
            return Err(Error::invalid(format!(
                "pass-through handles at most {} customers, and this instance has {}",
                limits::PASS_THROUGH_CUSTOMERS,
                instance.customer_count()
            )));
        }
        instance.check_customers_are_reachable(pass_through)?;
        instance.check_rules_are_possible(pass_through)?;
        let instance = Arc::new(instance);
        let has_demand = |&customer: &Node| instance.sites[customer].demand > Quantity::ZERO;
        let customers: Vec<Node> = instance.customers().filter(has_demand).collect();
        Ok(Self {
            capacity: instance.usable_capacity(),
            limits: RuleLimits::new(&instance),
            distances: match source {
                DistanceSource::Formula => Distances::without_table(&instance),
                _ => Distances::new(&instance, pass_through),
            },
            neighbours: Arc::new(Neighbours::among(&customers, instance.sites.len())),
            customers,
            instance,
        })
    }

    /// Whether there is no table of distances. The search must then look only at customers who are
    /// near each other, and do nothing in an iteration that takes time for every route.
    #[inline]
    pub fn is_large(&self) -> bool {
        !self.distances.has_table()
    }

    pub fn demand(&self, customer: Node) -> Quantity {
        self.instance.sites[customer].demand
    }

    #[inline]
    pub fn distance(&self, from: Node, to: Node) -> Cost {
        self.distances.between(from, to)
    }

    /// Takes one more leg into account in `cheapest`, which holds the cheapest known insertion cost
    /// of each site. The leg runs from `from` to `to` and is `length` long. An entry is lowered if
    /// inserting its site into this leg costs less.
    #[inline]
    pub fn lower_insertion_costs(&self, cheapest: &mut [Cost], from: Node, to: Node, length: Cost) {
        let detours = self.distances.row_from(from).iter().zip(self.distances.column_to(to));
        for (cheapest, (&to_site, &from_site)) in cheapest.iter_mut().zip(detours) {
            *cheapest = (*cheapest).min(to_site + from_site - length);
        }
    }

    /// The routes as they are reported. With pass-through, each customer that a route drives past
    /// appears as a stop of quantity 0.
    pub fn driven_routes(&self, solution: &WorkingSolution) -> Vec<Route> {
        solution
            .routes()
            .map(|(id, route)| Route {
                id,
                stops: self.driven_stops(&route.stops),
                load: route.load,
                cost: route.cost,
            })
            .collect()
    }

    /// The legs of those routes that have no road.
    pub fn legs_without_road(&self, solution: &WorkingSolution) -> Vec<[Node; 2]> {
        let mut legs = Vec::new();
        if self.distances.lacks_roads() {
            for (_, route) in solution.routes() {
                legs.extend(self.instance.legs_without_road(&self.driven_stops(&route.stops)));
            }
        }
        legs
    }

    /// The stops of one such route.
    pub fn driven_stops(&self, deliveries: &[Stop]) -> Vec<Stop> {
        let stops_passed = |from, to| {
            let customers = self.distances.passed(from, to).into_iter();
            customers.map(|customer| Stop { customer, quantity: Quantity::ZERO })
        };
        let mut stops = Vec::with_capacity(deliveries.len());
        let mut previous = DEPOT;
        for &stop in deliveries {
            stops.extend(stops_passed(previous, stop.customer));
            stops.push(stop);
            previous = stop.customer;
        }
        stops.extend(stops_passed(previous, DEPOT));
        stops
    }
}
