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
/// A site is far at a smaller factor if swapping its coordinates would put it among the rest.
const FAR_IF_SWAPPED: f64 = 4.0;
/// On a plane, 0, 0 is suspect only beside coordinates that are all positive and this large, as those
/// of a national grid are.
const MIN_GRID_COORDINATE: f64 = 10_000.0;

/// Where most of the sites are.
struct Cluster {
    /// The median of each coordinate, which far sites cannot pull towards themselves.
    middle: Site,
    /// Half of the sites are within this distance of the middle.
    typical_radius: f64,
    /// A wide gap separates the sites within this distance from the rest. It may be infinite.
    outer_radius: f64,
}

fn is_at_origin(site: &Site) -> bool {
    site.x == 0.0 && site.y == 0.0
}

fn swapped(site: &Site) -> Site {
    Site { x: site.y, y: site.x, ..Site::default() }
}

impl Instance {
    /// A warning for each site that lies far from the others.
    pub(super) fn outlier_warnings(&self) -> Vec<String> {
        if self.approximate {
            return Vec::new();
        }
        // Even most of the sites may be at 0, 0, so those are set aside first.
        let origin_is_far = self.origin_is_far();
        let is_lost = |site: &Site| origin_is_far && is_at_origin(site);
        let cluster = self.cluster_of(self.sites.iter().filter(|site| !is_lost(site)).collect());
        let is_far = |&node: &Node| {
            is_lost(&self.sites[node]) || self.is_outside(&self.sites[node], &cluster)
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

    /// Whether 0, 0 is well outside the area of the sites that have other coordinates.
    fn origin_is_far(&self) -> bool {
        let others = self.sites.iter().filter(|site| !is_at_origin(site));
        let distances = sorted(others.map(|site| self.straight_distance(&Site::default(), site)));
        let (Some(&nearest), Some(&farthest)) = (distances.first(), distances.last()) else {
            return false;
        };
        if self.is_geographic() {
            nearest > MIN_FAR_KILOMETRES
        } else {
            let is_in_grid = |site: &Site| is_at_origin(site) || site.x.min(site.y) > 0.0;
            distances.len() > 1
                && nearest > MIN_GRID_COORDINATE.max(farthest / 2.0)
                && self.sites.iter().all(is_in_grid)
        }
    }

    /// There must be at least one site.
    fn cluster_of(&self, sites: Vec<&Site>) -> Cluster {
        let half = sites.len() / 2;
        let median = |coordinate: fn(&&Site) -> f64| sorted(sites.iter().map(coordinate))[half];
        let middle = Site { x: median(|site| site.x), y: median(|site| site.y), ..Site::default() };
        let radii = sorted(sites.iter().map(|site| self.straight_distance(&middle, site)));
        let (factor, least_far) = if self.is_geographic() {
            (FAR_ON_GLOBE, MIN_FAR_KILOMETRES)
        } else {
            (FAR_ON_PLANE, 0.0)
        };
        let is_wide_gap =
            |pair: &&[f64]| pair[0] > 0.0 && pair[1] > (factor * pair[0]).max(least_far);
        let gap = radii[half..].windows(2).find(is_wide_gap);
        Cluster {
            middle,
            typical_radius: radii[half],
            outer_radius: gap.map_or(f64::INFINITY, |gap| gap[0]),
        }
    }

    fn is_outside(&self, site: &Site, cluster: &Cluster) -> bool {
        let distance = self.straight_distance(&cluster.middle, site);
        let looks_swapped = self.is_geographic()
            && distance > MIN_FAR_KILOMETRES.max(FAR_IF_SWAPPED * cluster.typical_radius)
            && self.swapping_helps(site, cluster);
        distance > cluster.outer_radius || looks_swapped
    }

    fn swapping_helps(&self, site: &Site, cluster: &Cluster) -> bool {
        let distance_to = |site: &Site| self.straight_distance(&cluster.middle, site);
        FAR_IF_SWAPPED * distance_to(&swapped(site)) < distance_to(site)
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
        let swapping_helps = self.swapping_helps(site, cluster);
        let advice = if is_at_origin(site) {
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
