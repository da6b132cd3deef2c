//! Refuses rules that plainly leave no solution, and gives the reason.
//!
//! Each test proves that there is none. Rules that pass them all may still be impossible, which
//! shows only in a search that finds nothing.

use super::rules::{counted, percent};
use super::{Cost, DEPOT, Instance, Node, Quantity, limits};
use crate::Error;

impl Instance {
    /// The instance must have been validated, and its customers found reachable.
    pub(super) fn check_rules_are_possible(&self, pass_through: bool) -> Result<(), Error> {
        let reason = self
            .fraction_among_whole_units()
            .or_else(|| self.customers_with_demand().find_map(|c| self.impossible_split(c)))
            .or_else(|| self.too_few_vehicles())
            .or_else(|| self.customer_too_far_away(pass_through));
        match reason {
            Some(reason) => Err(Error::Invalid(format!("there is no solution: {reason}"))),
            None => Ok(()),
        }
    }

    /// The least that the rules let one stop deliver to a site, to the nearest millionth.
    pub(super) fn min_delivery(&self, site: Node) -> Quantity {
        let demand = self.sites[site].demand;
        let share = self.rules.min_delivery.unwrap_or(0.0);
        let least = Quantity::nearest(share * demand.to_f64()).min(demand);
        if self.rules.whole_units { least.rounded_up() } else { least }
    }

    /// Whether a site's demand can be divided into parts from `least` up to a full load.
    pub(super) fn can_deliver_in_parts_of(&self, site: Node, least: Quantity) -> bool {
        let needed = i128::from(self.visits_needed(site)) * i128::from(least.millionths());
        needed <= self.sites[site].demand.millionths().into()
    }

    fn customers_with_demand(&self) -> impl Iterator<Item = Node> {
        self.customers().filter(|&customer| self.sites[customer].demand > Quantity::ZERO)
    }

    fn visits_needed(&self, site: Node) -> u64 {
        self.sites[site].demand.routes_needed(self.usable_capacity())
    }

    fn wants(&self, customer: Node) -> String {
        format!("{} wants {}", self.describe_site(customer), self.sites[customer].demand)
    }

    fn fraction_among_whole_units(&self) -> Option<String> {
        if !self.rules.whole_units {
            return None;
        }
        if self.usable_capacity() == Quantity::ZERO {
            return Some(format!(
                "a vehicle holds {}, which is less than one whole unit",
                self.capacity
            ));
        }
        let customer =
            self.customers().find(|&customer| !self.sites[customer].demand.is_whole())?;
        Some(format!("{}, which cannot be delivered in whole units", self.wants(customer)))
    }

    fn impossible_split(&self, customer: Node) -> Option<String> {
        let visits = self.visits_needed(customer);
        let least = self.min_delivery(customer);
        let obstacle = match (self.rules.max_visits, self.rules.min_delivery) {
            (Some(limit), _) if visits > limit.into() => format!("the limit is {limit}"),
            (_, Some(share)) if !self.can_deliver_in_parts_of(customer, least) => format!(
                "they cannot each bring the minimum delivery of {}%, which is {least}",
                percent(share)
            ),
            _ => return None,
        };
        Some(format!(
            "{} and a vehicle holds {}, so it needs {visits} visits, but {obstacle}",
            self.wants(customer),
            self.usable_capacity()
        ))
    }

    fn too_few_vehicles(&self) -> Option<String> {
        let vehicles = self.max_routes()?;
        let capacity = self.usable_capacity();
        let fleet = format!("but the fleet has only {vehicles}");
        let needed = self.fewest_vehicles();
        if needed > vehicles {
            let demand = self.total_demand();
            return Some(format!(
                "the customers want {demand} in all and a vehicle holds {capacity}, so {needed} \
                 vehicles are needed, {fleet}"
            ));
        }

        let fills_over_half = |&customer: &Node| {
            let demand = self.sites[customer].demand;
            let cannot_be_split = self.rules.max_visits == Some(1)
                || demand - self.min_delivery(customer) < self.min_delivery(customer);
            cannot_be_split && demand > capacity - demand
        };
        let needed = self.customers().filter(fills_over_half).count() as u64;
        if needed > vehicles {
            return Some(format!(
                "{needed} customers each want more than half a load and cannot be split, so \
                 {needed} vehicles are needed, {fleet}"
            ));
        }

        let limit = self.rules.max_route_length?;
        let service_time = self.rules.service_time.filter(|&time| time > Cost::ZERO)?;
        let stops_per_route = (limit.millionths() / service_time.millionths()) as u64;
        let stops: u64 = self.customers().map(|customer| self.visits_needed(customer)).sum();
        // With no time for even one stop, the test for a customer who is too far away says more.
        (stops_per_route > 0 && stops.div_ceil(stops_per_route) > vehicles).then(|| {
            format!(
                "the service time leaves a route time for at most {}, and there must be {stops} \
                 stops in all, so {} vehicles are needed, {fleet}",
                counted(stops_per_route, "stop"),
                stops.div_ceil(stops_per_route)
            )
        })
    }

    fn customer_too_far_away(&self, pass_through: bool) -> Option<String> {
        let limit = self.rules.max_route_length?;
        let service_time = self.rules.service_time.unwrap_or_default();
        let direct_trip_fits = |customer| {
            let legs = self.leg_cost(DEPOT, customer).zip(self.leg_cost(customer, DEPOT));
            legs.is_some_and(|(out, back)| out + back + service_time <= limit)
        };
        if self.customers_with_demand().all(direct_trip_fits) {
            return None;
        }
        // Distances may break the triangle inequality, so a way past other customers can be shorter.
        let delay_at = |site: Node| {
            let must_stop = !pass_through && self.sites[site].demand > Quantity::ZERO;
            if must_stop { service_time } else { Cost::ZERO }
        };
        let out = self.shortest_ways(&|from, to| self.leg_cost(from, to), &delay_at);
        let back = self.shortest_ways(&|from, to| self.leg_cost(to, from), &delay_at);
        let lengths = self.customers_with_demand().map(|c| (out[c] + back[c] + service_time, c));
        let (length, farthest) = lengths.max().filter(|&(length, _)| length > limit)?;
        let service = if service_time > Cost::ZERO { " with the service time" } else { "" };
        Some(format!(
            "{} is too far away. The shortest route that serves it has a length of \
             {length}{service}, but the limit is {limit}",
            self.describe_site(farthest)
        ))
    }

    /// Dijkstra's algorithm from the depot. A way that leads past a site gains `delay_at` that site.
    fn shortest_ways(
        &self,
        leg: &dyn Fn(Node, Node) -> Option<Cost>,
        delay_at: &dyn Fn(Node) -> Cost,
    ) -> Vec<Cost> {
        if self.customer_count() > limits::ALL_PAIRS_CUSTOMERS {
            // So many sites have no matrix, and by a formula only rounding can make a detour shorter.
            return (DEPOT..self.sites.len())
                .map(|to| leg(DEPOT, to).unwrap_or_default())
                .collect();
        }
        let mut lengths = vec![Cost::INFINITE; self.sites.len()];
        lengths[DEPOT] = Cost::ZERO;
        let mut unsettled: Vec<Node> = (DEPOT..self.sites.len()).collect();
        while let Some(nearest) = (0..unsettled.len()).min_by_key(|&i| lengths[unsettled[i]]) {
            let via = unsettled.swap_remove(nearest);
            for &site in &unsettled {
                if let Some(leg) = leg(via, site) {
                    lengths[site] = lengths[site].min(lengths[via] + delay_at(via) + leg);
                }
            }
        }
        lengths
    }
}
