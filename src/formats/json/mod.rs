//! Splitabu's own JSON format for instances. It can hold everything that any other reader yields.

mod read;
mod rules;
mod write;

pub use read::{is_unmistakable, read};
pub use write::write;

use crate::model::{Metric, Rounding};

/// The value of the key "format".
const FORMAT_NAME: &str = "splitabu-instance";

/// Version 2 adds units, z coordinates, legs without a road, the key "geographic" and the metric
/// "floor". Version 3 adds the fleet's rules. An instance is written in the earliest version that
/// holds it, so an earlier release reads what it can and refuses the rest.
const LATEST_VERSION: u32 = 3;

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
