//! Splitabu's own JSON format for instances. It can hold everything that any other reader yields.

mod read;
mod write;

pub use read::{is_unmistakable, read};
pub use write::write;

use crate::model::{Metric, Rounding};

/// The value of the key "format".
const FORMAT_NAME: &str = "splitabu-instance";

/// Version 2 adds units, z coordinates, legs without a road, the key "geographic" and the metric
/// "floor". An instance that has none of those is written in version 1, which every release reads.
const LATEST_VERSION: u32 = 2;

/// The values of the key "distance".
const ROUNDINGS: [(&str, Rounding); 2] =
    [("rounded", Rounding::Rounded), ("exact", Rounding::Exact)];

/// The values of the key "metric".
const METRICS: [(&str, Metric); 9] = [
    ("euclidean", Metric::Euclidean),
    ("ceiling", Metric::Ceiling),
    ("floor", Metric::Floor),
    ("manhattan", Metric::Manhattan),
    ("maximum", Metric::Maximum),
    ("att", Metric::Att),
    ("geo", Metric::Geo),
    ("greatCircle", Metric::GreatCircle),
    ("matrix", Metric::Matrix),
];
