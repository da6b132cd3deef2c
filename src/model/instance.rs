//! A problem as the user stated it: the sites, their demands, the capacity and the distances.

use super::{
    Cost, DEPOT, Metric, Node, Quantity, Quoted, Rules, Units, longitude_scale,
    multidimensional_scaling,
};
use serde::{Deserialize, Serialize};
use std::{fmt, ops::Range, sync::Arc};

/// Whether distances are rounded to whole numbers.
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
    /// The height, which is 0 except in three-dimensional instances. It is not drawn.
    pub z: f64,
    pub demand: Quantity,
    pub name: Option<String>,
}

/// Prints a site for a message, as "the depot" or "customer 7".
pub(crate) struct SiteLabel(pub Node);

impl fmt::Display for SiteLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            DEPOT => f.write_str("the depot"),
            customer => write!(f, "customer {customer}"),
        }
    }
}

/// A depot, customers with demands, and the capacity that all vehicles share.
///
/// Make one with [`Instance::builder`], [`read_instance`](crate::read_instance) or
/// [`generate`](crate::generate). The depot and the customers are its *sites*: the depot is site 0,
/// and the customers are sites 1 to [`customer_count`](Self::customer_count).
///
/// ```
/// let instance =
///     splitabu::Instance::builder().capacity(3.0).depot(0.0, 0.0).customer(40.0, 9.0, 2.0).build()?;
/// assert_eq!(instance.coordinates(1), Some((40.0, 9.0)));
/// assert_eq!(instance.demand(1).map(|demand| demand.to_f64()), Some(2.0));
/// assert_eq!(instance.demand(2), None);
/// # Ok::<(), splitabu::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Instance {
    pub(crate) name: String,
    pub(crate) capacity: Quantity,
    /// The depot and then the customers, so that a `Node` is an index into this list.
    pub(crate) sites: Vec<Site>,
    pub(crate) metric: Metric,
    /// The distance from each site to each site, row by row, or `NO_ROAD`. It is empty unless the
    /// metric is `Metric::Matrix`.
    pub(crate) matrix: Arc<Vec<f64>>,
    /// Whether the coordinates were worked out from the matrix.
    pub(crate) approximate: bool,
    /// Whether the coordinates beside a matrix are longitudes and latitudes. Any other metric tells
    /// that by itself.
    pub(crate) matrix_on_globe: bool,
    pub(crate) rounding: Rounding,
    pub(crate) units: Units,
    pub(crate) rules: Rules,
    /// Whether the rules came from a TSPLIB file, so that a message can name their keywords.
    pub(crate) has_tsplib_rules: bool,
    /// Warnings about what the file's reader had to guess or leave out.
    pub(crate) notes: Vec<String>,
}

impl Instance {
    /// The instance's name, which is empty if it has none.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What each vehicle holds.
    pub fn capacity(&self) -> Quantity {
        self.capacity
    }

    /// How the distance between two sites is measured.
    pub fn metric(&self) -> Metric {
        self.metric
    }

    /// Whether distances are rounded to whole numbers.
    pub fn rounding(&self) -> Rounding {
        self.rounding
    }

    /// How many customers there are, including those without demand.
    pub fn customer_count(&self) -> usize {
        self.sites.len() - 1
    }

    /// The demand of a site, or `None` if there is no such site. The depot's demand is 0.
    pub fn demand(&self, site: usize) -> Option<Quantity> {
        self.sites.get(site).map(|site| site.demand)
    }

    /// The x and y of a site, or `None` if there is no such site. With a matrix they serve only for
    /// drawing, and may have been worked out from the distances.
    pub fn coordinates(&self, site: usize) -> Option<(f64, f64)> {
        self.sites.get(site).map(|site| (site.x, site.y))
    }

    /// The name of a site, or `None` if it has no name or there is no such site.
    pub fn site_name(&self, site: usize) -> Option<&str> {
        self.sites.get(site)?.name.as_deref()
    }

    /// The direct distance from one site to another, after any [rounding](Self::rounding), or
    /// `None` if either site does not exist or the matrix gives no road that way.
    pub fn distance_between(&self, from: usize, to: usize) -> Option<Cost> {
        if from >= self.sites.len() || to >= self.sites.len() || !self.has_road(from, to) {
            return None;
        }
        Some(self.distance(from, to))
    }

    /// As [`Self::distance_between`], but an open route pays nothing after its last stop.
    pub(crate) fn leg_cost(&self, from: Node, to: Node) -> Option<Cost> {
        if self.skips_legs_to(to) { Some(Cost::ZERO) } else { self.distance_between(from, to) }
    }

