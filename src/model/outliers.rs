//! Finds the sites that lie far from all the others. Their coordinates are usually wrong: a look-up
//! of the address failed and left 0, 0, or the latitude and the longitude were swapped.

use super::{DEPOT, Instance, Metric, Node, Site};

/// On the globe, a site is far if it is this many times as far from the middle as any of the rest.
const FAR_ON_GLOBE: f64 = 10.0;
/// A depot outside a small town is no mistake, so a far site must also be this many kilometres out.
const MIN_FAR_KILOMETRES: f64 = 200.0;
/// The factor on a plane is larger, since the scale is unknown there.
const FAR_ON_PLANE: f64 = 100.0;
/// Further far sites are only counted.
const MAX_DESCRIBED_SITES: usize = 5;

/// Where most of the sites are.
struct Cluster {
    middle: Site,
    /// The distance from the middle to the farthest site that belongs to the cluster.
    radius: f64,
}

impl Instance {
    /// A warning for each site that lies far from the others.
    pub(super) fn outlier_warnings(&self) -> Vec<String> {
        let Some(cluster) = self.main_cluster() else { return Vec::new() };
        let is_far = |&node: &Node| {
            self.straight_distance(&cluster.middle, &self.sites[node]) > cluster.radius
        };
        // Made-up instances often put the depot far away on purpose. Real ones have names.
        let is_made_up = !self.is_geographic() && self.sites.iter().all(|site| site.name.is_none());
        let first = if is_made_up { DEPOT + 1 } else { DEPOT };
        let outliers: Vec<Node> = (first..self.sites.len()).filter(is_far).collect();
        let described = outliers.iter().take(MAX_DESCRIBED_SITES);
        let mut warnings: Vec<String> =
            described.map(|&node| self.outlier_warning(node, &cluster)).collect();
        if outliers.len() > MAX_DESCRIBED_SITES {
            warnings.push(format!("in all, {} sites lie far from the others", outliers.len()));
        }
        warnings
    }

    /// More than half of the sites, if a wide gap separates them from the rest. The middle is the
    /// median of each coordinate, which the far sites cannot pull towards themselves.
    fn main_cluster(&self) -> Option<Cluster> {
        if self.approximate {
            return None;
        }
        let median = |coordinate: fn(&Site) -> f64| {
            let values = sorted(self.sites.iter().map(coordinate));
            values[values.len() / 2]
        };
        let middle = Site { x: median(|site| site.x), y: median(|site| site.y), ..Site::default() };
        let radii = sorted(self.sites.iter().map(|site| self.straight_distance(&middle, site)));
        let (factor, least_far) = if self.is_geographic() {
            (FAR_ON_GLOBE, MIN_FAR_KILOMETRES)
        } else {
            (FAR_ON_PLANE, 0.0)
        };
        let is_wide_gap =
            |pair: &&[f64]| pair[0] > 0.0 && pair[1] > (factor * pair[0]).max(least_far);
        let gap = radii[radii.len() / 2..].windows(2).find(is_wide_gap)?;
        Some(Cluster { middle, radius: gap[0] })
    }

    /// The distance on the map, whatever the instance's own metric is.
    fn straight_distance(&self, a: &Site, b: &Site) -> f64 {
        if self.is_geographic() {
            Metric::GreatCircle.between(a, b)
        } else {
            libm::hypot(a.x - b.x, a.y - b.y)
        }
    }

    fn outlier_warning(&self, node: Node, cluster: &Cluster) -> String {
        let site = &self.sites[node];
        let distance = self.straight_distance(&cluster.middle, site);
        let swapped = Site { x: site.y, y: site.x, ..Site::default() };
        let swapping_helps =
            FAR_ON_GLOBE * self.straight_distance(&cluster.middle, &swapped) < distance;
        let advice = if site.x == 0.0 && site.y == 0.0 {
            "both its coordinates are 0, which often means that its address was not found"
        } else if swapping_helps && self.is_geographic() {
            "its latitude and longitude seem to be swapped"
        } else if swapping_helps {
            "its x and y seem to be swapped"
        } else {
            "check its coordinates"
        };
        let how_far = if self.is_geographic() {
            format!("about {} km", distance.round())
        } else {
            "very far".into()
        };
        format!("{} lies {how_far} from most other sites; {advice}", self.describe_site(node))
    }
}

fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values: Vec<f64> = values.collect();
    values.sort_unstable_by(f64::total_cmp);
    values
}
