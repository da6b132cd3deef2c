//! The formats that instances can be written in.

use super::{dimacs, json, tsplib};
use crate::Error;
use crate::model::{Instance, Quantity, Rounding};
use serde::{Deserialize, Serialize};

/// How to write an instance.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum InstanceFormat {
    /// The project's own, which holds everything.
    #[default]
    Json,
    /// Straight-line distances only, and no names.
    Dimacs,
    /// Any distances, but no names.
    Cvrplib,
}

/// An instance as a file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Written {
    /// The file's content.
    pub text: String,
    /// What the format could not hold.
    pub warnings: Vec<String>,
}

impl Written {
    /// For a format without names, whose readers will use `rounding`.
    pub(super) fn in_benchmark_format(
        text: String,
        instance: &Instance,
        rounding: Rounding,
    ) -> Self {
        let has_decimals = |quantity: Quantity| quantity.to_f64().fract() != 0.0;
        let losses = [
            (
                rounding != instance.rounding,
                "the format implies rounded distances; switch to exact ones when reading the file",
            ),
            (
                instance.sites.iter().any(|site| site.name.is_some()),
                "the format has no names for sites, so they are left out",
            ),
            (
                has_decimals(instance.capacity)
                    || instance.sites.iter().any(|site| has_decimals(site.demand)),
                "some quantities have decimals, which other programs may not read",
            ),
        ];
        let warnings = losses.into_iter().filter(|&(lost, _)| lost).map(|(_, loss)| loss.into());
        Self { text, warnings: warnings.collect() }
    }
}

/// Writes an instance. It refuses a format that would give it other distances.
pub fn write_instance(instance: &Instance, format: InstanceFormat) -> Result<Written, Error> {
    let mut written = match format {
        InstanceFormat::Json => Written { text: json::write(instance), warnings: Vec::new() },
        InstanceFormat::Dimacs => dimacs::write(instance)?,
        InstanceFormat::Cvrplib => tsplib::write(instance),
    };
    if let Err(fault) = crate::model::limits::check_input_size(written.text.len()) {
        written.warnings.push(format!("this file cannot be read back, as {fault}"));
    }
    Ok(written)
}
