//! How the distance between two sites is measured.

use super::Site;
use serde::{Deserialize, Serialize};

/// The Earth's mean radius in kilometres.
const EARTH_RADIUS: f64 = 6371.0088;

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
    /// Across plus up.
    Manhattan,
    /// The larger of across and up.
    Maximum,
    /// The straight line over √10, rounded up: TSPLIB's `ATT`.
    Att,
    /// Whole kilometres by TSPLIB's `GEO` formula. x is the longitude and y the latitude.
    Geo,
    /// Kilometres over the globe. x is the longitude and y the latitude.
    GreatCircle,
    /// Given for each pair of sites. The coordinates serve only for drawing.
    Matrix,
}

impl Metric {
    pub(crate) fn is_geographic(self) -> bool {
        matches!(self, Self::Geo | Self::GreatCircle)
    }

    /// A matrix has no formula: this gives the distance in the drawing.
    #[inline]
    pub(super) fn between(self, a: &Site, b: &Site) -> f64 {
        let (across, up) = ((a.x - b.x).abs(), (a.y - b.y).abs());
        let square = across * across + up * up;
        match self {
            Self::Euclidean | Self::Matrix => square.sqrt(),
            Self::Ceiling => square.sqrt().ceil(),
            Self::Manhattan => across + up,
            Self::Maximum => across.max(up),
            Self::Att => (square / 10.0).sqrt().ceil(),
            Self::Geo => tsplib_geo(a, b),
            Self::GreatCircle => haversine(a, b),
        }
    }
}

/// The factor on longitudes that keeps shapes in proportion at the middle latitude of `sites`.
pub(crate) fn longitude_scale(sites: &[Site]) -> f64 {
    let (south, north) =
        sites.iter().fold((90.0, -90.0), |(south, north), s| (s.y.min(south), s.y.max(north)));
    libm::cos(((south + north) / 2.0).to_radians()).max(0.05)
}

fn haversine(a: &Site, b: &Site) -> f64 {
    let half_sine = |degrees: f64| libm::sin(degrees.abs().to_radians() / 2.0);
    let (across, up) = (half_sine(a.x - b.x), half_sine(a.y - b.y));
    let narrowing = libm::cos(a.y.to_radians()) * libm::cos(b.y.to_radians());
    2.0 * EARTH_RADIUS * libm::asin((up * up + narrowing * across * across).sqrt().min(1.0))
}

#[expect(clippy::approx_constant, reason = "published costs depend on TSPLIB's short π")]
fn tsplib_geo(a: &Site, b: &Site) -> f64 {
    let radians = |degrees: f64| 3.141592 * degrees / 180.0;
    let q1 = libm::cos(radians(a.x) - radians(b.x));
    let q2 = libm::cos(radians(a.y) - radians(b.y));
    let q3 = libm::cos(radians(a.y) + radians(b.y));
    let cosine = 0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3);
    (6378.388 * libm::acos(cosine.clamp(-1.0, 1.0)) + 1.0).floor()
}