    /// Whether the legs that end at this site are left out. Open routes skip the way back to the depot.
    pub(crate) fn skips_legs_to(&self, to: Node) -> bool {
        to == DEPOT && self.rules.open_routes
    }

    /// Makes an unnamed instance with straight-line distances. It is not yet validated.
    pub(crate) fn new(capacity: Quantity, sites: Vec<Site>, rounding: Rounding) -> Self {
        Self {
            name: String::new(),
            capacity,
            sites,
            metric: Metric::Euclidean,
            matrix: Arc::default(),
            approximate: false,
            matrix_on_globe: false,
            rounding,
            units: Units::default(),
            rules: Rules::default(),
            has_tsplib_rules: false,
            notes: Vec::new(),
        }
    }

    /// Takes the distances from `cells`, which run row by row. Their diagonal is ignored.
    pub(crate) fn set_matrix(&mut self, mut cells: Vec<f64>) {
        let site_count = self.sites.len();
        debug_assert_eq!(cells.len(), site_count * site_count);
        for site in 0..site_count {
            cells[site * site_count + site] = 0.0;
        }
        self.metric = Metric::Matrix;
        self.matrix = Arc::new(cells);
    }

    /// Works out coordinates from the matrix if the sites have none, which shows in their all
    /// standing on the same point.
    pub(crate) fn place_by_matrix(&mut self) {
        let depot = &self.sites[DEPOT];
        let has_coordinates = self.sites.iter().any(|site| site.x != depot.x || site.y != depot.y);
        if has_coordinates {
            return;
        }
        let points = multidimensional_scaling::coordinates(self.sites.len(), &self.matrix);
        for (site, [x, y]) in self.sites.iter_mut().zip(points) {
            site.x = x;
            site.y = y;
        }
        self.approximate = true;
    }

    pub(crate) fn customers(&self) -> Range<Node> {
        1..self.sites.len()
    }

    /// What a message calls a site: as [`SiteLabel`] does, and by its name if it has one.
    pub(crate) fn describe_site(&self, node: Node) -> String {
        match self.site_name(node) {
            Some(name) => format!("{} ({})", SiteLabel(node), Quoted(name)),
            None => SiteLabel(node).to_string(),
        }
    }

    /// The first `limit` of these sites for a message, and how many more there are.
    pub(crate) fn describe_sites(&self, nodes: &[Node], limit: usize) -> String {
        let mut parts: Vec<String> =
            nodes.iter().take(limit).map(|&node| self.describe_site(node)).collect();
        if nodes.len() > limit {
            parts.push(format!("{} more", nodes.len() - limit));
        }
        let last = parts.pop().unwrap_or_default();
        if parts.is_empty() { last } else { format!("{} and {last}", parts.join(", ")) }
    }

    /// The distance that a route pays for driving straight from one site to another. There must be
    /// a road.
    pub(crate) fn distance(&self, from: Node, to: Node) -> Cost {
        let unrounded = self.unrounded_distance(from, to);
        Cost::nearest(match self.rounding {
            Rounding::Rounded => (unrounded + 0.5).floor(),
            Rounding::Exact => unrounded,
        })
    }

    /// The distance as the metric or the matrix gives it, before `rounding` applies.
    pub(crate) fn unrounded_distance(&self, from: Node, to: Node) -> f64 {
        if from == to {
            return 0.0;
        }
        match self.metric {
            Metric::Matrix => self.matrix[from * self.sites.len() + to],
            formula => formula.between(&self.sites[from], &self.sites[to]),
        }
    }

    /// Whether x and y are a longitude and a latitude.
    pub(crate) fn is_geographic(&self) -> bool {
        self.metric.is_geographic() || self.matrix_on_globe
    }

    /// Whether any site has a z coordinate.
    pub(crate) fn has_heights(&self) -> bool {
        self.sites.iter().any(|site| site.z != 0.0)
    }

    /// What to multiply x by to draw the instance in proportion. It is 1 unless x is a longitude.
    pub(crate) fn x_scale(&self) -> f64 {
        if self.is_geographic() { longitude_scale(&self.sites) } else { 1.0 }
    }

    /// Whether every distance equals that of the way back. Only a matrix can make them differ.
    pub(crate) fn is_symmetric(&self) -> bool {
        let same_both_ways = |a, b| self.unrounded_distance(a, b) == self.unrounded_distance(b, a);
        self.metric != Metric::Matrix
            || self.customers().all(|a| (0..a).all(|b| same_both_ways(a, b)))
    }
}
