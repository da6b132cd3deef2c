//! A problem as the user stated it.

use super::{Cost, DEPOT, Node, Quantity, limits};
use crate::Error;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use tsify::Tsify;

/// Whether distances are used as measured.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub enum Rounding {
    /// To the nearest whole number, halves upward.
    Rounded,
    /// To six decimals.
    Exact,
}

/// The depot or a customer.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Site {
    pub x: f64,
    pub y: f64,
    pub demand: Quantity,
    pub name: Option<String>,
}

/// How the distance between two sites is measured.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Metric {
    Euclidean,
    /// Row by row, from each site to each site. The diagonal is ignored.
    Matrix(Arc<[f64]>),
}

/// A depot, customers with demands, and the capacity that all vehicles share.
#[derive(Debug, Clone, PartialEq)]
pub struct Instance {
    pub(crate) name: String,
    pub(crate) capacity: Quantity,
    /// The depot first.
    pub(crate) sites: Vec<Site>,
    pub(crate) metric: Metric,
    pub(crate) rounding: Rounding,
    /// What the reader had to guess or leave out.
    pub(crate) notes: Vec<String>,
}

impl Instance {
    /// How many customers there are, those without demand included.
    pub fn customer_count(&self) -> usize {
        self.sites.len() - 1
    }

    pub(crate) fn customers(&self) -> std::ops::Range<Node> {
        1..self.sites.len()
    }

    pub(crate) fn distance(&self, from: Node, to: Node) -> Cost {
        let measured = self.measure(from, to);
        Cost::nearest(match self.rounding {
            Rounding::Rounded => (measured + 0.5).floor(),
            Rounding::Exact => measured,
        })
    }

    fn measure(&self, from: Node, to: Node) -> f64 {
        match &self.metric {
            _ if from == to => 0.0,
            Metric::Euclidean => {
                let (a, b) = (&self.sites[from], &self.sites[to]);
                let (dx, dy) = (a.x - b.x, a.y - b.y);
                (dx * dx + dy * dy).sqrt()
            }
            Metric::Matrix(cells) => cells[from * self.sites.len() + to],
        }
    }

    pub(crate) fn is_symmetric(&self) -> bool {
        let mirrored = |a| (0..a).all(|b| self.measure(a, b) == self.measure(b, a));
        !matches!(self.metric, Metric::Matrix(_)) || self.customers().all(mirrored)
    }

    /// No leg is longer than this.
    fn longest_leg(&self) -> f64 {
        let farthest_from = |a| self.customers().map(|b| self.measure(a, b)).fold(0.0, f64::max);
        match self.metric {
            Metric::Matrix(_) => self
                .customers()
                .map(|a| farthest_from(a).max(self.measure(a, DEPOT)))
                .fold(farthest_from(DEPOT), f64::max),
            _ => 2.0 * farthest_from(DEPOT),
        }
    }

    /// Refuses what cannot be solved, or would overflow a cost or the memory.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        limits::check_customers(self.customer_count())?;
        let refuse = |cause: String| Err(Error::invalid(cause));
        let largest = Quantity::nearest(limits::QUANTITY);
        if self.capacity <= Quantity::ZERO || self.capacity > largest {
            let capacity = self.capacity;
            return refuse(format!(
                "the capacity is {capacity}; it must be above 0 and at most {largest}"
            ));
        }
        let mut total = Quantity::ZERO;
        for (customer, site) in self.sites.iter().enumerate() {
            if site.demand < Quantity::ZERO || site.demand > largest {
                let demand = site.demand;
                return refuse(format!(
                    "the demand of customer {customer} is {demand}; it must be from 0 to {largest}"
                ));
            }
            if !site.x.is_finite() || !site.y.is_finite() {
                return refuse(format!("a coordinate of site {customer} is not a finite number"));
            }
            total = total.saturating_add(site.demand);
        }
        let (full, rest) = total.full_loads(self.capacity);
        let routes = full + u64::from(rest > Quantity::ZERO);
        if routes > limits::ROUTES {
            return refuse(format!(
                "the demands need at least {routes} routes at capacity {}: the limit is {} routes",
                self.capacity,
                limits::ROUTES
            ));
        }
        if total > largest + largest + largest + largest {
            return refuse("the demands add up to more than 4 × 10¹²; use a larger unit".into());
        }
        let legs = 4.0 * (routes as f64 + self.sites.len() as f64);
        if self.longest_leg() * legs > limits::TOTAL_DISTANCE {
            return refuse(
                "the distances are too large to add up exactly; use a larger unit".into(),
            );
        }
        Ok(())
    }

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
        warnings
    }
}
