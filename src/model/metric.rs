//! The formulas that give the distance between two sites from their coordinates.

use super::Site;
use serde::{Deserialize, Serialize};

/// The Earth's mean radius in kilometres.
const EARTH_RADIUS: f64 = 6371.0088;
/// The radius that TSPLIB's `GEO` formula uses.
const TSPLIB_EARTH_RADIUS: f64 = 6378.388;
#[expect(clippy::approx_constant, reason = "published costs depend on TSPLIB's short π")]
const TSPLIB_PI: f64 = 3.141592;
/// Keeps a map of sites near a pole from shrinking to a line.
const MIN_LONGITUDE_SCALE: f64 = 0.05;

/// How the distance between two sites is measured.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Metric {
    /// The straight line.
    #[default]
    Euclidean,
    /// The straight line, rounded up: TSPLIB's `CEIL_2D`.
    Ceiling,
    /// The difference in x plus the difference in y.
    Manhattan,
    /// The larger of the differences in x and in y.
    Maximum,
    /// The straight line over √10, rounded up: TSPLIB's `ATT`.
    Att,
    /// Whole kilometres by TSPLIB's `GEO` formula. x is the longitude and y the latitude.
    Geo,
    /// Kilometres over the globe. x is the longitude and y the latitude.
    GreatCircle,
    /// Given for each pair of sites. The coordinates serve only for drawing.
    Matrix,
    /// The straight line, rounded down: LKH's `FLOOR_2D`.
    Floor,
}

impl Metric {
    /// Whether x and y are a longitude and a latitude.
    pub(crate) fn is_geographic(self) -> bool {
        matches!(self, Self::Geo | Self::GreatCircle)
    }

    /// Whether the formula is defined for sites with a z coordinate.
    pub(crate) fn allows_heights(self) -> bool {
        matches!(
            self,
            Self::Euclidean | Self::Ceiling | Self::Floor | Self::Manhattan | Self::Maximum
        )
    }

    /// The distance between two sites by this formula. A matrix has no formula, so for it this is
    /// the straight line in the drawing.
    #[inline]
    pub(super) fn between(self, a: &Site, b: &Site) -> f64 {
        let dx = (a.x - b.x).abs();
        let dy = (a.y - b.y).abs();
        let dz = (a.z - b.z).abs();
        let squared = dx * dx + dy * dy + dz * dz;
        match self {
            Self::Euclidean | Self::Matrix => squared.sqrt(),
            Self::Ceiling => squared.sqrt().ceil(),
            Self::Floor => squared.sqrt().floor(),
            Self::Manhattan => dx + dy + dz,
            Self::Maximum => dx.max(dy).max(dz),
            Self::Att => (squared / 10.0).sqrt().ceil(),
            Self::Geo => tsplib_geo(a, b),
            Self::GreatCircle => haversine(a, b),
        }
    }
}

/// What to multiply longitudes by, so that a map of `sites` is in proportion at its middle latitude.
pub(super) fn longitude_scale(sites: &[Site]) -> f64 {
    let latitudes = sites.iter().map(|site| site.y);
    let southmost = latitudes.clone().fold(90.0, f64::min);
    let northmost = latitudes.fold(-90.0, f64::max);
    let middle = (southmost + northmost) / 2.0;
    libm::cos(middle.to_radians()).max(MIN_LONGITUDE_SCALE)
}

/// The great-circle distance in kilometres, by the haversine formula.
fn haversine(a: &Site, b: &Site) -> f64 {
    let sine_of_half = |degrees: f64| libm::sin(degrees.abs().to_radians() / 2.0);
    let east_west = sine_of_half(a.x - b.x);
    let north_south = sine_of_half(a.y - b.y);
    let latitude_cosines = libm::cos(a.y.to_radians()) * libm::cos(b.y.to_radians());
    let haversine = north_south * north_south + latitude_cosines * east_west * east_west;
    2.0 * EARTH_RADIUS * libm::asin(haversine.sqrt().min(1.0))
}

/// The distance in whole kilometres as TSPLIB defines it, whose names `q1` to `q3` are kept here.
fn tsplib_geo(a: &Site, b: &Site) -> f64 {
    let radians = |degrees: f64| TSPLIB_PI * degrees / 180.0;
    let q1 = libm::cos(radians(a.x) - radians(b.x));
    let q2 = libm::cos(radians(a.y) - radians(b.y));
    let q3 = libm::cos(radians(a.y) + radians(b.y));
    let cosine = 0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3);
    (TSPLIB_EARTH_RADIUS * libm::acos(cosine.clamp(-1.0, 1.0)) + 1.0).floor()
}
