//! Refuses an instance that cannot be solved, or that would overflow a cost or the memory.

use super::roads::MIN_PENALTY_IN_ROADS;
use super::{DEPOT, Instance, Metric, Node, Quantity, SiteLabel, limits};
use crate::Error;

/// No solution that a search builds has more legs than this for each site and each route that the
/// demands need.
const LEGS_PER_SITE_OR_ROUTE: f64 = 4.0;

impl Instance {
    /// Checks the instance against every limit. The solver relies on this having passed.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        limits::check_customers(self.customer_count())?;
        self.validate_coordinates()?;
        self.validate_capacity()?;
        self.validate_demands()?;
        self.rules.validate()?;

        let fewest_routes = self.fewest_routes();
        if fewest_routes > limits::ROUTES {
            return Err(Error::invalid(format!(
                "the demands need at least {fewest_routes} routes at capacity {}: the limit is {} \
                 routes",
                self.capacity,
                limits::ROUTES
            )));
        }
        if self.total_demand() > Quantity::nearest(limits::TOTAL_DEMAND) {
            return Err(Error::invalid(
                "the demands add up to more than 4 × 10¹²; use a larger unit",
            ));
        }
        if self.leg_upper_bound() > self.longest_leg_allowed() {
            return Err(Error::invalid(
                "the distances are too large to add up exactly; use a larger unit",
            ));
        }
        Ok(())
    }

    pub(super) fn total_demand(&self) -> Quantity {
        self.sites.iter().map(|site| site.demand).fold(Quantity::ZERO, Quantity::saturating_add)
    }

    fn fewest_routes(&self) -> u64 {
        // A capacity below one whole unit is refused later, with a better reason.
        let has_room = self.usable_capacity() > Quantity::ZERO;
        if has_room { self.fewest_vehicles() } else { 0 }
    }

    /// With legs of this length at most, no solution's cost overflows.
    pub(super) fn longest_leg_allowed(&self) -> f64 {
        let sites_and_routes = self.fewest_routes() as f64 + self.sites.len() as f64;
        limits::TOTAL_DISTANCE / (LEGS_PER_SITE_OR_ROUTE * sites_and_routes)
    }

    fn validate_coordinates(&self) -> Result<(), Error> {
        let (x_limit, y_limit) = match self.metric {
            // TSPLIB's formula takes any angle, and some of its files swap the two coordinates.
            Metric::Geo => (limits::LONGITUDE, limits::LONGITUDE),
            _ if self.is_geographic() => (limits::LONGITUDE, limits::LATITUDE),
            _ => (limits::COORDINATE, limits::COORDINATE),
        };
        let (x_name, y_name) = if self.is_geographic() {
            ("longitude", "latitude")
        } else {
            ("x coordinate", "y coordinate")
        };
        for (node, site) in self.sites.iter().enumerate() {
            validate_coordinate(node, x_name, site.x, x_limit)?;
            validate_coordinate(node, y_name, site.y, y_limit)?;
            validate_coordinate(node, "z coordinate", site.z, limits::COORDINATE)?;
        }
        if self.has_heights() && !self.metric.allows_heights() {
            return Err(Error::invalid(
                "the sites have z coordinates, which this metric cannot use",
            ));
        }
        Ok(())
    }

    fn validate_capacity(&self) -> Result<(), Error> {
        let largest = Quantity::nearest(limits::QUANTITY);
        if self.capacity <= Quantity::ZERO || self.capacity > largest {
            return Err(Error::invalid(format!(
                "the capacity is {}; it must be above 0 and at most {largest}",
                self.capacity
            )));
        }
        Ok(())
    }

    fn validate_demands(&self) -> Result<(), Error> {
        let largest = Quantity::nearest(limits::QUANTITY);
        for (customer, site) in self.sites.iter().enumerate() {
            if site.demand < Quantity::ZERO || site.demand > largest {
                return Err(Error::invalid(format!(
                    "the demand of customer {customer} is {}; it must be from 0 to {largest}",
                    site.demand
                )));
            }
        }
        Ok(())
    }

    /// A distance that no leg exceeds.
    fn leg_upper_bound(&self) -> f64 {
        if self.metric == Metric::Matrix {
            let factor = if self.missing_road_count() > 0 { MIN_PENALTY_IN_ROADS } else { 1.0 };
            return factor * self.longest_road();
        }
        // By the triangle inequality, no leg is longer than the way round by the depot.
        let from_depot = self.customers().map(|customer| self.unrounded_distance(DEPOT, customer));
        2.0 * from_depot.fold(0.0, f64::max)
    }
}

fn validate_coordinate(node: Node, axis: &str, value: f64, limit: f64) -> Result<(), Error> {
    if !(-limit..=limit).contains(&value) {
        return Err(Error::invalid(format!(
            "the {axis} of {} is out of range; it must be a number from -{limit} to {limit}",
            SiteLabel(node)
        )));
    }
    Ok(())
}
