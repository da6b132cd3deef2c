//! TSPLIB files, and those of CVRPLIB and LKH, which extend the format.
//!
//! A file consists of keywords, such as `CAPACITY : 100`, and sections, such as `DEMAND_SECTION`.
//! The sections refer to sites by node ids, which need not be the numbers that the sites end up with.

mod entries;
mod nodes;
mod read;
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

const EUC_2D: WeightType =
    WeightType { name: "EUC_2D", metric: Metric::Euclidean, rounding: Rounding::Rounded };
const EXPLICIT: WeightType =
    WeightType { name: "EXPLICIT", metric: Metric::Matrix, rounding: Rounding::Exact };

/// `CEIL_2D`, `ATT` and `GEO` need no rounding, as their own formulas give whole numbers.
const WEIGHT_TYPES: [WeightType; 8] = [
    EUC_2D,
    WeightType { name: "EXACT_2D", metric: Metric::Euclidean, rounding: Rounding::Exact },
    WeightType { name: "CEIL_2D", metric: Metric::Ceiling, rounding: Rounding::Exact },
    WeightType { name: "MAN_2D", metric: Metric::Manhattan, rounding: Rounding::Exact },
    WeightType { name: "MAX_2D", metric: Metric::Maximum, rounding: Rounding::Exact },
    WeightType { name: "ATT", metric: Metric::Att, rounding: Rounding::Exact },
    WeightType { name: "GEO", metric: Metric::Geo, rounding: Rounding::Exact },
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
