//! Matrices in which some legs have no road.
//!
//! The algorithms all assume that a vehicle can drive between any two sites. So a search sees a leg
//! without a road as a very long one, and avoids it for that reason. Whatever the search does, the
//! last step of a run cuts routes at such legs, and a solution that still has one is never reported.

use super::{Cost, DEPOT, Instance, Node, Quantity, Stop, legs_of};
use crate::Error;

/// What a matrix holds for a leg that has no road.
pub const NO_ROAD: f64 = f64::INFINITY;

/// The penalty is at least this many times the longest road. Returning to the depot and setting out
/// again takes two roads, and must be clearly cheaper.
pub(super) const MIN_PENALTY_IN_ROADS: f64 = 4.0;
const MAX_NAMED_SITES: usize = 5;

/// The way in which a search for reachable sites follows the roads.
#[derive(Clone, Copy)]
enum Direction {
    FromDepot,
    ToDepot,
}

impl Instance {
    pub(crate) fn has_road(&self, from: Node, to: Node) -> bool {
        self.matrix.get(from * self.sites.len() + to) != Some(&NO_ROAD)
    }

    /// How many legs have no road. The two directions between two sites count separately.
    pub(crate) fn missing_road_count(&self) -> usize {
        self.matrix.iter().filter(|&&distance| distance == NO_ROAD).count()
    }

    /// The longest distance in the matrix.
    pub(super) fn longest_road(&self) -> f64 {
        self.matrix.iter().copied().filter(|&distance| distance != NO_ROAD).fold(0.0, f64::max)
    }

    /// The length that a search gives to a leg without a road, or `None` if every leg has a road.
    ///
    /// It exceeds a trip to every customer and back, unless sums of it could then overflow. It is a
    /// power of ten, so that a cost which includes it is easy to read.
    pub(crate) fn no_road_penalty(&self) -> Option<Cost> {
        if self.missing_road_count() == 0 {
            return None;
        }
        let all_trips = 2.0 * self.sites.len() as f64 * self.longest_road();
        let mut penalty = 1_000.0;
        while penalty <= all_trips {
            penalty *= 10.0;
        }
        Some(Cost::nearest(penalty.min(self.longest_leg_allowed().floor())))
    }

    /// The legs of a route that have no road, in driving order.
    pub(crate) fn legs_without_road(&self, stops: &[Stop]) -> impl Iterator<Item = [Node; 2]> {
        legs_of(stops.iter().map(|stop| stop.customer))
            .filter(|&[from, to]| !self.has_road(from, to) && !self.skips_legs_to(to))
    }

    /// Says that there are legs without a road, and names any customer that this cuts off.
    pub(super) fn missing_road_warnings(&self) -> Vec<String> {
        let first = self.matrix.iter().position(|&distance| distance == NO_ROAD);
        let Some((first, penalty)) = first.zip(self.no_road_penalty()) else { return Vec::new() };
        let from = self.describe_site(first / self.sites.len());
        let to = self.describe_site(first % self.sites.len());
        let legs = match self.missing_road_count() {
            1 => format!("one leg has no road: from {from} to {to}"),
            count => format!("{count} legs have no road, such as that from {from} to {to}"),
        };
        let cut_off = self.check_customers_are_reachable(true).err().map(|error| error.to_string());
        let effect = format!(
            "{legs}. No answer uses such a leg, and the search gives it a length of {penalty}"
        );
        cut_off.into_iter().chain([effect]).collect()
    }

    /// Refuses an instance in which the roads do not lead to some customer, or not back from it.
    /// Without `pass_through`, a route can lead only over customers that have a demand.
    pub(super) fn check_customers_are_reachable(&self, pass_through: bool) -> Result<(), Error> {
        if self.missing_road_count() == 0 {
            return Ok(());
        }
        for direction in [Direction::FromDepot, Direction::ToDepot] {
            let cut_off = self.unreachable_customers(direction, pass_through);
            if cut_off.is_empty() {
                continue;
            }
            let sites = self.describe_sites(&cut_off, MAX_NAMED_SITES);
            let mut message = match direction {
                Direction::FromDepot => format!("no road leads from the depot to {sites}"),
                Direction::ToDepot => format!("no road leads from {sites} back to the depot"),
            };
            if self.unreachable_customers(direction, true).is_empty() {
                message += ", except past a site without demand; to allow that, turn on \
                            pass-through (--pass-through)";
            } else {
                message += ", directly or by way of other sites; correct the matrix, or set the demand \
                            there to 0";
            }
            return Err(Error::invalid(message));
        }
        Ok(())
    }

    /// The customers with a demand that no chain of roads joins to the depot.
    fn unreachable_customers(&self, direction: Direction, pass_through: bool) -> Vec<Node> {
        let has_demand = |&customer: &Node| self.sites[customer].demand > Quantity::ZERO;
        let mut unreached: Vec<Node> =
            self.customers().filter(|customer| pass_through || has_demand(customer)).collect();
        let mut frontier = vec![DEPOT];
        while let Some(site) = frontier.pop() {
            frontier.extend(unreached.extract_if(.., |&mut other| match direction {
                Direction::FromDepot => self.has_road(site, other),
                Direction::ToDepot => self.has_road(other, site) || self.skips_legs_to(site),
            }));
        }
        unreached.retain(has_demand);
        unreached
    }
}
