//! What the user should know about an instance before trusting a result.

use super::{Instance, Metric, Node, Quantity, Rounding};

/// How many sites are looked at to judge the effect of rounding. All of them would take too long.
const SAMPLED_SITES: usize = 64;
/// Rounding gets a warning if it puts at least one site in this many on top of a neighbour.
const ONE_SITE_IN: usize = 5;
/// No formula rounds a distance to 0 if the y coordinates differ by more than this. Testing that is
/// much quicker than measuring.
const SURELY_APART_ON_PLANE: f64 = 2.0;
const SURELY_APART_IN_DEGREES: f64 = 0.005;
const MAX_LISTED_CUSTOMERS: usize = 10;

impl Instance {
    /// What the user should know before trusting a result: what the file's reader guessed or left
    /// out, customers without demand, sites far from the others, legs without a road, and distances
    /// that rounding wipes out.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.notes.clone();
        warnings.extend(self.no_demand_warning());
        warnings.extend(self.outlier_warnings());
        warnings.extend(self.missing_road_warnings());
        if self.has_heights() {
            warnings.push("the z coordinates count in the distances, but are not drawn".into());
        }
        if self.rounding == Rounding::Rounded && self.rounding_merges_many_sites() {
            warnings.push(
                "many sites are so close that their distances are rounded to 0; switch to exact \
                 distances"
                    .into(),
            );
        }
        warnings
    }

    fn no_demand_warning(&self) -> Option<String> {
        let mut customers: Vec<String> = self
            .customers()
            .filter(|&customer| self.sites[customer].demand == Quantity::ZERO)
            .map(|customer| customer.to_string())
            .collect();
        match customers.len() {
            0 => None,
            1 => Some(format!("customer {} has no demand and is not visited", customers[0])),
            count => {
                if count > MAX_LISTED_CUSTOMERS {
                    customers.truncate(MAX_LISTED_CUSTOMERS);
                    customers.push("…".into());
                }
                let list = customers.join(", ");
                Some(format!("{count} customers have no demand and are not visited: {list}"))
            }
        }
    }

    /// Whether many sites have a neighbour at a distance that is above 0 but rounds to 0.
    fn rounding_merges_many_sites(&self) -> bool {
        let site_count = self.sites.len();
        let surely_apart = match self.metric {
            Metric::Matrix => f64::INFINITY,
            Metric::Geo | Metric::GreatCircle => SURELY_APART_IN_DEGREES,
            _ => SURELY_APART_ON_PLANE,
        };
        let rounds_to_zero = |from: Node, to: Node| {
            if (self.sites[from].y - self.sites[to].y).abs() > surely_apart {
                return false;
            }
            let distance = self.unrounded_distance(from, to);
            0.0 < distance && distance < 0.5
        };
        let sample = (0..site_count).step_by(site_count.div_ceil(SAMPLED_SITES));
        let sample_size = sample.len();
        let merged = sample.filter(|&from| (0..site_count).any(|to| rounds_to_zero(from, to)));
        ONE_SITE_IN * merged.count() >= sample_size
    }
}
