//! The rules as numbers that a search can test quickly.

use super::{Cost, Instance, Node, Quantity, WorkingRoute, WorkingSolution};
use std::sync::Arc;

/// Whole units and open routes are not here, since they only change the capacity and the distances.
#[derive(Debug)]
pub struct RuleLimits {
    /// It is `usize::MAX` if the fleet is unlimited.
    pub max_routes: usize,
    /// The most routes that may deliver to one customer, or `usize::MAX`.
    pub max_visits: usize,
    /// The least that one stop may deliver, for each site. It is empty if there is no minimum.
    pub min_deliveries: Arc<[Quantity]>,
    pub length: Option<LengthLimit>,
}

/// The limit on a route's length, which is its distance plus the service time of its stops.
#[derive(Debug, Clone, Copy)]
pub struct LengthLimit {
    pub max: Cost,
    pub service_time: Cost,
}

impl LengthLimit {
    #[inline]
    pub fn length_of(self, distance: Cost, stops: usize) -> Cost {
        distance + Cost::from_millionths(self.service_time.millionths() * stops as i64)
    }

    #[inline]
    pub fn allows(self, distance: Cost, stops: usize) -> bool {
        self.length_of(distance, stops) <= self.max
    }
}

impl RuleLimits {
    /// The instance's rules must have been found possible.
    pub fn new(instance: &Instance) -> Self {
        let rules = &instance.rules;
        let has_minimum = rules.min_delivery.is_some_and(|share| share > 0.0);
        let sites = if has_minimum { 0..instance.sites.len() } else { 0..0 };
        let service_time = rules.service_time.unwrap_or_default();
        let has_whole_data = instance.usable_capacity().is_whole()
            && instance.sites.iter().all(|site| site.demand.is_whole());
        Self {
            max_routes: instance.max_routes().map_or(usize::MAX, |count| count as usize),
            max_visits: rules.max_visits.map_or(usize::MAX, |count| count as usize),
            min_deliveries: sites
                .map(|site| min_for_search(instance, site, has_whole_data))
                .collect(),
            length: rules.max_route_length.map(|max| LengthLimit { max, service_time }),
        }
    }

    /// The least that one stop may deliver to a customer.
    #[inline]
    pub fn min_delivery(&self, customer: Node) -> Quantity {
        self.min_deliveries.get(customer).copied().unwrap_or_default()
    }

    /// Whether a rule limits the ways in which a demand may be split.
    #[inline]
    pub fn limits_splits(&self) -> bool {
        self.max_visits != usize::MAX || !self.min_deliveries.is_empty()
    }

    /// Whether a rule can keep a delivery out of a route that has room for it.
    #[inline]
    pub fn limits_insertions(&self) -> bool {
        self.limits_splits() || self.length.is_some()
    }

    /// Whether any rule is left for the search itself to keep.
    pub fn limits_anything(&self) -> bool {
        self.limits_insertions() || self.max_routes != usize::MAX
    }

    pub fn is_too_long(&self, route: &WorkingRoute) -> bool {
        self.length.is_some_and(|limit| !limit.allows(route.cost, route.stops.len()))
    }

    /// Whether there are neither too many routes nor any that is too long. Those are the two rules
    /// that a first solution may break.
    pub fn allow_routes_of(&self, solution: &WorkingSolution) -> bool {
        solution.route_count() <= self.max_routes
            && (self.length.is_none()
                || !solution.routes().any(|(_, route)| self.is_too_long(route)))
    }
}

/// Without a minimum, whole demands and a whole capacity always give whole quantities. People and
/// programs count on that, so the minimum is rounded up, unless the customer then cannot be served.
fn min_for_search(instance: &Instance, site: Node, has_whole_data: bool) -> Quantity {
    let least = instance.min_delivery(site);
    let whole = least.rounded_up();
    if has_whole_data && instance.can_deliver_in_parts_of(site, whole) { whole } else { least }
}
