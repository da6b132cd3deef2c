//! What the user should know about an instance before trusting a result.

use super::{Instance, Quantity, Rounding};

/// Enough sites to judge the effect of rounding, and few enough to cost no time.
const SAMPLE: usize = 64;

impl Instance {
    /// What the user should know before trusting a result.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.notes.clone();
        let idle: Vec<String> = (self.customers())
            .filter(|&customer| self.sites[customer].demand == Quantity::ZERO)
            .map(|customer| customer.to_string())
            .collect();
        match idle.as_slice() {
            [] => {}
            [one] => warnings.push(format!("customer {one} has no demand and is not visited")),
            many => warnings.push(format!(
                "{} customers have no demand and are not visited: {}{}",
                many.len(),
                many[..many.len().min(10)].join(", "),
                if many.len() > 10 { ", …" } else { "" }
            )),
        }
        if self.rounding == Rounding::Rounded && self.is_flattened() {
            warnings.push(
                "many sites are so close that rounding puts them 0 apart; \
                 switch to exact distances"
                    .into(),
            );
        }
        warnings
    }

    /// Whether a fifth of the sites have a distinct neighbour that rounding puts on top of them.
    fn is_flattened(&self) -> bool {
        let count = self.sites.len();
        let sample = (0..count).step_by(count.div_ceil(SAMPLE));
        let vanishes = |distance: f64| 0.0 < distance && distance < 0.5;
        let crowded =
            sample.clone().filter(|&a| (0..count).any(|b| vanishes(self.unrounded_distance(a, b))));
        5 * crowded.count() >= sample.len()
    }
}
