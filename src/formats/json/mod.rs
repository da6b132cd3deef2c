//! Splitabu's own JSON format for instances. It can hold everything that any other reader yields.

mod read;
mod write;

pub use read::read;
pub use write::write;

use crate::model::{Metric, Rounding};

/// The value of the key "format".
const FORMAT_NAME: &str = "splitabu-instance";

/// The values of the key "distance".
const ROUNDINGS: [(&str, Rounding); 2] =
    [("rounded", Rounding::Rounded), ("exact", Rounding::Exact)];

/// The values of the key "metric".
const METRICS: [(&str, Metric); 8] = [
    ("euclidean", Metric::Euclidean),
    ("ceiling", Metric::Ceiling),
    ("manhattan", Metric::Manhattan),
    ("maximum", Metric::Maximum),
    ("att", Metric::Att),
    ("geo", Metric::Geo),
    ("greatCircle", Metric::GreatCircle),
    ("matrix", Metric::Matrix),
];
