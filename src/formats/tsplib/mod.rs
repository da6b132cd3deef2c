//! TSPLIB files, and those of CVRPLIB and LKH, which extend the format.
//!
//! A file consists of keywords, such as `CAPACITY : 100`, and sections, such as `DEMAND_SECTION`.
//! The sections refer to sites by node ids, which need not be the numbers that the sites end up with.

mod entries;
mod ignored;
mod nodes;
mod read;
mod rules;
mod weights;
mod write;

pub use entries::recognises;
pub use read::read;
pub use write::write;

use crate::model::{Metric, Rounding};

/// A value of `EDGE_WEIGHT_TYPE`, and the distances that it stands for.
#[derive(Clone, Copy)]
struct WeightType {
    name: &'static str,
    metric: Metric,
    rounding: Rounding,
}

impl WeightType {
    const fn new(name: &'static str, metric: Metric, rounding: Rounding) -> Self {
        Self { name, metric, rounding }
    }

    /// Whether each node has a z coordinate too.
    fn has_heights(self) -> bool {
        self.name.ends_with("_3D")
    }
}

const EUC_2D: WeightType = WeightType::new("EUC_2D", Metric::Euclidean, Rounding::Rounded);
const EXPLICIT: WeightType = WeightType::new("EXPLICIT", Metric::Matrix, Rounding::Exact);

/// `CEIL`, `FLOOR`, `ATT` and `GEO` need no rounding, as their own formulas give whole numbers.
const WEIGHT_TYPES: [WeightType; 15] = [
    EUC_2D,
    WeightType::new("EUC_3D", Metric::Euclidean, Rounding::Rounded),
    WeightType::new("EXACT_2D", Metric::Euclidean, Rounding::Exact),
    WeightType::new("EXACT_3D", Metric::Euclidean, Rounding::Exact),
    WeightType::new("CEIL_2D", Metric::Ceiling, Rounding::Exact),
    WeightType::new("CEIL_3D", Metric::Ceiling, Rounding::Exact),
    WeightType::new("FLOOR_2D", Metric::Floor, Rounding::Exact),
    WeightType::new("FLOOR_3D", Metric::Floor, Rounding::Exact),
    WeightType::new("MAN_2D", Metric::Manhattan, Rounding::Rounded),
    WeightType::new("MAN_3D", Metric::Manhattan, Rounding::Rounded),
    WeightType::new("MAX_2D", Metric::Maximum, Rounding::Rounded),
    WeightType::new("MAX_3D", Metric::Maximum, Rounding::Rounded),
    WeightType::new("ATT", Metric::Att, Rounding::Exact),
    WeightType::new("GEO", Metric::Geo, Rounding::Exact),
    EXPLICIT,
];

/// Converts a `GEO` coordinate, which writes 38° 24′ as 38.24, to decimal degrees.
fn geo_to_degrees(written: f64) -> f64 {
    written.trunc() + 5.0 * written.fract() / 3.0
}

/// The inverse of [`geo_to_degrees`], rounded to ten decimals to remove the noise of converting.
fn degrees_to_geo(degrees: f64) -> f64 {
    let written = degrees.trunc() + degrees.fract() * 0.6;
    (written * 1e10).round() / 1e10
}
