//! A problem as the user stated it.

use super::{Cost, DEPOT, Metric, Node, Quantity, limits, longitude_scale, scaling};
use crate::Error;
use serde::{Deserialize, Serialize};
use std::{fmt, sync::Arc};

/// Whether distances are used as measured.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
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

/// A site as messages name it.
pub(crate) struct Whose(pub Node);

impl fmt::Display for Whose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            DEPOT => f.write_str("the depot"),
            customer => write!(f, "customer {customer}"),
        }
    }
}

/// A depot, customers with demands, and the capacity that all vehicles share.
#[derive(Debug, Clone, PartialEq)]
pub struct Instance {
    pub(crate) name: String,
    pub(crate) capacity: Quantity,
    /// The depot first.
    pub(crate) sites: Vec<Site>,
    pub(crate) metric: Metric,
    /// For `Metric::Matrix`: row by row, from each site to each site.
    pub(crate) matrix: Arc<Vec<f64>>,
    /// Whether the coordinates were worked out from the matrix.
    pub(crate) approximate: bool,
    pub(crate) rounding: Rounding,
    /// What the reader had to guess or leave out.
    pub(crate) notes: Vec<String>,
}

impl Instance {
    /// With straight-line distances and no name.
    pub(crate) fn new(capacity: Quantity, sites: Vec<Site>, rounding: Rounding) -> Self {
        Self {
            name: String::new(),
            capacity,
            sites,
            metric: Metric::Euclidean,
            matrix: Arc::default(),
            approximate: false,
            rounding,
            notes: Vec::new(),
        }
    }

    /// Takes the distances from `cells`, which run row by row. Their diagonal is ignored.
    pub(crate) fn set_matrix(&mut self, mut cells: Vec<f64>) {
        debug_assert_eq!(cells.len(), self.sites.len().pow(2));
        cells.iter_mut().step_by(self.sites.len() + 1).for_each(|cell| *cell = 0.0);
        (self.metric, self.matrix) = (Metric::Matrix, Arc::new(cells));
    }

    /// Works out coordinates from the matrix, unless the sites already stand apart.
    pub(crate) fn place_by_matrix(&mut self) {
        let depot = &self.sites[DEPOT];
        if self.sites.iter().all(|site| (site.x, site.y) == (depot.x, depot.y)) {
            let places = scaling::places(self.sites.len(), &self.matrix);
            self.sites.iter_mut().zip(places).for_each(|(site, [x, y])| (site.x, site.y) = (x, y));
            self.approximate = true;
        }
    }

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

    /// The distance before any rounding.
    pub(crate) fn measure(&self, from: Node, to: Node) -> f64 {
        match self.metric {
            _ if from == to => 0.0,
            Metric::Matrix => self.matrix[from * self.sites.len() + to],
            formula => formula.between(&self.sites[from], &self.sites[to]),
        }
    }

    /// The factor on x that draws the instance in proportion.
    pub(crate) fn x_scale(&self) -> f64 {
        if self.metric.is_geographic() { longitude_scale(&self.sites) } else { 1.0 }
    }

    pub(crate) fn is_symmetric(&self) -> bool {
        let mirrored = |a| (0..a).all(|b| self.measure(a, b) == self.measure(b, a));
        self.metric != Metric::Matrix || self.customers().all(mirrored)
    }

    /// No leg is longer than this.
    fn longest_leg(&self) -> f64 {
        let farthest_from = |a| self.customers().map(|b| self.measure(a, b)).fold(0.0, f64::max);
        match self.metric {
            Metric::Matrix => self
                .customers()
                .map(|a| farthest_from(a).max(self.measure(a, DEPOT)))
                .fold(farthest_from(DEPOT), f64::max),
            _ => 2.0 * farthest_from(DEPOT),
        }
    }

    /// Refuses what cannot be solved, or would overflow a cost or the memory.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        limits::check_customers(self.customer_count())?;
        self.validate_places()?;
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

    fn validate_places(&self) -> Result<(), Error> {
        // TSPLIB's formula takes any angle, and some of its files swap the two.
        let (widest, highest) = match self.metric {
            Metric::GreatCircle => (360.0, 90.0),
            Metric::Geo => (360.0, 360.0),
            _ => (limits::COORDINATE, limits::COORDINATE),
        };
        let [across, up] = match self.metric.is_geographic() {
            true => ["longitude", "latitude"],
            false => ["x coordinate", "y coordinate"],
        };
        for (node, site) in self.sites.iter().enumerate() {
            for (axis, value, most) in [(across, site.x, widest), (up, site.y, highest)] {
                if !(-most..=most).contains(&value) {
                    let whose = Whose(node);
                    return Err(Error::invalid(format!(
                        "the {axis} of {whose} is out of range; it must be from -{most} to {most}"
                    )));
                }
            }
        }
        Ok(())
    }
}
